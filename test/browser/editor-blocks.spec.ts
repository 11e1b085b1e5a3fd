import {
  addBlock,
  announcement,
  block,
  field,
  header,
  insertPoint,
  menu,
  press,
  tab,
  toggle,
  visualOrder,
} from "./gestures.ts"
import { contentOf, editorTag, expect, expectOutline, filled, test } from "./standalone.ts"

const options = (page) => page.getByRole("option").evaluateAll((all) => all.map((option) => option.ariaLabel))

test("there is an insert point in every gap, and the new block takes the focus", async ({ page, open }) => {
  await open("a S( )")
  await addBlock(page.getByRole("button", { name: "Add a block at the top" }), "Text")
  await page.keyboard.type("First")
  await expect(page.getByRole("button", { name: "Text First" })).toBeVisible()
  await addBlock(insertPoint(page, "S"), "Section")
  await addBlock(insertPoint(page, ")1"), "Note")
  await expectOutline(page, "+ a S( +( ) ) +")
  await expect(announcement(page)).toHaveText("Note added at position 4 of 4 in Main")
})

test("the palette is searched and used by keyboard, and Escape gives the focus back", async ({ page, open }) => {
  await open("a")
  await insertPoint(page, "a").press("Enter")
  await expect(page.getByRole("group", { name: "Basics" }).getByRole("option")).toHaveCount(2)
  await page.keyboard.type("zzz")
  await expect(page.getByText("No block matches.")).toBeVisible()
  await press(page, "Escape")
  await expect(insertPoint(page, "a")).toBeFocused()
  await press(page, "Enter")
  await page.keyboard.type(" REMÄRK")
  await press(page, "Enter")
  expect((await contentOf(page)).main.map(({ type }) => type)).toEqual(["text", "note"])
})

test("the palette and the menu offer only what is allowed", async ({ page, open }) => {
  await open("P:pair( a ) o:once w:wide | b", { "user-role": "editor" })
  await insertPoint(page, "a").click()
  expect(await options(page)).toEqual(["Text", "Copy from Sidebar", "Paste"])
  await press(page, "Escape")
  await block(page, "w").getByRole("button", { name: "Actions" }).click()
  await expect(page.getByRole("menuitem", { name: /Move to|Wrap in/ })).toHaveText(["Wrap in Section"])
  await press(page, "Escape")
  await tab(page, "Sidebar").click()
  await insertPoint(page, "b").click()
  expect(await options(page)).toEqual(["Text", "Note", "Prose", "Widget", "Section", "Pair", "Paste"])
})

test("a duplicate that breaks a rule is refused, visibly", async ({ page, open }) => {
  await open("o:once")
  await menu(page, "o", "Duplicate")
  await expect(page.locator(".q-toast")).toHaveText("A page can hold at most 1 “Once” block")
  await expectOutline(page, "o")
})

test("a section is duplicated, moved to a region and deleted as one", async ({ page, open }) => {
  await open("S( a ) b")
  await menu(page, "S", "Duplicate")
  await expectOutline(page, "S( a ) +( + ) b")
  await menu(page, "S", "Move to Sidebar")
  await expectOutline(page, "+( + ) b | S( a )")
  await expect(tab(page, "Sidebar")).toHaveAccessibleName("Sidebar 2 blocks")
  await press(page, "Delete")
  await expectOutline(page, "b | S( a )")
  await expect(header(page, "b")).toBeFocused()
})

test("a selection is wrapped in a section, and a section unwrapped", async ({ page, open }) => {
  await open("a b c d")
  await header(page, "b").click()
  await header(page, "d").click({ modifiers: ["ControlOrMeta"] })
  await page.getByRole("button", { name: "2 selected" }).click()
  await page.getByRole("menuitem", { name: "Wrap in Section" }).click()
  await page.keyboard.type("Both")
  await expectOutline(page, "a +( b d ) c")
  const { id, data } = (await contentOf(page)).main[1]
  expect(data).toEqual({ name: "Both" })
  await menu(page, id, "Unwrap, and keep the blocks inside")
  await expectOutline(page, "a b d c")
})

test("Shift selects a range, which is deleted together", async ({ page, open }) => {
  await open("a b S( c ) d e")
  await header(page, "b").click()
  await header(page, "d").click({ modifiers: ["Shift"] })
  await press(page, "Delete")
  await expectOutline(page, "a e")
})

test("a block is hidden from the site, and then has no problems", async ({ page, open }) => {
  await open("S( _a )")
  await expect(page.getByRole("button", { name: "1 problem", exact: true })).toBeVisible()
  await menu(page, "S", "Hide from the site")
  await expect(block(page, "S").getByText("Hidden")).toBeVisible()
  await expect(page.getByRole("img", { name: /problem/ })).toHaveCount(0)
  await menu(page, "S", "Show on the site")
  expect(await contentOf(page)).toEqual(filled("S( _a )"))
})

test("blocks are copied from another region", async ({ page, open }) => {
  await open("a | S( b )")
  await addBlock(insertPoint(page, "a"), "Copy from Sidebar")
  await expectOutline(page, "a +( + ) | S( b )")
})

