import AxeBuilder from "@axe-core/playwright"
import type { Locator, Page } from "@playwright/test"
import { richText } from "quoin"
import { block, header, press } from "./gestures.ts"
import { button, clickAt, frame, PLAIN_SITE, shown, text, typed } from "./on-page.ts"
import { test as base, expect } from "./own-site.ts"

const FOX = "The quick brown fox jumps."
const box = (page: Page, id: string) => block(page, id).getByRole("textbox")
const marked = (within: Page | Locator) => within.locator("[data-comment]")
/** Another person's caret splits a mark in two. */
const expectMarked = (within: Page | Locator, words: string) =>
  expect.poll(async () => (await marked(within).allTextContents()).join("")).toBe(words)
const panel = (page: Page) => page.getByRole("region", { name: "Comments" })
const thread = (page: Page) => panel(page).getByRole("article")

const test = base.extend({
  site: async ({ startSite, page, browser }, use) => {
    const schema = { properties: { body: richText() } }
    const collections = [
      { name: "notes", schema, access: { write: "admin" } },
      { name: "memos", schema },
    ]
    const { quoin, admin, signIn } = await startSite({ ...PLAIN_SITE, collections })
    await signIn("editor")
    const bo = await quoin.users.add("bo@example.com", "author")
    await quoin.users.update(bo.id, { name: "Bo Berg" })
    const headers = { authorization: `Bearer ${await quoin.users.createToken(bo.email)}` }
    const main = [text("a", FOX), text("b", "Second block.")]
    const { id } = await quoin.pages.create({ title: "Home", content: { main } })
    const asBo = async (path: string, data?: object) => {
      const init = { method: data ? "POST" : "GET", headers: { ...headers, "content-type": "application/json" } }
      return (await fetch(`${admin}api${path}`, { ...init, body: JSON.stringify(data) })).json()
    }
    async function open(path = `pages/${id}`) {
      await page.goto(admin + path)
      await page.locator(".comments-tool").waitFor()
    }
    const context = await browser.newContext()
    /** Bo opens the same document, in another browser. */
    async function join() {
      await context.request.post(await quoin.users.signInLink(bo.email))
      const other = await context.newPage()
      await other.goto(page.url())
      for (const one of [page, other]) await one.locator(".visitors").waitFor()
      return other
    }
    await use({ quoin, admin, id, threads: `/pages/${id}/threads`, asBo, open, join })
    await context.close()
  },
})

/** Puts the caret at an offset in the first line, and selects so many characters. */
async function select(field: Locator, offset: number, length = 0) {
  // Just after getting the focus, ProseMirror takes a jump to the start for the browser's doing, and undoes it.
  await field.click({ delay: 250 })
  await press(field.page(), "Home", ...Array(offset).fill("ArrowRight"), ...Array(length).fill("Shift+ArrowRight"))
}

test("selected words take a comment with a mention, and keep it through typing, joining, deleting and undo", async ({
  page,
  site,
}) => {
  await site.open()
  await select(box(page, "b"), 0, 6)
  await button(page, "Comment").click()
  await page.keyboard.type("Right, @ber")
  await expect(page.getByRole("option", { name: "Bo Berg" })).toBeVisible()
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await press(page, "Enter")
  await page.keyboard.type("<b>?")
  await press(page, "Mod+Enter")
  await expect(thread(page).locator(".comment-text")).toHaveText("Right, @Bo Berg <b>?")
  expect((await site.asBo("/mentions")).items).toHaveLength(1)
  expect((await site.quoin.pages.get(site.id)).version).toBe(1)

  await select(box(page, "b"), 3)
  await page.keyboard.type("--")
  await press(page, "Home")
  await page.keyboard.type("A ")
  await expect(marked(block(page, "b"))).toHaveText("Sec--ond")
  await press(page, "Home", "Backspace")
  await expect(marked(block(page, "a"))).toHaveText("Sec--ond")
  await expect(block(page, "a").getByRole("button", { name: "1 comment" })).toBeVisible()

  await press(page, "Mod+a", "Backspace")
  await expect(thread(page)).toContainText("These words are no longer in the draft.")
  await press(page, "Mod+z", "Mod+s")
  await expect(marked(page)).toHaveText("Sec--ond")
  await expect(page.locator(".save-state")).toHaveText("Saved")
  await page.reload()
  await expect(marked(page)).toHaveText("Sec--ond")
})

