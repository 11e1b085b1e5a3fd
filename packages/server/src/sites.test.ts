import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { askAt } from "../../../test/support/hosts.ts"
import { config, startSite, text } from "../../../test/support/site.ts"
import { createQuoin, defineApplication, defineCollection } from "./index.ts"

const MAIN = "https://example.com"
const SHOP = "https://shop.example"

const settings = defineCollection({
  name: "settings",
  singleton: true,
  schema: { properties: { motto: { type: "string" } } },
})

function listed(name: string, options = {}) {
  const collection = defineCollection({
    name,
    schema: { properties: { slug: { type: "string" } } },
    indexes: ["slug"],
    unique: ["slug"],
    url: ({ fields }, reverse) => reverse(name, "one", { slug: fields.slug }),
    ...options,
  })
  const linksTo = (items) => ({
    regions: { main: html`${items.map(({ url, title }) => html`<a href="${url}">${title}</a>`)}` },
  })
  const application = defineApplication({
    key: name,
    routes: {
      all: { path: "/", view: async ({ find }) => linksTo((await find(collection)).items) },
      one: {
        path: "/:slug/",
        async view({ find, params }) {
          const { items } = await find(collection, { where: { slug: params.slug } })
          return items.length ? linksTo(items) : undefined
        },
      },
    },
  })
  return { collection, application }
}

const news = listed("news")
const offers = listed("offers", { perSite: true })

async function template({ site, page, regions, menu, single, meta }) {
  const links = (await menu("main")).map((item) => html`<a href="${item.url}">${item.title}</a>`)
  const motto = (await single(settings))?.fields.motto
  return html`${meta}<title>${page.title}</title><nav>${links}</nav><main>${regions.main}</main><footer>${site.name}: ${motto}</footer>`
}

const one = {
  name: "Company",
  url: MAIN,
  pageTypes: [{ key: "standard", regions: [{ key: "main" }, { key: "sidebar" }], template }],
  collections: [settings, news.collection, offers.collection],
  applications: [news.application, offers.application],
}
const two = {
  ...one,
  sites: [{ key: "shop", name: "Shop", url: SHOP, hosts: ["www.shop.example"], languages: ["de", "fr"] }],
}

async function startSites(overrides = {}, options = {}) {
  const started = await startSite({ ...two, ...overrides }, options)
  const { quoin: main, url } = started
  const get = (address: string, headers = {}) => askAt(url, address, { headers })
  const inside = async (tag: string, address: string, headers = {}) =>
    new RegExp(`<${tag}>(.*)</${tag}>`, "s").exec((await get(address, headers)).text)?.[1]
  const target = async (address: string) => (await get(address)).headers.location
  return { ...started, main, shop: main.forSite("shop"), get, inside, target }
}

const publish = async (site, page) => site.pages.publish((await site.pages.create(page)).id)

async function change(documents, id: string, fields: object) {
  await documents.update(id, { version: (await documents.get(id)).version, ...fields })
  return documents.publish(id)
}

async function addEntry(site, name: string, title: string, slug: string) {
  const entries = site.collection(name)
  return entries.publish((await entries.create({ title, fields: { slug } })).id)
}

const linking = (link: string) => ({ main: [text(`<p><a href="${link}">Link</a></p>`)] })

test("each host has its own pages, menus, settings and redirects, cached or not", async () => {
  const { main, shop, get, inside, target } = await startSites()
  await publish(main, { title: "About the company", slug: "about", menu: "main" })
  const about = await publish(shop, { title: "About the shop", slug: "about", menu: "main" })
  expect(about).toMatchObject({ path: "/about/", language: "de" })
  for (const [site, motto] of [
    [main, "Since 1900"],
    [shop, "Buy now"],
  ] as const) {
    await change(site.collection(settings), (await site.collection(settings).single()).id, { fields: { motto } })
  }
  for (const _ of ["rendered", "cached"]) {
    expect(await inside("nav", `${MAIN}/about/`)).toBe('<a href="/about/">About the company</a>')
    expect(await inside("nav", `${SHOP}/about/`)).toBe('<a href="/about/">About the shop</a>')
    expect(await inside("footer", `${MAIN}/about/`)).toBe("Company: Since 1900")
    expect(await inside("footer", `${SHOP}/about/`)).toBe("Shop: Buy now")
  }
  expect((await get(`${SHOP}/about/`)).text).toContain(`<link rel="canonical" href="${SHOP}/about/">`)

  // An id finds its page from any site.
  await change(main.pages, about.id, { slug: "us" })
  await main.redirects.set({ from: "/old/", to: "/about/" })
  expect(await target(`${SHOP}/about/`)).toBe("/us/")
  expect(await inside("title", `${MAIN}/about/`)).toBe("About the company")
  expect([await target(`${MAIN}/old/`), await target(`${SHOP}/old/`)]).toEqual(["/about/", undefined])
  expect((await shop.redirects.list()).items.map(({ from }) => from)).toEqual(["/about/"])
  expect((await shop.pages.list()).items.map(({ path }) => path)).toEqual(["/us/"])
  expect((await main.pages.search("about")).map(({ title }) => title)).toEqual(["About the company"])

  await main.pages.delete(about.id)
  await main.trash.restore(about.id)
  expect([(await get(`${SHOP}/us/`)).status, (await get(`${MAIN}/us/`)).status]).toEqual([200, 404])
})

