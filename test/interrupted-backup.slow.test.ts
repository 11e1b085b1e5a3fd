import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { constants, gunzipSync } from "node:zlib"
import { expect, test } from "vitest"
import { scratch } from "./support/folders.ts"
import { siteOnDisk } from "./support/site-on-disk.ts"

/** With `STALL`, the storage gives the start of a file and then nothing. */
const CONFIG = `
  import { Readable } from "node:stream"
  import { html } from "quoin"
  async function* stalled(file) {
    for await (const chunk of file) { yield chunk; break }
    console.log("Stalled.")
    await new Promise((resolve) => setTimeout(resolve, 100_000))
  }
  const stream = (stock) => async (key) => Readable.from(stalled(await stock.stream(key)))
  export default {
    plugins: [],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template: () => html\`\` }],
    services: { storage: (stock) => (process.env.STALL ? { ...stock, stream: stream(stock) } : stock) },
  }`

test("a backup that is stopped leaves nothing, and one that is killed no credentials and nothing past the next", async () => {
  const site = await siteOnDisk(CONFIG)
  const server = await site.serve()
  const form = new FormData()
  form.append("file", new Blob([Buffer.alloc(500_000)]), "a.txt")
  expect((await server.api("POST", "/files", form)).status).toBe(201)
  const folder = scratch()
  async function stalled() {
    const backup = site.start(["backup", join(folder, "site.tar.gz")], { STALL: "1" })
    await backup.printed(/(Stalled)/)
    await expect.poll(() => readdirSync(folder)).toEqual([expect.stringMatching(/^quoin-.*partial$/)])
    return backup
  }
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    const { code } = await (await stalled()).stop(signal)
    expect([code, readdirSync(folder)]).toEqual([null, []])
  }

  const backup = await stalled()
  const partial = join(folder, readdirSync(folder)[0])
  await site.quoin("backup", join(folder, "meanwhile.tar.gz"))
  await backup.stop("SIGKILL")
  expect(statSync(partial).mode & 0o777).toBe(0o600)
  const left = String(gunzipSync(readFileSync(partial), { finishFlush: constants.Z_SYNC_FLUSH }))
  expect(left).not.toMatch(/a@example.com|secret/)

  mkdirSync(join(folder, ".quoin-export-abc123"))
  for (const name of [".quoin-export-abc123/archive", "quoin-00000000-1-00000000.partial", "mine.partial"]) {
    writeFileSync(join(folder, name), "")
    utimesSync(join(folder, name), 0, 0)
  }
  await site.quoin("backup", join(folder, "next.tar.gz"))
  expect(readdirSync(folder).sort()).toEqual(["meanwhile.tar.gz", "mine.partial", "next.tar.gz"])
}, 120_000)
