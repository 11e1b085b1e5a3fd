import sharp from "sharp"
import { difference, phonePhoto, quadrants, solid } from "../support/pictures.ts"
import { expect, test } from "./demo.ts"
import { block, press, visualOrder } from "./gestures.ts"

const teaser = { id: "t", type: "teaser", data: { title: "T" } }
const file = (name, buffer) => ({ name, mimeType: "image/png", buffer })
const transfer = (page, files) =>
  page.evaluateHandle(
    (files) => {
      const data = new DataTransfer()
      for (const { name, bytes } of files)
        data.items.add(new File([new Uint8Array(bytes)], name, { type: "image/png" }))
      return data
    },
    files.map(({ name, buffer }) => ({ name, bytes: [...buffer] })),
  )

test("the crop follows the point of interest live, and is the one that the server makes", async ({
  page,
  edit,
  request,
}) => {
  const { path } = await edit({ content: { main: [teaser] } })
  const field = block(page, "t")
  await field.locator("[type=file]").setInputFiles(file("a.jpg", await phonePhoto(1200, 400)))
  await field.getByRole("button", { name: /^Point of interest/ }).press("Shift+ArrowRight")
  await field.getByLabel("Decorative").check()
  await expect(field.locator(".q-crop > img")).toHaveJSProperty("complete", true)
  const shown = await field.locator(".q-crop").screenshot()
  await page.getByRole("button", { name: "Publish" }).click()
  await page.getByText("Published", { exact: true }).waitFor()
  const [, src] = /<img src="(\S+)" width="400" height="400" alt=""/.exec(await (await request.get(path)).text())
  expect(await difference(shown, await (await request.get(src)).body())).toBeLessThan(8)
  expect(await difference(shown, await quadrants(400, 400).png().toBuffer())).toBeGreaterThan(25)
})

test("an upload shows its progress and can be cancelled; a file can be pasted, or picked from the library", async ({
  page,
  edit,
}) => {
  await edit({ content: { main: [teaser] } })
  const field = block(page, "t")
  const picture = file("red.png", await solid("#f00").png().toBuffer())
  await page.route("**/api/images", () => {}, { times: 1 })
  await field.locator("[type=file]").setInputFiles(picture)
  await expect(field.getByRole("progressbar")).toBeVisible()
  await field.getByRole("button", { name: "Cancel" }).click()
  await expect(field.getByRole("progressbar")).toBeHidden()

  await field
    .getByRole("button", { name: "Choose an image" })
    .evaluate(
      (button, clipboardData) => button.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })),
      await transfer(page, [picture]),
    )
  await expect(field.locator(".q-picture > img")).toHaveJSProperty("naturalWidth", 40)
  await field.getByRole("button", { name: "Library" }).click()
  await page.getByRole("searchbox").fill("lake")
  await page.getByRole("button", { name: "lake.jpg" }).click()
  await expect(field.locator(".q-picture > img")).toHaveJSProperty("naturalWidth", 960)
})

test("photos that are dropped between blocks become an image block each, in their order", async ({ page, edit }) => {
  const { stored } = await edit({
    content: { main: ["a", "b"].map((id) => ({ id, type: "text", data: { text: id } })) },
  })
  const files = await Promise.all(
    [10, 20, 30, 40, 50, 60].map(async (size) => file(`${size}.png`, await solid("#0f0", size).png().toBuffer())),
  )
  const { y, height } = await block(page, "a").boundingBox()
  await block(page, "a").dispatchEvent("drop", { dataTransfer: await transfer(page, files), clientY: y + height - 5 })
  await expect.poll(() => visualOrder(page)).toEqual(["a", ...files.map(() => expect.any(String)), "b"])
  const names = async () => {
    const ids = (await stored()).content.main.flatMap(({ data }) => data.image?.id ?? [])
    return Promise.all(ids.map(async (id) => (await (await page.request.get(`/admin/api/media/${id}`)).json()).name))
  }
  await expect.poll(names).toEqual(files.map(({ name }) => name))
})

test("the library takes several files into a folder, explains a bad one, and keeps what is in use", async ({
  page,
}) => {
  await page.goto("/admin/media")
  await page.getByRole("button", { name: "New folder" }).click()
  await page.keyboard.type("Press\n")
  await page.getByRole("button", { name: "Delete this folder" }).waitFor()
  const pages = await sharp([await solid("#f00").png().toBuffer(), await solid("#00f").png().toBuffer()], {
    join: { animated: true },
  })
    .tiff()
    .toBuffer()
  await page
    .locator("[type=file]")
    .setInputFiles([
      file("scan.tif", pages),
      file("broken.png", Buffer.from("No picture")),
      { name: "kit.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.4") },
    ])
  await expect(page.getByRole("list", { name: "Uploads" }).getByRole("listitem")).toHaveText([
    /scan.tif.*Only the first/s,
    /broken.png.*not an image/s,
  ])
  await expect(page.locator(".tile")).toHaveCount(2)

  await page.locator(".tile", { hasText: "scan.tif" }).click()
  await page.getByLabel("Alternative text").fill("A vermilion square")
  await page
    .getByRole("dialog")
    .locator("[type=file]")
    .setInputFiles(file("new.png", await solid("#f00", 77).png().toBuffer()))
  await page.getByText("No live page shows it.").waitFor()
  await page.getByRole("button", { name: "Save" }).click()
  await page.getByRole("button", { name: "All", exact: true }).click()
  await page.getByRole("searchbox").fill("vermilion")
  await expect(page.locator(".tile")).toHaveText([/new.png\s*77×40/])

  await page.getByRole("searchbox").fill("summit")
  await page.getByRole("button", { name: "summit.jpg" }).click()
  await page.getByRole("link", { name: "The White Tooth" }).waitFor()
  await page.getByRole("button", { name: "Delete" }).click()
  await expect(page.getByRole("dialog", { name: "Not deleted" })).toContainText("The White Tooth")
  await press(page, "Escape")
})
