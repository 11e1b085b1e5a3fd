import { describe, expect, test } from "vitest"
import { startSite, text } from "../../../../test/support/site.ts"

async function withTree() {
  const site = await startSite()
  const [a, b] = [await site.publish({ title: "A" }), await site.publish({ title: "B" })]
  const child = await site.publish({ title: "Child", parent: b.id })
  /** The status, and where it leads. */
  const answer = async (path) => {
    const { status, headers } = await site.visit(path)
    return [status, headers.get("location")].filter(Boolean).join(" ")
  }
  const redirects = async () =>
    (await site.api("GET", "/redirects")).body.items.map(({ from, target }) => `${from} ${target}`)
  const paths = async () => (await site.api("GET", "/pages")).body.items.map(({ path }) => path).join(" ")
  return { ...site, a, b, child, answer, redirects, paths }
}

describe("redirects", () => {
  test("moving twice leaves every old path pointing straight at the new one, and moving back none on its own", async () => {
    const { api, republish, a, b, answer, redirects } = await withTree()
    await api("POST", `/pages/${b.id}/move`, { parent: a.id })
    await republish(b.id, { slug: "c" })
    expect([await answer("/b/child?x=1"), await answer("/a/b/child/")]).toEqual([
      "301 /a/c/child/?x=1",
      "301 /a/c/child/",
    ])
    await republish(b.id, { slug: "b" })
    await api("POST", `/pages/${b.id}/move`, { parent: null })
    expect(await redirects()).toEqual(["/a/b/ /b/", "/a/b/child/ /b/child/", "/a/c/ /b/", "/a/c/child/ /b/child/"])
  })

  test("a draft leaves none, a new page takes over an old path, and one to a page that is not live is a 404", async () => {
    const { api, create, edit, publish, republish, b, answer, redirects } = await withTree()
    await edit((await create({ title: "Draft" })).id, { slug: "other" })
    await republish(b.id, { slug: "c" })
    await publish({ title: "B" })
    expect([await answer("/b/"), await redirects()]).toEqual(["200", ["/b/child/ /c/child/"]])
    await api("POST", `/pages/${b.id}/unpublish`)
    expect(await answer("/b/child/")).toBe("404")
  })

  test("editors add their own, as they would type or paste them, and delete them", async () => {
    const { api, url, a, republish, answer } = await withTree()
    const add = async (from, to) => (await api("POST", "/redirects", { from, to })).body
    expect(await add(` ${url}Caf%C3%A9.html `, `${url}a`)).toMatchObject({ from: "/Café.html", to: `page:${a.id}` })
    const { id } = await add("away", "example.com/x?y=1#z")
    await republish(a.id, { slug: "moved" })
    expect([await answer("/Café.html"), await answer("/away?q")]).toEqual([
      "301 /moved/",
      "301 https://example.com/x?y=1&q#z",
    ])
    await api("DELETE", `/redirects/${id}`)
    expect(await answer("/away/")).toBe("404")
    for (const [from, to, pointer] of [
      ["/b/", "/x", "/from"],
      ["/x", "javascript:alert(1)", "/to"],
      ["/x", "page:gone", "/to"],
    ]) {
      expect((await add(from, to)).errors[0].pointer).toBe(pointer)
    }
  })

  test("a page can redirect, and no redirect may loop", async () => {
    const { api, edit, republish, a, b, answer } = await withTree()
    await republish(a.id, { redirect: `page:${b.id}#top` })
    expect(await answer("/a/?q=1")).toBe("302 /b/?q=1#top")
    await api("POST", "/redirects", { from: "/x/", to: "/y/" })
    expect((await api("POST", "/redirects", { from: "/y", to: "/x?z" })).body.detail).toContain("/y/ → /x/ → /y/")
    await edit(b.id, { redirect: "/a" })
    expect((await api("POST", `/pages/${b.id}/publish`)).body.errors).toMatchObject([{ pointer: "/redirect" }])
    expect(await answer("/b/")).toBe("200")
  })
})