test("a block takes a comment by keyboard, which is edited, resolved, reopened and deleted", async ({ page, site }) => {
  await site.open()
  await box(page, "a").fill("Typed.")
  await header(page, "b").press("ControlOrMeta+Alt+m")
  await page.keyboard.type("Oops")
  // Undo in a comment is the comment's own.
  await press(page, "Mod+z")
  await expect(box(page, "a")).toHaveText("Typed.")
  await page.getByRole("textbox", { name: "Your comment" }).fill("Shorter?")
  await page.route("**/threads", (route) => route.abort(), { times: 1 })
  await press(page, "Mod+Enter")
  await expect(thread(page).getByRole("alert")).toContainText("cannot be reached")
  await press(page, "Mod+Enter")
  await expect(button(page, "Comments (1 open)")).toBeVisible()
  await press(page, "Escape")
  await expect(header(page, "b")).toBeFocused()

  await block(page, "b").getByRole("button", { name: "1 comment" }).click()
  await button(page, "Edit or delete").click()
  await page.getByRole("menuitem", { name: "Edit" }).click()
  await page.getByRole("textbox", { name: "Your comment" }).fill("Longer?")
  await press(page, "Mod+Enter")
  await expect(thread(page)).toContainText(/edited\s+Longer\?/)
  await button(page, "Resolve").click()
  await expect(panel(page)).toContainText("No open comments")
  await button(page, "Resolved (1)").click()
  await button(page, "Reopen").click()
  await expect(button(page, "Comments (1 open)")).toBeVisible()
  await button(page, "Edit or delete").click()
  await page.getByRole("menuitem", { name: "Delete" }).click()
  await button(page, "Delete").click()
  await expect(thread(page)).toHaveCount(0)
})

test("a mention is on the dashboard until it is resolved, and leads to its thread", async ({ page, site }) => {
  const note = await site.quoin.collection("notes").create({ title: "Note", fields: { body: `<p>${FOX}</p>` } })
  const comment = { text: "<b>Brown</b>, @editor@example.com?", quote: "brown fox", mentions: ["editor@example.com"] }
  await site.asBo(site.threads, comment)
  await site.asBo(`/collections/notes/${note.id}/threads`, comment)
  const card = page.getByRole("region", { name: "Comments that mention you" })
  for (const title of ["Note", "Home"]) {
    await page.goto(site.admin)
    await expect(card.getByRole("link").first()).toHaveText(new RegExp(`${title}\\s+Bo Berg.*<b>Brown</b>`, "s"))
    await card.getByRole("link").first().click()
    await expect(thread(page)).toBeFocused()
    await expect(marked(page)).toHaveText("brown fox")
    await button(page, "Resolve").click()
    await expect(marked(page)).toHaveCount(0)
  }
  await page.goto(site.admin)
  await expect(card).toContainText("Nobody has mentioned you")
})

test("a colleague's reply shows at once without disturbing one's own", async ({ page, site }) => {
  const { id } = await site.asBo(site.threads, { text: "Brown?", quote: "brown fox" })
  await site.open(`pages/${site.id}?comment=${id}`)
  await button(page, "Reply").click()
  await page.keyboard.type("Red, ")
  await site.asBo(`/threads/${id}/comments`, { text: "Well?" })
  await expect(thread(page)).toContainText("Well?")
  await page.keyboard.type("rather.")
  await press(page, "Mod+Enter")
  await expect(thread(page).locator(".comment-text")).toHaveText(["Brown?", "Well?", "Red, rather."])
  await button(page, "brown fox").click()
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe("brown fox")
})

