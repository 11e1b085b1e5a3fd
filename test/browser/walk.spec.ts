import { readFileSync } from "node:fs"
import sharp from "sharp"
import { corpus, hasCorpus } from "../support/corpus.ts"
import { difference, phonePhoto } from "../support/pictures.ts"
import { expect, test } from "./demo.ts"
import { addBlock, drag } from "./gestures.ts"

test.use({ storageState: { cookies: [], origins: [] }, viewport: { width: 1440, height: 1300 } })

const photos = {
  "a generated photo": () => phonePhoto(1200, 1600),
  "a real 12-megapixel photo": () => readFileSync(corpus("camera/large-12mp-rotated.jpg")),
}

for (const [name, load] of Object.entries(photos)) {
  test(`from signing in to a visitor's page, with ${name}`, async ({ page, demo, browser }) => {
    test.skip(name.includes("real") && !hasCorpus, "needs the corpus")
    const photo = await load()

    await page.goto(await demo.quoin("user", "link", "admin@example.com"))
    await page.getByRole("button", { name: "Sign in" }).click()
    await page.getByRole("link", { name: "Pages", exact: true }).click()
    await page.getByRole("link", { name: "Your stay" }).waitFor()
    await page.getByRole("button", { name: "New page", exact: true }).click()
    await page.getByRole("dialog").getByLabel("Title").fill("Our dog")
    await page.getByRole("button", { name: "Create" }).click()

    await addBlock(page.getByRole("button", { name: "Add a block", exact: true }), "Accordion")
    await page.keyboard.type("Meet the dog")
    await addBlock(page.getByRole("button", { name: "Add a block in Accordion" }), "Text")
    await page.keyboard.type("She is ")
    await page.getByRole("button", { name: "Bold" }).click()
    await page.keyboard.type("friendly")
    await addBlock(page.getByRole("button", { name: "Add a block after Text" }), "Teaser")
    await page.keyboard.type("On duty")

    const chooser = page.waitForEvent("filechooser")
    await page.getByRole("tabpanel").getByRole("button", { name: "Choose an image" }).click()
    await (await chooser).setFiles({ name: "IMG_0001.jpg", mimeType: "image/jpeg", buffer: photo })
    const preview = page.locator("main quoin-content-editor .q-picture img")
    await expect(preview).toHaveJSProperty("naturalHeight", 640)
    const { width, height } = await preview.boundingBox()
    await preview.click({ position: { x: width * 0.5, y: height * 0.95 } })
    await page.getByLabel("Alternative text").fill("A dog")

    await drag(
      page.getByRole("button", { name: "Teaser On duty" }),
      page.getByRole("button", { name: "Text She is friendly" }),
    )
    await page.getByRole("button", { name: "Save" }).click()
    await expect(page.getByText("Saved", { exact: true })).toBeVisible()
    await page.getByRole("button", { name: "Publish" }).click()
    const live = await page.getByRole("link", { name: "View the live page" }).getAttribute("href")

    const visitor = await (await browser.newContext({ baseURL: demo.url })).newPage()
    await visitor.goto(live)
    await expect(visitor.locator("aside")).toContainText("This season")
    await visitor.getByText("Meet the dog").click()
    await expect(visitor.locator("main details > :not(summary)")).toHaveText(["On duty", "She is friendly"])
    await expect(visitor.locator("main strong")).toHaveText("friendly")

    // The point is near the bottom of an upright portrait, so the crop is its lowest square.
    const crop = await (await visitor.request.get(await visitor.getByAltText("A dog").getAttribute("src"))).body()
    const square = (position: string) => sharp(photo).autoOrient().resize(400, 400, { position }).toBuffer()
    expect(await sharp(crop).metadata()).toMatchObject({ width: 400, height: 400 })
    expect(await difference(crop, await square("bottom"))).toBeLessThan(3)
    expect(await difference(crop, await square("centre"))).toBeGreaterThan(10)
  })
}
