// What the JSON and the webhooks must keep to themselves: members' pages, and what belongs to another site.
import { text as bodyOf } from "node:stream/consumers"
import { expect, test } from "vitest"
import { jobsDone } from "../../../../test/support/jobs.ts"
import { listening } from "../../../../test/support/servers.ts"
import { text } from "../../../../test/support/site.ts"
import {
  addEntry,
  change,
  linking,
  MAIN,
  news,
  offers,
  publish,
  SHOP,
  settings,
  startSites,
} from "../../../../test/support/sites.ts"
import { createClient } from "../../../client/src/index.ts"

const [WWW, STORE] = ["https://www.test", "https://store.test"]
const secret = `whsec_${"c2VjcmV0".repeat(4)}`

/** A collection whose URLs lie below an application's page, without asking where that is. On the shop, no rule covers them. */
const fixed = { ...news.collection, name: "fixed", perSite: true, url: ({ fields }) => `/club/news/${fields.slug}/` }

async function start() {
  const received = []
  const receiver = await listening(() => async (request, response) => {
    received.push({ to: request.url.slice(1), ...JSON.parse(await bodyOf(request)).data })
    response.end()
  })
  const headless = (url: string, key: string) => ({
    frontEnd: { url, preview: "preview" },
    webhooks: [{ url: `${receiver}/${key}`, secret }],
  })
  const sites = await startSites({
    ...headless(WWW, "main"),
    signIn: { visitors: true },
    sites: [{ key: "shop", url: SHOP, ...headless(STORE, "shop") }],
    collections: [settings, news.collection, offers.collection, fixed].map((one) => ({ ...one, api: true })),
  })
  async function ask(url: string, headers = {}) {
    const answer = await sites.get(url, headers)
    return new Response(answer.text, answer)
  }
  async function sent() {
    await jobsDone(sites.quoin)
    return received.splice(0)
  }
  const clientOf = (url: string, headers = {}) => createClient({ url, fetch: (url) => ask(url, headers) })
  return { ...sites, sent, clientOf }
}

const titles = ({ items }) => items.map(({ title }) => title)

test("each site's JSON and webhooks have only what is its own, or shared", async () => {
  const { main, shop, api, sent, clientOf } = await start()
  const [company, store] = [clientOf(MAIN), clientOf(SHOP)]
  const cart = await publish(shop, { title: "Cart", menu: "main" })
  await publish(shop, { title: "Offers", type: "offers" })
  await sent()
  const till = await publish(shop, { title: "Till", menu: "main" })
  await shop.redirects.set({ from: "/basket/", to: `page:${cart.id}` })
  const offer = await addEntry(shop, "offers", "Sale", "sale")
  const ofShop = await sent()
  expect(ofShop.map(({ to }) => to)).toEqual(["shop", "shop", "shop"])
  expect(ofShop.flatMap(({ urls }) => urls).sort()).toEqual(
    ["/basket/", "/offers/sale/", "/till/"].map((path) => STORE + path),
  )

  await publish(main, { title: "About", menu: "main", content: linking(`page:${cart.id}`) })
  await addEntry(main, "news", "Shared", "shared")
  expect((await company.page("/about/")).regions.main[0].data.text).toContain(`${STORE}/cart/`)
  const seenBy = async (client) => ({
    pages: titles(await client.pages()),
    top: titles(await client.pages({ parent: null })).length,
    menu: titles({ items: await client.menu("main") }),
    redirects: (await client.redirects()).items.map(({ to }) => to),
    offers: titles(await client.entries("offers")),
    offer: (await client.entry("offers", offer.id))?.url,
    news: titles(await client.entries("news")),
    found: (await client.search("till")).items.map(({ url }) => url),
  })
  expect(await seenBy(company)).toEqual({
    pages: ["About"],
    top: 1,
    menu: ["About"],
    redirects: [],
    offers: [],
    news: ["Shared"],
    found: [],
  })
  expect(await seenBy(store)).toEqual({
    pages: ["Cart", "Offers", "Till"],
    top: 3,
    menu: ["Cart", "Till"],
    redirects: [`${STORE}/cart/`],
    offers: ["Sale"],
    offer: `${STORE}/offers/sale/`,
    news: ["Shared"],
    found: [`${STORE}/till/`],
  })
  expect([await company.page("/cart/"), await company.redirect("/basket/")]).toEqual([undefined, undefined])

  const { url, token } = (await api("POST", `/pages/${till.id}/share`)).body
  expect(url).toBe(`${STORE}/preview?token=${token}`)
  expect([(await store.preview(token)).page.title, await company.preview(token)]).toEqual(["Till", undefined])

  // The company's page links to this one, so its front end must hear of the move.
  await sent()
  await change(shop.pages, cart.id, { slug: "trolley" })
  const ofMove = await sent()
  expect(ofMove.map(({ to }) => to).sort()).toEqual(["main", "shop"])
  expect(JSON.stringify(ofMove.filter(({ to }) => to === "main"))).not.toMatch(/cart|trolley/)
})

