// The same work on sites of 1,000, 10,000 and 100,000 pages, many writers at once, and what an hour of autosaving stores.
import { randomUUID } from "node:crypto"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import Database from "better-sqlite3"
import config from "../apps/demo/quoin.config.ts"
import { createQuoin } from "../dist/index.js"
import { DEMO_CONFIG, node, QUOIN } from "../test/support/processes.ts"
import { load } from "./load.ts"
import { benchmarkContent } from "./pages.ts"
import { measureSearch } from "./search.ts"
import { heading, peakMemory, percentile, row, timed } from "./site.ts"
import { measureWriters } from "./writers.ts"

/** Ten pages under each. One is published through Quoin, and its rows are copied for the others. */
async function fill(data: string, count: number) {
  const quoin = await createQuoin(config, { data })
  await quoin.users.add("bench@example.com", "admin")
  const token = await quoin.users.createToken("bench@example.com")
  const first = await quoin.pages.create({ title: "Page", content: benchmarkContent(2, "") })
  await quoin.pages.publish(first.id)
  await quoin.close()
  const db = new Database(join(data, "quoin.db"))
  const [document, revision, place, key, words] = ["documents", "revisions", "pages", "search_keys", "search"].map(
    (table) => {
      const model = db.prepare(`select ${table === "search" ? "rowid, " : ""}* from ${table}`).get()
      const names = Object.keys(model)
      const insert = db.prepare(`insert into ${table} (${names}) values (${names.map((name) => `@${name}`)})`)
      return { model, add: (changed) => insert.run({ ...model, ...changed }) }
    },
  )
  const pages = []
  db.transaction(() => {
    for (let n = 0; n < count; n++) {
      const [id, parent, slug, title] = [randomUUID(), pages[Math.floor(n / 10) - 1], `p${n}`, `Page ${n}`]
      const draft = JSON.stringify({ ...JSON.parse(document.model.draft), title, slug })
      pages.push({ id, path: `${parent?.path ?? "/"}${slug}/` })
      document.add({ id, title, draft })
      revision.add({ document_id: id, data: draft })
      place.add({ ...pages[n], slug, title, parent_id: parent?.id ?? null, position: 2 + (n % 10) })
      key.add({ key: n + 2, document_id: id })
      words.add({ rowid: n + 2, title: `§page §${n}`, text: `${words.model.text} ${n}` })
    }
  })()
  db.close()
  return { token, pages }
}

async function measure(count: number) {
  const data = mkdtempSync(join(tmpdir(), "quoin-bench-"))
  const { token, pages } = await fill(data, count)
  const median = async (times: number, action: (n: number) => unknown) => {
    const all = []
    for (let n = 0; n < times; n++) all.push(await timed(() => action(n)))
    return percentile(all, 0.5)
  }
  let [server, url] = []
  const starting = await median(3, async () => {
    await server?.stop()
    server = node([QUOIN, "serve", "--port", "0", "--config", DEMO_CONFIG], { QUOIN_DATA: data })
    url = await server.printed(/Site: +(\S+)\/\n/)
  })
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" }
  async function ask(path: string, method = "GET", body?: object) {
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) })
    if (!response.ok) throw new Error(await response.text())
    await response.arrayBuffer()
  }
  const some = (n: number) => pages[count - 1 - ((n * 7919) % (count * 0.8))]
  const times = {
    "serving a page that is not cached": await median(400, (n) => ask(some(n).path)),
    "opening the tree, and one level": await median(200, (n) =>
      ask(`/admin/api/pages?parent=${n % 2 ? "" : pages[n % 10].id}`),
    ),
    "searching for a rare word": await median(200, (n) => ask(`/admin/api/pages?search=${count - 1 - n}`)),
    "searching for a word on every page": await median(100, () => ask("/admin/api/pages?search=glacier")),
    saving: await median(200, (n) =>
      ask(`/admin/api/pages/${some(n).id}`, "PATCH", { version: 1, description: "New" }),
    ),
    "starting the server": starting,
  }
  let visited = 0
  await load(url, () => pages[visited++]?.path)
  const memory = peakMemory(server.pid)
  const moved = pages.filter(({ path }) => path.startsWith("/p1/")).length
  const moving = await timed(() => ask(`/admin/api/pages/${pages[1].id}/move`, "POST", { parent: pages[2].id }))
  await server.stop()
  rmSync(data, { recursive: true })
  return { times, memory, moved, moving }
}

/** One change every two seconds, by a clock that is put forward. */
async function autosaving() {
  const data = mkdtempSync(join(tmpdir(), "quoin-bench-"))
  const quoin = await createQuoin(config, { data, background: false })
  let page = await quoin.pages.create({ title: "Large", content: benchmarkContent(1000, "none") })
  const [now, saves] = [Date.now, 1800]
  for (let n = 0; n < saves; n++) {
    Date.now = () => now() + n * 2000
    const main = page.content.main.with((n % 100) * 10, {
      ...page.content.main[(n % 100) * 10],
      data: { text: `<p>${"Typed. ".repeat(80)}${n}</p>` },
    })
    page = await quoin.pages.update(page.id, { version: page.version, content: { main } })
  }
  await quoin.close()
  const db = new Database(join(data, "quoin.db"))
  const size = (sql: string) => db.prepare(sql).pluck().get()
  const stored = size("select total(length(data)) from revisions") + size("select total(length(patch)) from steps")
  const copy = size("select length(draft) from documents")
  console.log(
    `\n${saves} saves of a page of ${Math.round(copy / 1000)} kB stored as much as ${(stored / copy).toFixed(1)} copies of it.`,
  )
  rmSync(data, { recursive: true })
}

const sites = [await measure(1000), await measure(10_000), await measure(100_000)]
heading("", "1,000 pages", "10,000", "100,000", "largest ÷ smallest")
for (const name of Object.keys(sites[0].times)) {
  row(
    name,
    ...sites.map(({ times }) => `${times[name].toFixed(1)} ms`),
    (sites[2].times[name] / sites[0].times[name]).toFixed(2),
  )
}
row("peak memory after a crawl of all pages", ...sites.map(({ memory }) => `${memory.toFixed(0)} MB`), "")
row("moving a subtree", ...sites.map(({ moved, moving }) => `${moved} pages in ${moving.toFixed(0)} ms`), "")
console.log()
await measureSearch()
console.log()
await measureWriters()
await autosaving()
