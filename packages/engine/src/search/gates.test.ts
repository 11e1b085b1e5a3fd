import { expect, test } from "vitest"
import { askAt } from "../../../../test/support/hosts.ts"
import { startMembersSite } from "../../../../test/support/members.ts"
import { applications, news, startSearchSite } from "../../../../test/support/search.ts"

/** The titles on a search page, after checking that it counts no others. */
function titlesIn(markup: string): string[] {
  const titles = [...markup.matchAll(/<h2><a .*?>(.*?)<\/a>/g)].map(([, title]) => title)
  const counted = /role="status">(\w+)/.exec(markup)[1]
  expect({ Nothing: 0, One: 1 }[counted] ?? Number(counted)).toBe(titles.length)
  return titles.sort()
}

test("a members' page is found by those who may read it, and by nobody through /_api", async () => {
  const { quoin, publish, visit, forBoard, asMember, asVisitor } = await startMembersSite({
    collections: [news],
    applications,
  })
  const { pages } = quoin
  await publish({ title: "Search", type: "search" })
  const open = await publish({ title: "Ibex open" })
  const area = await publish({ title: "Ibex area" })
  const board = await publish({ title: "Ibex board", parent: area.id })
  const minutes = await publish({ title: "Ibex minutes", parent: board.id })
  const mount = await publish({ title: "News", type: "news" })
  await quoin.collection(news).publish((await quoin.collection(news).create({ title: "Ibex news" })).id)

  async function seen() {
    const lists = []
    for (const as of [visit, asVisitor, asMember]) {
      const titles = titlesIn(await (await as("/search/?q=ibex")).text())
      lists.push(titles.map((title) => title.slice("Ibex ".length)).join(" "))
    }
    const { items, total } = await (await asMember("/_api/search?q=ibex")).json()
    expect([items.length, total]).toEqual([lists[0].split(" ").length, items.length])
    return lists
  }
  await pages.restrict(area.id, { groups: [], listed: true })
  await pages.restrict(board.id, forBoard)
  expect(await seen()).toEqual(["news open", "area news open", "area board minutes news open"])

  // The outer rule is now the stricter one.
  await pages.restrict(area.id, forBoard)
  await pages.restrict(board.id, { groups: [] })
  await pages.move(mount.id, { parent: minutes.id })
  await publish({ title: "Ibex late", parent: minutes.id })
  expect(await seen()).toEqual(["open", "open", "area board late minutes news open"])

  await pages.restrict(area.id, null)
  await pages.move(open.id, { parent: board.id })
  await pages.delete(board.id)
  await quoin.trash.restore(board.id)
  const all = "area board late minutes news open"
  expect(await seen()).toEqual(["area", all, all])
})

test("a site finds its own pages and entries, and the shared entries that it shows", async () => {
  const [main, shop] = ["https://example.com", "https://shop.example"]
  const onShop = ({ fields }, reverse) => reverse("news", "detail", { slug: fields.slug }, { site: "shop" })
  const { quoin, url } = await startSearchSite({
    url: main,
    sites: [{ key: "shop", name: "Shop", url: shop }],
    collections: [news, { ...news, name: "offers", perSite: true }, { ...news, name: "goods", url: onShop }],
  })
  const publish = async (documents, draft: object) => documents.publish((await documents.create(draft)).id)
  async function found(origin: string) {
    const { items, total } = JSON.parse((await askAt(url, `${origin}/_api/search?q=ibex`)).text)
    expect(total).toBe(items.length)
    return items.map((item) => item.url.replace(origin, "")).sort()
  }
  for (const [key, site] of Object.entries({ main: quoin, shop: quoin.forSite("shop") })) {
    await publish(site.pages, { title: `Ibex ${key}` })
    await publish(site.collection("offers"), { title: `Ibex offer ${key}` })
  }
  await publish(quoin.collection("news"), { title: "Ibex shared" })
  await publish(quoin.collection("goods"), { title: "Ibex goods" })

  await publish(quoin.pages, { title: "News", type: "news" })
  const onMain = ["/ibex-main/", "/news/ibex-offer-main/", "/news/ibex-shared/"]
  expect([await found(main), await found(shop)]).toEqual([onMain, ["/ibex-shop/"]])

  await publish(quoin.forSite("shop").pages, { title: "Blog", type: "news" })
  expect(await found(main)).toEqual(onMain)
  expect(await found(shop)).toEqual([
    "/blog/ibex-goods/",
    "/blog/ibex-offer-shop/",
    "/blog/ibex-shared/",
    "/ibex-shop/",
  ])
})
