// What a visitor's search costs on sites of several sizes, in both databases.
import { randomUUID } from "node:crypto"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import pg from "pg"
import config from "../apps/demo/quoin.config.ts"
import { createQuoin } from "../dist/index.js"
import { stemmerFor } from "../packages/engine/src/search/stemmers.ts"
import { tokensOf } from "../packages/engine/src/search/tokens.ts"
import { openStore } from "../packages/store/dist/index.js"
import { startPostgres } from "../test/support/postgres.ts"
import { DEMO_CONFIG, node, QUOIN } from "../test/support/processes.ts"
import { benchmarkContent } from "./pages.ts"
import { heading, percentile, row, timed } from "./site.ts"

/** The oldest page is the best for the word that is on every page. A search that looked only at some would miss it. */
const BEST = "Glacier"

/** Ten pages under each. One is published through Quoin, and its rows are copied for the others. */
async function fill(data: string, database: string, count: number) {
  const quoin = await createQuoin(config, { data, database, background: false })
  const first = await quoin.pages.create({ title: BEST, content: benchmarkContent(2, "") })
  await quoin.pages.publish(first.id)
  await quoin.close()

  const store = await openStore(database || join(data, "quoin.db"))
  const db = store.query()
  const document = await db.selectFrom("documents").selectAll().where("id", "=", first.id).executeTakeFirst()
  const place = await db.selectFrom("pages").selectAll().executeTakeFirst()
  const [record] = await store.liveSearch.read([1])
  const passages = record.text.split("\n").map((text) => ({ text, isProminent: false }))
  const [scope, stem] = [{ site: "main", language: "en" }, await stemmerFor("en")]
  const ofText = await tokensOf("Page", passages, scope, stem)
  const pages = []
  for (let n = 0; n < count; n++) {
    const parent = pages[Math.floor(n / 10) - 1]
    const path = `${parent?.path ?? "/"}p${n}/`
    pages.push({ ...place, id: randomUUID(), parent_id: parent?.id ?? null, title: `Page ${n}`, slug: `p${n}`, path })
  }
  for (let start = 0; start < count; start += 500) {
    const some = pages.slice(start, start + 500)
    const records = []
    for (const { id, title } of some) {
      // The first token stands for the whole title.
      const tokens = new Set([...(await tokensOf(title, [], scope, stem)), ...ofText.slice(1)])
      records.push({ ...record, id, title, gate: "", tokens: [...tokens] })
    }
    await store.transaction(async () => {
      await db
        .insertInto("documents")
        .values(some.map(({ id, title }) => ({ ...document, id, title })))
        .execute()
      await db.insertInto("pages").values(some).execute()
      await store.liveSearch.replace([], records)
    })
  }
  await store.close()
}

async function startSite(count: number, database: string) {
  const data = mkdtempSync(join(tmpdir(), "quoin-bench-"))
  await fill(data, database, count)
  const env = { QUOIN_DATA: data, DATABASE_URL: database }
  const server = node([QUOIN, "serve", "--port", "0", "--config", DEMO_CONFIG], env)
  const url = await server.printed(/Site: +(\S+)\/\n/)
  return {
    count,
    async search(q: string, first: string) {
      const { items } = await (await fetch(`${url}/_api/search?${new URLSearchParams({ q })}`)).json()
      if (items[0]?.title !== first) throw new Error(`“${q}” has found “${items[0]?.title}” first`)
    },
    async stop() {
      await server.stop()
      rmSync(data, { recursive: true })
    },
  }
}

/** Given the number of a page: a query, and the title that must come first. */
const QUERIES: Record<string, (number: number) => [string, string]> = {
  "a rare word": (number) => [`${number}`, `Page ${number}`],
  "a word on every page": () => ["glacier", BEST],
  "both together": (number) => [`glacier ${number}`, `Page ${number}`],
  "the beginning of a word on every page": () => ["glac", BEST],
}

/** The sites take turns, so that whatever else the machine does slows them alike. */
async function compare(name: string, counts: readonly number[], databaseFor: (count: number) => Promise<string>) {
  const sites = []
  try {
    for (const count of counts) sites.push(await startSite(count, await databaseFor(count)))
    for (const [what, queryFor] of Object.entries(QUERIES)) {
      const times = sites.map((): number[] => [])
      for (let n = 0; n < 200; n++) {
        for (const [index, { count, search }] of sites.entries()) {
          const number = count - 1 - ((n * 7919) % (count * 0.8))
          times[index].push(await timed(() => search(...queryFor(number))))
        }
      }
      const medians = times.map((all) => percentile(all, 0.5))
      row(
        `${what}, ${name}`,
        ...medians.map((time) => `${time.toFixed(1)} ms`),
        (medians.at(-1) / medians[0]).toFixed(2),
      )
    }
  } finally {
    for (const site of sites) await site.stop()
  }
}

export async function measureSearch(counts = [1000, 10_000, 100_000]) {
  heading("a visitor searches for", ...counts.map((count) => count.toLocaleString("en")), "largest ÷ smallest")
  await compare("SQLite", counts, async () => "")
  const postgres = await startPostgres()
  const client = new pg.Client(postgres.url)
  await client.connect()
  try {
    await compare("PostgreSQL", counts, async (count) => {
      await client.query(`create database pages_${count}`)
      return new URL(`pages_${count}`, postgres.url).href
    })
  } finally {
    await client.end()
    await postgres.stop()
  }
}
