import { createHash } from "node:crypto"
import { text as textOf } from "node:stream/consumers"
import { pipeline } from "node:stream/promises"
import type { Mail } from "@quoin/auth/mail"
import { messageOf, QuoinError } from "@quoin/core"
import { compileSchema } from "@quoin/core/compile"
import type { Row } from "@quoin/store"
import { extract } from "tar-stream"
import schema from "../../../../schemas/archive.schema.json"
import { reindex } from "../collections/indexing.ts"
import type { Delivery } from "../delivery/view.ts"
import { queueSchedule } from "../documents/schedules.ts"
import { type Files, REMOVE_FILE, removeIfUnused } from "../media/files.ts"
import { forgetFormats } from "../media/upkeep.ts"
import { invalidate, type Operation } from "../operations/operation.ts"
import { tags } from "../operations/tags.ts"
import { queueAllReleases } from "../releases/schedule.ts"
import { renewSearch } from "../search/filling.ts"
import { queueMail } from "../users/mail.ts"
import { replaceSecret } from "../users/secret.ts"
import { Spool } from "./archive-spool.ts"
import { FORMAT, type Manifest } from "./archive-writing.ts"
import { bytesOf } from "./input-files.ts"

const TAKEN = "this site is not empty. Add --replace to give up what it has"

/** Files go in first: they are named by their hash, and mean nothing until the one transaction for the rest commits. */
export async function readArchive(
  operation: Operation,
  files: Delivery,
  dataFolder: string,
  file: string,
  replace: boolean,
) {
  const { store } = operation
  const spool = await Spool.open(dataFolder)
  const hashes = new Set<string>()
  try {
    if (!replace && !(await store.dump.isEmpty())) throw new QuoinError(TAKEN)
    const names = await unpack(files, file, spool, hashes)
    if (!names.has("quoin.json")) throw new QuoinError("it is no archive of Quoin’s, since it has no quoin.json")
    const manifest = checked(JSON.parse(await textOf(spool.read("quoin.json"))))
    const lacking =
      manifest.originals.find((hash) => !hashes.has(hash)) ??
      Object.keys(manifest.tables).find((table) => !names.has(`${table}.jsonl`))
    if (lacking) throw new QuoinError(`it lacks “${lacking}”, which its quoin.json lists`)

    await store.transaction(async () => {
      if (!replace && !(await store.dump.isEmpty())) throw new QuoinError(TAKEN)
      await load(operation, spool, manifest)
      await renewSearch(files)
    })
    if (manifest.secret) replaceSecret(dataFolder, manifest.secret)
    return { documents: manifest.tables.documents ?? 0, files: hashes.size, backup: Boolean(manifest.secret) }
  } catch (cause) {
    for (const hash of hashes) await removeIfUnused(files, hash).catch(() => {})
    throw new QuoinError(`Cannot import ${file}: ${messageOf(cause).replace(/\.$/, "")}. Nothing has been changed.`, {
      cause,
    })
  } finally {
    await spool.close()
  }
}

async function load(operation: Operation, spool: Spool, manifest: Manifest): Promise<void> {
  const { site, store, jobs } = operation
  // A backup of format 1 has its waiting mail in a table of its own.
  const { outbox, ...tables } = manifest.tables
  const readers = Object.entries(tables).map(([table, count]) => [table, () => rowsOf(spool, table, count)] as const)
  const attached = await store.attachments.hashes()
  // An archive from before there were releases has no table to replace them with.
  await store.releases.deleteAll()
  await store.dump.load(new Map(readers))
  // Private files go with their entries, and do not wait for someone to prune.
  for (const hash of attached) {
    if (!(await store.attachments.has(hash))) await jobs.add(REMOVE_FILE, { hash }, { title: "" })
  }
  for await (const { mail } of outbox ? rowsOf(spool, "outbox", outbox) : []) await queueMail(jobs, mail as Mail)
  for await (const { id, kind, publishAt, unpublishAt } of store.documents.all()) {
    await store.search.indexDraft(id, await store.documents.draft(id))
    const collection = site.collections.get(kind)
    if (collection) await reindex(operation, collection, id)
    // A backup's own jobs also know whose limits hold, and what has been given up.
    if ((publishAt || unpublishAt) && !("jobs" in tables)) await queueSchedule(operation, id)
  }
  if (!("jobs" in tables)) await queueAllReleases(operation)
  await store.search.refold()
  await forgetFormats(store)
  invalidate(store, [tags.everything])
}

/** It takes an archive that has been unpacked and packed again: in any order, within a folder, compressed or not. */
async function unpack({ pipeline: images }: Files, file: string, spool: Spool, hashes: Set<string>) {
  const names = new Set<string>()
  const tar = extract()
  let damage: unknown
  pipeline(await bytesOf(file), tar).catch(() => {})
  tar.once("error", (error) => (damage = error))
  try {
    for await (const entry of tar) {
      const [, name] =
        /(?:^|\/)(quoin\.json|(?<=tables\/)\w[\w-]*\.jsonl|(?<=originals\/)[\da-f]{64})$/.exec(entry.header.name) ?? []
      if (!name) entry.resume()
      else if (name.includes(".")) await spool.add(name, entry as AsyncIterable<Uint8Array>).then(() => names.add(name))
      else {
        const chunks: Uint8Array[] = []
        for await (const chunk of entry) chunks.push(chunk as Uint8Array)
        const bytes = Buffer.concat(chunks)
        if (createHash("sha256").update(bytes).digest("hex") !== name)
          throw new QuoinError(`its file ${name} is damaged`)
        hashes.add(await images.keep(bytes))
      }
    }
  } catch (error) {
    if (error instanceof QuoinError || (error as NodeJS.ErrnoException).syscall || !damage) throw error
    throw new QuoinError(`it is cut off, damaged or no archive (${messageOf(damage)})`)
  }
  return names
}

function checked(manifest: Manifest): Manifest {
  if (manifest?.format > FORMAT) throw new QuoinError("a newer version of Quoin wrote it. Upgrade Quoin")
  const [problem] = compileSchema(schema)(manifest)
  if (problem) throw new QuoinError(`its quoin.json is invalid at ${problem.pointer}: ${problem.detail}`)
  return manifest
}

async function* rowsOf(spool: Spool, table: string, count: number): AsyncGenerator<Row> {
  const definitions = schema.$defs as Record<string, object>
  const validate = compileSchema(
    Object.hasOwn(definitions, table) ? { $defs: definitions, $ref: `#/$defs/${table}` } : { type: "object" },
  )
  let line = 0
  // Lines end at \n alone: JSON leaves U+2028 as it is, and readline would split there.
  for await (const text of linesOf(spool.read(`${table}.jsonl`))) {
    const refuse = (cause: string) => new QuoinError(`line ${line} of its table “${table}” is invalid: ${cause}`)
    let row: Row
    line++
    try {
      row = JSON.parse(text)
    } catch (error) {
      throw refuse(messageOf(error))
    }
    const [problem] = validate(row)
    if (problem) throw refuse(`${problem.detail} (at ${problem.pointer})`)
    yield row
  }
  if (line !== count) throw new QuoinError(`its table “${table}” has ${line} rows, and should have ${count}`)
}

async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder()
  let rest = ""
  for await (const chunk of chunks) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n")
    rest = lines.pop() as string
    yield* lines.filter((line) => line.trim())
  }
  if (rest.trim()) yield rest
}
