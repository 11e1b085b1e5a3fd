import { cleanRichText, richText } from "quoin/prose"
import { test as base, control, expect, expectValue, held } from "./controls.ts"
import { press } from "./gestures.ts"
import { contentOf, editorTag } from "./standalone.ts"

const schema = richText({
  features: "bold italic code link bulletList orderedList quote codeBlock lineBreak table".split(" "),
  headings: [2, 3],
})

const test = base.extend({
  write: async ({ page, show, context }, use) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"])
    await use(async (value = "", key = "Mod+End") => {
      await show("quoin-prose-editor", { schema, value })
      await page.getByRole("textbox").click()
      await move(page, key)
    })
  },
})

/** The editor learns of a new selection from an event that comes later. */
async function move(page, ...keys: string[]) {
  // ProseMirror takes a jump to the start just after the focus for a browser's own, and undoes it.
  if (keys.includes("Mod+Home")) await page.waitForTimeout(250)
  await press(page, ...keys)
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 50))))
}

const expectHtml = (page, value: string) => expectValue(page, cleanRichText({ value, schema }))

async function paste(page, type: "html" | "plain", text: string, key = "Mod+v") {
  await page.evaluate(
    ([type, text]) => navigator.clipboard.write([new ClipboardItem({ [type]: new Blob([text], { type }) })]),
    [`text/${type}`, text],
  )
  await press(page, key)
}

const FOOTNOTE =
  '<p>A claim<a href="#_ftn1" name="_ftnref1">[1]</a></p><p><a href="#_ftnref1" name="_ftn1">[1]</a> Its source</p>'

test("footnotes keep their targets through editing, and a second set gets its own", async ({ page, write }) => {
  const targets = async () =>
    [...JSON.stringify(await held(page)).matchAll(/"(?:id|href)":"(.*?)"/g)].map(([, id]) => id)
  await write()
  await paste(page, "html", FOOTNOTE)
  await expectHtml(page, FOOTNOTE)
  await move(page, "ArrowLeft", "ArrowLeft")
  await press(page, "Enter", "x")
  await move(page, "Mod+End")
  await press(page, "Enter")
  await paste(page, "html", FOOTNOTE.replaceAll('href="', 'href="https://example.com/article'))
  const first = ["_ftnref1", "#_ftn1", "_ftn1", "#_ftnref1"]
  await expect.poll(targets).toEqual([...first, ...first.map((id) => `${id}-2`)])
  await expect(page.locator("#_ftn1")).toHaveCount(0)
})

test("what another ProseMirror editor has copied is tidied", async ({ page, write }) => {
  await write()
  await paste(
    page,
    "html",
    '<p data-pm-slice="1 1 []">Done <img alt="✅" src="data:,"></p><div><img alt="A plan" src="data:,"></div>',
  )
  await expectHtml(page, "Done ✅")
  await expect(page.getByRole("status")).toHaveText(/^An image was left out/)
})

test("a table that is copied and pasted in front of a sentence leaves the sentence after it", async ({
  page,
  write,
}) => {
  const copied = "<p>Intro</p><table><tr><td>a</td><td>b</td></tr></table>"
  await write(`<p>Existing sentence.</p>${copied}`)
  await page.getByRole("textbox").evaluate((text) => {
    const [, intro, , last] = text.querySelectorAll("p")
    getSelection().setBaseAndExtent(intro.firstChild, 0, last.firstChild, 1)
  })
  await move(page)
  await move(page, "Mod+c", "Mod+Home")
  await press(page, "Mod+v")
  await expectHtml(page, `${copied}<p>Existing sentence.</p>${copied}`)
})

test("no block that is pasted swallows the text beside it", async ({ page, write }) => {
  const blocks = [
    "<h2>a</h2>",
    "<ul><li>a</ul>",
    "<ol><li>a<ul><li>b</ul></ol>",
    "<p>a</p><blockquote>b</blockquote>",
    "<pre>a\nb</pre>",
    '<p>a</p><p dir="rtl">ב</p>',
    "<table><tr><td>a</table>",
  ]
  for (const block of blocks) {
    await write("Existing", "Mod+Home")
    await paste(page, "html", block)
    await expectHtml(page, `${block}<p>Existing</p>`)
  }
  await write("<h2>Existing</h2>", "Mod+Home")
  await paste(page, "html", "<p>a</p><p>b</p>")
  await expectHtml(page, "<p>a</p><p>b</p><h2>Existing</h2>")
  await write("<ul><li>Existing</ul>", "Mod+Home")
  await paste(page, "html", "<ul><li>a<li>b</ul>")
  await expectHtml(page, "<ul><li>a<li>b<li>Existing</ul>")
  await write("Existing")
  await paste(page, "html", "<ul><li>a<li>b</ul>")
  await expectHtml(page, "<p>Existing</p><ul><li>a<li>b</ul>")
})

