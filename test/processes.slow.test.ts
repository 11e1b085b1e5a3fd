// Real server processes, side by side and killed. It runs on both databases.
import { once } from "node:events"
import { readdirSync } from "node:fs"
import { request } from "node:http"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import sharp from "sharp"
import { expect, test } from "vitest"
import { onPostgres } from "./support/databases.ts"
import { scratch } from "./support/folders.ts"
import { quadrants } from "./support/pictures.ts"
import { siteOnDisk } from "./support/site-on-disk.ts"

const CONFIG = `import { html } from "quoin"
import * as stock from "quoin/plugins"
const first = async (db) => {
  await db.schema.createTable("once").addColumn("n", "integer").execute()
  if (process.env.STALL) await new Promise((resolve) => setTimeout(resolve, 60_000, console.log("Migrating")))
}
const stalling = (stock) => ({ ...stock, write: (key, bytes) => (key.startsWith("renditions") && process.env.NO_RENDITIONS ? new Promise(() => {}) : stock.write(key, bytes)) })
const hear = (what) => {
  console.log(\`Heard of \${what}\`)
  if (process.env.NO_ANSWER) return new Promise(() => {})
}
const events = { unpublished: ({ title }) => hear(\`the event \${title}\`) }
export default {
  cache: process.env.CDN && { onChange: ({ urls }) => hear(\`the purge \${urls}\`) },
  plugins: [stock.text(), stock.teaser(), stock.accordion(), stock.close()],
  pageTypes: [{ key: "a", regions: [{ key: "main" }], template: ({ page, regions }) => html\`\${page.title}|\${regions.main}\` }],
  services: { storage: stalling, mail: () => async () => {} },
  extensions: [{ name: "test", provides: { migrations: { first }, events } }],
}`

const site = () => siteOnDisk(CONFIG)

const text = (id: string, words = id) => ({ id, type: "text", data: { text: words } })
const teaser = (id: string) => ({ type: "teaser", data: { title: "T", image: { id } } })
const picture = (n = 0) =>
  quadrants(300 + n, 200)
    .png()
    .toBuffer()

test("two processes start together on empty data, and then act as one", async () => {
  const { serve, quoin } = await site()
  const [a, b] = await Promise.all([serve(), serve()])
  const { id } = await a.api("POST", "/pages", {
    title: "One",
    slug: "p",
    content: { main: [teaser((await a.upload(await picture())).id)] },
  })
  expect(
    (await Promise.all([a, b].map(({ api }) => api("POST", `/pages/${id}/publish`)))).map(({ status }) => status),
  ).toEqual([200, 200])
  const [, rendition] = /<img src="\/(.*?)"/.exec(await b.visit("p/"))
  expect(await sharp(await (await fetch(b.url + rendition)).arrayBuffer()).metadata()).toMatchObject({ width: 400 })

  await a.api("PATCH", `/pages/${id}`, { version: 1, title: "Two" })
  await a.api("POST", `/pages/${id}/schedule`, { publishAt: new Date(Date.now() + 1500).toISOString() })
  for (const server of [a, b]) await expect.poll(() => server.visit("p/")).toMatch(/^Two/)
  const published = (await b.api("GET", "/log")).items.filter(
    ({ action, title }) => action === "published" && title === "Two",
  )
  expect(published).toHaveLength(1)

  await a.api("POST", `/pages/${id}/presence`, { client: "tab-a" })
  expect((await b.api("POST", `/pages/${id}/presence`, { client: "tab-b" })).others).toEqual(["a@example.com"])

  const link = new URL(await quoin("user", "link", "a@example.com")).pathname
  const signIns = await Promise.all(
    [a, b].map(({ url }) => fetch(new URL(link, url), { method: "POST", redirect: "manual" })),
  )
  const [cookie, ...others] = signIns.flatMap(({ headers }) => headers.getSetCookie()).map((line) => line.split(";")[0])
  expect(others).toEqual([])
  for (const { url } of [a, b])
    expect((await fetch(`${url}admin/api/account`, { headers: { cookie } })).status).toBe(200)

  const statuses = []
  for (const { url } of [a, b, a, b, a, b]) {
    statuses.push(
      (await fetch(`${url}admin/sign-in`, { method: "POST", body: new URLSearchParams({ email: "a@example.com" }) }))
        .status,
    )
  }
  expect(statuses).toEqual([200, 200, 200, 200, 200, 429])

  const ids = Array.from({ length: 50 }, (_, n) => `b${n}`)
  const shared = await a.api("POST", "/pages", { title: "Shared", content: { main: ids.map((id) => text(id)) } })
  const saves = ids.map((mine, n) => {
    const main = shared.content.main.map((block) => (block.id === mine ? text(mine, `Edited ${mine}`) : block))
    return [a, b][n % 2].api("PATCH", `/pages/${shared.id}`, { version: 1, content: { main } })
  })
  expect(new Set((await Promise.all(saves)).map(({ status }) => status))).toEqual(new Set([200]))
  expect(JSON.stringify(await b.api("GET", `/pages/${shared.id}`)).match(/Edited/g)).toHaveLength(50)
})

