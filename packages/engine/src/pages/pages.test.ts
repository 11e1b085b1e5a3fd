import { describe, expect, test } from "vitest"
import { config, startSite, text } from "../../../../test/support/site.ts"

describe("drafts and publishing", () => {
  test("a page is created as a draft, with ids and documents filled in", async () => {
    const { create, api, visit } = await startSite()
    const page = await create({ title: " Über uns ", content: { main: [text("<p>Hi</p>"), { type: "toc" }] } })
    expect(page).toMatchObject({ title: "Über uns", path: "/über-uns/", version: 1, status: "draft", problems: [] })
    expect(page.content.main).toEqual([
      { id: expect.any(String), type: "text", data: { text: expect.objectContaining({ type: "doc" }) } },
      { id: expect.any(String), type: "toc", data: {} },
    ])
    expect((await api("GET", `/pages/${page.id}`)).body).toEqual(page)
    expect((await visit(page.path)).status).toBe(404)
  })

  test("visitors see nothing of a draft, not even its slug or title, until it is published", async () => {
    const { publish, api, inside, visit } = await startSite()
    const { id } = await publish({ title: "Old", menu: "main", content: { main: [text("One")] } })
    const change = { version: 1, title: "New", slug: "New", content: { main: [text("Two")] } }
    const saved = await api("PATCH", `/pages/${id}`, change)
    expect(saved.body).toMatchObject({ version: 2, status: "changed", path: "/new/", livePath: "/old/" })
    expect(await inside("main", "/old/")).toBe("<p>One</p>")
    expect(await inside("nav", "/old/")).toBe('<a href="/old/">Old</a>')

    expect((await api("POST", `/pages/${id}/publish`)).body).toMatchObject({ status: "published", livePath: "/new/" })
    expect(await inside("main", "/new/")).toBe("<p>Two</p>")
    expect((await visit("/old/")).status).not.toBe(200)
  })

  test("a page that is sent back as it was read stays as it is", async () => {
    const { publish, api } = await startSite()
    const page = await publish({ content: { main: [text("One")] } })
    expect((await api("PATCH", `/pages/${page.id}`, page)).body).toEqual(page)
  })

  test("a half-filled draft is stored with its problems, and cannot be published", async () => {
    const { create, api } = await startSite()
    const main = [{ type: "accordion" }, text("<p></p>"), { type: "image", data: { image: { id: "gone" } } }]
    const page = await create({ content: { main } })
    expect(page.problems.map(({ pointer, detail }) => `${pointer} ${detail}`)).toEqual([
      "/content/main/0/data/title Enter a title",
      "/content/main/1/data/text Enter some text",
      "/content/main/2/data/image This image no longer exists. Choose another",
    ])
    expect(await api("POST", `/pages/${page.id}/publish`)).toMatchObject({
      status: 422,
      body: { errors: page.problems },
    })
  })

  test("of several saves of one field on one version, one wins and the others are told", async () => {
    const { create, api } = await startSite()
    const { id } = await create({})
    const answers = await Promise.all(
      [1, 2, 3, 4].map((n) => api("PATCH", `/pages/${id}`, { version: 1, title: `T${n}` })),
    )
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409])
    expect((await api("GET", `/pages/${id}`)).body).toEqual(answers.find(({ status }) => status === 200).body)
    expect((await api("POST", `/pages/${id}/publish`, { version: 1 })).status).toBe(409)
  })

  test("the list is paged by cursor, as a whole and by level", async () => {
    const { quoin, api } = await startSite()
    const parent = await quoin.pages.create({ title: "Parent" })
    for (let n = 0; n < 120; n++) await quoin.pages.create({ title: "Child", parent: parent.id })
    for (const [query, total] of [
      ["", 121],
      [`parent=${parent.id}`, 120],
    ]) {
      const first = (await api("GET", `/pages?${query}`)).body
      const second = (await api("GET", `/pages?${query}&cursor=${first.next}`)).body
      expect(new Set([...first.items, ...second.items].map(({ path }) => path)).size).toBe(total)
      expect([first.items.length + second.items.length, second.next]).toEqual([total, null])
    }
    expect((await api("GET", "/pages?parent=")).body.items).toMatchObject([{ title: "Parent", hasChildren: true }])
    expect((await api("GET", "/pages?cursor=nonsense")).status).toBe(400)
  })
})

