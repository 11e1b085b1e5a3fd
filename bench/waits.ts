// How long a visitor waits for a cached page while an editor has the same process do something large.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { createQuoin } from "../dist/index.js"
import { quadrants } from "../test/support/pictures.ts"
import { node, QUOIN } from "../test/support/processes.ts"
import { benchmarkContent } from "./pages.ts"
import { heading, row, timed } from "./site.ts"
import config from "./waits.config.ts"

const SUBMISSIONS = 50_000
const ROUNDS = 3
const data = mkdtempSync(join(tmpdir(), "quoin-bench-"))

async function fill() {
  const quoin = await createQuoin(config, { data, background: false })
  await quoin.users.add("bench@example.com", "admin")
  const token = await quoin.users.createToken("bench@example.com")
  const image = await quoin.media.addImage(await quadrants(1600, 1000).jpeg().toBuffer(), "picture.jpg")
  const visited = await quoin.pages.create({ title: "Visited", content: benchmarkContent(100, image.id) })
  await quoin.pages.publish(visited.id)
  const section = await quoin.pages.create({ title: "Section" })
  await quoin.transaction(async () => {
    for (let n = 1; n < 500; n++) {
      await quoin.pages.create({ title: `Page ${n}`, parent: section.id, content: benchmarkContent(20, image.id) })
    }
    for (let n = 0; n < SUBMISSIONS; n++) {
      const answers = { name: `Guest ${n}`, email: `guest${n}@example.com`, message: "Is there a bed for two?" }
      await quoin.collection("submissions").create({ fields: { form: n % 10 ? "Beds" : "Boats", page: "/", answers } })
    }
  })
  await quoin.close()
  return { token, image: image.id, section: section.id }
}

function wordPressFile(round: number): string {
  const content = benchmarkContent(10, "").main.flatMap(({ data }) => data.text ?? [])
  const items = Array.from({ length: 1000 }, (_, n) => {
    const fields = `<wp:post_id>${n + 1}</wp:post_id><wp:post_type>page</wp:post_type><wp:status>publish</wp:status>`
    return `<item><title>Old ${round} ${n}</title><content:encoded><![CDATA[${content.join("")}]]></content:encoded>${fields}</item>`
  })
  const file = join(data, "export.xml")
  writeFileSync(file, `<rss><channel><link>https://old${round}.example</link>${items.join("\n")}</channel></rss>`)
  return file
}

const { token, image, section } = await fill()
const configFile = fileURLToPath(new URL("waits.config.ts", import.meta.url))
const server = node([QUOIN, "serve", "--port", "0", "--config", configFile], { QUOIN_DATA: data })
const url = await server.printed(/Site: +(\S+)\/\n/)

/** The body is text already, and the answer is not parsed, so that this process keeps up with its own visitor. */
async function send(method: string, path: string, body?: string | FormData): Promise<ArrayBuffer> {
  const type = String(body).startsWith("{") ? "application/json" : "application/x-www-form-urlencoded"
  const headers = { authorization: `Bearer ${token}`, ...(body instanceof FormData ? {} : { "content-type": type }) }
  const response = await fetch(`${url}/admin${path}`, { method, headers, body })
  if (!response.ok) throw new Error(await response.text())
  return response.arrayBuffer()
}

const parse = (bytes: ArrayBuffer) => JSON.parse(Buffer.from(bytes).toString())
const visit = async () => (await fetch(`${url}/visited/`, { method: "HEAD" })).arrayBuffer()

/** One visitor asks again and again, from before the action until its jobs have had time to start. */
async function longestWaitDuring(action: () => Promise<unknown>): Promise<{ took: number; longest: number }> {
  await visit()
  let isDone = false
  let longest = 0
  const visiting = (async () => {
    while (!isDone) {
      longest = Math.max(longest, await timed(visit))
      await sleep(2)
    }
  })()
  const took = await timed(action)
  await sleep(1500)
  isDone = true
  await visiting
  return { took, longest }
}

/** `prepare` gives the action to measure. */
async function measure(name: string, prepare: (round: number) => Promise<() => Promise<unknown>>) {
  const rounds = []
  for (let round = 0; round < ROUNDS; round++) rounds.push(await longestWaitDuring(await prepare(round)))
  const took = rounds.map(({ took }) => took).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)]
  const waits = rounds.map(({ longest }) => longest.toFixed(0)).join(", ")
  row(name, `${(took / 1000).toFixed(1)} s`, `${waits} ms`)
}

const large = []
const csv = "/api/collections/submissions/export.csv"
heading("while an editor", "which takes", `longest wait in each of ${ROUNDS} rounds`)
await measure("does nothing", async () => () => sleep(2000))
await measure("exports 5,000 submissions", async () => () => send("GET", `${csv}?where.form=Boats`))
await measure("exports 50,000 submissions", async () => () => send("GET", csv))
await measure("imports 1,000 pages from WordPress", async (round) => {
  const form = String(new URLSearchParams({ file: wordPressFile(round) }))
  return () => send("POST", "/screens/import", form)
})
await measure("imports a spreadsheet of 5,000 articles", async (round) => {
  const rows = Array.from({ length: 5000 }, (_, n) => `Article ${round} ${n};31.01.2026;A lead of a few words.`)
  const form = new FormData()
  form.append("file", new Blob([["Title;Date;Lead", ...rows].join("\n")]), "articles.csv")
  return () => send("POST", "/api/collections/articles/import", form)
})
await measure(
  "duplicates 500 pages",
  async () => () => send("POST", `/api/pages/${section}/duplicate`, '{"children":true}'),
)
await measure("saves 10,000 new blocks", async (round) => {
  large[round] = `/api/pages/${parse(await send("POST", "/api/pages", '{"title":"Large"}')).id}`
  const body = JSON.stringify({ version: 1, content: benchmarkContent(10_000, image) })
  return () => send("PATCH", large[round], body)
})
await measure("saves 10,000 blocks, one of them changed", async (round) => {
  const { version, content } = parse(await send("GET", large[round]))
  content.main[0].data.text = "<p>Changed</p>"
  const body = JSON.stringify({ version, content })
  return () => send("PATCH", large[round], body)
})
await measure("publishes 10,000 blocks", async (round) => () => send("POST", `${large[round]}/publish`, "{}"))

await server.stop()
rmSync(data, { recursive: true })
