import AxeBuilder from "@axe-core/playwright"
import { block, press } from "./gestures.ts"
import { contentOf, editorTag, expect, expectOutline, filled, test } from "./standalone.ts"

const only = (name, field) => ({ type: "object", properties: { [name]: field } })
const plugins = [
  { type: "text", schema: only("text", { format: "rich-text" }) },
  { type: "image", keywords: ["photo"], schema: only("caption", { type: "string" }) },
  { type: "script", role: "admin" },
  { type: "pair", sections: 1, children: { deny: ["pair"], max: 2 } },
  { type: "close", sections: -1 },
]

/** An editor whose texts are empty, except for "a". */
function editor(line: string, text?: string | object) {
  const main = filled(line).main.map((b) => ({ ...b, data: b.id === "a" && text ? { text } : {} }))
  return editorTag({ main }, { plugins, "user-role": "editor" })
}

const textOf = (page, id = "a") => block(page, id).getByRole("textbox")
const options = (page) => page.getByRole("option")
const paragraphs = async (page) =>
  (await contentOf(page)).main.map(({ type, data }) => data.text?.content.map((p) => p.content?.[0].text) ?? type)

test("a slash inserts a block between the halves of a text, as one step", async ({ page, open }) => {
  await open(editor("a z", "<p>One</p><p>Two</p>"))
  await textOf(page).getByText("One").click()
  await press(page, "End", "Enter")
  await page.keyboard.type("/pho")
  await expect(options(page)).toHaveText(["Image"])
  await expect(textOf(page)).toBeFocused()
  const line = await textOf(page).getByText("/pho").boundingBox()
  const list = await page.getByRole("listbox").boundingBox()
  expect(Math.hypot(list.x - line.x, list.y - line.y - line.height)).toBeLessThan(15)

  await press(page, "Enter")
  await expectOutline(page, "a + + z")
  expect(await paragraphs(page)).toEqual([["One"], "image", ["Two"], "text"])
  await expect(page.getByRole("textbox", { name: "Caption" })).toBeFocused()
  await press(page, "Mod+z")
  expect(await paragraphs(page)).toEqual([["One", "/pho", "Two"], "text"])
  await expect.poll(() => page.evaluate(() => getSelection().anchorNode.textContent)).toBe("/pho")
  await press(page, "Backspace")
  await expect.poll(() => paragraphs(page)).toEqual([["One", "/ph", "Two"], "text"])
})

test("it also makes a heading or a table within the text", async ({ page, open }) => {
  const text = { format: "rich-text", prose: { features: ["table"], headings: [2, 3] } }
  const main = [{ id: "a", type: "text", data: {} }]
  await open(editorTag({ main }, { plugins: [{ type: "text", keywords: ["heading"], schema: only("text", text) }] }))
  await textOf(page).click()
  for (const [query, words] of [
    ["/heading", "Top\n"],
    ["/h3", "Below\n"],
    ["/table", "Cell"],
  ]) {
    await page.keyboard.type(query)
    await expect(options(page).first()).toBeVisible()
    await page.keyboard.type(`\n${words}`)
  }
  await expect(textOf(page).locator("h2, h3, tr:first-child > :first-child")).toHaveText(["Top", "Below", "Cell"])
  await expectOutline(page, "a")
})

test("at either end of a text it leaves no empty half", async ({ page, open }) => {
  const empty = { type: "paragraph" }
  const full = { type: "paragraph", content: [{ type: "text", text: "One" }] }
  for (const [content, outline] of [
    [[full, empty], "a +"],
    [[empty, full], "+ a"],
  ]) {
    await open(editor("a", { type: "doc", content }))
    await textOf(page).getByRole("paragraph").nth(content.indexOf(empty)).click()
    await page.keyboard.type("/")
    await page.getByRole("option", { name: "Image" }).click()
    await expectOutline(page, outline)
    expect(await paragraphs(page)).toContainEqual(["One"])
  }
})

test("an empty text is replaced, even in a full section, by what rules and roles allow", async ({ page, open }) => {
  await open(editor("P:pair( b a ) z"))
  await textOf(page).click()
  // As a phone's keyboard does it, without a key.
  await page.keyboard.insertText("/")
  await expect(options(page)).toHaveText(["Text", "Image", "Bullet list", "Numbered list"])
  await press(page, "ArrowDown", "Enter")
  await expectOutline(page, "P( b + ) z")
  expect((await paragraphs(page))[2]).toBe("image")
})

test("no block is offered if the split would overfill a section", async ({ page, open }) => {
  await open(editor("P:pair( a )", "<p>One</p><p>Two</p>"))
  await textOf(page).getByText("One").click()
  await press(page, "End", "Enter", "/")
  await expect(options(page)).toHaveText(["Bullet list", "Numbered list"])
})

test("the characters stay text after Escape, without a match, and within a line", async ({ page, open }) => {
  await open(editor("a"))
  await textOf(page).click()
  await page.keyboard.type("/im")
  await expect(options(page)).toHaveText(["Image"])
  await press(page, "Escape", "a")
  await expect(options(page)).toHaveCount(0)
  await press(page, "Enter")
  await page.keyboard.type("/usr")
  await expect(page.getByText("No block matches.")).toBeVisible()
  await press(page, "Enter")
  await page.keyboard.type("and/image\nend")
  expect(await paragraphs(page)).toEqual([["/ima", "/usr", "and/image", "end"]])
})

test("on a narrow screen it is whole, and screen readers follow it", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 500 })
  await open(editor("a"))
  await textOf(page).click()
  await press(page, "/")
  await expect(page.getByRole("listbox")).toBeInViewport({ ratio: 1 })
  await press(page, "ArrowDown")
  const active = await page.getByRole("option", { name: "Image" }).getAttribute("id")
  await expect(textOf(page)).toHaveAttribute("aria-activedescendant", active)
  const { violations } = await new AxeBuilder({ page }).include("quoin-content-editor").analyze()
  expect(violations).toEqual([])
  await press(page, "Tab")
  await expect(options(page)).toHaveCount(0)
  await expect(textOf(page)).not.toHaveAttribute("aria-activedescendant")
})
