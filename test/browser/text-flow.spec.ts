import { block, header, press, toggle } from "./gestures.ts"
import { contentOf, expect, expectOutline } from "./standalone.ts"
import { test, text } from "./texts.ts"

/** For 200 ms after a text has got the focus, ProseMirror takes a caret at its start for the browser's mistake. */
const settle = (page) => page.waitForTimeout(220)

async function keys(page, ...names: string[]) {
  for (const name of names) {
    const before = await page.evaluateHandle(() => document.activeElement)
    await press(page, name)
    if (await before.evaluate((element) => element !== document.activeElement)) await settle(page)
  }
}

async function caretAt(page, id: string, edge: "Home" | "End") {
  await text(page, id).focus()
  await expect.poll(() => text(page, id).evaluate((dom) => Boolean(dom.parentElement.onUnusedKey))).toBe(true)
  await settle(page)
  await keys(page, `Control+${edge}`)
}

for (const [key, id, edge] of [
  ["Backspace", "b", "Home"],
  ["Delete", "a", "End"],
] as const) {
  test(`${key} joins two texts as one step, with the caret at the seam`, async ({ page, write }) => {
    await write("a b c", { a: "<h2>Title</h2><p>one</p>", b: "<p><b>two</b></p><p>three</p>" })
    const before = await contentOf(page)
    await caretAt(page, id, edge)
    await keys(page, key)
    await expectOutline(page, "a c")
    await page.keyboard.type("-")
    expect(await text(page, "a").innerHTML()).toBe("<h2>Title</h2><p>one-<strong>two</strong></p><p>three</p>")
    await press(page, "Mod+z", "Mod+z")
    expect(await contentOf(page)).toEqual(before)
  })
}

test("a line joins a list's last item, and stays out of a table", async ({ page, write }) => {
  await write("a b c d", { a: "<ul><li>item</li></ul>", c: "<table><tr><td>cell</td></tr></table>" })
  for (const id of ["b", "d"]) {
    await caretAt(page, id, "Home")
    await keys(page, "Backspace")
  }
  await expect(text(page, "a").locator("li")).toHaveText("itemb")
  await expect(text(page, "c").locator("td, :scope > p")).toHaveText(["cell", "d"])
})

test("what Backspace does within a text comes first", async ({ page, write }) => {
  await write("a b", { b: "<ul><li>item</li></ul>" })
  await caretAt(page, "b", "Home")
  await keys(page, "Backspace")
  await page.keyboard.type("## ")
  await keys(page, "Backspace")
  await expect(text(page, "b").locator(":scope > p")).toHaveText("## item")
  await expectOutline(page, "a b")
})

test("only plain, open siblings of one plugin are joined", async ({ page, write }) => {
  const blocks = { h: { hidden: true }, x: { data: { text: "x", former: "kept" } } }
  await write("i:intro a h b S( c ) d x e l:legal m:legal f g", blocks, { "user-role": "author" })
  await toggle(page, "f")
  const before = await contentOf(page)
  for (const id of ["a", "h", "b", "c", "d", "x", "e", "g"]) {
    await block(page, id).scrollIntoViewIfNeeded()
    await caretAt(page, id, "Home")
    await keys(page, "Backspace", "End", "Delete")
  }
  expect(await contentOf(page)).toEqual(before)
})

test("an empty text is removed, and a held key stops at the next block", async ({ page, write }) => {
  await write("t:teaser u e a f", { u: "", e: "", f: "", a: "<h2>a</h2>" })
  await caretAt(page, "f", "Home")
  await keys(page, "Backspace")
  await page.keyboard.type("!")
  await keys(page, "Home", "Backspace")
  await expectOutline(page, "t u a")
  await expect(text(page, "a").locator("h2")).toHaveText("a!")
  await caretAt(page, "u", "Home")
  for (let i = 0; i < 3; i++) await page.keyboard.down("Backspace")
  await expect(header(page, "t")).toBeFocused()
  await expectOutline(page, "t a")
})

test("↑ and ↓ keep the column, past short lines, sections and other blocks", async ({ page, write }) => {
  await write("a s S( t:teaser ) b", { a: "0123456789", b: "<p>0123456789</p><p>last</p>" })
  await caretAt(page, "a", "End")
  await keys(page, "ArrowLeft", "ArrowLeft", "ArrowDown")
  await expect(text(page, "s")).toBeFocused()
  await keys(page, "ArrowDown", "ArrowDown")
  await expect(header(page, "t")).toBeFocused()
  await keys(page, "ArrowDown")
  await page.keyboard.type("x")
  await expect(text(page, "b").locator("p")).toHaveText(["01234567x89", "last"])
  await keys(page, "Home", "ArrowRight", ...Array(4).fill("ArrowUp"))
  await page.keyboard.type("y")
  await expect(text(page, "a")).toHaveText("0y123456789")
})

test("↑ enters a wrapped paragraph on its last line, and leaves it from its first", async ({ page, write }) => {
  await write("z a b", { a: `${"word ".repeat(35)}end` })
  await caretAt(page, "b", "Home")
  await keys(page, "ArrowUp", "ArrowUp")
  await expect(text(page, "a")).toBeFocused()
  await keys(page, "ArrowUp")
  await expect(text(page, "z")).toBeFocused()
})

test("← and → cross between texts, in the direction of the writing", async ({ page, write }) => {
  await write("a b r", { r: "שלום" })
  await caretAt(page, "a", "End")
  await keys(page, "ArrowRight")
  await page.keyboard.type("1")
  await keys(page, "ArrowLeft", "ArrowLeft")
  await page.keyboard.type("2")
  await expect(page.locator(".q-prose")).toHaveText(["a2", "1b", "שלום"])
  await caretAt(page, "r", "Home")
  await keys(page, "ArrowRight")
  await expect(text(page, "b")).toBeFocused()
})

test("the arrows reach texts that have not been on screen", async ({ page, write }) => {
  await write(Array.from({ length: 60 }, (_, i) => `b${i}`).join(" "))
  await caretAt(page, "b0", "Home")
  await press(page, ...Array(40).fill("ArrowDown"))
  await expect(text(page, "b40")).toBeFocused()
  await expect(text(page, "b40")).toBeInViewport()
})