describe("bad input names its cause and changes nothing", () => {
  const main = (...blocks) => ({ version: 1, content: { main: blocks } })
  const deep = JSON.parse(`${"[".repeat(300)}${"]".repeat(300)}`)

  test.each([
    ["malformed JSON", '{"version": 1,', 400, "not valid JSON"],
    ["a body that is no object", [], 422, "Enter a group of fields"],
    ["no version", { title: "T" }, 422, "Send the version", "/version"],
    ["a stale version", { version: 0, title: "T" }, 409, "it is at version 1, not 0"],
    ["a blank title", { version: 1, title: " " }, 422, "Enter a title", "/title"],
    ["an unknown page type", { version: 1, type: "x" }, 422, "no page type “x”", "/type"],
    ["an unknown plugin", main({ type: "carousel" }), 422, "no block type “carousel”", "/content/main/0"],
    ["a repeated id", main(text("a", "x"), text("b", "x")), 422, "“x” is repeated", "/content/main/1/id"],
    [
      "a forbidden region",
      { version: 1, content: { sidebar: [{ type: "video" }] } },
      422,
      "not allowed in “Sidebar”",
      "/content/sidebar/0",
    ],
    [
      "an unknown region",
      { version: 1, content: { footer: [text("a")] } },
      422,
      "no region “footer”",
      "/content/footer/0",
    ],
    ["too many of a kind", main({ type: "toc" }, { type: "toc" }), 422, "at most 1", "/content/main/1"],
    ["a region that is no list", { version: 1, content: { main: {} } }, 422, "Enter a list", "/content/main"],
    [
      "a region named __proto__",
      '{"version":1,"content":{"__proto__":[]}}',
      422,
      "cannot be used as a name",
      "/content/__proto__",
    ],
    ["a misspelt block", main({ type: "text", date: {} }), 422, "no field “date”", "/content/main/0/date"],
    [
      "rich text that is a number",
      main({ type: "text", data: { text: 5 } }),
      422,
      "Rich text must be",
      "/content/main/0/data/text",
    ],
    [
      "a point outside the image",
      main({ type: "image", data: { image: { id: "x", ppoi: [2, 0] } } }),
      422,
      "two numbers from 0 to 1",
      "/content/main/0/data/image",
    ],
    ["endless nesting", main({ type: "toc", data: { deep } }), 422, "nested more than 200"],
  ])("%s", async (_, body, status, detail, pointer?) => {
    const { create, api } = await startSite()
    const page = await create({ content: { main: [text("Kept")] } })
    const answer = await api("PATCH", `/pages/${page.id}`, body)
    expect(answer).toMatchObject({ status, body: { status, detail: expect.stringContaining(detail) } })
    if (pointer) expect(answer.body.errors[0].pointer).toBe(pointer)
    expect((await api("GET", `/pages/${page.id}`)).body).toEqual(page)
  })

  test("a refused page is not created", async () => {
    const { api } = await startSite()
    expect((await api("POST", "/pages", {})).body.errors).toMatchObject([
      { pointer: "/title", detail: "Enter a title" },
    ])
    expect((await api("POST", "/pages", { title: "T", parent: "x" })).body.errors[0].pointer).toBe("/parent")
    expect((await api("POST", "/pages", { title: "T", slug: "admin" })).body.detail).toContain("which the admin has")
    expect((await api("POST", "/pages", "title=T", { headers: { "content-type": "text/plain" } })).status).toBe(415)
    expect((await api("GET", "/pages")).body.items).toEqual([])
  })

  test("what does not exist is a 404", async () => {
    const { api } = await startSite()
    for (const path of ["/pages/x", "/images/x", "/other"]) expect((await api("GET", path)).status).toBe(404)
  })

  test("JSON with a byte-order mark is read", async () => {
    const { api } = await startSite()
    expect((await api("POST", "/pages", '\ufeff{"title":"T"}')).status).toBe(201)
  })
})

describe("nothing is dropped", () => {
  test("blocks of a removed plugin or region, and unknown properties, survive a save", async () => {
    const before = await startSite()
    const main = [
      { type: "button", data: { label: "Go", url: "/" } },
      { type: "text", data: { text: "Stays", legacy: [1] } },
    ]
    const { id, content } = await before.publish({ content: { main, sidebar: [text("Aside")] } })
    await before.quoin.close()

    const plugins = config.plugins.filter(({ type }) => type !== "button" && type !== "video")
    const { api, inside } = await startSite({ plugins, pageTypes: config.pageTypes.slice(1) }, { data: before.data })
    const reordered = { ...content, main: content.main.toReversed() }
    expect((await api("PATCH", `/pages/${id}`, { version: 1, content: reordered })).body.content).toEqual(reordered)
    expect((await api("POST", `/pages/${id}/publish`)).status).toBe(200)
    expect([await inside("main", "/page/"), await inside("aside", "/page/")]).toEqual(["<p>Stays</p>", ""])
  })

  test("blocks added just before the page type lost their region are kept", async () => {
    const { create, api } = await startSite()
    const { id } = await create({})
    const { body } = await api("PATCH", `/pages/${id}`, { version: 1, type: "wide", content: { sidebar: [text("A")] } })
    expect(body.content.sidebar).toHaveLength(1)
  })
})

describe("roles", () => {
  test("an author drafts, but neither publishes nor moves", async () => {
    const { api } = await startSite()
    const { status, body } = await api("POST", "/pages", { title: "T" }, { as: "author" })
    expect(status).toBe(201)
    expect((await api("POST", `/pages/${body.id}/publish`, {}, { as: "author" })).status).toBe(403)
    expect((await api("POST", `/pages/${body.id}/move`, { parent: null }, { as: "author" })).status).toBe(403)
    expect((await api("POST", `/pages/${body.id}/publish`, {}, { as: "editor" })).status).toBe(200)
  })

  test("only an admin adds or changes raw HTML; others may move it", async () => {
    const { create, api } = await startSite()
    const code = { id: "code", type: "html", data: { html: "<hr>" } }
    const { id } = await create({ content: { main: [code, text("a", "a")] } })
    const save = (...main) => api("PATCH", `/pages/${id}`, { version: 1, content: { main } }, { as: "editor" })
    for (const block of [
      { ...code, id: "copy" },
      { ...code, id: "a" },
      { ...code, data: { html: "<script>" } },
    ]) {
      expect(await save(block)).toMatchObject({
        status: 403,
        body: { detail: expect.stringContaining("Only an admin") },
      })
    }
    expect((await save(text("b"), code)).status).toBe(200)
  })
})