test("a host counts in any spelling and with any port, and an unknown one gets the main site", async () => {
  for (const trustProxy of [false, true]) {
    const { main, shop, inside } = await startSites({ trustProxy })
    await publish(main, { title: "Company", staticPath: "/" })
    await publish(shop, { title: "Shop", staticPath: "/" })
    // Each is asked twice, since a cached page takes another way.
    for (const host of [
      "shop.example",
      "SHOP.example:8443",
      "shop.example.",
      "www.shop.example",
      "shop.localhost:3000",
    ]) {
      expect(await inside("title", MAIN, { host }), host).toBe("Shop")
    }
    for (const host of ["other.example", "127.0.0.1", "[::1]:80", "x.shop.example"]) {
      expect(await inside("title", MAIN, { host }), host).toBe("Company")
    }
    for (const path of ["/", "/?uncached"]) {
      const title = await inside("title", MAIN + path, { "x-forwarded-host": "shop.example, proxy.example" })
      expect(title).toBe(trustProxy ? "Shop" : "Company")
    }
  }
})

test("links and redirects to another site are absolute, and follow their page", async () => {
  const { main, shop, inside, target } = await startSites()
  const cart = await publish(shop, { title: "Cart" })
  await publish(main, { title: "Buy", content: linking(`page:${cart.id}`) })
  await publish(main, { title: "Order", redirect: `page:${cart.id}` })
  await publish(shop, { title: "Start", content: linking(`page:${cart.id}`) })
  expect(await main.redirects.set({ from: "/cart/", to: `page:${cart.id}` })).toMatchObject({ target: `${SHOP}/cart/` })
  expect(await inside("main", `${MAIN}/buy/`)).toContain(`href="${SHOP}/cart/"`)

  await change(shop.pages, cart.id, { slug: "basket" })
  expect(await inside("main", `${MAIN}/buy/`)).toContain(`href="${SHOP}/basket/"`)
  expect(await inside("main", `${SHOP}/start/`)).toContain('href="/basket/"')
  expect([await target(`${MAIN}/cart/`), await target(`${MAIN}/order/`)]).toEqual([
    `${SHOP}/basket/`,
    `${SHOP}/basket/`,
  ])
  await expect(shop.pages.delete(cart.id)).rejects.toThrow("Buy")
})

test("a shared entry is on each site that has its application, and any other only on its own", async () => {
  const { main, shop, get, inside, target } = await startSites()
  await publish(main, { title: "News", type: "news" })
  for (const site of [main, shop]) await publish(site, { title: "Offers", type: "offers" })
  const story = await addEntry(shop, "news", "Story", "story")
  await addEntry(main, "offers", "Consulting", "spring")
  const shoes = await addEntry(shop, "offers", "Shoes", "spring")
  await publish(shop, { title: "Read", content: linking(`entry:${story.id}`) })
  await publish(main, { title: "Buy", content: linking(`entry:${shoes.id}`) })

  expect(await inside("main", `${MAIN}/offers/`)).toBe('<a href="/offers/spring/">Consulting</a>')
  expect(await inside("main", `${SHOP}/offers/`)).toBe('<a href="/offers/spring/">Shoes</a>')
  expect(await inside("main", `${MAIN}/buy/`)).toContain(`href="${SHOP}/offers/spring/"`)
  expect(await inside("main", `${SHOP}/read/`)).toContain(`href="${MAIN}/news/story/"`)
  await publish(shop, { title: "Neues", type: "news" })
  expect(await inside("main", `${SHOP}/read/`)).toContain('href="/neues/story/"')

  await change(main.collection("news"), story.id, { fields: { slug: "tale" } })
  await change(main.collection("offers"), shoes.id, { fields: { slug: "summer" } })
  expect([await target(`${MAIN}/news/story/`), await target(`${SHOP}/neues/story/`)]).toEqual([
    "/news/tale/",
    "/neues/tale/",
  ])
  expect(await target(`${SHOP}/offers/spring/`)).toBe("/offers/summer/")
  expect((await get(`${MAIN}/offers/spring/`)).status).toBe(200)
})

test("a site is added to an installation, and taken away, without a change to the rest", async () => {
  const before = await startSite(one)
  const { data } = before
  await publish(before.quoin, { title: "About" })
  await before.quoin.close()

  const both = await startSites({}, { data })
  const cart = await publish(both.shop, { title: "Cart" })
  await publish(both.main, { title: "Buy", content: linking(`page:${cart.id}`) })
  expect([(await both.get(`${MAIN}/about/`)).status, (await both.get(`${SHOP}/about/`)).status]).toEqual([200, 404])
  await both.quoin.close()

  const after = await startSite(one, { data })
  expect((await after.visit("/cart/")).status).toBe(404)
  expect(await after.inside("main", "/buy/")).not.toContain("cart")
  await expect(after.quoin.pages.get(cart.id)).rejects.toThrow("the site “shop”, which is no longer configured")
})

test.each([
  [[{ key: "Shop", url: SHOP }], 'cannot have the key "Shop"'],
  [[{ key: "main", url: SHOP }], "at the top of the configuration"],
  [[{ key: "shop" }], '"shop" needs one too'],
  [[{ key: "shop", url: "shop.example" }], "is not a full address"],
  [[{ key: "shop", url: `${SHOP}/shop/` }], "must have the path /"],
  [[{ key: "shop", url: SHOP, hosts: ["Example.com"] }], "are both at example.com"],
  [[{ key: "shop", url: SHOP, hosts: [SHOP] }], "are a list of names"],
  [[{ key: "shop", url: SHOP, languages: ["German"] }], "a list of codes"],
])("the sites %j are refused", async (sites, message) => {
  await expect(createQuoin({ ...config, url: MAIN, sites })).rejects.toThrow(message)
})
