import { writeFileSync } from "node:fs"
import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { config, startSite } from "../../../test/support/site.ts"
import {
  addEntry,
  change,
  linking,
  MAIN,
  one,
  publish,
  SHOP,
  settings,
  startSites,
} from "../../../test/support/sites.ts"
import { createQuoin } from "./index.ts"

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

test("a site's own template also frames the applications that are like its page type", async () => {
  const templates = { standard: ({ page }) => html`<title>Shop: ${page.title}</title>` }
  const { main, shop, inside } = await startSites({ sites: [{ key: "shop", url: SHOP, templates }] })
  for (const site of [main, shop]) await publish(site, { title: "News", type: "news" })
  expect([await inside("title", `${MAIN}/news/`), await inside("title", `${SHOP}/news/`)]).toEqual([
    "News",
    "Shop: News",
  ])
})

test("a release moves pages on two sites, and its preview shows each site with its own", async () => {
  const { main, shop, url, tokens, target } = await startSites()
  const release = await main.releases.create({ title: "Relaunch" })
  for (const [site, slug] of [
    [main, "company"],
    [shop, "about-us"],
  ] as const) {
    const { id, version } = await publish(site, { title: "About" })
    await site.pages.update(id, { version, slug })
    await main.releases.add(release.id, [id])
  }
  const headers = { authorization: `Bearer ${tokens.admin}` }
  for (const [part, slug] of [
    ["", "company"],
    ["sites/shop/", "about-us"],
  ]) {
    const root = `${url}admin/${part}releases/${release.id}/site`
    const response = await fetch(`${root}/about/`, { headers })
    expect([response.status, response.url]).toEqual([200, `${root}/${slug}/`])
  }
  await main.releases.publish(release.id)
  expect([await target(`${MAIN}/about/`), await target(`${SHOP}/about/`)]).toEqual(["/company/", "/about-us/"])
})

test("a purge names each URL with the host that has it", async () => {
  const purged = new Set<string>()
  const onChange = ({ urls, all }) => (all ? purged.add("all") : urls.map((url) => purged.add(url)))
  const { main, shop } = await startSites({ cache: { onChange } })
  const cart = await main.transaction(async () => {
    const cart = await publish(shop, { title: "Cart" })
    await publish(main, { title: "Buy", content: linking(`page:${cart.id}`) })
    return cart
  })
  await expect.poll(() => purged.size, { timeout: 10_000 }).toBeGreaterThan(0)
  purged.clear()
  await change(shop.pages, cart.id, { slug: "basket" })
  const expected = [`${MAIN}/buy/`, `${MAIN}/sitemap.xml`, `${SHOP}/basket/`, `${SHOP}/cart/`, `${SHOP}/sitemap.xml`]
  await expect.poll(() => [...purged].sort(), { timeout: 10_000 }).toEqual(expected)
})

test("an archive holds all sites, and their editors' limits", async () => {
  const { main, shop, data } = await startSites()
  for (const site of [main, shop]) await publish(site, { title: site === main ? "Company" : "Shop", slug: "about" })
  await shop.redirects.set({ from: "/old/", to: "/about/" })
  await main.users.add("bo@example.com", "editor", { sites: ["shop"] })
  await main.transfer.export(`${data}/all.tar.gz`)

  const copy = await startSites()
  await copy.main.transfer.import(`${data}/all.tar.gz`)
  expect([await copy.inside("title", `${MAIN}/about/`), await copy.inside("title", `${SHOP}/about/`)]).toEqual([
    "Company",
    "Shop",
  ])
  expect([await copy.target(`${MAIN}/old/`), await copy.target(`${SHOP}/old/`)]).toEqual([undefined, "/about/"])
  expect((await copy.main.users.list()).find(({ email }) => email === "bo@example.com")?.sites).toEqual(["shop"])
})

test("one export that is imported into two sites makes pages in each, and again changes nothing", async () => {
  const { main, shop, data } = await startSites()
  const item =
    "<title>About</title><link>https://old.example/about/</link><wp:post_id>1</wp:post_id><wp:post_name>about</wp:post_name><wp:status>publish</wp:status><wp:post_type>page</wp:post_type>"
  writeFileSync(
    `${data}/old.xml`,
    `<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel><link>https://old.example</link><wp:wxr_version>1.2</wp:wxr_version><item>${item}</item></channel></rss>`,
  )
  for (const site of [shop, main, shop]) await site.transfer.importWordPress(`${data}/old.xml`)
  const pages = [...(await main.pages.list()).items, ...(await shop.pages.list()).items]
  expect(pages.map(({ site, path, language }) => `${site} ${path} ${language}`)).toEqual([
    "main /about/ en",
    "shop /about/ de",
  ])
  await shop.transfer.importSpreadsheet(Buffer.from(`from,to\n${SHOP}/sale/,/about/\n`), { into: "redirects" })
  const has = async (site) => (await site.redirects.list()).items.some(({ from }) => from === "/sale/")
  expect([await has(main), await has(shop)]).toEqual([false, true])
})

test.each([
  [[{ key: "shop", url: SHOP, templates: { wid: () => "" } }], '"wid", which is no page type'],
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
