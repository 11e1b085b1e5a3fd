import { readFileSync } from "node:fs"
import { html } from "quoin"
import { formBuilder } from "quoin/forms/builder"
import * as stock from "quoin/plugins"
import { expect, test } from "./own-site.ts"

const PDF = Buffer.from(
  "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n" +
    "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]>>endobj\ntrailer<</Root 1 0 R>>",
)
const template = ({ regions }) => html`<!doctype html><html lang="en"><title>Page</title><main>${regions.main}</main>`
const CONFIG = {
  plugins: [stock.text(), stock.close()],
  extensions: [formBuilder()],
  pageTypes: [{ key: "standard", regions: [{ key: "main" }], template }],
}

test("a visitor without JavaScript sends a file, and an editor downloads it", async ({ page, browser, startSite }) => {
  const { quoin, admin, signIn } = await startSite(CONFIG)
  const main = [
    { type: "form", data: { name: "Apply" } },
    { type: "form-field", data: { label: "Email", kind: "email" } },
    { type: "form-field", data: { label: "CV", kind: "file" } },
    { type: "close" },
  ]
  await quoin.pages.publish((await quoin.pages.create({ title: "Jobs", content: { main } })).id)
  const visitor = await browser.newPage({ javaScriptEnabled: false })
  await visitor.goto(new URL("/jobs/", admin).href)
  async function send(email: string) {
    await visitor.getByLabel("Email").fill(email)
    await visitor.getByLabel("CV").setInputFiles({ name: "Jörg.pdf", mimeType: "application/pdf", buffer: PDF })
    await visitor.getByRole("button", { name: "Send" }).click()
  }
  await send("wrong")
  await expect(visitor.getByRole("alert")).toContainText("Choose “Jörg.pdf” again")
  await send("jörg@müller.example")
  await expect(visitor.getByRole("status")).toContainText("Thank you")
  await visitor.close()

  await signIn("editor")
  await page.goto(`${admin}collections/submissions`)
  await page.getByRole("link", { name: "Apply" }).click()
  await expect(page.getByRole("term")).toHaveText(["Email", "CV"])
  await expect(page.getByRole("definition")).toHaveText([/^jörg@/, "Jörg.pdf"])
  const started = page.waitForEvent("download")
  await page.getByRole("link", { name: "Jörg.pdf", exact: true }).click()
  const download = await started
  expect([download.suggestedFilename(), readFileSync(await download.path())]).toEqual(["Jörg.pdf", PDF])
})

test("a video plays at its address, and a page that is named like one does not run", async ({ page, startSite }) => {
  const { quoin, admin } = await startSite()
  const urlOf = async (bytes: Buffer, name: string) => {
    const { id, hash } = await quoin.media.addFile(bytes, name)
    return new URL(`/media/${id}/${hash.slice(0, 12)}/${name}`, admin).href
  }
  const film = await page.evaluate(async () => {
    const canvas = document.createElement("canvas")
    const recorder = new MediaRecorder(canvas.captureStream())
    const painting = setInterval(() => canvas.getContext("2d").fillRect(0, 0, 9, 9), 20)
    const parts: Blob[] = []
    recorder.start(100)
    while (new Blob(parts).size < 1000)
      parts.push((await new Promise<BlobEvent>((got) => (recorder.ondataavailable = got))).data)
    clearInterval(painting)
    recorder.stop()
    return [...new Uint8Array(await new Blob(parts).arrayBuffer())]
  })
  await page.goto(await urlOf(Buffer.from(film), "film.webm"))
  await expect(page.locator("video")).toHaveJSProperty("videoWidth", 300)

  await page.goto(await urlOf(Buffer.from("<script>window.hasRun = true</script>"), "page.webm"))
  expect(await page.evaluate(() => [document.contentType, "hasRun" in window])).toEqual(["video/webm", false])
})
