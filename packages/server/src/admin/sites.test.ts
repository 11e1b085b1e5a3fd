import { writeFileSync } from "node:fs"
import { formBuilder } from "@quoin/forms/builder"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { askAt } from "../../../../test/support/hosts.ts"
import { addEntry, linking, MAIN, publish, SHOP, settings, startSites } from "../../../../test/support/sites.ts"

async function startAdmin(overrides = {}) {
  const started = await startSites(overrides)
  const { main, url, tokens } = started
  const bo = await main.users.add("bo@example.com", "editor", { sites: ["shop"] })
  const all = { ...tokens, bo: await main.users.createToken(bo.email) }
  const open = (path: string, as = "admin", method = "GET") =>
    askAt(url, `${MAIN}/admin${path}`, { method, headers: { authorization: `Bearer ${all[as]}` } })
  const items = async (path: string, as = "admin") => JSON.parse((await open(path, as)).text).items
  const titles = async (path: string, as = "admin") => (await items(path, as)).map(({ title }) => title)
  return { ...started, bo, open, items, titles }
}

test("an editor of one site does all there, and nothing elsewhere", async () => {
  const { main, shop, bo } = await startAdmin()
  const [onMain, onShop] = [main.as(bo), shop.as(bo)]
  const open = await publish(main, { title: "Open" })
  const secret = await main.pages.create({ title: "Secret" })
  const foreign = await addEntry(main, "offers", "Consulting", "consulting")
  const story = await addEntry(main, "news", "Story", "story")
  const { id: mainSettings } = await main.collection(settings).single()
  const binned = await main.pages.create({ title: "Binned" })
  await main.pages.delete(binned.id)

  const own = await publish(onShop, { title: "Own", staticPath: "/anywhere/" })
  const child = await onMain.pages.create({ title: "Child", parent: own.id })
  expect(child.site).toBe("shop")
  await onShop.pages.move(child.id, { parent: null })
  await onShop.pages.duplicate(own.id)
  await onShop.pages.translate(own.id, { language: "fr" })
  await onShop.pages.delete(child.id)
  expect((await onShop.trash.list()).items.map(({ title }) => title)).toEqual(["Child"])
  await onShop.trash.restore(child.id)
  await onShop.redirects.set({ from: "/company/", to: `page:${open.id}` })
  await addEntry(onShop, "offers", "Shoes", "shoes")
  await onShop.collection(settings).publish((await onShop.collection(settings).single()).id)
  expect((await onShop.sites()).map(({ key }) => key)).toEqual(["shop"])

  // What is live elsewhere is there to be linked to.
  expect((await onMain.pages.list()).items.map(({ title }) => title)).toEqual(["Open"])
  expect(await onMain.pages.search("secret")).toEqual([])
  expect((await onMain.collection("offers").find()).total).toBe(0)
  expect((await onMain.trash.list()).items).toEqual([])
  for (const site of [onMain, onShop]) {
    const attempts = [
      () => site.pages.get(secret.id),
      () => site.pages.unpublish(open.id),
      () => site.pages.create({ title: "Below", parent: open.id }),
      () => site.pages.create({ title: "Twin", translationOf: open.id, language: "fr" }),
      () => site.pages.move(own.id, { parent: open.id }),
      () => site.trash.restore(binned.id),
      () => site.collection("offers").get(foreign.id),
      () => site.collection("offers").delete(foreign.id),
      () => site.collection(settings).get(mainSettings),
      () => site.collection("news").unpublish(story.id),
      () => site.users.list(),
      () => onMain.pages.create({ title: "Top" }),
      () => onMain.collection("offers").create({ title: "Offer" }),
      () => onMain.redirects.list(),
      () => onMain.redirects.set({ from: "/a/", to: "/b/" }),
    ]
    for (const attempt of attempts) await expect(attempt(), String(attempt)).rejects.toMatchObject({ status: 403 })
  }
  await expect(main.pages.move(own.id, { parent: open.id })).rejects.toThrow("This page is on another site")
})

