import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

test("a page names the nearest unpublished page above it, but not to a user who may not see that", async () => {
  const { quoin, api, create, publish } = await startSite()
  const plans = await create({ title: "Plans" })
  const shop = await publish({ title: "Shop", parent: plans.id })
  const cart = await publish({ title: "Cart", parent: shop.id })
  await quoin.users.add("shop@example.com", "editor", { subtree: shop.id })
  const limited = await quoin.users.createToken("shop@example.com")
  async function reasons(as = "admin") {
    const get = async (path: string) => (await api("GET", path, undefined, { as })).body
    const lists = [await get(`/pages?parent=${shop.id}`), await get("/pages?search=cart")]
    return [await get(`/pages/${cart.id}`), ...lists.map(({ items }) => items[0])].map(({ hiddenBy }) => hiddenBy)
  }
  expect(await reasons()).toEqual(Array(3).fill({ id: plans.id, title: "Plans" }))
  expect(await reasons(limited)).toEqual([{}, {}, {}])
  await quoin.pages.publish(plans.id)
  expect(await reasons()).toEqual([undefined, undefined, undefined])
})

test("a list tells who saved a page last, also when two take turns", async () => {
  const { quoin, api, create } = await startSite()
  const { id } = await create({ title: "Notes" })
  const lastAuthor = async () => (await quoin.pages.list({ id })).items[0].updatedBy
  expect(await lastAuthor()).toBe("admin@example.com")
  for (const [index, as] of ["author", "admin", "author"].entries()) {
    await api("PATCH", `/pages/${id}`, { version: index + 1, description: `Turn ${index}` }, { as })
    expect(await lastAuthor()).toBe(`${as}@example.com`)
  }
})

test("a list tells of a schedule that failed", async () => {
  const { quoin, create } = await startSite()
  const { id } = await create({ title: "Launch" })
  await quoin.db().updateTable("documents").set({ schedule_failure: "No storage" }).execute()
  expect((await quoin.pages.list({ id })).items[0].scheduleFailed).toBe(true)
})
