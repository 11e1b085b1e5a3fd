import { mergeTests } from "@playwright/test"
import { richText } from "quoin/prose"
import { expect, test as onDemo } from "./demo.ts"
import { block, header, press, visualOrder } from "./gestures.ts"
import { button, clickAt, shown, typed } from "./on-page.ts"
import { test as onOwnSite } from "./own-site.ts"

const text = (id: string) => ({ id, type: "text", data: { text: `Text ${id}` } })
const box = (page, id) => block(page, id).getByRole("textbox")
const state = (page) => page.locator(".save-state")

const test = mergeTests(onDemo, onOwnSite).extend({
  /** Opens the same page as someone else, in a browser context of their own. */
  colleague: async ({ browser, demo, page }, use) => {
    const context = await browser.newContext()
    await demo.quoin("user", "add", "bo@example.com")
    await context.request.post(await demo.quoin("user", "link", "bo@example.com"))
    await use(async () => {
      const other = await context.newPage()
      await other.goto(page.url())
      return other
    })
    await context.close()
  },
})

test("two people see each other, and their edits meet without moving the caret or being undone", async ({
  page,
  edit,
  colleague,
}) => {
  const { stored } = await edit({ content: { main: [text("a"), text("b"), text("c")] } })
  const other = await colleague()
  await expect(page.getByRole("button", { name: "bo@example.com is here too" })).toBeVisible()

  // Just after getting the focus, ProseMirror takes a jump to the start for the browser's doing, and undoes it.
  await box(page, "a").click({ delay: 250 })
  await press(page, "Home", "ArrowRight", "ArrowRight")
  await page.keyboard.type("1")
  await box(other, "b").fill("Theirs")
  await header(other, "c").press("Alt+ArrowUp")
  await expect(box(page, "b")).toHaveText("Theirs")
  await expect.poll(() => visualOrder(page)).toEqual(["a", "c", "b"])
  await page.keyboard.type("2")
  await expect(box(other, "a")).toHaveText("Te12xt a")

  // Even in the very field that has the caret.
  await box(other, "a").click({ delay: 250 })
  await press(other, "Home")
  await other.keyboard.type("Start ")
  await expect(box(page, "a")).toHaveText("Start Te12xt a")
  await page.keyboard.type("3")
  await expect(box(page, "a")).toHaveText("Start Te123xt a")
  await press(page, "Mod+z", "Mod+z", "Mod+z", "Mod+s")
  await expect(state(page)).toHaveText("Saved")
  expect(JSON.stringify((await stored()).content)).toMatch(/Start Text a.*Text c.*Theirs/)
})

test("two people type in one paragraph at once, see each other's carets, and undo only their own words", async ({
  page,
  edit,
  colleague,
}) => {
  const { stored } = await edit({ content: { main: [text("a"), text("b")] } })
  const other = await colleague()
  await box(page, "a").click({ delay: 250 })
  await box(other, "a").click({ delay: 250 })
  await press(page, "Home")
  await press(other, "End")
  await expect(block(page, "a").locator(".q-caret")).toHaveAttribute("data-name", "bo@example.com")
  await expect(block(other, "a").getByRole("img", { name: "admin@example.com is in this block" })).toBeVisible()

  await Promise.all([
    page.keyboard.type("Hello all, ", { delay: 40 }),
    other.keyboard.type(" and a little more", { delay: 25 }),
  ])
  for (const one of [page, other]) await expect(box(one, "a")).toHaveText("Hello all, Text a and a little more")
  await expect(async () => {
    await press(page, "Mod+z")
    await expect(box(other, "a")).toHaveText("Text a and a little more", { timeout: 1000 })
  }).toPass()
  await expect.poll(async () => JSON.stringify(await stored())).toContain('"Text a and a little more"')

  await box(other, "b").click()
  await expect(block(page, "b").locator(".q-caret")).toHaveCount(1)
  await expect(block(page, "a").locator(".q-caret, .visitor")).toHaveCount(0)
  await other.close()
  await expect(page.locator(".q-caret, .visitor")).toHaveCount(0)
})

