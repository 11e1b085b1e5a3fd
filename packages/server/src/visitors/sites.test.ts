// Two sites have the same paths and the same words, and differ only in a marker that all their content carries.
import { writeFileSync } from "node:fs"
import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { askAt } from "../../../../test/support/hosts.ts"
import { startMailServer } from "../../../../test/support/mail.ts"
import { text } from "../../../../test/support/site.ts"
import {
  addEntry,
  change,
  linking,
  listed,
  MAIN,
  one,
  publish,
  SHOP,
  settings,
  startSites,
} from "../../../../test/support/sites.ts"
import { searchPage } from "../index.ts"

const SITES = [
  { key: "main", origin: MAIN, marker: "alpha", foreign: /omega|shop\.example/i },
  { key: "shop", origin: SHOP, marker: "omega", foreign: /alpha|\/\/example\.com/i },
]

function ownConfig(marker: string) {
  const folder = scratch()
  writeFileSync(`${folder}/mark.txt`, marker)
  return { name: marker, staticFolder: folder, rootFolder: folder, notFound: ({ site }) => html`Not on ${site.name}` }
}

async function fill(site, marker: string) {
  const content = { main: [text(`<p>Common ${marker}</p>`)] }
  const home = await publish(site, { title: `Home ${marker}`, staticPath: "/", content })
  await publish(site, { title: `About ${marker}`, slug: "about", parent: home.id, menu: "main", content })
  const own = await publish(site, { title: marker })
  await publish(site, { title: "Offers", type: "offers" })
  await publish(site, { title: "Search", type: "search" })
  await change(site.collection(settings), (await site.collection(settings).single()).id, { fields: { motto: marker } })
  for (const from of ["/old/", "/about/?id=1"]) await site.redirects.set({ from, to: `page:${own.id}` })
  await site.collection("keyed-urls").create({ fields: { key: "own", link: { en: `page:${own.id}` } } })
  return { offer: await addEntry(site, "offers", `Common ${marker}`, marker) }
}

test("every public route gives its own host's content, and nothing of the other's", async () => {
  const { main, url, get, api } = await startSites({
    ...ownConfig("alpha"),
    sites: [{ key: "shop", url: SHOP, ...ownConfig("omega") }],
    applications: [...one.applications, searchPage()],
    keyedUrls: true,
    signIn: { visitors: true },
  })
  const secrets = new Map<string, string[]>()
  for (const { key, marker } of SITES) {
    const { offer } = await fill(main.forSite(key), marker)
    const draft = await main.forSite(key).pages.create({ title: `Draft ${marker}` })
    const { body: share } = await api("POST", `/pages/${draft.id}/share`)
    const byPath = [`/${marker}/`, `/offers/${marker}/`, `/_api/pages/${marker}/`]
    secrets.set(key, [
      ...byPath,
      `/_api/collections/offers/${offer.id}`,
      new URL(share.url).pathname,
      `/_api/previews/${share.token}`,
    ])
  }
  const common = [
    "/",
    "/about/",
    "/about/?from=mail",
    "/about/?id=1",
    "/old/",
    "/missing/",
    "/offers/",
    "/search/?q=common",
    "/sitemap.xml",
    "/mark.txt",
    "/static/mark.txt",
    "/_go/own",
    "/_auth/sign-in",
    "/_api/pages/about/",
    "/_api/pages/old/",
    "/_api/tree",
    "/_api/tree?parent=",
    "/_api/menus/main",
    "/_api/collections/offers",
    "/_api/redirects",
    "/_api/redirect?from=/old/",
    "/_api/search?q=common",
  ]
  async function viaFetch(address: string) {
    const response = await main.fetch(new Request(address))
    return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() }
  }

  // The second round is answered from the caches.
  for (const ask of [get, get, viaFetch]) {
    for (const { key, origin, marker, foreign } of SITES) {
      for (const path of [...common, ...(secrets.get(key) ?? [])]) {
        const { status, headers, text } = await ask(origin + path)
        const answer = `${headers.location} ${text}`
        expect(status === 404, origin + path).toBe(path === "/missing/")
        expect(answer, origin + path).toContain(marker)
        expect(answer, origin + path).not.toMatch(foreign)
      }
      for (const path of secrets.get(key === "main" ? "shop" : "main") ?? []) {
        expect((await ask(origin + path)).status, origin + path).toBe(404)
      }
      expect((await ask(`${origin}/robots.txt`)).text).toContain(`Sitemap: ${origin}/sitemap.xml`)
    }
  }
  const { id } = await main.media.addFile(Buffer.from("Prices"), "prices.txt")
  const { pathname } = new URL(await main.media.address(id))
  for (const { origin } of SITES) expect((await askAt(url, origin + pathname)).status).toBeLessThan(400)
})

