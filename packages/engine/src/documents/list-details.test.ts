import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

test("a list of entries tells who saved each last, and of a schedule that failed", async () => {
  const { quoin, api } = await startSite({ collections: [{ name: "books", schema: {} }] })
  await api("POST", "/collections/books", { title: "Dune" }, { as: "editor" })
  await quoin.db().updateTable("documents").set({ schedule_failure: "No storage" }).execute()
  const { items } = (await api("GET", "/collections/books")).body
  expect(items).toMatchObject([{ updatedBy: "editor@example.com", scheduleFailed: true }])
})
