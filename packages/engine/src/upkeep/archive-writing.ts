import { createWriteStream } from "node:fs"
import { rename } from "node:fs/promises"
import { dirname } from "node:path"
import { pipeline } from "node:stream/promises"
import { createGzip } from "node:zlib"
import { messageOf, QuoinError } from "@quoin/core"
import type { Row } from "@quoin/store"
import { pack } from "tar-stream"
import { type Files, isKept } from "../media/files.ts"
import { withPartial } from "./archive-partial.ts"
import { Spool } from "./archive-spool.ts"

/** `quoin.json`, as `archive.schema.json` describes it. */
export interface Manifest {
  readonly format: number
  readonly createdAt: string
  /** How many rows each has. */
  readonly tables: Record<string, number>
  /** The hashes of the files in `originals/`. */
  readonly originals: string[]
  readonly secret?: string
}

export const FORMAT = 2

/** The archive is made beside its place and then renamed, so that no half of one ever has its name. With the secret, it is a backup. */
export async function writeArchive(files: Files, file: string, secret: string | undefined) {
  try {
    return await withPartial(file, async (partial) => {
      for (let attempt = 1; ; attempt++) {
        const spool = await Spool.open(dirname(file))
        const { manifest, missing } = await writeOnce(files, spool, partial, secret).finally(() => spool.close())
        // A file may have been deleted or replaced since the tables were read. Then they are read again.
        let isStale = false
        for (const hash of missing.keys()) isStale ||= !(await isKept(files, hash))
        if (isStale && attempt < 3) continue
        await rename(partial, file)
        const warnings = [...missing.values()].map((name) => `The file of “${name}” is missing from the storage.`)
        for (const table of await files.store.dump.leftOut())
          warnings.push(`The table ${table} is in another schema, and so not in the archive. Back it up with pg_dump.`)
        return { documents: manifest.tables.documents ?? 0, files: manifest.originals.length, warnings }
      }
    })
  } catch (cause) {
    throw new QuoinError(`Cannot write ${file}: ${messageOf(cause)}`, { cause })
  }
}

async function writeOnce({ store, pipeline: images }: Files, spool: Spool, path: string, secret: string | undefined) {
  const createdAt = new Date().toISOString()
  const manifest: Manifest = { format: FORMAT, createdAt, tables: {}, originals: [], ...(secret && { secret }) }
  const files = new Map<string, { name: string; size: number }>()
  const missing = new Map<string, string>()
  async function* linesOf(table: string, rows: AsyncIterable<Row>) {
    let count = 0
    for await (const row of rows) {
      count++
      const hasFile = ["media", "media_versions", "attachments"].includes(table)
      if (hasFile) files.set(row.hash as string, { name: row.name as string, size: row.size as number })
      yield `${JSON.stringify(row)}\n`
    }
    manifest.tables[table] = count
  }
  // A tar file needs each size beforehand, and the database should not wait for the media.
  await store.snapshot(() => store.dump.read(Boolean(secret), (table, rows) => spool.add(table, linesOf(table, rows))))

  const tar = pack()
  const add = (name: string, size: number, source: AsyncIterable<Uint8Array> | Uint8Array[]) =>
    pipeline(source, tar.entry({ name, size }))
  async function fill(): Promise<void> {
    for (const [hash, { name, size }] of files) {
      const original = await images.original(hash)
      if (original) await add(`originals/${hash}`, size, original).then(() => manifest.originals.push(hash))
      else missing.set(hash, name)
    }
    // Credentials and the secret come last, so that a file which was cut off by a crash hardly ever has them.
    for (const table of Object.keys(manifest.tables)) {
      await add(`tables/${table}.jsonl`, spool.sizeOf(table) ?? 0, spool.read(table))
    }
    const json = Buffer.from(JSON.stringify(manifest, null, 2))
    await add("quoin.json", json.length, [json])
    tar.finalize()
  }
  const target = createWriteStream(path, { mode: 0o600, flush: true })
  await Promise.all([pipeline(tar, createGzip({ level: 1 }), target), fill().catch((error) => tar.destroy(error))])
  return { manifest, missing }
}
