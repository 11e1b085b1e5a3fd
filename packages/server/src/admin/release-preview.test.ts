import { expect, test } from "vitest"
import { linkTo, startNewsSite } from "../../../../test/support/releases.ts"
import { text } from "../../../../test/support/site.ts"

const PATHS = [
  ...["/shop/", "/store/", "/shop/bikes/", "/store/bikes/", "/offers/", "/offers/helmets/", "/about/", "/later/"],
  ...["/news/", "/blog/", "/blog/?topic=bikes", "/blog/first/", "/blog/best/", "/news/first/", "/blog/second/"],
]

async function start() {
  const site = await startNewsSite()
  const { quoin, news, release, create, publish, edit } = site
  const offer = await quoin.shared.create({ title: "Offer", content: { main: [text("Half price")] } })
  const [shop, blog] = [await publish({ title: "Shop", menu: "main" }), await publish({ title: "News", type: "news" })]
  await publish({
    title: "Bikes",
    parent: shop.id,
    content: { main: [{ type: "shared", data: { content: offer.id } }] },
  })
  const offers = await create({ title: "Offers", menu: "main" })
  const helmets = await create({ title: "Helmets", parent: offers.id })
  const about = await publish({ title: "About", content: { main: [linkTo(`page:${helmets.id}`)] } })
  await edit(about.id, { title: "Not in the release" })
  await create({ title: "Later", menu: "main" })
  await edit(shop.id, { title: "Store", slug: "store", content: { sidebar: [text("Spring sale")] } })
  await edit(blog.id, { slug: "blog" })
  const first = await news.publish((await news.create({ title: "First", fields: { topic: "bikes" } })).id)
  await news.publish((await news.create({ title: "Kept", fields: { topic: "bikes" } })).id)
  await news.update(first.id, { version: 1, title: "Top", fields: { slug: "best", topic: "cars" } })
  const second = await news.create({ title: "Second", fields: { topic: "bikes" } })
  const id = await release(offer, shop, blog, offers, helmets, first, second)

  /** What each path answers, with the preview's prefix taken out. */
  async function tour(get: (path: string) => Promise<Response>) {
    const answers = {}
    for (const path of PATHS) {
      const response = await get(path)
      const answer = response.headers.get("location") ?? (await response.text())
      answers[path] = `${response.status} ${answer}`.replaceAll(`/admin/releases/${id}/site`, "")
    }
    return answers
  }
  return { ...site, id, shop, tour }
}

test("the preview of a release shows what visitors get afterwards, and they get none of it before", async () => {
  const { releases, id, tour, visit, preview } = await start()
  const before = await tour(visit)
  const previewed = await tour((path) => preview(id, path))
  expect(await tour(visit)).toEqual(before)
  expect(previewed).toMatchObject({
    "/shop/bikes/": "301 /store/bikes/",
    "/store/bikes/": expect.stringMatching(/"\/store\/">Store.*"\/offers\/">Offers.*Half price.*Spring sale/s),
    "/about/": expect.stringMatching(/<title>About<.*href="\/offers\/helmets\/"/s),
    "/later/": expect.stringMatching(/^404/),
    "/blog/": expect.stringMatching(/3: .*Kept.*Second.*"\/blog\/best\/">Top/),
    "/blog/?topic=bikes": expect.stringMatching(/2: .*Kept.*Second/),
    "/blog/first/": "301 /blog/best/",
  })
  await releases.publish(id)
  expect(await tour(visit)).toEqual(previewed)
})

test("its links stay within it, it is private, and it takes no forms", async () => {
  const { id, preview } = await start()
  const response = await preview(id, "/store/")
  expect(await response.text()).toContain(`href="/admin/releases/${id}/site/offers/"`)
  expect(response.headers.get("cache-control")).toBe("no-store")
  expect((await preview(id, "/store/", { as: "" })).status).toBe(401)
  expect((await preview(id, "/store/", { method: "POST" })).status).toBe(405)
})

test("that of a scheduled release shows the versions that were scheduled, with their images", async () => {
  const { releases, id, shop, edit, photo, preview } = await start()
  await edit(shop.id, { content: { main: [{ type: "image", data: { image: { id: (await photo()).id } } }] } })
  await releases.schedule(id, { publishAt: "2999-01-01T00:00:00Z" })
  await edit(shop.id, { title: "Unfinished", content: { main: [] } })
  const markup = await (await preview(id, "/store/")).text()
  expect(markup).toContain("<title>Store</title>")
  const [image] = /\/media\/\w+\.\w+/.exec(markup)
  expect((await preview(id, image, { redirect: "follow" })).headers.get("content-type")).toMatch(/^image/)
})
