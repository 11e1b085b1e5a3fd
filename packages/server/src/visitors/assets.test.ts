import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { defineCollection } from "@quoin/site"
import { expect, test } from "vitest"
import { scratch, write } from "../../../../test/support/folders.ts"
import { askAt } from "../../../../test/support/hosts.ts"
import { config, startSite } from "../../../../test/support/site.ts"

const FOR_GOOD = "public, max-age=31536000, immutable"

const plugin = (type: string, assets: object) =>
  withRenderer(definePlugin({ type }), () => html`<b>${type}</b>`, assets)

const template = ({ regions, asset }) =>
  html`<!doctype html><html><head><title>T</title><link rel="stylesheet" href="${asset("site.css")}"></head><body>${regions.main}${regions.sidebar}</body></html>`

const pageTypes = [{ ...config.pageTypes[0], template }]

const namesIn = (text: string) => text.match(/[\w./%-]+\.[\da-f]{12}\.\w+/g) ?? []
const withoutHashes = (text: string) => text.replace(/\.[\da-f]{12}\./g, ".#.")

async function start(overrides: object, options = {}) {
  const site = await startSite({ pageTypes, editLink: false, ...overrides }, options)
  const get = (address: string) => fetch(new URL(address, site.url))
  const textAt = async (address: string) => (await get(address)).text()
  /** All that a browser would load from an address on, by path. */
  async function load(address: string) {
    const found = new Map<string, string>()
    const queue = new Set([new URL(address, site.url).href])
    for (const url of queue) {
      const response = await get(url)
      expect(response.status, url).toBe(200)
      if (found.size) expect(response.headers.get("cache-control"), url).toBe(FOR_GOOD)
      const text = await response.text()
      found.set(new URL(url).pathname, text)
      for (const name of namesIn(text)) queue.add(new URL(name, url).href)
    }
    return found
  }
  return { ...site, get, textAt, load }
}

test("a plugin's styles and scripts are sent once, and only where its blocks are shown", async () => {
  const notes = defineCollection({ name: "notes", regions: [{ key: "main" }] })
  const show = async ({ find, render }) => ({
    regions: { main: await render((await find(notes)).items[0].content.main) },
  })
  const { publish, quoin, textAt, get, api } = await start({
    staticFolder: write(scratch(), { "site.css": "" }),
    plugins: [
      ...config.plugins,
      plugin("tabs", { css: "b { color: red }", script: "start()" }),
      plugin("twin", { css: ["b { color: red }", new URL("https://cdn.example/a.css")] }),
    ],
    collections: [notes],
    applications: [
      { key: "app", routes: { list: { path: "", view: () => ({}) }, note: { path: "note/", view: show } } },
    ],
  })
  const [tabs, twin] = [{ type: "tabs" }, { type: "twin" }]
  const live = async (name: string, main: object[]) => {
    const { id } = await quoin.collection(name).create({ title: "A", content: { main } })
    return (await quoin.collection(name).publish(id)).id
  }
  const shared = { type: "shared", data: { content: await live("shared", [tabs]) } }
  const note = await live("notes", [twin])
  const top = await publish({ slug: "top", content: { main: [twin, tabs, tabs], sidebar: [tabs] } })
  await publish({ slug: "heir", parent: top.id })
  await publish({ slug: "sharing", content: { main: [shared] } })
  await publish({ slug: "hidden", content: { main: [{ ...tabs, hidden: true }] } })
  await publish({ slug: "app", type: "app", content: { main: [tabs] } })

  const page = await textAt("/top/")
  expect(withoutHashes(/<\/title>(.*)<\/head>/.exec(page)[1]).split(/(?=<link|<script)/)).toEqual([
    '<link rel="stylesheet" href="/static/_plugins/tabs/style.#.css">',
    '<link rel="stylesheet" href="https://cdn.example/a.css">',
    '<link rel="stylesheet" href="/static/site.#.css">',
    '<script type="module" src="/static/_plugins/tabs/script.#.js"></script>',
  ])
  const [style, , script] = namesIn(page)
  expect((await get(style)).headers.get("content-type")).toBe("text/css; charset=utf-8")
  expect((await get(script)).headers.get("content-type")).toBe("text/javascript; charset=utf-8")
  expect(await textAt(script)).toBe("start()")
  for (const path of ["/top/heir/", "/sharing/", "/app/"]) expect(await textAt(path), path).toContain(script)
  for (const path of ["/hidden/", "/app/note/"]) expect(await textAt(path), path).not.toContain(script)
  expect(await textAt("/app/note/")).toContain(style)

  const preview = await api("POST", `/collections/notes/${note}/preview`, { version: 1, content: { main: [tabs] } })
  expect(preview.body.html).toContain(script)
  const link = await api("POST", `/pages/${top.id}/share`)
  expect(await textAt(link.body.url)).toContain(script)
})

