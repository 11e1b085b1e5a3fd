import { describe, expect, onTestFinished, test, vi } from "vitest"
import { jobsDone } from "../../../../test/support/jobs.ts"
import { phonePhoto } from "../../../../test/support/pictures.ts"
import { startSite, text } from "../../../../test/support/site.ts"

const box = (id, title = id) => ({ id, type: "accordion", data: { title } })
const end = (id) => ({ id: `/${id}`, type: "close", data: {} })
const button = (id, label = id, url = "/") => ({ id, type: "button", data: { label, url } })
const main = (...blocks) => ({ content: { main: blocks } })
const labels = ({ content }) => content.main.map(({ id, data }) => data.label ?? id).join(" ")

describe("two people, one page", () => {
  test("edits to different blocks and fields, inserts and moves all survive", async () => {
    const { create, api } = await startSite()
    const { id } = await create(main(button("a"), button("b"), button("c")))
    await api("PATCH", `/pages/${id}`, {
      version: 1,
      title: "Theirs",
      ...main(button("c"), button("a", "A"), button("b")),
    })
    const mine = {
      version: 1,
      menu: "main",
      ...main(button("a", "a", "/mine"), button("b"), button("new"), button("c")),
    }
    const { body } = await api("PATCH", `/pages/${id}`, mine, { as: "editor" })
    expect([body.title, body.menu, labels(body), body.content.main[1].data.url]).toEqual([
      "Theirs",
      "main",
      "c A b new",
      "/mine",
    ])
  })

  test.each([
    [
      "the same field",
      main(button("a", "Theirs")),
      { block: "a", pointer: "/data/label", mine: "Mine", theirs: "Theirs" },
    ],
    ["an edit against a delete", main(), { block: "a", pointer: "", mine: button("a", "Mine") }],
  ])("%s is a clash, which names both versions and stores nothing", async (_, theirs, conflict) => {
    const { create, api, edit } = await startSite()
    const { id } = await create(main(button("a")))
    const saved = await edit(id, theirs)
    const answer = await api("PATCH", `/pages/${id}`, { version: 1, title: "Mine", ...main(button("a", "Mine")) })
    expect([answer.status, answer.body.conflicts]).toEqual([409, [conflict]])
    expect((await api("GET", `/pages/${id}`)).body).toEqual(saved)
  })

  test("a save that is sent twice counts once, and fifty at a time all get in", async () => {
    const { create, api } = await startSite()
    const { id } = await create({})
    const ids = Array.from({ length: 50 }, (_, n) => `b${n}`)
    await Promise.all([...ids, "b0"].map((one) => api("PATCH", `/pages/${id}`, { version: 1, ...main(button(one)) })))
    expect(
      labels((await api("GET", `/pages/${id}`)).body)
        .split(" ")
        .sort(),
    ).toEqual(ids.sort())
  })

  test("each sees who else is there, until they leave", async () => {
    const { create, api } = await startSite()
    const { id } = await create({})
    const visit = async (as, leaving = false) =>
      (await api("POST", `/pages/${id}/presence`, { client: as, leaving }, { as })).body.others
    expect([await visit("author"), await visit("editor")]).toEqual([[], ["author@example.com"]])
    await visit("author", true)
    expect(await visit("editor")).toEqual([])
  })
})

