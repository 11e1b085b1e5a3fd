import { defineApplication, defineCollection } from "@quoin/server"
import { describe, expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

const articles = defineCollection({
  name: "articles",
  schema: { properties: { slug: { type: "string", format: "slug" } } },
  indexes: ["slug"],
  url: ({ fields }, reverse) => reverse("news", "detail", { slug: fields.slug }),
})

async function detail({ find, params }) {
  const [article] = (await find(articles, { where: { slug: params.slug } })).items
  return article && { title: article.title }
}

const news = defineApplication({
  key: "news",
  routes: {
    list: { path: "", view: () => ({}) },
    feed: { path: "RSS.xml", view: () => ({ body: "<rss/>" }) },
    detail: { path: ":slug/", view: detail },
  },
})

async function start(overrides = {}) {
  const site = await startSite({ collections: [articles], applications: [news], languages: ["en", "de"], ...overrides })
  const { quoin, visit } = site
  const entries = quoin.collection(articles)
  /** Where a visitor is sent, or else the status. */
  async function at(path: string) {
    const response = await visit(path)
    return response.headers.has("location") ? decodeURI(response.headers.get("location")) : response.status
  }
  /** Each line is a path and what it gives. */
  async function expectVisits(...lines: [string, string | number][]) {
    const found = []
    for (const [path] of lines) found.push([path, await at(path)])
    expect(found).toEqual(lines)
  }
  async function rename(id: string, slug: string) {
    await entries.update(id, { version: (await entries.get(id)).version, fields: { slug } })
    await entries.publish(id)
  }
  const add = (from: string, to: string) => quoin.redirects.set({ from, to })
  const write = async (title: string) => (await entries.publish((await entries.create({ title })).id)).id
  const listed = async () => (await quoin.redirects.list()).items.map(({ from, target }) => `${from} ${target}`)
  return { ...site, entries, at, expectVisits, rename, add, write, listed }
}

describe("letter case", () => {
  test("a path or a redirect in another case leads to the page, and an exact one comes first", async () => {
    const { publish, republish, create, add, expectVisits } = await start()
    await expectVisits(["/Apply/", 404])
    const apply = await publish({ title: "Apply" })
    const german = await publish({ title: "de", language: "de" })
    await publish({ title: "Große Übung", parent: german.id })
    await publish({ title: "İzmir" })
    await publish({ title: "ΟΔΌΣ" })
    await publish({ staticPath: "/FAQ/" })
    await create({ title: "Draft" })
    await add("/ActionPlan", "/apply/")
    await add("/APPLY/", "https://example.org/")
    await expectVisits(
      ["/Apply/", "/apply/"],
      ["/Apply?a=B", "/apply/?a=B"],
      ["/APPLY/", "https://example.org/"],
      ["/actionplan", "/apply/"],
      ["/DE/GROSSE-%c3%9cBUNG/", "/de/große-übung/"],
      ["/de/große-U\u0308bung", "/de/große-übung/"],
      ["/de/grosse-ubung/", 404],
      ["/İZMİR/", "/izmir/"],
      ["/ΟΔΌΣ/", "/οδός/"],
      ["/faq", "/FAQ/"],
      ["/Draft/", 404],
      ["/_api/pages/Apply/", "/_api/pages/apply/"],
    )
    await republish(apply.id, { slug: "join" })
    await expectVisits(["/Apply/", "/join/"], ["/Join/", "/join/"])
  })

  test("it holds for the views of an application, under a prefix", async () => {
    const { url, publish, write, expectVisits } = await start({ url: "https://example.com/site/" })
    await publish({ title: "News", type: "news" })
    for (const title of ["Über uns", "Diyarbakır"]) await write(title)
    await expectVisits(
      ["/News/", "/site/news/"],
      ["/news/Über-Uns/?a", "/site/news/über-uns/?a"],
      ["/NEWS/ÜBER-UNS", "/site/news/über-uns/"],
      ["/news/DİYARBAKIR/", "/site/news/diyarbakır/"],
      ["/news/rss.xml", "/site/news/RSS.xml"],
      ["/News/Nothing/", 404],
    )
    const response = await fetch(new URL("/SITE/news/", url), { redirect: "manual" })
    expect(response.headers.get("location")).toBe("/site/news/")
  })

  test("it makes no loop", async () => {
    const { publish, add, expectVisits } = await start()
    await add("/Shop/", "/shop/")
    await expectVisits(["/Shop/", "/shop/"], ["/shop/", 404])
    await add("/One/", "/two/")
    await expect(add("/Two/", "/one/")).rejects.toThrow("/Two/ → /One/ → /Two/")
    await expect(publish({ title: "Self", redirect: "/SELF/" })).rejects.toThrow("loop")
  })
})

describe("queries", () => {
  test("a redirect starts from one, in any order and among other parameters", async () => {
    const { publish, add, expectVisits } = await start()
    await publish({ title: "Apply" })
    await add("/products?id=123", "/apply/")
    await add("/products?id=123&cat=Tee%20%C3%BC", "/tea/#top")
    await add("/products", "/all/")
    await add("index.aspx?ID=a/b", "/apply/")
    await add("/flyer", "/apply/?ref=flyer#form")
    await expectVisits(
      ["/products?id=123", "/apply/"],
      ["/products/?utm_source=mail&id=123", "/apply/?utm_source=mail"],
      ["/products?cat=Tee+ü&x&id=123", "/tea/?x#top"],
      ["/products?id=1234", "/all/?id=1234"],
      ["/products%3Fid=123", 404],
      ["/Index.aspx?id=A%2fB", "/apply/"],
      ["/index.aspx", 404],
      ["/flyer?utm_source=mail", "/apply/?ref=flyer&utm_source=mail#form"],
      ["/flyer?ref=other&a=1&a=2", "/apply/?ref=flyer&a=1&a=2#form"],
    )
  })

  test("it holds at the path of a page, also of one that is cached or published later", async () => {
    const { quoin, publish, add, expectVisits } = await start()
    await publish({ staticPath: "/" })
    await publish({ title: "Apply" })
    await expectVisits(["/", 200], ["/?p=12", 200])
    const { id } = await add("?p=12", "/apply/")
    await add("/shop/?item=1", "/apply/")
    await publish({ title: "Shop" })
    await expectVisits(["/", 200], ["/?a=1&p=12", "/apply/?a=1"], ["/?p=13", 200], ["/?p=12", "/apply/"])
    await expectVisits(["/shop/", 200], ["/shop/?item=1", "/apply/"], ["/shop/?ITEM=1", "/apply/"])
    await expectVisits(["/?p=12&a=1", "/apply/?a=1"], ["/?page_id=12", "/apply/"])
    await quoin.redirects.delete(id)
    await expectVisits(["/?p=12", 200])
  })

  test("a loop through one is refused, and a way back to the bare path is none", async () => {
    const { publish, add, expectVisits } = await start()
    await publish({ title: "Shop" })
    await add("/shop/?old=1", "/shop/")
    await add("/a?x=1", "/b?y=2")
    await expect(add("/b?y=2", "/a?z&x=1")).rejects.toThrow("/b/?y=2 → /a/?x=1 → /b/?y=2")
    await add("/e?x=1", "/d?x=1")
    await expect(add("/d", "/e")).rejects.toThrow("/d/ → /e/?x=1 → /d/")
    await expect(add("/c", "/c?x=1")).rejects.toThrow("loop")
    await expect(add("/shop?x=1", "/shop/?x=1&y=2")).rejects.toThrow("loop")
    await expectVisits(["/shop/?old=1", "/shop/"])
  })
})

test("an old address is read as people write it, and a domain never becomes part of a path", async () => {
  const { add, api, listed } = await start({ url: "https://example.com/" })
  for (const [typed, from] of [
    ["www.example.com/a", "/a/"],
    ["HTTP://Example.com/b?y=2&x=1", "/b/?x=1&y=2"],
    ["https://example.com?p=1", "/?p=1"],
    ["\ufeff c.php?q=%C3%BC+%26 ", "/c.php?q=ü%20%26"],
    ["index.php/d?", "/index.php/d/"],
    ["v1.2/e", "/v1.2/e/"],
  ]) {
    expect((await add(typed, "/new/")).from).toBe(from)
    expect((await add(from, "/new/")).from).toBe(from)
  }
  const others = ["www.old.example/shop", "old.example:8080", "//old.example/shop", "https://old.example/", "old.com"]
  for (const typed of others) await expect(add(typed, "/new/"), typed).rejects.toThrow("is not on this site")
  await expect(add("/old#part", "/new/")).rejects.toThrow("“#”")
  await expect(add(`/?q=${"語".repeat(700)}`, "/new/")).rejects.toThrow("too long")
  expect(await listed()).toHaveLength(6)
  expect((await add("/f", "www.old.example/shop")).to).toBe("https://www.old.example/shop")
  const { body } = await api("POST", "/pages", { title: "Shop", staticPath: "www.old.example/shop" })
  expect(body.errors).toMatchObject([{ pointer: "/staticPath" }])
})

describe("an entry whose address changes", () => {
  test("leaves redirects that lead straight to it, in each language, and none at its own address", async () => {
    const { publish, republish, write, rename, add, listed, expectVisits } = await start()
    const { id: mount } = await publish({ title: "News", type: "news" })
    await publish({ title: "Neues", type: "news", language: "de" })
    const id = await write("One")
    await expectVisits(["/news/one/", 200])
    for (const slug of ["two", "three", "two"]) await rename(id, slug)
    await expectVisits(
      ["/news/one/?a", "/news/two/?a"],
      ["/news/Three", "/news/two/"],
      ["/neues/one/", "/neues/two/"],
      ["/news/two/", 200],
    )
    expect(await listed()).toEqual([
      "/neues/one/ /neues/two/",
      "/neues/three/ /neues/two/",
      "/news/one/ /news/two/",
      "/news/three/ /news/two/",
    ])
    await add("/news/one/", "/news/two/")
    await republish(mount, { slug: "blog" })
    await expectVisits(["/news/one/", "/blog/two/"], ["/News/two/", "/blog/two/"])
    await rename(id, "four")
    await republish(mount, { slug: "notes" })
    await expectVisits(["/news/two/", "/notes/two/"], ["/notes/two/", "/notes/four/"], ["/notes/none/", 404])
  })

  test("redirects only while it is live, and gives way to another entry", async () => {
    const { quoin, publish, entries, write, rename, listed, expectVisits } = await start()
    await publish({ title: "News", type: "news" })
    const id = await write("One")
    await rename(id, "two")
    await entries.unpublish(id)
    await expectVisits(["/news/one/", 404])
    await rename(id, "three")
    await expectVisits(["/news/one/", "/news/three/"], ["/news/two/", "/news/three/"])
    await write("One")
    await expectVisits(["/news/one/", 200])
    await entries.delete(id)
    await expectVisits(["/news/two/", 404])
    expect(await listed()).toEqual(["/news/two/ null"])
    await quoin.trash.purge(id)
    expect(await listed()).toEqual([])
  })
})
