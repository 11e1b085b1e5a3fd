import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { startSearchSite } from "../../../../test/support/search.ts"

test("a large site is indexed by jobs, and its oldest pages still win among thousands of matches", async () => {
  const data = scratch()
  const before = await startSearchSite({ search: false }, { data })
  await before.page("Glacier", "Ice")
  await before.page("All about it", "glacier ".repeat(5))
  await before.page("Rare", "A glacier and an ibex")
  await before.page("Redirecting", "", { redirect: "/rare/" })
  const notes = (title: string, count: number) =>
    before.quoin.transaction(async () => {
      const parent = await before.page(title)
      for (let n = 0; n < count; n++)
        await before.page(`${title} ${n}`, `A glacier, ${n % 3 ? "" : "third"}`, { parent })
      return parent
    })
  await notes("Old", 1500)
  const newest = await notes("New", 700)
  await before.quoin.close()

  const { quoin, found, search } = await startSearchSite({}, { data })
  expect(await found("ibex")).toEqual(["Rare"])
  await expect.poll(() => found('"new 699"'), { timeout: 60_000 }).toEqual(["New 699"])

  expect((await found("glacier")).slice(0, 2)).toEqual(["Glacier", "All about it"])
  expect(await search("glacier", { cursor: 495 })).toMatchObject({ total: 500, capped: true, items: { length: 5 } })
  expect(await search("third")).toMatchObject({ total: 500, capped: true })
  expect(await found("glacier ibex")).toEqual(["Rare"])

  await quoin.pages.unpublish(newest)
  expect(await search("third")).toMatchObject({ total: 500, capped: false })
  const seen = new Set<string>()
  for (let offset = 0; offset < 500; offset += 100)
    for (const title of await found("third", { cursor: offset })) seen.add(title)
  expect([...seen].filter((title) => title.startsWith("Old"))).toHaveLength(500)
}, 300_000)