describe("history", () => {
  test("each publish and each stretch of editing is a revision, with its authors", async () => {
    const { publish, api, edit } = await startSite()
    const { id } = await publish({ title: "One" })
    for (const title of ["T", "Tw", "Two"]) await edit(id, { title })
    await api("PATCH", `/pages/${id}`, { version: 4, title: "Three" }, { as: "author" })
    expect((await api("GET", `/pages/${id}/revisions`)).body.items).toMatchObject([
      { version: 5, authors: ["author@example.com"], live: false },
      { version: 4, authors: ["admin@example.com"], publishedAt: null },
      { version: 1, publishedBy: "admin@example.com", live: true },
    ])
    expect((await api("GET", `/pages/${id}/revisions/4`)).body.title).toBe("Two")
    for (const version of ["9", "x"]) expect((await api("GET", `/pages/${id}/revisions/${version}`)).status).toBe(404)
  })

  test("a page, a changed block or a removed section is restored, and what was there stays in the history", async () => {
    const { publish, api, edit } = await startSite()
    const { id } = await publish(main(button("a"), box("s"), button("b"), end("s"), button("c")))
    await edit(id, { title: "New", ...main(button("new"), button("a", "A"), button("c", "C")) })
    const restore = async (body) => (await api("POST", `/pages/${id}/restore`, body)).body
    expect(labels(await restore({ version: 1, block: "c" }))).toBe("new A c")
    expect(labels(await restore({ version: 1, block: "s" }))).toBe("new A s b /s c")
    expect(await restore({ version: 1 })).toMatchObject({ title: "Page", status: "published" })
    expect(labels(await restore({ version: 2 }))).toBe("new A C")
    expect((await restore({ version: 1, block: "x" })).detail).toContain("no block “x”")
  })

  test("discarding goes back to the live version, and needs one", async () => {
    const { publish, create, api, edit } = await startSite()
    const { id } = await publish({ title: "Live" })
    await edit(id, { title: "Draft" })
    expect((await api("POST", `/pages/${id}/discard`)).body).toMatchObject({ title: "Live", status: "published" })
    expect((await api("GET", `/pages/${id}/revisions/2`)).body.title).toBe("Draft")
    expect((await api("POST", `/pages/${(await create({})).id}/discard`)).status).toBe(409)
  })

  test("an editor can undo deleting raw HTML, but cannot restore or duplicate it", async () => {
    const { publish, api, edit } = await startSite()
    const code = { id: "code", type: "html", data: { html: "<hr>" } }
    const { id } = await publish(main(code))
    const asEditor = async (method, path, body) =>
      (await api(method, `/pages/${id}${path}`, body, { as: "editor" })).status
    expect(await asEditor("POST", "/duplicate", {})).toBe(403)
    await asEditor("PATCH", "", { version: 1, ...main() })
    expect(await asEditor("PATCH", "", { version: 2, ...main(code) })).toBe(200)
    await edit(id, main({ ...code, data: { html: "<br>" } }))
    expect(await asEditor("POST", "/restore", { version: 1 })).toBe(403)
  })
})

describe("schedules", () => {
  const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString()
  const skip = (hours) => {
    onTestFinished(() => void vi.useRealTimers())
    vi.setSystemTime(Date.now() + hours * 3_600_000)
  }
  const soon = (read) => expect.poll(read, { timeout: 10_000 })

  test("one survives a restart, publishes the version that was scheduled, once among many processes, and ends", async () => {
    const first = await startSite()
    const { id } = await first.create(main(text("Scheduled")))
    await first.api(
      "POST",
      `/pages/${id}/schedule`,
      { publishAt: inHours(1), unpublishAt: inHours(3) },
      { as: "editor" },
    )
    await first.edit(id, main(text("Later")))
    await first.quoin.close()

    const changes = []
    const start = () => startSite({ cache: { onChange: (changed) => changes.push(changed) } }, { data: first.data })
    const sites = [await start(), await start(), await start()]
    expect((await sites[0].visit("/page/")).status).toBe(404)
    skip(2)
    for (const { inside } of sites) await soon(() => inside("main", "/page/")).toBe("<p>Scheduled</p>")
    const revisions = await sites[0].quoin.pages.revisions(id)
    expect(revisions).toMatchObject([{ live: false }, { live: true, publishedBy: "editor@example.com" }])
    await jobsDone(sites[0].quoin)
    skip(2)
    for (const { visit } of sites) await soon(async () => (await visit("/page/")).status).toBe(404)
    await Promise.all(sites.map(({ quoin }) => quoin.close()))
    expect(changes).toHaveLength(2)
  })

  test("a time in the past and a draft with problems are refused; publishing by hand ends a schedule", async () => {
    const { create, api } = await startSite()
    const [{ id }, broken] = [await create({}), await create(main({ type: "accordion" }))]
    expect((await api("POST", `/pages/${id}/schedule`, { publishAt: inHours(-1) })).body.errors[0].pointer).toBe(
      "/publishAt",
    )
    expect((await api("POST", `/pages/${broken.id}/schedule`, { publishAt: inHours(1) })).status).toBe(422)
    const { body } = await api("POST", `/pages/${id}/schedule`, { publishAt: "2999-01-01T12:00:00+02:00" })
    expect(body).toMatchObject({ publishAt: "2999-01-01T10:00:00.000Z", scheduledVersion: 1 })
    expect((await api("POST", `/pages/${id}/publish`)).body.publishAt).toBeNull()
  })

  test("one that cannot be carried out says why, and leaves the live page alone", async () => {
    const { publish, edit, api, quoin, visit } = await startSite()
    const { id } = await publish({ title: "Old" })
    await edit(id, { slug: "new" })
    await api("POST", `/pages/${id}/schedule`, { publishAt: inHours(1) })
    await publish({ title: "New" })
    skip(2)
    await soon(() => quoin.pages.get(id)).toMatchObject({
      publishAt: null,
      scheduleFailure: expect.stringContaining("/new/"),
    })
    expect((await visit("/old/")).status).toBe(200)
  })
})