test("after kills amid saves, publishes and uploads, all that was confirmed is there and nothing is half done", async () => {
  const { serve, quoin } = await site()
  let server = await serve()
  const { id } = await server.api("POST", "/pages", { title: "0", slug: "p" })
  const confirmed = { saved: 0, published: 0, uploads: new Map() }
  let n = 0
  async function editing({ api }) {
    for (let { version } = await api("GET", `/pages/${id}`); ; ) {
      const title = `${++n}`
      ;({ version } = await api("PATCH", `/pages/${id}`, { version, title, content: { main: [text("a", title)] } }))
      confirmed.saved = n
      if ((await api("POST", `/pages/${id}/publish`)).status === 200) confirmed.published = n
    }
  }
  async function uploading({ upload }) {
    for (;;) {
      const bytes = await picture(confirmed.uploads.size)
      confirmed.uploads.set((await upload(bytes)).id, bytes)
    }
  }
  for (const delay of [0, 7, 23]) {
    const before = confirmed.published
    const work = Promise.allSettled([editing(server), uploading(server)])
    await expect.poll(() => confirmed.published > before + 2 && confirmed.uploads.size).toBeTruthy()
    await sleep(delay)
    await server.stop("SIGKILL")
    await work
    server = await serve()
    const draft = await server.api("GET", `/pages/${id}`)
    expect(Number(draft.title)).toBeGreaterThanOrEqual(confirmed.saved)
    expect(JSON.stringify(draft.content)).toContain(`"text":"${draft.title}"`)
    const [, live] = /^(\d+)\|<p>\1<\/p>$/.exec(await server.visit("p/"))
    expect(Number(live)).toBeGreaterThanOrEqual(confirmed.published)
  }
  const { items } = await server.api("GET", "/media")
  for (const id of new Set([...confirmed.uploads.keys(), ...items.map(({ id }) => id)])) {
    const response = await fetch(`${server.url}admin/api/media/${id}/original`, {
      headers: { authorization: server.authorization },
    })
    const bytes = Buffer.from(await response.arrayBuffer())
    expect([response.status, bytes.equals(confirmed.uploads.get(id) ?? bytes)]).toEqual([200, true])
  }
  expect(await quoin("check")).toContain("all pages are in order")
})

test("a migration that is killed has not happened, and renditions that were pending resume", async () => {
  const { start, serve, data } = await site()
  const migrating = start(["serve", "--port", "0"], { STALL: "1" })
  await migrating.printed(/Migrating/)
  await migrating.stop("SIGKILL")

  const server = await serve({ NO_RENDITIONS: "1" })
  await server.api("POST", "/pages", {
    title: "P",
    content: { main: [teaser((await server.upload(await picture())).id)] },
  })
  await server.stop("SIGKILL")
  const renditions = () =>
    readdirSync(join(data, "media"), { recursive: true }).filter((name) => /\.(jpg|png|webp)$/.test(name))
  expect(renditions()).toEqual([])
  await serve()
  await expect.poll(renditions).not.toEqual([])
})

