import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

test.each([
  [{ title: "Ελλάδα 1" }, "/ελλάδα-1/"],
  [{ title: "Cafe\u0301" }, "/café/"],
  [{ title: "???" }, "/page/"],
  [{ title: "Admin" }, "/admin-2/"],
  [{ slug: "/Caf%C3%A9 Menu/" }, "/café-menu/"],
  [{ staticPath: " about//team " }, "/about/team/"],
  [{ staticPath: "/" }, "/"],
])("%j is served at %s", async (fields, path) => {
  const { publish, visit } = await startSite()
  expect((await publish(fields)).path).toBe(path)
  expect((await visit(path.normalize("NFD"))).status).toBe(200)
})

test.each(["https://example.com/a", "/a?b", "/../a"])("%s is no path", async (staticPath) => {
  const { api } = await startSite()
  expect((await api("POST", "/pages", { title: "T", staticPath })).body.errors[0].pointer).toBe("/staticPath")
})

test("a slug from the title steps aside, and one that was asked for is refused", async () => {
  const { create, api } = await startSite()
  await create({ title: "News" })
  expect((await create({ title: "News" })).path).toBe("/news-2/")
  expect((await api("POST", "/pages", { title: "Other", slug: "news" })).body.errors).toMatchObject([
    { pointer: "/slug", detail: "“Other” would get the address /news/, which the page “News” has" },
  ])
})

test("a move is live at once for the whole subtree, but a static path stays", async () => {
  const { publish, api, visit } = await startSite()
  const [a, b] = [await publish({ title: "A" }), await publish({ title: "B" })]
  await publish({ title: "Child", parent: b.id })
  const fixed = await publish({ title: "Fixed", parent: b.id, staticPath: "/fixed/" })
  await publish({ title: "Below", parent: fixed.id })
  expect((await api("POST", `/pages/${b.id}/move`, { parent: a.id })).body).toMatchObject({
    path: "/a/b/",
    parent: a.id,
  })
  for (const path of ["/a/b/", "/a/b/child/", "/fixed/", "/fixed/below/"]) expect((await visit(path)).status).toBe(200)
})

test("a page goes before a sibling, and menus follow the tree", async () => {
  const { publish, create, api, inside } = await startSite()
  const pages = []
  for (const title of "ABC") pages.push(await publish({ title, menu: "main" }))
  await publish({ title: "Not live", menu: "main", parent: (await create({ menu: "main" })).id })
  await api("POST", `/pages/${pages[2].id}/move`, { parent: null, before: pages[1].id })
  expect((await inside("nav", "/a/")).replace(/<.*?>/g, "")).toBe("ACB")
})

test("a move or rename that would give any page a taken path names it and writes nothing", async () => {
  const { publish, api } = await startSite()
  const [a, b] = [await publish({ title: "A" }), await publish({ title: "B" })]
  const child = await publish({ title: "Child", parent: b.id })
  for (const staticPath of ["/a/b/child/", "/c/child/"]) await publish({ title: "Squatter", staticPath })
  const before = (await api("GET", "/pages")).body
  const refusals = [
    [
      await api("POST", `/pages/${b.id}/move`, { parent: a.id }),
      "“Child” would get the address /a/b/child/, which the page “Squatter” has",
    ],
    [await api("PATCH", `/pages/${b.id}`, { version: 1, slug: "c" }), "“Child” would get the address /c/child/"],
    [await api("POST", `/pages/${b.id}/move`, { parent: child.id }), "cannot be moved into itself"],
    [await api("POST", `/pages/${b.id}/move`, { parent: null, before: child.id }), "not a child of the new parent"],
  ]
  for (const [answer, detail] of refusals)
    expect(answer).toMatchObject({ status: 422, body: { detail: expect.stringContaining(detail) } })
  expect((await api("GET", "/pages")).body).toEqual(before)
})

test("a page can take the path that its child gives up", async () => {
  const { create, api } = await startSite()
  const a = await create({ title: "A" })
  await create({ title: "B", parent: a.id })
  await api("PATCH", `/pages/${a.id}`, { version: 1, staticPath: "/a/b/" })
  expect((await api("GET", "/pages")).body.items.map(({ path }) => path)).toEqual(["/a/b/", "/a/b/b/"])
})