test("what style sheets and modules refer to gets such names too, under a prefix", async () => {
  const folder = write(scratch(), {
    "static/site.css": `@import "parts/type.css" print; /* url(a.png) */ p { content: "url(a.png)"; top: url(data:,a) url(gone.png) url(#a) url(../map/secret.ts) }`,
    "static/parts/type.css": `@font-face { src: url( '../my%20font.woff2?v=1#a' ), URL(/static/a.png) }`,
    "static/my font.woff2": "font",
    "static/a.png": "picture",
    "static/shared.js": "export {}",
    "map/map.js": `import "./lib/map.js"; import lit from "lit"; import("../static/shared.js"); new URL("pin.svg", import.meta.url)`,
    "map/lib/map.js": `export * from '../map.js' // import "./nothing.js"`,
    "map/pin.svg": "<svg/>",
    "map/secret.ts": "",
  })
  const map = plugin("map", { css: "b { top: url(a.png) }", script: pathToFileURL(join(folder, "map/map.js")) })
  const site = { url: "https://example.com/site/", staticFolder: join(folder, "static"), plugins: [map] }
  const { publish, load, get } = await start(site)
  await publish({ staticPath: "/", content: { main: [{ type: "map" }] } })
  const files = [...(await load("/site/"))].slice(1)
  expect(Object.fromEntries(files.map((pair) => pair.map(withoutHashes)))).toEqual({
    "/site/static/site.#.css": `@import "./parts/type.#.css" print; /* url(a.png) */ p { content: "url(a.png)"; top: url(data:,a) url(gone.png) url(#a) url(../map/secret.ts) }`,
    "/site/static/parts/type.#.css": "@font-face { src: url( '../my%20font.#.woff2?v=1#a' ), URL(../a.#.png) }",
    "/site/static/my%20font.#.woff2": "font",
    "/site/static/a.#.png": "picture",
    "/site/static/shared.#.js": "export {}",
    "/site/static/_plugins/map/style.#.css": "b { top: url(../../a.#.png) }",
    "/site/static/_plugins/map/map.#.js": `import "./map-2.#.js"; import lit from "lit"; import("../../shared.#.js"); new URL("./pin.#.svg", import.meta.url)`,
    "/site/static/_plugins/map/map-2.#.js": `export * from './map.#.js' // import "./nothing.js"`,
    "/site/static/_plugins/map/pin.#.svg": "<svg/>",
  })
  expect(files).toHaveLength(9)
  for (const name of ["_plugins/map/secret", "..%2Fmap%2Fsecret", "%E0", "%00"]) {
    expect((await get(`/site/static/${name}.0123456789ab.ts`)).status, name).toBe(404)
  }

  // Another process has rendered no page yet.
  const other = await start(site)
  for (const [path] of files.toReversed()) expect((await other.get(path)).headers.get("cache-control")).toBe(FOR_GOOD)
})

test("a page from before a deploy gets today's files, which are not kept under the old names", async () => {
  const staticFolder = write(scratch(), {
    "site.css": "p { top: url(a.png) url(b.png) }",
    "a.png": "old",
    "b.png": "b",
  })
  const before = await start({ staticFolder, plugins: [plugin("tabs", { css: "old {}" })] })
  await before.publish({ staticPath: "/", content: { main: [{ type: "tabs" }] } })
  const [, style, sheet, changed, same] = (await before.load("/")).keys()
  write(staticFolder, { "a.png": "newer" })

  const after = await start({ staticFolder, plugins: [plugin("tabs", { css: "new {}" })] })
  const controlOf = async (site, path: string) => (await site.get(path)).headers.get("cache-control")
  for (const path of [style, sheet, changed]) expect(await controlOf(after, path), path).toBe("no-cache")
  expect([await after.textAt(style), await after.textAt(changed)]).toEqual(["new {}", "newer"])
  expect(await controlOf(after, same)).toBe(FOR_GOOD)
  expect(await controlOf(before, changed)).toBe("no-cache")
  expect(await before.textAt("/")).not.toContain(sheet)
})

test("in development a saved file shows on the next request, and a missing one is named", async () => {
  const staticFolder = scratch()
  const { publish, textAt, load, logs } = await start({ staticFolder }, { development: true })
  await publish({ staticPath: "/" })
  expect(await textAt("/?first")).toContain('href="/static/site.css"')
  expect(logs.map(({ msg }) => msg)).toContain('asset("site.css") names no file in the site\'s staticFolder.')
  await publish({ slug: "other" })
  for (const css of ["a {}", "b {}"]) {
    write(staticFolder, { "site.css": css })
    expect([...(await load("/other/")).values()].at(-1)).toBe(css)
  }
})

test.each([
  [{ css: "./tabs.css" }, 'Write new URL("./tabs.css", import.meta.url)'],
  [{ css: new URL("nothing.css", import.meta.url) }, "is missing: there is no file"],
  [{ script: new URL(import.meta.url) }, "is no .js file"],
  [{ script: () => {} }, "is neither a text nor a URL"],
])("a mistake in %o stops the start", async (assets, message) => {
  await expect(start({ plugins: [plugin("tabs", assets)] })).rejects.toThrow(message)
})

test("each site has its own files, robots.txt and page for failures", async () => {
  const filesOf = (name: string) => ({
    url: `https://${name}.example/`,
    staticFolder: write(scratch(), { "site.css": name }),
    rootFolder: write(scratch(), { "favicon.ico": name }),
    notFound: () => Promise.reject(new Error("Broken")),
    serverError: ({ asset }) => html`${name} ${asset("site.css")}`,
  })
  const { url } = await start({ ...filesOf("main"), sites: [{ key: "shop", ...filesOf("shop") }] })
  for (const name of ["main", "shop"]) {
    const textAt = async (path: string) => (await askAt(url, `https://${name}.example${path}`)).text
    const [owner, sheet] = (await textAt("/missing/")).split(" ")
    expect([owner, await textAt(sheet), await textAt("/favicon.ico")]).toEqual([name, name, name])
    expect(await textAt("/robots.txt")).toContain(`https://${name}.example/sitemap.xml`)
  }
})