test("a limit names sites that exist, is not for admins, and follows a subtree", async () => {
  const { main, shop, bo, api } = await startAdmin()
  const patch = (change: object) => api("PATCH", `/users/${bo.id}`, change)
  expect((await patch({ sites: ["shpo"] })).body.detail).toContain("Choose from: main, shop")
  expect((await patch({ role: "admin", sites: ["shop"] })).status).toBe(422)
  expect((await patch({ name: "Bo" })).body.sites).toEqual(["shop"])
  expect((await patch({ sites: [] })).body.sites).toBeUndefined()
  const page = await shop.pages.create({ title: "Shoes" })
  expect((await patch({ sites: ["main"], subtree: page.id })).status).toBe(422)
  const limited = (await patch({ subtree: page.id })).body
  expect(limited.sites).toEqual(["shop"])
  await expect(main.as(limited).collection(settings).single()).rejects.toMatchObject({ status: 403 })
  expect((await api("GET", "/sites")).body.items).toContainEqual({
    key: "shop",
    name: "Shop",
    url: `${SHOP}/`,
    languages: ["de", "fr"],
  })
})

test("each site's part of the admin lists its own, and a document opens in that of its site", async () => {
  const { main, shop, open, items, titles, get } = await startAdmin({ extensions: [formBuilder()] })
  const company = await publish(main, { title: "About company", content: linking("/cart/") })
  const cart = await publish(shop, { title: "About cart", slug: "cart", content: linking(`page:${company.id}`) })
  await main.pages.create({ title: "About secrets" })
  await shop.pages.schedule(cart.id, { unpublishAt: "2999-01-01T00:00:00Z" })
  await shop.inbox.receive({ form: "Order", page: "/cart/", pageId: cart.id, answers: {} }, [])
  const inBoth = async (path: string) => [await titles(`/api${path}`), await titles(`/sites/shop/api${path}`)]

  expect(await inBoth("/pages?parent=")).toEqual([["About company", "About secrets"], ["About cart"]])
  expect(await inBoth("/search?search=cart")).toEqual([
    expect.not.arrayContaining(["About cart"]),
    expect.arrayContaining(["About cart"]),
  ])
  expect(await inBoth("/scheduled")).toEqual([[], ["About cart"]])
  expect(await inBoth("/broken-links")).toEqual([["About company"], []])
  expect([(await items("/api/inbox")).length, (await items("/sites/shop/api/inbox", "bo")).length]).toEqual([0, 1])
  const links = await items("/sites/shop/api/links?search=about", "bo")
  expect(links.map(({ url }) => url)).toEqual(["/cart/", `${MAIN}/about-company/`])

  const target = async (path: string, as = "admin") => (await open(path, as)).headers.location
  expect(await target(`/pages/${cart.id}?review`, "bo")).toBe(`/admin/sites/shop/pages/${cart.id}?review`)
  expect(await target(`/sites/shop/pages/${company.id}`)).toBe(`/admin/pages/${company.id}`)
  expect(await target("/pages", "bo")).toBe("/admin/sites/shop/pages")
  expect((await open(`/pages/${company.id}`, "bo")).status).toBe(403)
  for (const path of ["/sites/nope/pages", "/sites/main/pages", "/sites/shop/api/nope"])
    expect((await open(path)).status).toBe(404)
  expect((await get(`${SHOP}/admin/`)).headers.location).toBe(`${MAIN}/admin/sites/shop/`)
  expect((await get(`${MAIN}/admin/sites/shop/pages`)).text).toContain("Sign in to Company")
})

test("a preview has its site's frame and files, and a link to it works on that host alone", async () => {
  const staticFolder = scratch()
  writeFileSync(`${staticFolder}/site.css`, "shop")
  const { shop, open, get } = await startAdmin({ sites: [{ key: "shop", name: "Shop", url: SHOP, staticFolder }] })
  await publish(shop, { title: "Cart", menu: "main" })
  const { id } = await shop.pages.create({ title: "Draft" })
  for (const part of ["", "/sites/shop"]) {
    const { text } = await open(`${part}/api/pages/${id}/preview`)
    expect(text).toContain('<nav><a href="/admin/sites/shop/site/cart/">Cart</a></nav>')
    const { url } = JSON.parse((await open(`${part}/api/pages/${id}/share`, "bo", "POST")).text)
    expect((await get(url)).text).toContain("<footer>Shop")
    expect((await get(url.replace(SHOP, MAIN))).status).toBe(404)
  }
  expect((await open("/sites/shop/site/static/site.css")).text).toBe("shop")
  expect((await open("/sites/shop/site/cart/")).headers.location).toBe(`${SHOP}/cart/`)
  for (const next of ["//other.example/", "/\\other.example/", "https://other.example/"]) {
    const { headers } = await get(`${SHOP}/_staff/visit?${new URLSearchParams({ next })}`)
    expect(new URL(headers.location, SHOP).origin).toBe(SHOP)
  }
})