test("comments are marked on the page, and can be made while typing there", async ({ page, site }) => {
  await site.asBo(site.threads, { text: "Brown?", quote: "brown fox" })
  await site.open()
  await button(page, "Edit on the page").click()
  const painted = () =>
    frame(page)
      .locator("body")
      .evaluate(() => [...CSS.highlights.values()].flatMap((ranges) => [...ranges].map(String)).sort())
  await expect.poll(painted).toEqual(["brown fox"])

  await clickAt(shown(page, "Second block."), 7)
  await expect(typed(page)).toBeFocused()
  await page.keyboard.type("new ")
  await press(page, ...Array(5).fill("Shift+ArrowRight"), "Mod+Alt+m")
  await expect(page.getByRole("textbox", { name: "Your comment" })).toBeFocused()
  await page.keyboard.type("Which?")
  await press(page, "Mod+Enter")
  await expect(button(page, "Comments (2 open)")).toBeVisible()
  await expect.poll(painted).toEqual(["block", "brown fox"])

  const other = await site.join()
  await select(box(other, "a"), 16)
  await other.keyboard.type("old ")
  await expect.poll(painted).toEqual(["block", "brown old fox"])
  await button(page, "brown fox").click()
  await other.keyboard.type("red ")
  await expectMarked(typed(page), "brown old red fox")
})

test("someone who may only read an entry comments on the words of its fields", async ({ page, site }) => {
  const { id } = await site.quoin.collection("notes").create({ title: "Note", fields: { body: `<p>${FOX}</p>` } })
  await site.open(`collections/notes/${id}`)
  await page.getByText(FOX).dblclick({ position: { x: 8, y: 8 } })
  await button(page, "Comment").click()
  await page.keyboard.type("A?")
  await thread(page).getByRole("button", { name: "Comment" }).click()
  await expect(button(page, "Comments (1 open)")).toBeVisible()
  await expect(marked(page)).toHaveText("The")
})

for (const kind of ["a page", "an entry"]) {
  test(`in ${kind}, a comment keeps its words while two people type in the same text`, async ({ page, site }) => {
    test.slow()
    const memo = await site.quoin.collection("memos").create({ title: "Memo", fields: { body: `<p>${FOX}</p>` } })
    const path = kind === "a page" ? `pages/${site.id}` : `collections/memos/${memo.id}`
    const field = (one: Page) => one.locator(".ProseMirror").first()
    await site.open(path)
    const other = await site.join()

    // The selection, and then the unsent comment, hold on while Bo types the same words in front of them.
    await select(field(page), 10, 9)
    await select(field(other), 4)
    await other.keyboard.type("brown ")
    await expect(field(page)).toHaveText("The brown quick brown fox jumps.")
    await button(page, "Comment").click()
    await Promise.all([other.keyboard.type("fox, a ", { delay: 40 }), page.keyboard.type("Which?", { delay: 40 })])
    await press(page, "Mod+Enter")
    for (const one of [page, other]) {
      await expect(field(one)).toHaveText("The brown fox, a quick brown fox jumps.")
      await expectMarked(one, "brown fox")
    }

    await select(field(page), 32)
    await select(field(other), 29)
    await Promise.all([other.keyboard.type("old ", { delay: 40 }), page.keyboard.type(" now", { delay: 40 })])
    await press(page, "Home")
    await Promise.all([other.keyboard.type("red ", { delay: 40 }), page.keyboard.type("See: ", { delay: 40 })])
    const before = "See: The brown fox, a quick "
    const words = "brown old red fox"
    for (const one of [page, other]) await expectMarked(one, words)
    const stored = async () => (await site.asBo(`/${path}/threads`)).items[0].anchor
    await expect
      .poll(stored)
      .toMatchObject({ text: `${before}${words} now jumps.`, from: before.length, to: (before + words).length })

    await select(field(other), before.length, words.length)
    await press(other, "Backspace")
    await expect(thread(page)).toContainText("These words are no longer in the draft.")
    await press(other, "Mod+z")
    for (const one of [page, other]) await expectMarked(one, words)
    await expect(other.locator(".save-state")).toHaveText("Saved")
    await page.reload()
    await expectMarked(page, words)
  })
}

test("on a phone, the comments button leaves room for the state of saving", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 800 })
  await site.quoin.pages.publish(site.id)
  await site.asBo(site.threads, { text: "Brown?" })
  await site.open()
  await site.join()
  await expect(button(page, "Comments (1 open)")).toBeInViewport({ ratio: 1 })
  await expect(button(page, "Publish")).toBeInViewport({ ratio: 1 })
  expect(await page.locator(".save-state").evaluate((state) => state.scrollWidth - state.clientWidth)).toBe(0)
})
