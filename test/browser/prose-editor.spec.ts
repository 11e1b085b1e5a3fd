import { readFileSync } from "node:fs"
import AxeBuilder from "@axe-core/playwright"
import { cleanRichText, richText } from "quoin/prose"
import { corpus, corpusFiles, hasCorpus } from "../support/corpus.ts"
import { test as base, control, expect, expectValue, held } from "./controls.ts"
import { press, type } from "./gestures.ts"

const features =
  "bold italic underline strike sub sup code link bulletList orderedList quote codeBlock rule lineBreak table align".split(
    " ",
  )
const full = richText({
  features,
  headings: [1, 2, 3],
  classes: [
    { name: "lead", title: "Lead" },
    { name: "caps", title: "Small caps", on: "text" },
  ],
  marks: [{ name: "abbreviation", title: "Abbreviation", tag: "abbr", attributes: { title: "Meaning" } }],
  nodes: [{ name: "callout", title: "Callout", tag: "aside", content: "blocks" }],
})

const test = base.extend({
  write: ({ page, show }, use) =>
    use(async (value = "", schema = full, more = {}) => {
      await show("quoin-prose-editor", { schema, value, ...more })
      await page.getByRole("textbox").click()
      await press(page, "Mod+End")
    }),
})

const tool = (page, name: string) => page.getByRole("button", { name, exact: true })
/** The editor holds the document that the server makes of this HTML. */
const expectHtml = (page, value: string, schema = full) => expectValue(page, cleanRichText({ value, schema }))

function paste(page, data: Record<string, string>, withFile = false) {
  return page.getByRole("textbox").evaluate(
    (text, [data, withFile]) => {
      const clipboardData = new DataTransfer()
      for (const [type, value] of Object.entries(data)) clipboardData.setData(type, value)
      if (withFile) clipboardData.items.add(new File(["x"], "shot.png", { type: "image/png" }))
      text.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }))
    },
    [data, withFile],
  )
}

test("the toolbar has only what the field allows, and shows its state", async ({ page, write }) => {
  await write("<p>a<b>b</b></p>", richText({ features: ["bold"], headings: [2] }))
  const labels = await page
    .getByRole("toolbar")
    .getByRole("button")
    .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel))
  expect(labels).toEqual(["Heading 2", "Bold", "Non-breaking space", "Soft hyphen", "Edit the HTML", "Full screen"])
  await expect(tool(page, "Bold")).toHaveAttribute("aria-pressed", "true")
  await page
    .getByRole("paragraph")
    .first()
    .click({ position: { x: 1, y: 8 } })
  await expect(tool(page, "Bold")).toHaveAttribute("aria-pressed", "false")
})

test("the toolbar is one stop for Tab, and is worked by the arrow keys", async ({ page, write }) => {
  await write("a")
  await press(page, "Shift+Tab", "ArrowRight", "Enter", "b")
  await expectHtml(page, "<h2>ab</h2>")
  await press(page, "Shift+Tab", "End", "Tab")
  await expect(page.getByRole("textbox")).toBeFocused()
})

test("the usual shortcuts work", async ({ page, write }) => {
  await write()
  await press(
    page,
    "Mod+b",
    "a",
    "Mod+b",
    "Mod+i",
    "b",
    "Mod+i",
    "Mod+,",
    "c",
    "Mod+.",
    "d",
    "Mod+.",
    "Shift+Enter",
    "e",
    "Mod+Alt+2",
  )
  await expectHtml(page, "<h2><b>a</b><i>b</i><sub>c</sub><sup>d</sup><br>e</h2>")
  await press(page, "Mod+z", "Mod+y", "Mod+Alt+2", "Mod+Shift+8")
  await expect(page.locator("li > p")).toHaveCount(1)
})

test("Markdown becomes formatting as it is typed, and Backspace takes it back", async ({ page, write }) => {
  await write()
  await type(
    page,
    "## Title\n**a** _b_ `c` ~~d~~ snake_case_name 2 * 3 * 4\n- one\n\ttwo\n\n\n3. three\n\n> quote\n\n---1999. A year\n- ",
  )
  await press(page, "Backspace")
  await page.keyboard.type("dash\n```code")
  await expectHtml(
    page,
    `<h2>Title</h2><p><b>a</b> <i>b</i> <code>c</code> <s>d</s> snake_case_name 2 * 3 * 4</p><ul><li>one<ul><li>two</ul></ul>
    <ol start="3"><li>three</ol><blockquote>quote</blockquote><hr><p>1999. A year</p><p>- dash</p><pre>code</pre>`,
  )
})

test("non-breaking spaces and soft hyphens are typed, shown and kept", async ({ page, write }) => {
  await write("10")
  await press(page, "Mod+Shift+Space", "k")
  await tool(page, "Soft hyphen").click()
  await page.keyboard.type("m")
  await expectHtml(page, "10&nbsp;k&shy;m")
  for (const mark of [".q-nbsp", ".q-shy"]) expect((await page.locator(mark).boundingBox()).width).toBeGreaterThan(2)
})

test("a list changes its kind, and takes a start and a style", async ({ page, write }) => {
  await write("<ul><li>a<li>b</ul>")
  await tool(page, "Numbered list").click()
  await tool(page, "Numbering…").click()
  await page.getByLabel("Style").selectOption("i, ii, iii")
  await page.getByLabel("Start at").fill("x")
  await press(page, "Enter")
  await expect(page.getByText("Enter a whole number from 0 up")).toBeVisible()
  await page.getByLabel("Start at").fill("4")
  await press(page, "Enter")
  await expectHtml(page, '<ol type="i" start="4"><li>a<li>b</ol>')
})

