// The admin in Firefox and WebKit, with real keys, a real pointer and the system's clipboard. Chromium has test/browser.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest"
import { missingPackages } from "../scripts/other-browsers.js"
import { ROOT } from "../scripts/workspace.js"
import { DEMO_START, node } from "./support/processes.ts"
import { Admin, block, type Demo, header, labelled, prose } from "./webdriver/admin.ts"
import { Desktop } from "./webdriver/desktop.ts"
import { firefox } from "./webdriver/firefox.ts"
import { webkit } from "./webdriver/webkit.ts"

const missing = missingPackages()
const RESULTS = join(ROOT, "test-results")
const PREVIEW = "quoin-preview iframe"

test("Firefox and WebKit are installed", ({ skip }) => {
  const advice = `The tests in Firefox and WebKit need these packages of Debian: ${missing.join(", ")}.`
  if (missing.length && !process.env.CI) {
    process.stderr.write(`${advice}\n`)
    skip(advice)
  }
  expect(missing, advice).toEqual([])
})

describe.skipIf(missing.length)("the demo", () => {
  let demo: Demo

  beforeAll(async () => {
    const env = { QUOIN_DATA: mkdtempSync(join(tmpdir(), "quoin-")), PORT: "0" }
    const server = node(DEMO_START, env)
    demo = { url: await server.printed(/Site: +(\S+)\n/), env }
    return async () => {
      await server.stop("SIGKILL")
      rmSync(env.QUOIN_DATA, { recursive: true })
    }
  })

  describe.each([
    { name: "Firefox", start: firefox, language: "en-US" },
    { name: "WebKit", start: webkit, language: "C" },
  ])("in $name", { timeout: 120_000 }, ({ name, start, language }) => {
    let desktop: Desktop
    let admin: Admin

    beforeAll(async () => {
      desktop = new Desktop()
      await desktop.open()
      admin = new Admin(await start(desktop), demo)
      await admin.signIn()
    }, 120_000)
    afterAll(() => desktop.close())
    afterEach(async ({ task }) => {
      if (task.result.state !== "fail") return
      mkdirSync(RESULTS, { recursive: true })
      writeFileSync(join(RESULTS, `${name} - ${task.name}.png`), await admin.driver.screenshot(), "base64")
    })

    const expectOutline = (...blocks: string[]) => expect.poll(() => admin.outline()).toEqual(blocks)
    const expectMarkup = (id: string, markup: string) =>
      expect.poll(() => admin.read(prose(id), ([text]) => text.innerHTML)).toBe(markup)

    test("a page is written, arranged, previewed and published", async () => {
      await admin.open("/admin/pages")
      await admin.click(["button", "New page"])
      await admin.waitFor("dialog input:focus")
      await admin.type(`Walk in ${name}`)
      await admin.press("Enter")

      // Insert and type.
      await admin.click([".q-append", "Add a block"])
      await admin.click(["[role=option]", "Paragraphs"])
      await admin.waitFor(".q-prose:focus")
      await admin.type("She is ")
      await admin.click('.q-floating [aria-label^="Bold"]')
      await admin.type("friendly")
      await admin.press("Enter")
      await admin.type("/teas")
      await admin.waitFor(["[role=option][data-active]", "Teaser"])
      await admin.press("Enter")
      await admin.waitFor("[data-block-id] input:focus")
      await admin.type("On duty")
      await expectOutline("She is friendly", "Teaser")

      // Set a point of interest, by pointer and by key.
      await admin.click(["[data-block-id] button", "Library"])
      await admin.click([".tile", "hut.jpg"])
      await admin.waitForImage(".q-picture img")
      await admin.click(".q-picture img", [0.9, 0.5])
      await admin.press("Shift+ArrowUp")
      await admin.click('[data-block-id] [placeholder="What the picture shows"]')
      await admin.press("Control+a")
      await admin.type("The hut")
      const [text, teaser] = (await admin.save()).map(({ id }) => id)

      // Drag, move by key, undo and redo.
      await admin.dragOver(header(teaser), block(text), [0.5, 0.1])
      await admin.waitFor("[data-drop=allowed]")
      await admin.drop()
      await expectOutline("Teaser", "She is friendly")
      await admin.press("Alt+ArrowDown")
      await expectOutline("She is friendly", "Teaser")
      await admin.press("Control+z")
      await expectOutline("Teaser", "She is friendly")
      await admin.press("Control+Shift+z")
      await expectOutline("She is friendly", "Teaser")

      // Copy a block, cut one, and copy words.
      await admin.click(header(text))
      await admin.press("Control+c")
      await admin.click(header(teaser))
      await admin.press("Control+v")
      await expectOutline("She is friendly", "Teaser", "She is friendly")
      await admin.click(header(text))
      await admin.press("Control+x")
      await expectOutline("Teaser", "She is friendly")
      await admin.click([".q-prose", "She is friendly"], [0.9, 0.5])
      await admin.press("Control+Shift+ArrowLeft", "Control+c", "End")
      await admin.type(", ")
      await admin.press("Control+v")
      await expectOutline("Teaser", "She is friendly, friendly")

      // The preview follows what is typed.
      await admin.click(["header button", "Preview"])
      await admin.waitFor([`${PREVIEW} >> main strong`, "friendly, friendly"])
      await admin.click([".q-prose", "She is friendly"], [0.9, 0.5])
      await admin.type(" dog")
      await admin.waitFor([`${PREVIEW} >> main strong`, "friendly, friendly dog"])

      const words = [{ text: "She is " }, { text: "friendly, friendly dog", marks: [{ type: "bold" }] }]
      const near = (share: number) => expect.closeTo(share, 1)
      expect(await admin.save()).toMatchObject([
        { type: "teaser", data: { title: "On duty", image: { alt: "The hut", ppoi: [near(0.9), near(0.4)] } } },
        { type: "text", data: { text: { content: [{ content: words }] } } },
      ])

      await admin.click(["header button", "Publish"])
      await admin.waitFor(labelled("View the live page"))
      const live = await admin.read(labelled("View the live page"), ([link]) => link.href)
      const published = await (await fetch(live)).text()
      expect(published).toContain("<p>She is <strong>friendly, friendly dog</strong></p>")
      await admin.open(live)
      await admin.waitForImage('main img[alt="The hut"]')
      expect((await admin.texts("main")).join()).toMatch(/On duty\s*She is friendly/)
    })

    test("Tab and Shift+Tab follow the blocks as they are shown", async () => {
      await admin.edit({ a: "a", b: "b", c: "c" })
      await admin.click(header("c"))
      await admin.press("Alt+ArrowUp", "Alt+ArrowUp")
      await expectOutline("c", "a", "b")

      const visitUntil = async (chord: string, last: string) => {
        const visited = new Set<string>()
        for (let presses = 0; presses < 20 && !visited.has(last); presses++) {
          visited.add(await admin.read(":focus", ([focus]) => focus?.closest("[data-block-id]")?.dataset.blockId))
          if (!visited.has(last)) await admin.press(chord)
        }
        return [...visited]
      }
      expect(await visitUntil("Tab", "b")).toEqual(["c", "a", "b"])
      expect(await visitUntil("Shift+Tab", "c")).toEqual(["b", "a", "c"])
    })

    test("the arrows cross from text to text, and Backspace joins two", async () => {
      await admin.edit({ a: "0123456789", b: "0123456789" })
      await admin.click(prose("a"), [0.9, 0.5])
      await expect.poll(() => admin.read(prose("a"), ([text]) => Boolean(text.parentElement.onUnusedKey))).toBe(true)
      await admin.press("ArrowLeft", "ArrowLeft", "ArrowDown")
      await admin.type("x")
      await expectOutline("0123456789", "01234567x89")
      await admin.press("ArrowUp", "End", "ArrowRight", "Backspace")
      await admin.type("-")
      await expectOutline("0123456789-01234567x89")
      await admin.press("Control+z", "Control+z")
      await expectOutline("0123456789", "01234567x89")
    })

    test("links are typed, picked, and changed in their bubble", async () => {
      await admin.edit({ a: "See", b: "Beds" })
      await admin.click(prose("a"), [0.9, 0.5])
      await admin.type(" www.example.com now")
      await expectMarkup("a", '<p>See <a href="https://www.example.com">www.example.com</a> now</p>')

      await admin.click(prose("b"), [0.9, 0.5])
      await admin.press("Control+a", "Control+k")
      await admin.waitFor("dialog [role=combobox]:focus")
      const label = await admin.read(["dialog label", "new tab"], ([label]) => label.offsetWidth)
      expect(label).toBeGreaterThan(50)
      await admin.type("your stay")
      await admin.press("Enter")
      await admin.click(`${prose("b")} a`)
      await admin.waitFor([".q-link-bubble", "/your-stay/"])
      await admin.click([".q-link-bubble label", "New tab"])
      await admin.press("End")
      await admin.type("!")
      const link = { type: "link", attrs: { href: expect.stringMatching(/^page:/), target: "_blank" } }
      const [, { data }] = await admin.save()
      expect(data.text.content[0].content).toMatchObject([{ text: "Beds", marks: [link] }, { text: "!" }])
    })

    test("a text is typed in on the page, where a slash adds a block", async () => {
      await admin.edit({ a: "First", b: "Last" })
      await admin.click(labelled("Edit on the page"))
      await admin.waitFor(".page-typing")
      await admin.click([`${PREVIEW} >> main p`, "First"], [0.5, 0.5])
      await admin.waitFor(`${PREVIEW} >> [role=textbox]:focus`)
      await admin.type(" words")
      await admin.press("Enter")
      await admin.type("/butt")
      await admin.waitFor(["[role=option][data-active]", "Button"])
      await admin.press("Enter")
      await admin.waitFor(".page-fields input:focus")
      const [first, ...others] = await admin.save()
      expect(first.data.text.content).toMatchObject([{ content: [{ text: "First words" }] }])
      expect(others.map(({ type }) => type)).toEqual(["button", "text"])
      await admin.click(labelled("Edit on the page"))
    })

    test("a dialog is as high as what it holds, and a header's words cannot be selected", async () => {
      await admin.open("/admin/pages")
      await admin.click(["button", "New page"])
      await admin.waitFor("dialog input:focus")
      expect(await admin.read("dialog", ([dialog]) => dialog.offsetHeight / innerHeight)).toBeLessThan(0.5)

      await admin.edit({ a: "a" })
      expect(await admin.read(header("a"), ([head]) => getComputedStyle(head).webkitUserSelect)).toBe("none")
    })

    test(`Media and History load with the browser's language set to ${language}`, async () => {
      await admin.open("/admin/media")
      expect(await admin.read("html", () => navigator.language)).toBe(language)
      await admin.waitFor([".tile", "hut.jpg"])
      await admin.edit({ a: "a" })
      await admin.click(labelled("History"))
      await admin.waitFor(["quoin-history .entry", "Current draft"])
    })

    test("the browser has asked for nothing but the demo", () => {
      expect(desktop.refused).toEqual([])
    })
  })
})
