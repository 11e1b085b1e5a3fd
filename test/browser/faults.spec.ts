import AxeBuilder from "@axe-core/playwright"
import { solid } from "../support/pictures.ts"
import { expect, test } from "./demo.ts"
import { block } from "./gestures.ts"

const text = (id: string) => ({ id, type: "text", data: { text: `Text ${id}` } })
const button = (page, name: string) => page.getByRole("button", { name, exact: true })
const previewOf = (page) => page.frameLocator("iframe").locator("body")

test("a browser language that Intl refuses leaves Media and History working", async ({ page, edit }) => {
  await page.addInitScript(() =>
    Object.defineProperties(navigator, { language: { value: "C" }, languages: { value: ["C", "en_US.UTF-8"] } }),
  )
  await edit()
  await button(page, "History").click()
  await expect(page.getByRole("region", { name: "History" })).toContainText(/\d:\d\d/)
  await page.goto("/admin/media")
  await page.getByRole("button", { name: "lake.jpg" }).click()
  await expect(page.getByRole("dialog")).toContainText(/\d+×\d+/)
})

test("a swapped picture loses its alternative text, which is offered back", async ({ page, edit }) => {
  await edit({ content: { main: [{ id: "i", type: "image", data: {} }] } })
  const field = block(page, "i")
  const [alt, keep] = [field.getByLabel("Alternative text"), button(field, "Keep this text")]
  const upload = async (color: string, width: number) => {
    const buffer = await solid(color).resize(width).png().toBuffer()
    await field.locator("[type=file]").setInputFiles({ name: "a.png", mimeType: "image/png", buffer })
    await expect(field.locator(".q-picture > img")).toHaveJSProperty("naturalWidth", width)
    await expect(field.getByRole("progressbar")).toBeHidden()
  }
  await upload("#f00", 30)
  await expect(keep).toBeHidden()
  await alt.fill("Red")
  await upload("#0f0", 31)
  await upload("#00f", 32)
  await expect(alt).toHaveValue("")
  await expect(field.getByText("described as “Red”")).toBeVisible()
  await page.screenshot({ path: "/tmp/h4-alt.png" })
  await keep.press("Enter")
  await expect(alt).toHaveValue("Red")
  await expect(alt).toBeFocused()
  await expect(keep).toBeHidden()
})

test("the preview comes back with the connection, whenever that was lost", async ({ page, context, edit }) => {
  await edit({ content: { main: [text("a")] } })
  const failure = page.getByRole("region", { name: "Preview" }).getByRole("alert")
  // The editor fetches its code for dragging once it is in use.
  await block(page, "a").hover()
  await page.waitForLoadState("networkidle")
  await context.setOffline(true)
  await button(page, "Preview").click()
  await expect(page.getByRole("dialog")).toContainText("cannot be reached")
  await button(page, "Close").click()
  await context.setOffline(false)

  await page.route("**/preview", (route) => route.abort(), { times: 1 })
  await button(page, "Preview").click()
  await expect(previewOf(page)).toContainText("Text a")

  await context.setOffline(true)
  await block(page, "a").getByRole("textbox").fill("Written offline")
  await expect(failure).toContainText("cannot be reached")
  await context.setOffline(false)
  await expect(previewOf(page)).toContainText("Written offline")
  await expect(failure).toBeHidden()
})

test("the settings can be edited beside the preview", async ({ page, edit }) => {
  const { stored } = await edit({ content: { main: [text("a")] } })
  await button(page, "Preview").click()
  await page.locator("summary", { hasText: "Settings" }).press("Enter")
  await page.getByLabel("Description").fill("Beside")
  await expect.poll(async () => (await stored()).description).toBe("Beside")
  await expect(previewOf(page)).toContainText("Text a")
  expect((await new AxeBuilder({ page }).exclude("iframe").analyze()).violations).toEqual([])
})
