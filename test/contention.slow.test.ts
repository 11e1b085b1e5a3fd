// Two real server processes get conflicting requests at the same moment. Whichever wins, the rules hold.
import { expect, test } from "vitest"
import { solid } from "./support/pictures.ts"
import { siteOnDisk } from "./support/site-on-disk.ts"

const ROUNDS = 8

const CONFIG = `import { html } from "quoin"
import * as stock from "quoin/plugins"
const schema = { properties: { code: { type: "string" } } }
export default {
  languages: ["en", "de"],
  plugins: [stock.text(), stock.teaser(), stock.shared()],
  pageTypes: [{ key: "a", regions: [{ key: "main" }], template: ({ page, regions }) => html\`\${page.title}|\${regions.main}\` }],
  collections: [
    { name: "codes", schema, indexes: ["code"], unique: ["code"], drafts: false },
    { name: "articles", schema, indexes: ["code"], unique: ["code"] },
    ...Array.from({ length: ${ROUNDS} }, (_, n) => ({ name: \`settings-\${n}\`, schema, singleton: true })),
  ],
  images: { formats: { "teaser.image": { shown: [["crop", [4, 4]]] } } },
}`

const text = (id: string, words = id) => ({ id, type: "text", data: { text: words } })
const times = <Item>(count: number, make: (n: number) => Item) => Array.from({ length: count }, (_, n) => make(n))
const picture = (r: number, g: number) => solid({ r, g, b: 0 }, 8, 8).png().toBuffer()
const accepted = (answers) => answers.filter(({ status }) => status < 300)

async function twoServers() {
  const { serve, database } = await siteOnDisk(CONFIG)
  const servers = await Promise.all([serve(), serve()])
  const [a] = servers

  /** Sends all at once, to each server in turn. A request is the arguments of `api`, or a function of the server. */
  async function race(...requests) {
    const send = (request, server) => (Array.isArray(request) ? server.api(...request) : request(server))
    const answers = await Promise.all(requests.map((request, n) => send(request, servers[n % 2])))
    expect(answers.filter(({ status }) => status >= 500)).toEqual([])
    return answers
  }

  async function create(fields = {}, root = "/pages") {
    const created = await a.api("POST", root, { title: "Page", ...fields })
    expect(created.status, created.detail).toBe(201)
    return created
  }

  const childrenOf = async ({ id }) => (await a.api("GET", `/pages?parent=${id}`)).items
  return { servers, api: a.api, upload: a.upload, db: await database(), race, create, childrenOf }
}