test("the caret stays with its letters when someone's keys and their save arrive together", async ({
  page,
  edit,
  colleague,
}) => {
  // As a slow connection does, this hands over in one piece what was sent meanwhile.
  await page.addInitScript(() => {
    window.EventSource = class extends EventSource {
      set onmessage(hear) {
        this.addEventListener("message", (event) => window.late?.push(...JSON.parse(event.data)) ?? hear(event))
        window.deliver = () => hear({ data: JSON.stringify(window.late.splice(0)) })
      }
    }
  })
  await edit({ content: { main: [text("a")] } })
  const other = await colleague()
  await box(page, "a").click({ delay: 250 })
  await box(other, "a").click({ delay: 250 })
  await press(page, "End")
  await press(other, "Home")
  await expect(block(page, "a").locator(".q-caret")).toHaveCount(1)
  await page.evaluate(() => Object.assign(window, { late: [] }).late)
  await other.keyboard.type("One ")
  await page.waitForFunction(() => window.late.some(({ type }) => type === "saved"))
  await page.evaluate(() => window.deliver())
  await expect(box(page, "a")).toHaveText("One Text a")
  await page.keyboard.type("!")
  await expect(box(page, "a")).toHaveText("One Text a!")
})

test("a composition and an open link dialog outlast someone else's keys in the same paragraph", async ({
  page,
  edit,
  colleague,
}) => {
  await edit({ content: { main: [text("a")] } })
  const other = await colleague()
  await box(page, "a").click({ delay: 250 })
  await box(other, "a").click({ delay: 250 })
  await press(page, "End")
  await press(other, "Home")
  await expect(block(page, "a").locator(".q-caret")).toHaveCount(1)

  const session = await page.context().newCDPSession(page)
  const compose = (text) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length })
  await compose("と")
  await other.keyboard.type("One ")
  await expect(box(page, "a")).toHaveText("One Text aと")
  await compose("とう")
  await session.send("Input.insertText", { text: "東" })
  for (const one of [page, other]) await expect(box(one, "a")).toHaveText("One Text a東")

  await press(page, "Shift+ArrowLeft", "Shift+ArrowLeft", "Mod+k")
  await page.getByRole("dialog").getByRole("combobox").fill("https://example.com/")
  await other.keyboard.type("two ")
  await expect(block(page, "a").locator("[contenteditable=true]")).toHaveText("One two Text a東")
  await press(page, "Enter")
  await expect(box(other, "a").locator("a")).toHaveText("a東")
})

test("someone types on in their sentence while its block is split and joined", async ({ page, edit, colleague }) => {
  const lines = { id: "b", type: "text", data: { text: "<p>The first</p><p>The last</p>" } }
  const { stored } = await edit({ content: { main: [text("a"), lines] } })
  const other = await colleague()
  await box(page, "b").click({ delay: 250 })
  await press(page, "Mod+Home", "End", "Enter")
  await box(other, "b").click({ delay: 250 })
  await press(other, "Mod+End", "Home", "ArrowRight", "ArrowRight", "ArrowRight")
  await other.keyboard.type(" very")
  await expect(box(page, "b")).toContainText("The very last")
  await page.keyboard.type("/quote")
  await expect(page.getByRole("option", { name: "Quote" }).first()).toBeVisible()
  await Promise.all([press(page, "Enter"), other.keyboard.type(", very", { delay: 60 })])
  await expect.poll(() => visualOrder(other)).toHaveLength(4)
  for (const one of [page, other]) await expect(box(one, "b")).toHaveText("The very, very last")

  await header(page, (await visualOrder(page))[2]).press("Delete")
  await box(page, "b").click({ delay: 250 })
  await press(page, "Home")
  await Promise.all([press(page, "Backspace"), other.keyboard.type(" much", { delay: 60 })])
  await page.keyboard.type(". ")
  for (const one of [page, other]) await expect(box(one, "b")).toHaveText("The first. The very, very much last")
  await expect.poll(async () => (await stored()).content.main.map(({ id }) => id)).toEqual(["a", "b"])
  await expect(other.locator(".clash")).toHaveCount(0)
})

test("whoever is in a block that someone deletes is told, and can bring it back", async ({ page, edit, colleague }) => {
  await edit({ content: { main: [text("a"), text("b"), text("c")] } })
  const other = await colleague()
  await box(other, "b").click()
  await expect(block(page, "b").locator(".visitor")).toBeVisible()
  await header(page, "b").press("Delete")
  await expect(other.locator(".outcome")).toContainText("Someone has deleted the block that you were in.")
  await expect(page.locator(".outcome")).toHaveCount(0)
  await button(other.locator(".outcome"), "Undo").click()
  for (const one of [page, other]) await expect.poll(() => visualOrder(one)).toEqual(["a", "b", "c"])
})

test("discarding a draft says who else has it open", async ({ page, edit, colleague }) => {
  await edit({ title: "Shared work", content: { main: [text("a")] } })
  await button(page, "Publish").click()
  await page.getByText("Published", { exact: true }).waitFor()
  await box(await colleague(), "a").fill("Theirs")
  await expect(page.getByText("Unpublished changes")).toBeVisible()
  await button(page, "More").click()
  await page.getByRole("menuitem", { name: "Discard the draft…" }).click()
  await expect(page.getByRole("dialog")).toContainText("bo@example.com has this open too.")
})