test("expanding a section, and switching tabs, leave its collapsed inner sections shut", async ({ page, open }) => {
  await open("S( T( a ) b )")
  for (const id of ["T", "S"]) await toggle(page, id)
  expect(await visualOrder(page)).toEqual(["S"])
  await toggle(page, "S")
  for (const name of ["Sidebar", "Main"]) await tab(page, name).click()
  expect(await visualOrder(page)).toEqual(["S", "T", "b", ")2"])
  await page.getByRole("button", { name: "Collapse all" }).click()
  await expect(page.getByRole("textbox")).toHaveCount(0)
  await page.getByRole("button", { name: "Expand all" }).click()
  await expect(page.getByRole("textbox")).toHaveCount(4)
})

test("a problem shows at its field, block, sections and tab, and the summary jumps to it", async ({ page, open }) => {
  await open("a | S( T( _b ) )")
  await expect(tab(page, "Sidebar").getByRole("img", { name: "1 problem" })).toBeVisible()
  await tab(page, "Sidebar").click()
  for (const id of ["_b", "T", "S"]) {
    await toggle(page, id)
    await expect(block(page, id).getByRole("img", { name: "1 problem" })).toBeVisible()
  }
  await tab(page, "Main").click()
  await page.getByRole("button", { name: "1 problem", exact: true }).click()
  await page.getByRole("menuitem", { name: "Enter a name" }).click()
  await expect(field(page, "_b")).toBeFocused()
  await expect(field(page, "_b")).toHaveAccessibleDescription("Enter a name")
  await page.keyboard.type("x")
  await expect(page.getByRole("img", { name: /problem/ })).toHaveCount(0)
})

test("a new block is not blamed until it is left", async ({ page, open }) => {
  await open("_a")
  await expect(tab(page, "Main")).toContainText("1 1")
  await addBlock(insertPoint(page, "_a"), "Text")
  await expect(tab(page, "Main")).toHaveAccessibleName("Main 2 blocks 1 problem")
  await field(page, "_a").click()
  await expect(tab(page, "Main")).toHaveAccessibleName("Main 2 blocks 2 problems")
})

test("two undeclared regions give two tabs, whose blocks can move out while nothing can be added", async ({
  page,
  open,
}) => {
  await open(editorTag({ main: [], old: filled("a").main, older: filled("b").main, empty: [] }))
  await expect(page.getByRole("tab")).toHaveText([/Main/, /Sidebar/, /Old/, /Older/])
  await tab(page, "Older").click()
  await expect(page.getByText("visitors do not see these blocks")).toBeVisible()
  await expect(page.getByRole("button", { name: /^Add a block/, disabled: false })).toHaveCount(0)
  await menu(page, "b", "Duplicate")
  await expect(page.locator(".q-toast")).toHaveText("This page has no region “older”")
  await menu(page, "b", "Move to Main")
  await expect(page.getByRole("tab")).toHaveCount(3)
  expect(await contentOf(page)).toMatchObject({ main: [{ id: "b" }], old: [{ id: "a" }] })
})

test("a block of an unknown type is a placeholder that moves with its data, and can be deleted", async ({
  page,
  open,
}) => {
  await open("x:gone a")
  await expect(block(page, "x")).toContainText("no longer has this type of block")
  await header(page, "x").press("ControlOrMeta+x")
  await expect(page.locator(".q-toast")).toContainText("could not be pasted back")
  await menu(page, "x", "Move down")
  expect(await contentOf(page)).toEqual(filled("a x:gone"))
  await menu(page, "x", "Delete")
  await expectOutline(page, "a")
})

test("unbalanced content opens, and can be mended", async ({ page, open }) => {
  await open("a ) S( b")
  await menu(page, ")1", "Delete")
  await addBlock(page.getByRole("button", { name: "Add a block", exact: true }), "Text")
  await expectOutline(page, "a S( b ) +")
})

test("a block above the user's role is read-only, and properties that the schema does not name are kept", async ({
  page,
  open,
}) => {
  const main = [...filled("s:script").main, { id: "a", type: "text", data: { name: "a", legacy: [1] } }]
  await open(editorTag({ main }, { "user-role": "editor" }))
  await expect(field(page, "s")).not.toBeEditable()
  await field(page, "a").fill("New")
  expect((await contentOf(page)).main[1].data).toEqual({ name: "New", legacy: [1] })
})

test("a tab that is opened from far down shows the top of its region", async ({ page, open }) => {
  const blocks = (prefix: string) => Array.from({ length: 40 }, (_, i) => prefix + i).join(" ")
  await open(`${blocks("a")} | ${blocks("b")}`)
  await block(page, "a30").scrollIntoViewIfNeeded()
  await tab(page, "Sidebar").click()
  await expect(header(page, "b0")).toBeInViewport()
})

test("the open tab, collapsed blocks and the scroll position survive a reload", async ({ page, open }) => {
  await open(`a | ${Array.from({ length: 200 }, (_, i) => `b${i}`).join(" ")}`)
  await tab(page, "Sidebar").click()
  await block(page, "b120").scrollIntoViewIfNeeded()
  await toggle(page, "b120")
  const top = async () => Math.round((await block(page, "b121").boundingBox()).y)
  const before = await top()
  await page.reload()
  await expect(tab(page, "Sidebar")).toHaveAttribute("aria-selected", "true")
  await expect(block(page, "b120").getByRole("button", { name: "Expand" })).toBeInViewport()
  await expect.poll(top).toBe(before)
})
