// Every way in which a site answers the public, tried as a stranger, as a visitor and as a member.
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { definePlugin, link, reference } from "@quoin/core"
import { formBuilder, submissions } from "@quoin/forms/builder"
import { html } from "@quoin/render"
import { searchPage, withRenderer } from "@quoin/server"
import { Type } from "typebox"
import { expect, onTestFinished, test, vi } from "vitest"
import { build } from "../packages/cli/src/build.ts"
import { PUBLIC_ROUTES } from "../packages/server/src/admin/api/public-routes.ts"
import { scratch } from "./support/folders.ts"
import { startMembersSite } from "./support/members.ts"
import { startSite, config as stock, text } from "./support/site.ts"

/** It is in all that is for the board, and in no address. */
const SECRET = "zebra"

const papers = {
  name: "papers",
  api: true,
  searchable: true,
  schema: Type.Object({ slug: Type.String({ format: "slug" }), topic: Type.Optional(Type.String()) }),
  regions: [{ key: "main" }],
  indexes: ["slug", "topic"],
  url: ({ fields: { slug } }, reverse) => reverse(slug.startsWith("open") ? "news" : "archive", "paper", { slug }),
}

const application = (key: string) => ({
  key,
  routes: {
    feed: {
      path: "feed.txt",
      view: async ({ find }) => ({ type: "text/plain", body: JSON.stringify(await find(papers)) }),
    },
    list: { path: "", view: () => ({}) },
    paper: {
      path: ":slug/",
      async view({ find, params, render }) {
        const [paper] = (await find(papers, { where: params })).items
        return paper && { title: paper.title, regions: { main: await render(paper.content.main) } }
      },
    },
  },
  sitemap: async ({ find, reverse }) => [
    await reverse(key, "list"),
    ...(await find(papers)).items.map(({ url }) => url),
  ],
})

const mention = withRenderer(
  definePlugin({
    type: "mention",
    schema: Type.Partial(
      Type.Object({ page: reference(), paper: reference({ to: "papers", fields: true }), url: link() }),
    ),
  }),
  (data) => html`<pre>${JSON.stringify(data)}</pre>`,
)

/** It shows all that a context tells of other pages and entries. */
async function everything({ page, regions, meta, menu, find, children, translations }) {
  const lists = [
    await menu("main"),
    await children?.(),
    await translations?.(),
    await find(papers, { limit: 1, offset: 1 }),
    await find(papers, { limit: 0, groupBy: "topic" }),
  ]
  return html`<title>${page?.title}</title>${meta}<main>${regions?.main}${regions?.sidebar}</main>${JSON.stringify(lists)}`
}

const config = {
  ...stock,
  url: "https://club.test/",
  sites: [{ key: "shop", url: "https://shop.test/" }],
  languages: ["en", "de"],
  keyedUrls: true,
  plugins: [...stock.plugins, mention],
  pageTypes: [{ ...stock.pageTypes[0], template: everything }],
  notFound: everything,
  forbidden: everything,
  collections: [papers],
  applications: [application("news"), application("archive"), searchPage()],
  extensions: [formBuilder()],
  cache: { control: "public, max-age=600" },
}

