import { expect, test } from "./demo.ts"
import { addBlock, block, drag, header, visualOrder } from "./gestures.ts"

const text = (id: string) => ({ id, type: "text", data: { text: `Text ${id}` } })
const state = (page) => page.locator(".save-state")

test("blocks are placed by CSS order, and mounted when they come near", async ({ page, edit }) => {
  await edit({ content: { main: Array.from({ length: 60 }, (_, i) => text(`b${i}`)) } })
  await expect(page.locator("[data-block-id]")).toHaveCount(60)
  expect(await page.locator("quoin-prose-editor").count()).toBeLessThan(25)

  await drag(header(page, "b0"), block(page, "b1"), 0.7)
  expect((await visualOrder(page)).slice(0, 3)).toEqual(["b1", "b0", "b2"])
  await expect(page.locator("[data-block-id]").first()).toHaveAttribute("data-block-id", "b0")

  await block(page, "b59").scrollIntoViewIfNeeded()
  await expect(block(page, "b59").getByRole("textbox")).toHaveText("Text b59")
})

test("Ctrl-S saves the field that has the focus, and text typed during the save stays", async ({ page, edit }) => {
  const { stored } = await edit({ content: { main: [text("a")] } })
  let release: () => void
  const held = new Promise<void>((resolve) => (release = resolve))
  await page.route("**/api/pages/*", (route) => held.then(() => route.continue()))
  const field = block(page, "a").getByRole("textbox")
  await field.fill("Before")
  const sending = page.waitForRequest((request) => request.method() === "PATCH")
  await page.keyboard.press("ControlOrMeta+s")
  await expect(state(page)).toHaveText("Saving…")
  await page.keyboard.type(" and during")
  release()
  expect((await sending).postData()).toContain('"Before"')
  await expect(state(page)).toHaveText("Saved")
  await expect(field).toHaveText("Before and during")
  expect(JSON.stringify(await stored())).toContain('"Before and during"')
})

test("a failed save is visible, and the page stays unsaved until the server has confirmed", async ({
  page,
  edit,
  context,
}) => {
  await edit({ content: { main: [text("a")] } })
  await context.setOffline(true)
  await block(page, "a").getByRole("textbox").fill("Changed")
  await expect(page.getByRole("alert")).toContainText("Not saved. The server cannot be reached.")
  await expect(state(page)).toHaveText("Not saved")

  const warning = page.waitForEvent("dialog")
  await page.close({ runBeforeUnload: true })
  expect((await warning).type()).toBe("beforeunload")
  await (await warning).dismiss()

  await context.setOffline(false)
  await expect(state(page)).toHaveText("Saved")
  await expect(page.getByRole("alert")).toBeHidden()
})

test("a field complains once it is left, and an incomplete page saves but does not publish", async ({ page, edit }) => {
  const { stored } = await edit()
  await addBlock(page.getByRole("button", { name: "Add a block", exact: true }), "Route facts")
  await page.keyboard.type("x")
  await expect(page.getByText("Enter a number")).toBeHidden()
  await page.keyboard.press("Tab")
  await expect(page.getByText("Enter a number")).toBeVisible()
  await page.getByLabel("Walking time").fill("1,50")
  await expect(page.getByText("Enter a number")).toBeHidden()

  await page.getByRole("button", { name: "Publish" }).click()
  await expect(page.getByRole("alert")).toContainText("Saved, but not published. Enter the ascent in metres.")
  expect(await stored()).toMatchObject({
    status: "draft",
    content: { main: [{ data: { hours: 1.5, grade: "Moderate" } }] },
  })
})

test("a file that is no image is explained at its field", async ({ page, edit }) => {
  await edit({ content: { main: [{ type: "image" }] } })
  await page
    .locator("quoin-content-editor input[type=file]")
    .setInputFiles({ name: "notes.jpg", mimeType: "image/jpeg", buffer: Buffer.from("Hi") })
  await expect(page.getByRole("alert")).toContainText("notes.jpg: This file is not an image.")
})

test("a taken address is explained at its field, and a typed slug is tidied", async ({ page, edit }) => {
  await edit()
  await page.getByLabel("Slug").fill("Walks")
  await page.getByRole("button", { name: "Save" }).click()
  await expect(page.getByRole("region", { name: "Settings" })).toContainText("which the page “Walks” has")
  await page.getByLabel("Slug").fill("Short Walks")
  await page.getByRole("button", { name: "Save" }).click()
  await expect(page.getByLabel("Slug")).toHaveValue("short-walks")
  await expect(state(page)).toHaveText("Saved")
})

test("a link is added to rich text, and completed", async ({ page, edit }) => {
  await edit({ content: { main: [text("a")] } })
  await block(page, "a").getByRole("textbox").click()
  await page.keyboard.press("ControlOrMeta+a")
  await page.keyboard.press("ControlOrMeta+k")
  await page.keyboard.type("example.com")
  await page.getByRole("dialog", { name: "Link" }).waitFor()
  await page.keyboard.press("Enter")
  await expect(block(page, "a").locator("a")).toHaveAttribute("href", "https://example.com")
})

test("the site's own widget edits its field, and a page is picked by searching", async ({ page, edit, request }) => {
  const { path } = await edit({ content: { main: [{ type: "facts", data: { hours: 1, ascent: 1, grade: "Easy" } }] } })
  await page.getByRole("button", { name: "4 of 5" }).click()
  await addBlock(page.getByRole("button", { name: "Add a block", exact: true }), "Related pages")
  await page.getByRole("combobox", { name: "Page 1" }).fill("mirr")
  await page.getByRole("option", { name: "Mirror Lake" }).click()
  await page.getByRole("button", { name: "Publish" }).click()
  await page.getByRole("link", { name: "View the live page" }).waitFor()
  const markup = await (await request.get(path)).text()
  expect(markup).toContain("<dd>4 of 5</dd>")
  expect(markup).toContain('<li><a href="/walks/mirror-lake/">Mirror Lake</a></li>')
})

test("browser and server give the same verdict in the same words", async ({ page, edit }) => {
  await edit({
    content: { main: [{ id: "f", type: "facts", data: { hours: 1, ascent: 1, grade: "Easy" } }, { type: "related" }] },
  })
  await page.getByLabel("Walking time").fill("1,234")
  await page.getByLabel("Ascent").fill("-1.5")
  await page.getByRole("button", { name: "Add to Pages" }).click()
  const inBrowser = await page
    .locator("quoin-content-editor")
    .evaluate(({ problems }) =>
      problems.map(({ pointer, detail }) => `/content${pointer} ${detail}`.replace("/content/content", "/content")),
    )
  const saving = page.waitForResponse("**/api/pages/*")
  await page.getByRole("button", { name: "Save" }).click()
  const { problems } = await (await saving).json()
  expect(problems).toHaveLength(5)
  expect(inBrowser.toSorted()).toEqual(problems.map(({ pointer, detail }) => `${pointer} ${detail}`).toSorted())
})
