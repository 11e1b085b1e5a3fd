import AxeBuilder from "@axe-core/playwright"
import type { Page } from "@playwright/test"
import { definePlugin, html, richText, Type, withRenderer } from "quoin"
import * as stock from "quoin/plugins"
import { block, press } from "./gestures.ts"
import { button, caughtUp, clickAt, frame, inFrame, shown, testOn, text, typed } from "./on-page.ts"
import { expect } from "./own-site.ts"

const faq = withRenderer(
  definePlugin({ type: "faq", schema: Type.Object({ items: Type.Array(Type.Object({ answer: richText() })) }) }),
  ({ data }) =>
    html`<dl>${data.items.map(({ answer }) => html`<dt>Question</dt><dd title="${answer}">${answer}</dd>`)}</dl>`,
)
const box = withRenderer(
  definePlugin({ type: "box", sections: 1, schema: Type.Object({ title: Type.String() }) }),
  ({ data, children }) =>
    data.title === "Aside"
      ? html`<aside>${children}</aside>`
      : html`<details><summary>${data.title}</summary>${children}</details>`,
)

const template = ({ page, regions }) => html`<!doctype html><html lang="en" class="no-js"><title>${page.title}</title>
  <meta http-equiv="Content-Security-Policy" content="default-src 'nonce-own'">
  <style nonce="own">
    body { margin: 60px; font: 20px/1.5 serif }
    main > * { max-width: 600px; margin-inline: auto; padding-inline: 10px }
    main > p { margin-block: 30px; color: #036 }
    main > h2 + p::first-letter { font-size: 200% }
    main > p > a { font-weight: bold }
    main > p + dl { margin-top: 70px }
    #top { font-style: italic }
  </style>
  <header><h1>${page.title}</h1>${page.fields.lead}</header><main>${regions.main}</main>
  <script nonce="own">
    document.documentElement.className = "js"
    for (const list of document.querySelectorAll("dl")) {
      list.classList.add("enhanced")
      list.after(Object.assign(document.createElement("button"), { textContent: "Added by script" }))
    }
    addEventListener("keydown", ({ key }) => key === "/" && document.body.append("Search"))
  </script>`

const fields = Type.Object({ lead: Type.Optional(richText()) })
const SITE = {
  plugins: [stock.text(), stock.text({ type: "legal", role: "admin" }), stock.shared(), stock.close(), faq, box],
  pageTypes: [{ key: "standard", regions: [{ key: "main" }], schema: fields, template }],
  collections: [{ name: "notes", schema: fields, render: (entry) => entry.fields.lead }],
}

const test = testOn(SITE)

/** Where each line of the page is, and how it looks. */
const look = (page: Page) =>
  inFrame(page, (body) => {
    const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT)
    const lines = []
    while (walker.nextNode()) {
      const range = document.createRange()
      range.selectNode(walker.currentNode)
      const { color, font } = getComputedStyle(walker.currentNode.parentElement)
      for (const { x, y, width } of range.getClientRects()) lines.push([...[x, y, width].map(Math.round), color, font])
    }
    return lines
  })

test("a text is typed in where it stands and as it looks, with the form's content and history", async ({
  page,
  site,
}) => {
  const first = text("a", '<h2>Top</h2><p>One two</p><p>See <a href="https://example.com/">this</a></p>')
  const { id, stored } = await site.open([first, { id: "f", type: "faq", data: { items: [{ answer: "Yes" }] } }])
  const before = await look(page)
  await clickAt(shown(page, "One two"), 4)
  await expect(typed(page)).toBeFocused()
  expect(await look(page)).toEqual(before)
  expect((await new AxeBuilder({ page }).include("quoin-preview").analyze()).violations).toEqual([])

  await page.keyboard.type("and/or ")
  await expect(block(page, "a").getByRole("textbox")).toContainText("One and/or two")
  await caughtUp(page)
  await press(page, "Enter")
  await page.locator(".page-typing").getByRole("button", { name: "Bold" }).click()
  await page.keyboard.type("B")
  await expect(typed(page).locator("p").nth(1)).toHaveCSS("color", "rgb(0, 51, 102)")
  await expect(typed(page).locator("strong")).toHaveText("B")
  await press(page, "Mod+z", "Mod+z")
  await expect(typed(page).locator("p").first()).toHaveText("One and/or two")
  await press(page, "Mod+s")
  await expect.poll(async () => JSON.stringify((await stored()).content)).toContain("One and/or two")

  // A colleague changes another block, and the caret stays with its words.
  const { version, content } = await stored()
  const theirs = JSON.parse(JSON.stringify(content).replace('"Yes"', '"Their answer"'))
  await site.quoin.pages.update(id, { version, content: theirs })
  await page.keyboard.type("x")
  await press(page, "Mod+s")
  await expect(shown(page, "Their answer")).toBeVisible()
  await page.keyboard.type("y")
  await expect(typed(page).locator("p").first()).toHaveText("One and/or xytwo")

  await clickAt(shown(page, "this"), 2)
  await button(page, "Edit link").click()
  await page.getByRole("dialog").getByRole("button", { name: "Remove link" }).click()
  await expect(typed(page).locator("a")).toHaveCount(0)
  await caughtUp(page)
  const whileTyping = await look(page)
  await press(page, "Escape")
  await expect(frame(page).locator("quoin-text, [data-quoin-unseen]")).toHaveCount(0)
  expect(await look(page)).toEqual(whileTyping)
  await expect(frame(page).locator("body")).not.toContainText("Search", { useInnerText: true })
})

