import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

async function start() {
  const site = await startSite()
  const { quoin, api, create } = site
  const page = await create({ title: "First" })
  const maker = (await quoin.users.list()).find(({ role }) => role === "author")
  const share = async (as = "author") => (await api("POST", `/pages/${page.id}/share`, undefined, { as })).body
  const statusOf = async ({ url }) => (await fetch(url)).status
  return { ...site, page, maker, share, statusOf }
}

test("a link shows later drafts until its maker is deactivated, and does not return with them", async () => {
  const { quoin, edit, page, maker, share, statusOf } = await start()
  const [link, another] = [await share(), await share("editor")]
  await edit(page.id, { title: "Second" })
  expect(await (await fetch(link.url)).text()).toContain("Second")
  await quoin.users.update(maker.id, { active: false })
  expect([await statusOf(link), await statusOf(another)]).toEqual([410, 200])
  await quoin.users.update(maker.id, { active: true })
  expect(await statusOf(link)).toBe(410)
})

test("a link works only while the page is among its maker's", async () => {
  const { quoin, api, create, page, maker, share, statusOf } = await start()
  const link = await share()
  const own = await create({ title: "Own" })
  await quoin.users.update(maker.id, { subtree: own.id })
  expect([await statusOf(link), (await api("GET", `/pages/${page.id}/shares`)).body.items]).toEqual([410, []])
  await quoin.pages.move(page.id, { parent: own.id })
  expect(await statusOf(link)).toBe(200)
})

test("a link is revoked on its own, and only through its own document", async () => {
  const { api, create, page, share, statusOf } = await start()
  const [link, another] = [await share(), await share()]
  const revoke = async (id) => (await api("DELETE", `/pages/${id}/shares/${link.id}`)).status
  expect(await revoke((await create({})).id)).toBe(404)
  expect(await revoke(page.id)).toBe(204)
  expect([await statusOf(link), await statusOf(another)]).toEqual([410, 200])
  expect((await api("GET", `/pages/${page.id}/shares`)).body.items).toEqual([another])
})
