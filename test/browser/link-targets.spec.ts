import { expect, test } from "./demo.ts"
import { block, press } from "./gestures.ts"

const text = (id: string, text: string) => ({ id, type: "text", data: { text } })

test("a heading is picked with Enter, and publishing warns of a link that leads nowhere", async ({
  page,
  edit,
  request,
}) => {
  const target = await edit({ content: { main: [text("a", "<h2>Marmot watching</h2>")] } })
  await page.getByRole("button", { name: "Publish" }).click()
  await page.getByRole("link", { name: "View the live page" }).waitFor()

  const { path } = await edit({ content: { main: [text("a", "Look"), text("b", 'Do <a href="stay">Stay</a> on')] } })
  await block(page, "a").getByRole("textbox").click()
  await press(page, "Mod+a", "Mod+k")
  await expect(page.getByRole("dialog").getByRole("combobox")).toBeFocused()
  await page.keyboard.type("marmot watching\n")
  await expect(block(page, "a").getByRole("textbox").locator("a")).toHaveAttribute("href", /#marmot-watching$/)
  await block(page, "a").getByRole("textbox").click({ delay: 50 })
  await press(page, "End")
  const bubble = page.getByRole("group", { name: "Link" })
  await expect(bubble).toContainText("Marmot watching Heading in")
  await press(page, "Tab")
  await expect(bubble.getByRole("link", { name: "Open link" })).toBeFocused()

  await page.getByRole("button", { name: "Publish" }).click()
  await expect(page.getByRole("dialog")).toContainText("The link “stay” leads nowhere on this site")
  await page.getByRole("dialog").getByRole("button", { name: /Stay/ }).click()
  await expect(bubble).toContainText("stay")
  await page.getByRole("button", { name: "Publish" }).click()
  await page.getByRole("button", { name: "Publish anyway" }).click()
  await page.getByRole("link", { name: "View the live page" }).waitFor()
  expect(await (await request.get(path)).text()).toContain(`<a href="${target.path}#marmot-watching">Look</a>`)
})

test("the editor's Undo takes back a link that was made of a typed address, and leaves the text", async ({
  page,
  edit,
}) => {
  await edit({ content: { main: [text("a", "See")] } })
  const field = block(page, "a").getByRole("textbox")
  await field.click()
  await press(page, "End")
  await page.keyboard.type(" https://example.com. ")
  await expect(field.locator("a")).toHaveText("https://example.com")
  await press(page, "Mod+z")
  await expect(field.locator("a")).toHaveCount(0)
  await expect(field).toHaveText("See https://example.com.")
})