test("a kill between a commit and its event or its purge loses neither", async () => {
  const { serve, database } = await site()
  const publisher = await serve()
  const { id } = await publisher.api("POST", "/pages", { title: "P" })
  await publisher.api("POST", `/pages/${id}/publish`)
  await publisher.stop()

  const killed = await serve({ CDN: "1", NO_ANSWER: "1" })
  await killed.api("POST", `/pages/${id}/unpublish`)
  await killed.printed(/Heard of the (event)/)
  await killed.stop("SIGKILL")
  // The dead process's leases run out. Another process's clock cannot be set from here.
  const db = await database()
  await db.updateTable("jobs").set({ due_at: new Date().toISOString() }).where("attempts", ">", 0).execute()

  const next = await serve({ CDN: "1" })
  expect(await next.printed(/Heard of the event (.*)\n/)).toBe("P")
  expect(await next.printed(/Heard of the purge (.*)\n/)).toContain("/p/")
})

test("SIGTERM lets a request finish, and a backup beside a busy server restores to one moment", async () => {
  const { serve, quoin } = await site()
  const server = await serve()
  let isBusy = true
  const busy = (async () => {
    while (isBusy) await server.api("POST", `/pages/${(await server.api("POST", "/pages", { title: "P" })).id}/publish`)
  })()
  const file = join(scratch(), "backup.tar.gz")
  const [, count] = /Wrote (\d+) documents/.exec(await quoin("backup", file))
  isBusy = false
  await busy

  const headers = { authorization: server.authorization, "content-type": "application/json", expect: "100-continue" }
  const slow = request(`${server.url}admin/api/pages`, { method: "POST", headers })
  await once(slow, "continue")
  const ended = server.stop()
  await expect.poll(() => fetch(`${server.url}healthz`).catch(() => "closed")).toBe("closed")
  const [response] = await once(slow.end('{"title":"Last"}'), "response")
  expect([response.resume().statusCode, (await ended).code]).toEqual([201, 0])

  const fresh = await site()
  expect(await fresh.quoin("import", file)).toBe(`Imported ${count} documents and 0 files.`)
  const url = await fresh.start(["serve", "--port", "0"]).printed(/Site: +(\S+)\n/)
  expect(await (await fetch(`${url}p/`)).text()).toBe("P|")
  expect((await fetch(`${url}admin/api/pages`, { headers: { authorization: server.authorization } })).status).toBe(200)
})

test.skipIf(onPostgres)("what is beyond a limit is refused by name, in a process with little memory", async () => {
  const { api, visit } = await (await site()).serve({ NODE_OPTIONS: "--max-old-space-size=256" })
  const page = (main) => ({ title: "P", content: { main } })
  const nested = (depth: number) => `${'{"type":"blockquote","content":['.repeat(depth)}${"]}".repeat(depth)}`
  for (const [body, status, cause] of [
    [page([text("a", "x".repeat(21 * 2 ** 20))]), 413, "20 MB"],
    [page(Array(10_001).fill({ type: "text" })), 422, "10000 blocks"],
    [page(Array(1_000_000).fill({ type: "text" })), 422, "10000 blocks"],
    [page(Array(1_000_000).fill(1)), 422, "10000 blocks"],
    [page(Array(33).fill({ type: "accordion" })), 422, "32"],
    [page(Array(9000).fill({ type: "accordion" })), 422, "32"],
    [`{"title":"P","fields":${"[".repeat(100_000)}${"]".repeat(100_000)}}`, 422, "200 levels"],
    [page([text("a", "<blockquote>".repeat(200_000))]), 422, "deep"],
    [page([text("a", "<p><b>a</b> b</p>".repeat(1_000_000))]), 422, "long"],
    [JSON.stringify(page([text("a", { type: "doc", content: ["@"] })])).replace('"@"', nested(90)), 422, "deep"],
  ]) {
    expect(await api("POST", "/pages", body)).toMatchObject({ status, detail: expect.stringContaining(cause) })
  }
  expect(await visit("healthz")).toBe("ok\n")
})
