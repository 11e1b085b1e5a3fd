import { expect, test, vi } from "vitest"
import { fileOf, itemAt, mediaWith, startTarget, wxr } from "../../../test/support/wordpress.ts"
import { Imports } from "../../store/src/imports.ts"

test("wherever an import is cut short, the next one finishes it and takes no page for an edited one", async () => {
  const { quoin, inside } = await startTarget()
  const { set } = Imports.prototype
  let cuts = 0
  for (let n = 1; cuts === n - 1; n++) {
    const media = await mediaWith(`${n}.png`)
    const fileWith = (words: string) =>
      fileOf(wxr(itemAt(`/page-${n}/`, n, { content: `${words}<img src="/${n}.png">` })))
    // What has been committed before this call is all that a killed process leaves.
    let calls = 0
    const spy = vi.spyOn(Imports.prototype, "set").mockImplementation(function (...values) {
      return ++calls === n ? Promise.reject(new Error("Killed")) : set.apply(this, values)
    })
    await quoin.transfer.importWordPress(fileWith("First"), { media }).catch(() => cuts++)
    spy.mockRestore()

    expect((await quoin.transfer.importWordPress(fileWith("Second"), { media })).warnings).toEqual([])
    expect(await inside("main", `/page-${n}/`)).toContain("Second")
    expect([(await quoin.pages.list()).items.length, (await quoin.media.list()).items.length]).toEqual([n, n])
  }
  // Adding the page, adding the picture, saving, and publishing.
  expect(cuts).toBe(4)
})

test("a page that an editor has unpublished stays so", async () => {
  const { quoin, visit } = await startTarget()
  const file = fileOf(wxr(itemAt("/a/", 1)))
  await quoin.transfer.importWordPress(file)
  await quoin.pages.unpublish((await quoin.pages.list()).items[0].id)
  expect((await quoin.transfer.importWordPress(file)).warnings.join()).toContain("worked on since")
  expect((await visit("/a/")).status).toBe(404)
})
