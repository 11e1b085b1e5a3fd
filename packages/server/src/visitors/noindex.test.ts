import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

const news = {
  key: "news",
  routes: {
    list: { path: "", view: () => ({}) },
    detail: { path: ":slug/", view: ({ params }) => ({ noindex: { old: true, best: false }[params.slug] }) },
  },
  sitemap: async ({ reverse }) => [await reverse("news", "detail", { slug: "new" })],
}

async function start() {
  const site = await startSite({ applications: [news] })
  const textAt = async (path: string) => (await site.visit(path)).text()
  const isHidden = async (path: string) => (await textAt(path)).includes('<meta name="robots" content="noindex">')
  const isListed = async (path: string) => (await textAt("/sitemap.xml")).includes(`${path}</loc>`)
  return { ...site, isHidden, isListed }
}

test("noindex holds for one page from its publishing on, without the template's help", async () => {
  const { publish, edit, api, visit, quoin, isHidden, isListed } = await start()
  const { id } = await publish({ title: "Thanks" })
  await publish({ title: "Below", parent: id })
  const state = async (path = "/thanks/") => ({ hidden: await isHidden(path), listed: await isListed(path) })
  expect((await edit(id, { noindex: false })).status).toBe("published")
  await edit(id, { noindex: true })
  expect((await edit(id, { description: "Other changes keep it" })).noindex).toBe(true)
  expect(await state()).toEqual({ hidden: false, listed: true })

  await quoin.pages.publish(id)
  expect(await state()).toEqual({ hidden: true, listed: false })
  expect(await state("/thanks/below/")).toEqual({ hidden: false, listed: true })
  expect((await (await visit("/_api/pages/thanks/")).json()).noindex).toBe(true)

  await api("DELETE", `/pages/${id}`)
  const [trashed] = (await quoin.trash.list()).items
  await quoin.trash.restore(trashed.id)
  expect(await state()).toEqual({ hidden: true, listed: false })

  const { version } = await edit(id, {})
  await edit(id, { title: "Thank you" })
  const merged = await api("PATCH", `/pages/${id}`, { version, noindex: false })
  expect([merged.body.title, merged.body.noindex]).toEqual(["Thank you", undefined])
  await quoin.pages.publish(id)
  expect(await state()).toEqual({ hidden: false, listed: true })
  expect((await api("POST", "/pages", { title: "Wrong", noindex: "yes" })).status).toBe(422)
})

test("a view follows its application's page, unless it says otherwise", async () => {
  const { publish, republish, isHidden, isListed } = await start()
  const { id } = await publish({ title: "News", type: "news" })
  const hidden = () => Promise.all(["/news/old/", "/news/new/", "/news/best/"].map(isHidden))
  expect([await hidden(), await isListed("/news/new/")]).toEqual([[true, false, false], true])
  await republish(id, { noindex: true })
  expect([await hidden(), await isListed("/news/new/")]).toEqual([[true, true, false], false])
})