async function plant() {
  const site = await startMembersSite(config)
  const { quoin, publish, forBoard } = site
  const secretFile = async (name: string) => {
    const { id } = await quoin.media.addFile(Buffer.from(`${SECRET} ${name}`), name)
    return { type: "download", data: { file: id } }
  }
  const addPaper = async (title: string, fields: object, main = []) => {
    const entries = quoin.collection(papers)
    return entries.publish((await entries.create({ title, fields, content: { main } })).id)
  }
  const form = [
    { id: "f", type: "form", data: { name: "Vote" } },
    { type: "form-field", data: { label: "Choice", kind: "text" } },
    { type: "close" },
  ]

  const home = await publish({ title: "Home", staticPath: "/" })
  const below = (parent, slug: string, more = {}) =>
    publish({ title: `${SECRET} ${slug}`, slug, parent: parent.id, menu: "main", description: SECRET, ...more })
  const main = [text(`Walrus ${SECRET}`), await secretFile("budget.txt"), ...form]
  const area = await below(home, "area", { content: { main, sidebar: [text(SECRET)] } })
  const minutes = await below(area, "minutes", { staticPath: "/minutes/" })
  await below(area, "away", { redirect: `https://elsewhere.test/${SECRET}` })
  const archive = await below(area, "archive", { type: "archive" })
  const twin = await below(area, "zwilling", { language: "de", translationOf: home.id })
  const paper = await addPaper(`A ${SECRET}`, { slug: "first", topic: SECRET }, [
    text("Walrus"),
    await secretFile("a.txt"),
  ])
  await addPaper("B", { slug: "open-1" }, [text("Walrus")])
  await addPaper("C", { slug: "open-2" })
  await publish({ title: "News", type: "news" })
  await publish({ title: "Search", type: "search" })
  const mentions = { main: [{ type: "mention", data: { page: minutes.id, paper: paper.id, url: `page:${area.id}` } }] }
  await publish({ title: "Links", content: mentions })
  await below(area, "links", { content: mentions })
  const shop = quoin.forSite("shop").pages
  await shop.publish((await shop.create({ title: "Shop", staticPath: "/", content: mentions })).id)
  await quoin.redirects.set({ from: "/old/", to: `page:${minutes.id}` })
  await quoin.collection("keyed-urls").create({ fields: { key: "minutes", link: { en: `page:${minutes.id}` } } })

  const fileOn = async (path: string) => /\/media\/[^"]+/.exec(await (await site.visit(path)).text())[0]
  const files = [await fileOn("/area/"), await fileOn("/area/archive/first/")]
  const closed = [
    "/area/",
    "/minutes/",
    "/area/links/",
    twin.path,
    "/area/archive/",
    "/area/archive/first/",
    "/area/archive/feed.txt",
    ...files,
  ]
  const json = {
    "/_api/pages/{path}": ["", "links/", "area/", "minutes/", "area/away/", "old/"].map(
      (path) => `/_api/pages/${path}`,
    ),
    "/_api/tree": ["/_api/tree", "/_api/tree?parent=/", "/_api/tree?parent=/area/", "/_api/tree?type=archive"],
    "/_api/menus/{key}": ["/_api/menus/main", "/_api/menus/main?language=de"],
    "/_api/collections/{name}": ["/_api/collections/papers", "/_api/collections/papers?slug=first"],
    "/_api/collections/{name}/{id}": [`/_api/collections/papers/${paper.id}`],
    "/_api/redirects": ["/_api/redirects"],
    "/_api/redirect": ["/_api/redirect?from=/area/away/", "/_api/redirect?from=/old/"],
    "/_api/search": ["/_api/search?q=walrus", "/_api/search?q=minutes&language=all"],
    "/_api/previews/{token}": [`/_api/previews/${area.id}`],
  }
  const pages = ["/", "/links/", "/news/", "/news/feed.txt", "/news/first/", "/news/open-1/", "/missing/"]
  const others = ["/sitemap.xml", "/robots.txt", "/old/", "/_go/minutes", "/AREA", "/area", "/area/archive/FIRST/"]
  const open = [...pages, ...others, ...Object.values(json).flat()]

  // Whatever is cached by now must go with the rule.
  let before = ""
  for (const path of [...closed, ...open]) before += await (await site.visit(path)).text()
  expect(before).toContain(`${SECRET} minutes`)
  await quoin.pages.restrict(area.id, forBoard)
  return { ...site, closed, open, json, archive, files }
}

async function whole(response: Response): Promise<string> {
  return [response.status, ...response.headers, await response.text()].join("\n")
}

test("only members get anything of members' pages, by any route, and never in a way that a cache may keep", async () => {
  const { quoin, visit, asVisitor, asMember, closed, open, json, archive, files } = await plant()
  expect(Object.keys(json).sort()).toEqual(PUBLIC_ROUTES.map(({ path }) => path).sort())
  const onShop = (path: string) => quoin.fetch(new Request(`https://shop.test${path}`))
  const expectNothing = async (as, path: string) => expect(await whole(await as(path)), path).not.toContain(SECRET)

  // The member goes first, and fills whatever cache there is.
  for (const path of [...closed, "/area/away/", "/search/?q=walrus"]) {
    const response = await asMember(path)
    expect(response.headers.get("cache-control"), path).toBe("private, no-store")
    expect(await whole(response), path).toContain(SECRET)
    for (const as of [asVisitor, visit, onShop]) await expectNothing(as, path)
  }
  for (const path of closed)
    expect([(await asVisitor(path)).status, (await visit(path)).status], path).toEqual([403, 302])
  for (const path of open) for (const as of [asMember, asVisitor, visit, onShop]) await expectNothing(as, path)

  const textAt = async (as, path: string) => (await as(path)).text()
  expect(await textAt(visit, "/sitemap.xml")).toContain("/news/open-1/")
  expect(await textAt(visit, "/sitemap.xml")).not.toMatch(/area|minutes/)
  expect(await textAt(visit, "/links/")).toContain("/area/")
  expect(await textAt(asMember, "/area/links/")).toMatch(/<pre>.*zebra minutes.*A zebra.*<\/pre>/)
  expect(await textAt(visit, "/search/?q=walrus")).toContain("One result")
  expect(await textAt(asMember, "/search/?q=walrus")).toContain("3 results")
  expect(JSON.parse(await textAt(visit, "/news/feed.txt"))).toMatchObject({ total: 2, items: { length: 2 } })

  const vote = { method: "POST", body: new URLSearchParams({ _block: "f", "form-f-choice": "Yes" }) }
  const votes = async () => (await quoin.collection(submissions).find()).total
  expect([(await visit("/area/", vote)).status, (await asVisitor("/area/", vote)).status]).toEqual([403, 403])
  expect(await votes()).toBe(0)
  expect([(await asMember("/area/", vote)).status, await votes()]).toEqual([303, 1])

  const notes = vi.spyOn(console, "error").mockImplementation(() => {})
  onTestFinished(() => notes.mockRestore())
  const out = join(scratch(), "out")
  await build(quoin, config, out)
  const written = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const built = written.map(({ parentPath, name }) => `${parentPath}/${name} ${readFileSync(join(parentPath, name))}`)
  expect(built.join()).toContain("/news/open-1/index.html")
  expect(built.join()).not.toMatch(/zebra|_auth|out\/(area|media)/)
  expect(notes).toHaveBeenCalledWith(expect.stringContaining("only for members"))

  // Its entries then have no address, and are closed all the same.
  for (const takeDown of ["unpublish", "delete"] as const) {
    await quoin.pages[takeDown](archive.id)
    // As after a restart.
    await quoin.invalidate("*")
    for (const path of [...open, ...files]) await expectNothing(visit, path)
  }
}, 120_000)

test("with api: false nothing answers under /_api, and the admin's API stays", async () => {
  const { publish, visit, api } = await startSite({ api: false })
  await publish({ title: "Page" })
  expect((await visit("/page/")).status).toBe(200)
  for (const path of ["pages/page/", "tree", "menus/main", "redirects", "search?q=page"]) {
    const response = await visit(`/_api/${path}`)
    expect([response.status, response.headers.get("access-control-allow-origin")], path).toEqual([404, null])
  }
  expect(Object.keys((await api("GET", "/openapi.json")).body.paths).join()).not.toContain("_api")
  const frontEnd = { url: "https://www.test/" }
  await expect(startSite({ api: false, url: "https://cms.test/", frontEnd })).rejects.toThrow("Remove api: false")
})