test("nested texts and a document's own are typed in, and others say why not", async ({ page, site }) => {
  const { quoin } = site
  const common = await quoin.collection("shared").create({ title: "Common", content: { main: [text("s")] } })
  const { stored } = await site.open(
    [
      { id: "f", type: "faq", data: { items: [{ answer: "Yes" }, { answer: "No" }] } },
      text("l", "Terms", "legal"),
      { id: "r", type: "shared", data: { content: common.id } },
    ],
    { fields: { lead: "Lead" } },
    "Edit on the page",
  )
  await expect(page.locator("quoin-content-editor")).toBeHidden()
  await clickAt(shown(page, "No"))
  await page.keyboard.type("Oh ")
  await press(page, "Mod+z")
  await expect(typed(page)).toHaveText("No")
  await page.keyboard.type("Ah ")
  await clickAt(shown(page, "Lead"))
  await press(page, "Mod+a", "Backspace")
  await page.waitForResponse(async (response) => {
    if (!/preview/.test(response.url())) return false
    // A request that a later one has replaced has no body to read.
    const markup = await response.text().catch(() => undefined)
    return markup !== undefined && !markup.includes("Lead")
  })
  await page.keyboard.type("Intro")
  await press(page, "Mod+z", "Mod+Shift+z", "Mod+s")
  await expect(typed(page)).toBeFocused()
  await expect.poll(async () => JSON.stringify((await stored()).fields)).toContain("Intro")
  expect(JSON.stringify((await stored()).content.main[0].data.items[1])).toContain("Ah No")

  for (const [words, reason] of [
    ["Terms", "Only an admin can change this block."],
    ["Text s", "This text is shared with other pages."],
  ]) {
    await clickAt(shown(page, words))
    await expect(page.getByText(reason).filter({ visible: true }).first()).toBeVisible()
    await expect(typed(page)).toHaveCount(0)
    await press(page, "Escape")
  }

  const note = await quoin.collection("notes").create({ title: "Note", fields: { lead: "Noted" } })
  await page.evaluate(() => sessionStorage.clear())
  await site.show(`collections/notes/${note.id}`)
  await clickAt(shown(page, "Noted"))
  await page.keyboard.type("Duly ")
  await expect(page.locator(".details-form").getByRole("textbox")).toHaveText("Duly Noted")
  await press(page, "Mod+z")
  await expect(typed(page)).toHaveText("Noted")
  await expect(typed(page)).toBeFocused()
})

test("a slash adds a block, and the keys go from text to text", async ({ page, site }) => {
  await site.open([text("a"), text("b")], {}, "Edit on the page")
  const lines = () => frame(page).locator("main p").filter({ visible: true })
  await clickAt(shown(page, "Text a"), 6)
  await press(page, "ArrowRight")
  await page.keyboard.type("B ")
  await press(page, "ArrowUp", "End", "Enter")
  await page.keyboard.type("/text")
  await expect(page.getByRole("option").first()).toContainText("Text")
  await press(page, "Enter")
  await expect(typed(page)).toHaveText("")
  await page.keyboard.type("New")
  await expect(lines()).toHaveText(["Text a", "New", "B Text b"])
  await press(page, "Alt+ArrowDown")
  await expect(lines()).toHaveText(["Text a", "B Text b", "New"])
  await page.keyboard.type("er")
  await expect(lines()).toHaveText(["Text a", "B Text b", "Newer"])
})

test("an update touches only what has changed, and leaves the work of the site's scripts", async ({ page, site }) => {
  const list = { id: "f", type: "faq", data: { items: [{ answer: "Yes" }] } }
  const section = (title: string, ...children) => [
    { id: "x", type: "box", data: { title } },
    ...children,
    { id: "z", type: "close" },
  ]
  await site.open([text("a"), ...section("More", text("b")), list, text("c")])
  await inFrame(page, (body) => {
    body.querySelector("details").open = true
    for (const element of body.querySelectorAll("p, dl, button")) element.isOld = true
    window.touched = []
    const note = (records) => touched.push(...records.map(({ target }) => target.textContent))
    new MutationObserver(note).observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    })
  })
  const change = async (main) => {
    await page.locator("quoin-preview").evaluate(({ host }, main) => host.saving.change({ content: { main } }), main)
    await caughtUp(page)
  }
  const survivors = () =>
    inFrame(page, (body) =>
      [...body.querySelectorAll("p, button")].flatMap((one) => (one.isOld ? one.textContent : [])),
    )

  await change([text("a", "Changed"), ...section("Less", text("b")), list, text("c")])
  expect(await inFrame(page, () => touched.sort())).toEqual(["Changed", "Less"])
  await expect(shown(page, "Text b")).toBeVisible()

  await change([text("c"), ...section("Aside", list, text("b")), text("new"), text("a", "Changed")])
  expect(await survivors()).toEqual(["Text c", "Yes", "Added by script", "Text b", "Changed"])
  await expect(frame(page).locator("html.js aside > dl.enhanced + button")).toBeVisible()

  await change([text("b"), text("a", "Changed")])
  await expect(frame(page).locator("main > *")).toHaveText(["Text b", "Changed"])
  expect(await survivors()).toEqual(["Text b", "Changed"])
})