test("a table is made, walked by Tab, and reshaped", async ({ page, write }) => {
  await write()
  await tool(page, "Table").click()
  await type(page, "a\tb\tc\td")
  await expect(tool(page, "Merge cells")).toBeDisabled()
  await press(page, "Tab", "Tab")
  await tool(page, "Delete column").click()
  await page.locator("td").last().click()
  await tool(page, "Delete row").click()
  await page.locator("th").first().click()
  await page
    .locator("th")
    .last()
    .click({ modifiers: ["Shift"] })
  await tool(page, "Merge cells").click()
  await expectHtml(page, '<table><tr><th colspan="2"><p>a</p><p>b</p></th></tr><tr><td>d</td><td></td></tr></table>')
})

test("alignment, named classes and a site's own mark and node", async ({ page, write }) => {
  await write("WHO")
  await press(page, "Shift+Home")
  for (const name of ["Centre", "Lead", "Small caps", "Callout", "Abbreviation"]) await tool(page, name).click()
  await page.keyboard.type("World Health Organization\n")
  await expectHtml(
    page,
    '<aside><p class="lead" align="center"><abbr title="World Health Organization"><span class="caps">WHO</span></abbr></p></aside>',
  )
})

test("the link dialog searches pages and stores the id, refuses a script, and removes a link", async ({
  page,
  write,
}) => {
  await write("Write to us")
  await press(page, "Shift+Home", "Mod+k")
  await page.keyboard.type("javascript:x()\n")
  await expect(page.getByRole("dialog")).toContainText("Use a page, a web address")
  await page.getByRole("combobox").fill("con")
  await page.getByRole("option", { name: "Contact" }).click()
  await tool(page, "Apply").click()
  await expectHtml(page, '<a href="page:p2">Write to us</a>')

  await press(page, "End", "ArrowLeft")
  await tool(page, "Link").click()
  await expect(page.getByRole("dialog")).toContainText("Contact")
  await tool(page, "Remove link").click()
  await expectHtml(page, "Write to us")
})

test("the source view edits HTML within the schema, and opening it changes nothing", async ({ page, write }) => {
  await write("<p>a&nbsp;b</p><ul><li>c</ul>")
  await tool(page, "Edit the HTML").click()
  await expect(page.getByLabel("HTML source")).toHaveValue("<p>a&nbsp;b</p>\n<ul>\n<li><p>c</p></li>\n</ul>\n")
  expect(await held(page)).toBe("<p>a&nbsp;b</p><ul><li>c</ul>")
  await page.getByLabel("HTML source").fill('<h2 onclick="x()">New<script>x()</script></h2>')
  await expectHtml(page, "<h2>New</h2>")
  await tool(page, "Edit the HTML").click()
  await expect(page.getByRole("heading", { name: "New" })).toBeVisible()
})

test("full screen covers the page until Escape, and axe finds nothing", async ({ page, write }) => {
  await write("<table><tr><td>a</table>")
  await page.locator("td").click()
  await tool(page, "Full screen").click()
  expect(await control(page).boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() })
  expect((await new AxeBuilder({ page }).include("#here").analyze()).violations).toEqual([])
  await press(page, "Escape", "b")
  expect((await control(page).boundingBox()).height).toBeLessThan(300)
  await expect(page.locator("td")).toHaveText("ab")
})

test("an emptied editor has no value, and fails required", async ({ page, write }) => {
  await write("<h2>a</h2>", full, { required: true })
  await press(page, "Mod+a", "Delete")
  await expectValue(page, undefined)
  await expect(control(page)).toHaveJSProperty("validity.valueMissing", true)
})

test("pasting says when images were left out, and refuses what is nested too deep", async ({ page, write }) => {
  await write()
  const notice = page.getByRole("status")
  await paste(page, { "text/html": '<p>a<img src="file:///a.png"></p><p><img src="file:///b.png"></p>' })
  await expect(notice).toHaveText(/^2 images were left out/)
  await paste(page, {}, true)
  await expect(notice).toHaveText(/^An image was left out/)
  await paste(page, { "text/html": `${"<div>".repeat(5000)}b` })
  await expect(notice).toHaveText("Rich text may nest HTML elements 256 deep at most.")
  await expectHtml(page, "a")
})

test("text that is pasted into a line joins it", async ({ page, write }) => {
  await write("One")
  await paste(page, {
    "text/html": '<meta charset="utf-8"><span style="font-weight: 700; color: red">&nbsp;two</span>',
  })
  await expectHtml(page, "One<b>&nbsp;two</b>")
})

test("every real clipboard gives in the browser the document that it gives on the server", async ({ page, write }) => {
  test.skip(!hasCorpus, "needs the corpus")
  await write()
  const withoutEdges = (doc) => JSON.stringify(doc, null, 1).replace(/(?<="text": ") | (?="\n)/g, "")
  for (const name of corpusFiles("paste", /\.in\.html$/)) {
    const markup = readFileSync(corpus(`paste/${name}`), "utf8")
    await control(page).evaluate((editor) => Object.assign(editor, { value: "" }))
    await paste(page, { "text/html": markup })
    expect.soft(withoutEdges(await held(page)), name).toBe(withoutEdges(cleanRichText({ value: markup, schema: full })))
  }
})