test("on a phone, a person's badge is whole, and a clash leaves room for Publish", async ({
  page,
  edit,
  colleague,
  context,
}) => {
  await page.setViewportSize({ width: 390, height: 800 })
  await edit({ title: "The hut", content: { main: [text("a")] } })
  const other = await colleague()
  await box(other, "a").click()
  await expect(block(page, "a").locator(".visitor")).toBeInViewport({ ratio: 1 })

  await context.setOffline(true)
  await page.getByLabel("Page title").fill("The hut in the winter")
  await other.getByLabel("Page title").fill("High up: The hut")
  await press(other, "Mod+s")
  await expect(state(other)).toHaveText("Saved")
  await context.setOffline(false)
  await expect(page.locator(".clash .words:not(.key)").locator("del, ins")).toHaveText(["High up:", "in the winter"])
  expect(await button(page, "Publish").evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0)
  await button(page, "Keep both").click()
  await expect(other.getByLabel("Page title")).toHaveValue("High up: The hut in the winter")
})

test("one types on the page and the other in the form", async ({ page, edit, colleague }) => {
  await edit({ content: { main: [text("a")] } })
  const other = await colleague()
  await button(page, "Preview").click()
  await page.locator(".page-typing").waitFor({ state: "attached" })
  await clickAt(shown(page, "Text a"), 4)
  await expect(typed(page)).toBeFocused()
  await box(other, "a").click({ delay: 250 })
  await press(other, "Home")
  await expect(typed(page).locator(".q-caret")).toHaveCount(1)
  await Promise.all([page.keyboard.type("book", { delay: 60 }), other.keyboard.type("Our ", { delay: 60 })])
  for (const one of [typed(page), box(other, "a")]) await expect(one).toHaveText("Our Textbook a")
})

test("two people type in a field of an entry", async ({ page, startSite, browser }) => {
  const schema = { type: "object", properties: { bio: richText() } }
  const { quoin, admin, signIn } = await startSite({ collections: [{ name: "guides", schema }] })
  const { id } = await quoin.collection("guides").create({ title: "Ann", fields: { bio: "Climbs" } })
  await signIn("editor")
  await quoin.users.add("bo@example.com", "author")
  const other = await browser.newPage({ storageState: undefined })
  await other.request.post(await quoin.users.signInLink("bo@example.com"))
  const bio = (one) => one.getByRole("textbox", { name: "Bio" })
  for (const [one, key] of [
    [page, "Home"],
    [other, "End"],
  ]) {
    await one.goto(`${admin}collections/guides/${id}`)
    await bio(one).click({ delay: 250 })
    await press(one, key)
  }
  await expect(bio(page).locator(".q-caret")).toHaveCount(1)
  await Promise.all([page.keyboard.type("Ann: ", { delay: 60 }), other.keyboard.type(" a lot", { delay: 60 })])
  for (const one of [page, other]) await expect(bio(one)).toHaveText("Ann: Climbs a lot")
  await expect.poll(async () => JSON.stringify(await quoin.collection("guides").get(id))).toContain("Ann: Climbs a lot")
  await other.close()
})

test("the caret stays in its item of a list when someone removes another", async ({ page, startSite }) => {
  const schema = { type: "object", properties: { tags: { type: "array", items: { type: "string" } } } }
  const { quoin, admin, signIn } = await startSite({ collections: [{ name: "guides", schema }] })
  const guides = quoin.collection("guides")
  const { id, version } = await guides.create({ title: "Ann", fields: { tags: ["ice", "rock", "ski"] } })
  await signIn("editor")
  await page.goto(`${admin}collections/guides/${id}`)
  await page.getByRole("textbox", { name: "Item 2" }).press("End")
  await guides.update(id, { version, fields: { tags: ["rock", "ski"] } })
  await expect(page.locator(".q-item")).toHaveCount(2)
  await page.keyboard.type("s")
  await expect.poll(async () => (await guides.get(id)).fields.tags).toEqual(["rocks", "ski"])
})