test("a visitor signs in on the host that they asked at, and members' entries show on no other", async () => {
  const inbox = await startMailServer()
  const { main, shop, url, get } = await startSites({ signIn: { visitors: true } })
  const area = await publish(shop, { title: "Club", type: "news" })
  await shop.pages.restrict(area.id, { groups: [] })
  const story = await addEntry(main, "news", "Confidential", "story")
  await publish(main, { title: "Open", content: linking(`entry:${story.id}`) })
  for (const path of [
    "/_api/collections/news",
    `/_api/collections/news/${story.id}`,
    "/_api/search?q=confidential",
    "/sitemap.xml",
  ]) {
    for (const origin of [MAIN, SHOP]) expect((await get(origin + path)).text).not.toMatch(/Confidential|story/)
  }

  const headers = { origin: SHOP, "content-type": "application/x-www-form-urlencoded" }
  await askAt(url, `${SHOP}/_auth/sign-in`, { method: "POST", headers, body: "email=vi@example.org&next=/club/" })
  await expect.poll(() => inbox.mails.length, { timeout: 10_000 }).toBe(1)
  const [{ link, head }] = inbox.mails
  expect([new URL(link).origin, head.includes("Shop")]).toEqual([SHOP, true])
  const entered = await askAt(url, link, { method: "POST", headers })
  const [cookie = ""] = entered.headers["set-cookie"] ?? []
  expect(cookie).not.toContain("Domain")
  expect((await get(`${SHOP}/club/`, { cookie: cookie.split(";")[0] })).text).toContain("Confidential")
})

test("a shared collection's entries are found in each site's own language", async () => {
  const { collection, application } = listed("news", { translatable: true })
  const { main, shop, inside } = await startSites({
    sites: [{ key: "shop", url: SHOP, languages: ["de"] }],
    collections: [settings, collection],
    applications: [application],
  })
  for (const site of [main, shop]) await publish(site, { title: "News", type: "news" })
  await addEntry(main, "news", "Spring", "spring")
  expect((await addEntry(shop, "news", "Frühling", "fruehling")).language).toBe("de")
  expect(await inside("main", `${MAIN}/news/`)).toBe('<a href="/news/spring/">Spring</a>')
  expect(await inside("main", `${SHOP}/news/`)).toBe('<a href="/news/fruehling/">Frühling</a>')
})

test("without urls, the sites are on one port, and a link to a headless one leads to its front end", async () => {
  const sites = [{ key: "shop" }]
  const local = await startSites({ url: undefined, sites })
  const cart = await publish(local.shop, { title: "Cart" })
  await publish(local.main, { title: "Buy", content: linking(`page:${cart.id}`) })
  const address = `http://shop.localhost:${new URL(local.url).port}/cart/`
  expect(await local.inside("main", `${local.url}buy/`)).toContain(`href="${address}"`)
  expect(await local.inside("title", address)).toBe("Cart")
  await local.quoin.close()

  const headless = [{ key: "shop", url: SHOP, frontEnd: { url: "https://app.shop.example" } }]
  const { inside } = await startSites({ sites: headless }, { data: local.data })
  expect(await inside("main", `${MAIN}/buy/`)).toContain('href="https://app.shop.example/cart/"')
})

test("under a prefix, each host has its site there", async () => {
  const { main, shop, inside, get } = await startSites({
    url: `${MAIN}/cms/`,
    sites: [{ key: "shop", url: `${SHOP}/cms` }],
  })
  const cart = await publish(shop, { title: "Cart" })
  await publish(main, { title: "Buy", content: linking(`page:${cart.id}`) })
  expect(await inside("main", `${MAIN}/cms/buy/`)).toContain(`href="${SHOP}/cms/cart/"`)
  expect(await inside("title", `${SHOP}/cms/cart/`)).toBe("Cart")
  expect((await get(`${SHOP}/cms/admin/`)).headers.location).toBe(`${MAIN}/cms/admin/sites/shop/`)
  expect((await get(`${SHOP}/cms/_staff/visit?next=/cart/`)).headers.location).toBe("/cms/cart/")
})
