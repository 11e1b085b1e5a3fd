import { expect, test } from "./demo.ts"
import { block, header, press } from "./gestures.ts"

const text = (id: string, text = `Text ${id}`) => ({ id, type: "text", data: { text } })
const box = (page, id) => block(page, id).getByRole("textbox")
const button = (page, name) => page.getByRole("button", { name, exact: true })

test("the history is a timeline, whose versions are compared, previewed and restored, whole or by block", async ({
  page,
  edit,
}) => {
  await edit({ content: { main: [text("a", "The quick fox"), text("b"), text("c"), text("d")] } })
  await button(page, "Publish").click()
  await page.getByText("Published", { exact: true }).waitFor()
  await box(page, "a").fill("The slow fox")
  await header(page, "b").press("Delete")
  await header(page, "d").click()
  await press(page, "Alt+ArrowUp", "Alt+ArrowUp", "Mod+d")
  await button(page, "History").click()
  const history = page.getByRole("region", { name: "History" })
  const changes = history.getByRole("list", { name: "Changes" })
  await expect(changes.getByRole("heading")).toHaveText([
    /Moved.*Text d/s,
    /Added.*Text d/s,
    /Changed.*slow/s,
    /Removed.*Text b/s,
  ])
  await expect(history.locator(".entry")).toHaveText([
    /Current draft.*Changed: Text “The slow fox”.*Added: .*Removed: Text “Text b”.*Moved: /s,
    /Published version.*First version.*Published by /s,
  ])
  await expect(changes.getByRole("listitem").nth(2).locator("del, ins")).toHaveText(["quick", "slow"])
  await button(page, "Restore Text “Text b”").click()
  await expect(box(page, "b")).toHaveText("Text b")
  await expect(box(page, "a")).toHaveText("The slow fox")

  await expect(history.locator(".entry")).toHaveCount(3)
  await history.getByRole("button", { name: "First version" }).click()
  await button(page, "Restore this version").waitFor()
  await button(page, "Preview this version").click()
  await expect(page.frameLocator("dialog iframe").getByText("The quick fox")).toBeVisible()
  await button(page.getByRole("dialog"), "Restore this version").click()
  await expect(box(page, "a")).toHaveText("The quick fox")
  await button(page.locator(".outcome"), "Undo").click()
  await expect(box(page, "a")).toHaveText("The slow fox")
})