/** Each is run once per round, with the round's number. */
const RULES = {
  async "no save is lost"({ api, race, create }) {
    const blocks = times(6, (n) => text(`b${n}`))
    const { id } = await create({ content: { main: blocks } })
    const saves = blocks.map((mine) => {
      const main = blocks.map((block) => (block === mine ? text(mine.id, "Edited") : block))
      return ["PATCH", `/pages/${id}`, { version: 1, content: { main } }]
    })
    expect(accepted(await race(...saves))).toHaveLength(6)
    expect(JSON.stringify(await api("GET", `/pages/${id}`)).match(/Edited/g)).toHaveLength(6)
  },

  async "one of the saves that refuse to merge gets in"({ race, create }) {
    const { id } = await create()
    const save = ["PATCH", `/pages/${id}`, { version: 1, description: "Counted", merge: false }]
    expect(accepted(await race(save, save, save, save))).toHaveLength(1)
  },

  async "a unique field is unique"({ race, create }, round) {
    const entry = { title: "Entry", fields: { code: `c${round}` } }
    expect(accepted(await race(...times(4, () => ["POST", "/collections/codes", entry])))).toHaveLength(1)
    const drafts = await Promise.all(times(4, () => create(entry, "/collections/articles")))
    const publishes = drafts.map(({ id }) => ["POST", `/collections/articles/${id}/publish`])
    expect(accepted(await race(...publishes))).toHaveLength(1)
  },

  async "a path has one page"({ race, create }, round) {
    const slug = `path-${round}`
    const renames = (await Promise.all(times(2, () => create()))).map(({ id }) => [
      "PATCH",
      `/pages/${id}`,
      { version: 1, slug },
    ])
    const creates = times(2, () => ["POST", "/pages", { title: "Page", slug }])
    expect(accepted(await race(...renames, ...creates))).toHaveLength(1)
  },

  async "a language has one translation"({ race, create }) {
    const { id } = await create()
    const other = await create({ language: "de" })
    const answers = await race(
      ["POST", `/pages/${id}/translate`, { language: "de" }],
      ["POST", `/pages/${id}/translate`, { language: "de" }],
      ["POST", "/pages", { title: "Seite", language: "de", translationOf: id }],
      ["PATCH", `/pages/${other.id}`, { version: 1, translationOf: id }],
    )
    expect(accepted(answers)).toHaveLength(1)
  },

  async "siblings have a position each"({ db, race, create, childrenOf }) {
    const parent = await create()
    const first = await create({ parent: parent.id, title: "First" })
    const strays = await Promise.all(times(2, (n) => create({ title: `Stray ${n}` })))
    await race(
      ...times(4, () => ["POST", "/pages", { title: "Child", parent: parent.id }]),
      ...strays.map(({ id }) => ["POST", `/pages/${id}/move`, { parent: parent.id, before: first.id }]),
    )
    const positions = db.selectFrom("pages").select("position").distinct().where("parent_id", "=", parent.id)
    expect(await positions.execute()).toHaveLength(7)
    expect((await childrenOf(parent))[2].id).toBe(first.id)
  },

  async "the tree has no cycle"({ race, create }) {
    const [one, two] = [await create(), await create()]
    const under = (page, parent) => ["POST", `/pages/${page.id}/move`, { parent: parent.id }]
    expect(accepted(await race(under(one, two), under(two, one)))).toHaveLength(1)
  },

  async "shared blocks have no cycle"({ race, create }) {
    const [one, two] = [await create({}, "/shared"), await create({}, "/shared")]
    const include = (outer, inner) => {
      const main = [{ type: "shared", data: { content: inner.id } }]
      return ["PATCH", `/shared/${outer.id}`, { version: 1, content: { main } }]
    }
    expect(accepted(await race(include(one, two), include(two, one)))).toHaveLength(1)
  },

  async "redirects have no loop"({ race, create }, round) {
    const [here, there] = [`/here-${round}/`, `/there-${round}/`]
    const redirect = (from, to) => ["POST", "/redirects", { from, to }]
    expect(accepted(await race(redirect(here, there), redirect(there, here)))).toHaveLength(1)
    const page = await create({ redirect: `/back-${round}/` })
    const answers = await race(["POST", `/pages/${page.id}/publish`], redirect(`/back-${round}/`, page.path))
    expect(accepted(answers)).toHaveLength(1)
  },

  async "nothing live has a deleted image"({ api, upload, race, create }, round) {
    const image = { id: (await upload(await picture(round, 0))).id }
    const { id } = await create()
    const content = { main: [{ type: "teaser", data: { title: "T", image } }] }
    const [saved, deleted] = await race(
      ["PATCH", `/pages/${id}`, { version: 1, content }],
      ["DELETE", `/media/${image.id}`],
    )
    const isUsed = saved.status === 200 && !saved.problems.length
    expect(isUsed).toBe(deleted.status === 409)
    await race(["POST", `/pages/${id}/publish`], ["DELETE", `/media/${image.id}`])
    const isThere = (await api("GET", `/media/${image.id}`)).status === 200
    const { publishedAt, content: kept } = await api("GET", `/pages/${id}`)
    expect(Boolean(publishedAt && kept.main?.length)).toBe(isThere)
  },

  async "an upload keeps its file while the same bytes are deleted"({ servers, db, upload, race }, round) {
    const bytes = await picture(round, 255)
    const old = await upload(bytes)
    const [, added] = await race(["DELETE", `/media/${old.id}`], (server) => server.upload(bytes))
    const [{ url, authorization }] = servers
    await expect.poll(() => db.selectFrom("jobs").selectAll().where("name", "=", "remove-file").execute()).toEqual([])
    const original = await fetch(`${url}admin/api/media/${added.id}/original`, { headers: { authorization } })
    // An upload that came first was answered with the item that the library had, which was then deleted.
    if (added.id === old.id) expect(original.status).toBe(404)
    else expect(Buffer.from(await original.arrayBuffer())).toEqual(bytes)
  },

  async "the trash takes all that has been saved, made or moved below a page"({ api, race, create, childrenOf }) {
    const top = await create()
    const child = await create({ parent: top.id, title: "Child" })
    const stray = await create()
    const [made, deleted, moved, saved] = await race(
      ["POST", "/pages", { title: "Made", parent: child.id }],
      ["DELETE", `/pages/${top.id}`],
      ["POST", `/pages/${stray.id}/move`, { parent: child.id }],
      ["PATCH", `/pages/${child.id}`, { version: 1, title: "Saved" }],
    )
    expect(deleted.status).toBe(204)
    const below = accepted([made, moved]).map(({ id }) => id)
    for (const id of below) expect((await api("GET", `/pages/${id}`)).status).toBe(404)
    await api("POST", `/trash/${top.id}/restore`)
    expect((await childrenOf(child)).map(({ id }) => id).sort()).toEqual(below.sort())
    expect(await childrenOf(top)).toMatchObject([{ title: saved.status === 200 ? "Saved" : "Child" }])
  },

  async "a singleton has one entry"({ race }, round) {
    const creates = times(4, () => ["POST", `/collections/settings-${round}`, {}])
    expect(accepted(await race(...creates))).toHaveLength(1)
  },

  async "no process misses a change"({ servers, race, create }) {
    const pages = await Promise.all(times(4, () => create({ title: "Old" })))
    const shared = await Promise.all(times(4, () => create({ content: { main: [text("a", "Old")] } }, "/shared")))
    const include = ({ id }, n) => {
      const main = [{ type: "shared", data: { content: shared[n].id } }]
      return ["PATCH", `/pages/${id}`, { version: 1, content: { main } }]
    }
    await race(...pages.map(include))
    await race(...pages.map(({ id }) => ["POST", `/pages/${id}/publish`]))
    const shown = () => Promise.all(servers.flatMap(({ visit }) => pages.map(({ path }) => visit(path.slice(1)))))
    await expect.poll(shown).toEqual(Array(8).fill("Old|"))
    await race(...shared.map(({ id }) => ["POST", `/shared/${id}/publish`]))
    await expect.poll(shown).toEqual(Array(8).fill("Old|<p>Old</p>"))
  },

  async "the last admin stays"({ db, api, race }, round) {
    const { items } = await api("GET", "/users")
    const other = items[1] ?? (await api("POST", "/users", { email: "b@example.com", role: "admin" }))
    const admins = round % 2 ? [items[0], other] : [other, items[0]]
    await race(...admins.map(({ id }) => ["PATCH", `/users/${id}`, { role: "editor" }]))
    expect(await db.selectFrom("users").selectAll().where("role", "=", "admin").execute()).toHaveLength(1)
    await db.updateTable("users").set({ role: "admin" }).execute()
  },
}

test("two processes keep every rule under contention, and never answer with a 500", { timeout: 300_000 }, async () => {
  const site = await twoServers()
  for (const [name, rule] of Object.entries(RULES)) {
    const allRounds = async () => {
      for (let round = 0; round < ROUNDS; round++) await rule(site, round)
    }
    const failure = await allRounds().catch((error) => error)
    expect.soft(failure, name).toBeUndefined()
  }
})
