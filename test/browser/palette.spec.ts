import { block, insertPoint, press } from "./gestures.ts"
import { expect, test } from "./standalone.ts"

const options = (page) => page.getByRole("option").evaluateAll((all) => all.map((option) => option.ariaLabel))
const close = { type: "close", sections: -1 }
const many = Array.from({ length: 30 }, (_, i) => ({ type: `kind${i}` }))

test("a title or a keyword counts for more than a description", async ({ page, open }) => {
  const plugins = [
    { type: "teaser", description: "A picture, photo or image with a title" },
    { type: "image", keywords: ["photo", "picture"] },
    { type: "text" },
  ]
  await open("a", { plugins })
  await insertPoint(page, "a").click()
  for (const query of ["photo", " Picture ", "image", "pho"]) {
    await page.getByRole("combobox").fill(query)
    expect(await options(page), query).toEqual(["Image", "Teaser"])
  }
})

test("what belongs in a section comes first", async ({ page, open }) => {
  const plugins = [
    { type: "text" },
    { type: "note" },
    { type: "section", sections: 1 },
    { type: "form", sections: 1, group: "Forms" },
    { type: "question", group: "Forms" },
    close,
  ]
  await open("a F:form( n:note S( ) )", { plugins })
  const expected = {
    a: ["Text", "Note", "Section"],
    n: ["Question", "Note", "Section"],
    S: ["Question", "Text", "Note"],
  }
  for (const [id, first] of Object.entries(expected)) {
    await insertPoint(page, id).press("Enter")
    expect((await options(page)).slice(0, 3), id).toEqual(first)
    await press(page, "Escape")
  }
})

test("the palette reopens at the top", async ({ page, open }) => {
  await open("a", { plugins: [{ type: "text" }, ...many] })
  await insertPoint(page, "a").press("Enter")
  await press(page, "ArrowUp")
  await expect(page.getByRole("option").first()).not.toBeInViewport()
  await press(page, "Escape", "Enter")
  await expect(page.getByRole("option").first()).toBeInViewport({ ratio: 1 })
})

test("a menu is shown whole if the window can hold it, and scrolls if not", async ({ page, open }) => {
  const sections = many.slice(0, 10).map((plugin) => ({ ...plugin, sections: 1 }))
  await page.setViewportSize({ width: 1440, height: 900 })
  await open("a", { plugins: [{ type: "text" }, ...sections, close] })
  await page.addStyleTag({ content: "form { padding-top: 380px }" })
  await block(page, "a").hover()
  await block(page, "a").getByRole("button", { name: "Actions" }).click()
  const items = page.getByRole("menuitem")
  await expect(items.first()).toBeInViewport({ ratio: 1 })
  await expect(items.last()).toBeInViewport({ ratio: 1 })

  await page.setViewportSize({ width: 390, height: 300 })
  await expect(page.getByRole("menu")).toBeInViewport({ ratio: 1 })
  await press(page, "End")
  await expect(items.last()).toBeInViewport({ ratio: 0.9 })
})