describe("references", () => {
  test("links to what is not live, missing alternative text and skipped headings are warned of", async () => {
    const { create, publish, upload, api } = await startSite()
    const [draft, live, { body: image }] = [
      await create({ title: "Soon" }),
      await publish({}),
      await upload(await phonePhoto()),
    ]
    const { id } = await create(
      main(
        text(`<h2>A</h2><p><a href="page:${draft.id}">a</a> <a href="page:${live.id}">b</a></p>`, "one"),
        text("<h4>B</h4><h2>C</h2><h3>D</h3>", "two"),
        { id: "three", type: "image", data: { image: { id: image.id, alt: " " } } },
        { type: "image", data: { image: { id: image.id, decorative: true } } },
        { ...button("hidden", "x", "page:gone"), hidden: true },
        button("four", "x", "page:gone"),
      ),
    )
    expect(
      (await api("GET", `/pages/${id}/warnings`)).body.items.map(({ block, detail }) => `${block}: ${detail}`),
    ).toEqual([
      "one: “Soon” is not live, so there is no link",
      "three: This image has no alternative text",
      "four: The linked content has been deleted",
      "two: A heading of level 4 skips level 3",
    ])
  })

  test("shared blocks are edited once, show on every page, are kept while in use, and cannot form a cycle", async () => {
    const { publish, api, inside, republish } = await startSite()
    const including = (id) => ({ type: "shared", data: { content: id } })
    const add = async (title, ...blocks) => (await api("POST", "/shared", { title, ...main(...blocks) })).body.id
    const inner = await add("Inner", text("<h2>One</h2>"))
    const outer = await add("Outer", box("s"), including(inner), end("s"))
    const page = await publish({ content: { main: [including(outer)], sidebar: [{ type: "toc" }] } })
    expect(await inside("main", "/page/")).toBe("")
    await republish(outer, {}, "/shared")
    await republish(inner, main(text("<h2>Two</h2>")), "/shared")
    expect(await inside("main", "/page/")).toMatch(/^<details.*<h2 id="two">Two<\/h2>.*<\/details>$/)
    expect(await inside("aside", "/page/")).toContain('href="#two"')

    for (const id of [inner, outer]) {
      const { status, body } = await api("PATCH", `/shared/${inner}`, { version: 2, ...main(including(id)) })
      expect([status, body.errors[0].detail]).toEqual([422, "“Inner” would contain itself"])
    }
    expect(await api("DELETE", `/shared/${outer}`)).toMatchObject({ status: 409, body: { uses: [{ id: page.id }] } })
    expect((await api("GET", `/shared/${inner}/uses`)).body.items).toMatchObject([{ title: "Outer", kind: "shared" }])
    expect((await api("GET", "/shared?search=two")).body.items).toMatchObject([{ id: inner }])
    expect((await api("GET", `/pages/${inner}`)).status).toBe(404)
  })
})