test("no route and no webhook tells of a members' page, even when staff ask", async () => {
  const { main, shop, tokens, sent, clientOf } = await start()
  const club = await publish(main, { title: "Club" })
  await publish(main, { title: "News", type: "news", parent: club.id })
  const hidden = { title: "Hidden", menu: "main", content: { main: [text("Hidden words")] } }
  const page = await publish(main, { ...hidden, parent: club.id, staticPath: "/hidden/" })
  await publish(main, { title: "Onward", parent: club.id, redirect: "https://hidden.test/" })
  await publish(main, { title: "Open", menu: "main" })
  await main.redirects.set({ from: "/old/", to: `page:${page.id}` })
  await shop.redirects.set({ from: "/old/", to: `page:${page.id}` })
  const entry = await addEntry(main, "news", "Hidden", "hidden")
  await addEntry(main, "news", "Hidden too", "hidden-too")
  await addEntry(main, "fixed", "Hidden", "hidden")

  const clients = [clientOf(MAIN), clientOf(MAIN, { authorization: `Bearer ${tokens.admin}` }), clientOf(SHOP)]
  const askAll = (client) => [
    client.pages(),
    client.pages({ parent: "/club/" }).catch(({ status }) => status),
    client.page("/hidden/").then((page) => page?.regions),
    client.page("/old/").then(
      (page) => page?.regions,
      ({ status }) => status,
    ),
    client.menu("main"),
    client.redirects(),
    client.redirect("/old/"),
    client.redirect("/HIDDEN/"),
    client.redirect("/club/onward/"),
    client.entries("news", { limit: 1 }),
    client.entry("news", entry.id),
    client.search("hidden"),
  ]
  const all = async () =>
    JSON.stringify([await Promise.all(clients.flatMap(askAll)), await clients[0].entries("fixed")])
  expect(await all()).toContain("Hidden words")

  await sent()
  await main.pages.restrict(club.id, { groups: [] })
  expect(await all()).not.toMatch(/hidden|club/i)
  expect(await clients[0].entries("news", { limit: 1 })).toEqual({ items: [], next: null })
  expect(await sent()).toContainEqual({ to: "main", urls: expect.any(Array), all: true, collections: [] })

  await change(main.pages, page.id, { title: "Hidden still" })
  await change(main.collection("news"), entry.id, { title: "Hidden still" })
  expect(JSON.stringify(await sent())).not.toMatch(/hidden|club/i)

  // Its entries then have no address, and must not become public by that.
  await main.pages.unpublish(club.id)
  expect(await all()).not.toMatch(/hidden|club/i)
  await main.pages.publish(club.id)

  await sent()
  await main.pages.restrict(club.id, null)
  expect(titles(await clients[0].entries("news"))).toEqual(["Hidden still", "Hidden too"])
  expect((await sent()).flatMap(({ urls }) => urls)).toContain(`${WWW}/club/`)
})