test("after working offline, texts are merged, and what clashes is marked where it is and takes no focus", async ({
  page,
  edit,
  colleague,
  context,
}) => {
  const link = { id: "d", type: "button", data: { label: "Go", link: "/" } }
  const { stored } = await edit({ content: { main: [text("a"), text("b"), text("c"), link] } })
  const other = await colleague()
  await expect(page.locator(".visitors")).toBeVisible()
  await context.setOffline(true)
  await page.getByLabel("Page title").fill("My title")
  await block(page, "d").getByLabel("Label").fill("Mine")
  await box(page, "b").fill("My b")
  await box(page, "a").click({ delay: 250 })
  await press(page, "End")
  await page.keyboard.type(", offline")
  await box(other, "a").fill("Their Text a")
  await block(other, "d").getByLabel("Label").fill("Theirs")
  await header(other, "b").press("Delete")
  await other.getByLabel("Page title").fill("Their title")
  await press(other, "Mod+s")
  await expect(state(other)).toHaveText("Saved")
  await context.setOffline(false)

  const clash = block(page, "d").getByRole("group", { name: "Someone else has changed the same thing" })
  await expect(clash.locator("del").last()).toHaveText("Theirs")
  await expect(clash.locator("ins").last()).toHaveText("Mine")
  await page.keyboard.type(" still")
  for (const one of [page, other]) await expect(box(one, "a")).toHaveText("Their Text a, offline still")
  await expect(box(other, "b")).toHaveText("My b")
  expect(JSON.stringify(await stored())).toMatch(/Their title.*Theirs/)

  await block(page, "b").getByRole("button", { name: "Keep it" }).click()
  await clash.getByRole("button", { name: "Keep both" }).click()
  await page.getByRole("button", { name: "Keep theirs" }).click()
  await expect(state(page)).toHaveText("Saved")
  for (const one of [page, other]) {
    await expect(block(one, "d").getByLabel("Label")).toHaveValue("Theirs Mine")
    await expect(one.getByLabel("Page title")).toHaveValue("Their title")
  }
})

test("a save whose answer was lost does not clash with what is typed next", async ({ page, edit }) => {
  const { stored } = await edit({ content: { main: [text("a")] } })
  await page.route("**/api/pages/*", (route) => route.fetch().then(() => route.abort()), { times: 1 })
  await box(page, "a").fill("One")
  await expect(state(page)).toHaveText("Not saved")
  await page.keyboard.type(" two")
  await expect(state(page)).toHaveText("Saved")
  expect(JSON.stringify(await stored())).toContain('"One two"')
})

test("unsaved work survives a crashed tab, and is merged with what has happened since", async ({
  page,
  edit,
  context,
  request,
}) => {
  const { id, stored } = await edit({ content: { main: [text("a")] } })
  await page.route("**/api/**", (route) => route.abort())
  await box(page, "a").fill("Nearly lost")
  await expect(state(page)).toHaveText("Not saved")
  await Promise.all([page.waitForEvent("crash"), page.goto("chrome://crash").catch(() => {})])
  await request.patch(`/admin/api/pages/${id}`, { data: { version: 1, title: "Meanwhile" } })

  const next = await context.newPage()
  await next.goto(`/admin/pages/${id}`)
  await next.getByRole("button", { name: "Bring them back" }).click()
  await expect.poll(async () => JSON.stringify(await stored())).toMatch(/Meanwhile.*Nearly lost/)
  await expect(state(next)).toHaveText("Saved")
  await expect.poll(() => next.evaluate(() => localStorage.length)).toBe(0)
})

test("bringing back unsaved work does not repeat what someone else was typing", async ({ page, edit, colleague }) => {
  await edit({ content: { main: [text("a")] } })
  const other = await colleague()
  await expect(page.locator(".visitors")).toBeVisible()
  await page.route("**/api/**", (route) => route.abort())
  await box(page, "a").fill("Text a, mine")
  await expect(state(page)).toHaveText("Not saved")
  await box(other, "a").click({ delay: 250 })
  await press(other, "Home")
  await other.keyboard.type("On")
  await expect(box(page, "a")).toHaveText("OnText a, mine")
  page.on("dialog", (dialog) => dialog.accept())
  await page.goto("about:blank")
  await other.keyboard.type("e more ")
  await expect(state(other)).toHaveText("Saved")

  await page.unrouteAll()
  await page.goto(other.url())
  await expect(page.locator(".visitors")).toBeVisible()
  await button(page, "Bring them back").click()
  for (const one of [page, other]) await expect(box(one, "a")).toHaveText("One more Text a, mine")
})

test("work done after the session has ended survives a reload, and is saved after signing in again", async ({
  page,
  edit,
  context,
  demo,
}) => {
  const { id, stored } = await edit({ content: { main: [text("a")] } })
  await context.clearCookies()
  await box(page, "a").fill("After hours")
  await expect(page.getByRole("alert")).toContainText("You have been signed out")
  page.on("dialog", (dialog) => dialog.accept())
  await page.reload()
  await context.request.post(await demo.quoin("user", "link", "admin@example.com"))
  await page.goto(`/admin/pages/${id}`)
  await page.getByRole("button", { name: "Bring them back" }).click()
  await expect.poll(async () => JSON.stringify(await stored())).toContain("After hours")
})
