import type { Locator, Page, Route } from "@playwright/test"
import { solid } from "../support/pictures.ts"
import { press } from "./gestures.ts"
import {
  button,
  caughtUp,
  clickAt,
  expectBlocks,
  frame,
  PLAIN_SITE,
  settled,
  shown,
  testOn,
  text,
  typed,
} from "./on-page.ts"
import { expect } from "./own-site.ts"

const test = testOn(PLAIN_SITE)
const WHOLE = "Edit on the page"
const PNG = (await solid("#0a0").png().toBuffer()).toString("base64")
const FILM = "https://youtu.be/aqz-KE-bpKQ"

/** Pastes on an element, or drags onto its lower edge. A file is given by its name. */
function send(target: Locator, type: "paste" | "dragover" | "drop", contents: Record<string, string>) {
  return target.evaluate(
    (element, [type, { file, ...texts }, png]) => {
      const data = new DataTransfer()
      for (const [kind, value] of Object.entries(texts)) data.setData(`text/${kind}`, value)
      const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0))
      if (file)
        data.items.add(new File([bytes], file, { type: file.endsWith(".pdf") ? "application/pdf" : "image/png" }))
      const { left, bottom } = element.getBoundingClientRect()
      const init = { bubbles: true, cancelable: true, clientX: left + 5, clientY: bottom - 2 }
      element.dispatchEvent(
        type === "paste"
          ? new ClipboardEvent(type, { ...init, clipboardData: data })
          : new DragEvent(type, { ...init, dataTransfer: data }),
      )
    },
    [type, contents, PNG],
  )
}

const paste = (page: Page, contents: Record<string, string>) => send(typed(page), "paste", contents)

test("a photo splits a text on the page as one step, and typing goes on behind it", async ({ page, site }) => {
  await site.open([text("a", "One two")], {}, WHOLE)
  await clickAt(shown(page, "One two"), 4)
  await paste(page, { file: "a.png" })
  await page.keyboard.type("and ")
  await expectBlocks(page, "One", "[image]", "and two")
  await settled(page)
  await page.keyboard.type("then ")
  await expectBlocks(page, "One", "[image]", "and then two")
  await expect(frame(page).locator("main img")).toBeVisible()

  // The empty text behind a photo goes when it is left unused.
  await press(page, "End")
  await paste(page, { file: "b.png" })
  await expectBlocks(page, "One", "[image]", "and then two", "[image]", "")
  await settled(page)
  await clickAt(shown(page, "One"))
  await expectBlocks(page, "One", "[image]", "and then two", "[image]")
  await press(page, "Mod+z")
  await expectBlocks(page, "One", "[image]", "and then two")
})

test("a document's pictures and a video's URL become blocks, and a refusal shows at the caret", async ({
  page,
  site,
}) => {
  await site.open([text("a", "Start")], {}, WHOLE)
  await clickAt(shown(page, "Start"), 5)
  await paste(page, { file: "a.pdf" })
  const notice = page.locator(".q-toast", { hasText: "Only pictures" })
  await expect(notice).toBeVisible()
  const [line, box] = [await typed(page).locator("p").boundingBox(), await notice.boundingBox()]
  expect(Math.abs(box.y - line.y - line.height)).toBeLessThan(30)

  await press(page, "Enter")
  await paste(page, { html: `<p>Above</p><img src="data:image/png;base64,${PNG}"><p>Below</p>`, plain: "Above Below" })
  await expectBlocks(page, "Start¶Above", "[image]", "Below")
  await settled(page)
  await press(page, "Enter")
  await paste(page, { plain: FILM })
  await expectBlocks(page, "Start¶Above", "[image]", "Below", "[video]", "")
  await settled(page)
  await press(page, "Mod+z")
  await expectBlocks(page, "Start¶Above", "[image]", `Below¶${FILM}`)
})

test("a photo is dropped between paragraphs or blocks", async ({ page, site }) => {
  await site.open([text("a", "<p>One</p><p>Two</p>")], {}, WHOLE)
  await send(shown(page, "One"), "dragover", { file: "a.png" })
  await expect(page.locator(".page-drop")).toBeAttached()
  await send(shown(page, "One"), "drop", { file: "a.png" })
  await expectBlocks(page, "One", "[image]", "Two")
  await expect(page.locator(".page-drop")).toHaveCount(0)
  await caughtUp(page)
  await send(frame(page).locator("footer"), "drop", { file: "b.png" })
  await expectBlocks(page, "One", "[image]", "Two", "[image]")
})

test("what is pasted on an empty page or a handle starts a block", async ({ page, site }) => {
  await site.open([], {}, WHOLE)
  await send(page.locator("body"), "paste", { plain: "First" })
  await settled(page)
  await page.keyboard.type(" words")
  await expectBlocks(page, "First words")
  await press(page, "Escape")
  await send(page.locator(".page-handle:focus"), "paste", { file: "a.png" })
  await expectBlocks(page, "First words", "[image]")
  await send(page.locator(".page-handle:focus"), "paste", { plain: "Last" })
  await expectBlocks(page, "First words", "[image]", "Last")
  await press(page, "Mod+z", "Mod+z", "Mod+z", "Mod+z")
  await expectBlocks(page)

  await frame(page).locator("h1").click()
  await send(frame(page).locator("body"), "paste", { file: "a.png" })
  await expectBlocks(page, "[image]")
})

test("a photo has a label while it uploads, and can be chosen again if that fails", async ({ page, site }) => {
  await site.open([text("a", "One")], {}, WHOLE)
  const upload = new Promise<Route>((resolve) => page.route("**/api/images", resolve))
  await clickAt(shown(page, "One"), 3)
  await paste(page, { file: "a.png" })
  await settled(page)
  await expect(button(page, "Image: Uploading…")).toBeVisible()
  await (await upload).fulfill({ status: 413, json: { detail: "Too large" } })
  await expect(page.locator(".q-toast")).toContainText("a.png: Too large")
  await expect(button(page, "Image: Uploading…")).toBeHidden()
  await frame(page)
    .getByText("once it is filled in")
    .click({ position: { x: 800, y: 10 } })
  await expect(page.locator(".page-fields")).toContainText("Choose an image")
  await expectBlocks(page, "One", "[]")
})