test("unpublishing takes a subtree down, and publishing again brings back what was live", async () => {
  const { api, create, b, answer } = await withTree()
  await create({ title: "Draft", parent: b.id })
  await api("POST", `/pages/${b.id}/unpublish`)
  expect([await answer("/b/"), await answer("/b/child/")]).toEqual(["404", "404"])
  await api("POST", `/pages/${b.id}/publish`)
  expect([await answer("/b/child/"), await answer("/b/draft/")]).toEqual(["200", "404"])
})

test("a copy is a draft behind its original, with or without the pages below", async () => {
  const { api, a, b, publish, paths } = await withTree()
  await publish({ title: "Fixed", parent: a.id, staticPath: "/fixed/", content: { main: [text("Kept")] } })
  await api("POST", `/pages/${b.id}/duplicate`)
  const { body } = await api("POST", `/pages/${a.id}/duplicate`, { children: true })
  expect(body).toMatchObject({ title: "A (copy)", status: "draft" })
  expect(await paths()).toBe("/a-copy/ /a-copy/fixed/ /a/ /b-copy/ /b/ /b/child/ /fixed/")
  expect((await api("GET", "/pages?parent=")).body.items.map(({ title }) => title)).toEqual([
    "A",
    "A (copy)",
    "B",
    "B (copy)",
  ])
  expect((await api("GET", "/pages?search=kept")).body.items).toHaveLength(2)
})

describe("the trash", () => {
  test("a subtree goes in and comes back as it was", async () => {
    const { api, a, child, b, answer, paths } = await withTree()
    await api("DELETE", `/pages/${b.id}`)
    expect([await paths(), await answer("/b/child/")]).toEqual(["/a/", "404"])
    expect((await api("GET", `/pages/${child.id}`)).body.detail).toContain("is in the trash")
    expect((await api("GET", "/pages?search=child")).body.items).toEqual([])
    expect((await api("GET", "/trash")).body.items).toMatchObject([
      { title: "B", count: 2, trashedBy: "admin@example.com" },
    ])
    await api("POST", `/trash/${b.id}/restore`)
    expect((await api("GET", `/pages/${child.id}`)).body).toEqual(child)
    expect((await api("GET", "/pages?parent=")).body.items).toMatchObject([{ id: a.id }, { id: b.id }])
    expect(await answer("/b/child/")).toBe("200")
  })

  test("a page stays while something outside its subtree links to any of it", async () => {
    const { api, a, b, child, republish, edit, answer } = await withTree()
    const linking = { content: { main: [text(`<a href="page:${child.id}">Go</a>`)] } }
    for (const { id } of [a, b]) await republish(id, linking)
    await edit(a.id, { content: {} })
    expect(await api("DELETE", `/pages/${b.id}`)).toMatchObject({ status: 409, body: { uses: [{ path: "/a/" }] } })
    expect(await answer("/b/child/")).toBe("200")
    await republish(a.id, {})
    expect((await api("DELETE", `/pages/${b.id}`)).status).toBe(204)
  })

  test("restoring follows a parent that has moved, and says what is in the way", async () => {
    const { api, b, child, publish, republish, answer, paths } = await withTree()
    const restore = async (id) => (await api("POST", `/trash/${id}/restore`)).body?.detail
    await api("DELETE", `/pages/${child.id}`)
    await republish(b.id, { slug: "c" })
    const squatter = await publish({ title: "Squatter", staticPath: "/c/child/" })
    expect(await restore(child.id)).toContain("which the page “Squatter” has")
    await api("DELETE", `/pages/${squatter.id}`)
    await restore(child.id)
    expect(await answer("/b/child/")).toBe("301 /c/child/")

    for (const { id } of [child, b]) await api("DELETE", `/pages/${id}`)
    expect(await restore(child.id)).toContain("“B”, which is in the trash")
    await api("DELETE", `/trash/${b.id}`)
    await restore(child.id)
    expect([await paths(), await restore(b.id)]).toEqual([
      "/a/ /child/",
      expect.stringContaining("nothing with the id"),
    ])
  })
})