test("words that are copied from a heading join the line that they are pasted into", async ({ page, write }) => {
  await write("<p>one</p><h2>two three</h2>")
  await move(page, "Home", ...Array(4).fill("Shift+ArrowRight"))
  await move(page, "Mod+c", "Mod+Home")
  await press(page, "Mod+v")
  await expectHtml(page, "<p>two one</p><h2>two three</h2>")
})

test("a paragraph keeps its direction when it is pasted, continued or made a heading", async ({ page, write }) => {
  await write()
  await paste(page, "html", '<p dir="rtl">שלום</p>')
  await press(page, "Enter", "a", "Mod+Alt+2", "Enter", "b")
  await page.getByRole("button", { name: "Right to left" }).click()
  await expectHtml(page, '<p dir="rtl">שלום</p><h2 dir="rtl">a</h2><p>b</p>')
})

test("a list that skips a level is pasted at its depth, and can be outdented", async ({ page, write }) => {
  await write()
  await paste(page, "html", "<ol><ol><li>a<li>b</ol></ol>")
  await expectHtml(page, "<ol><ol><li>a<li>b</ol></ol>")
  await press(page, "Enter", "c")
  await expect(page.locator("ol > ol > li")).toHaveText(["a", "b", "c"])
  await press(page, "Mod+[")
  await expectHtml(page, "<ol><li>a<li>b<li>c</ol>")
})

const MARKDOWN = "## Hours\n\n- **Monday** closed"
const LITERAL = "<p>## Hours</p><p>- **Monday** closed</p>"

test("Markdown becomes formatting, and Undo gives the plain text", async ({ page, write }) => {
  await write()
  await paste(page, "plain", MARKDOWN)
  await expectHtml(page, "<h2>Hours</h2><ul><li><b>Monday</b> closed</ul>")
  await press(page, "Mod+z")
  await expectHtml(page, LITERAL)
  await press(page, "Mod+z")
  await expectValue(page, undefined)
})

test("Undo gives the plain text in the content editor's history too", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"])
  await open(editorTag({ main: [{ id: "a", type: "prose", data: { name: "a" } }] }))
  const body = async () => (await contentOf(page)).main[0].data.body
  const stored = (value: string) => cleanRichText({ value, schema: richText() })
  await page.locator(".q-prose").click()
  await paste(page, "plain", "**Monday** closed")
  await expect.poll(body).toEqual(stored("<b>Monday</b> closed"))
  await press(page, "Mod+z")
  await expect.poll(body).toEqual(stored("**Monday** closed"))
})

test("pasting as plain text, or into code, converts nothing", async ({ page, write }) => {
  await write()
  await paste(page, "plain", MARKDOWN, "Mod+Shift+v")
  await press(page, "Enter", "Mod+Alt+c")
  await paste(page, "plain", MARKDOWN)
  await press(page, "Shift+Enter")
  // Once this one is converted, the parser has been loaded, and would have converted the others.
  await paste(page, "plain", "**a**")
  await expectHtml(page, `${LITERAL}<pre>${MARKDOWN}</pre><p><b>a</b></p>`)
})

test("the lines of a PDF become paragraphs, and Undo gives the lines", async ({ page, write }) => {
  await write()
  await paste(page, "plain", "The hut is open from June until the\r\nfirst snow.\r\n\r\nDogs are welcome.")
  await expectHtml(page, "<p>The hut is open from June until the first snow.</p><p>Dogs are welcome.</p>")
  await press(page, "Mod+z")
  await expect(control(page).locator(".q-prose p")).toHaveCount(3)
})

for (const [name, lines, expected] of [
  ["Markdown is formatted", ["## Hours", "**Monday** closed"], "<h2>Hours</h2><p><strong>Monday</strong> closed</p>"],
  ["a program keeps its signs", ["## Sum", "a = `b`"], "<p>## Sum</p><p>a = `b`</p>"],
] as const) {
  test(`from a code editor, ${name}`, async ({ page, write }) => {
    const coloured = lines.map((line) => `<div><span style="color: #569cd6;">${line}</span></div>`).join("")
    const html = `<meta charset="utf-8"><div style="font-family: Menlo, monospace;white-space: pre;">${coloured}</div>`
    await write()
    await page.evaluate((data) => navigator.clipboard.write([new ClipboardItem(data)]), {
      "text/html": html,
      "text/plain": lines.join("\n"),
    })
    await press(page, "Mod+v")
    await expectHtml(page, expected)
  })
}
