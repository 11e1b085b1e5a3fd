// Two people in real browsers, each on a process of their own behind nginx. It runs on both databases.
import { chromium } from "@playwright/test"
import { expect, onTestFinished, test } from "vitest"
import { findChromium } from "../scripts/chromium.js"
import { findNginx } from "../scripts/nginx.js"
import { freePort, nginxBefore } from "./support/nginx.ts"
import { siteOnDisk } from "./support/site-on-disk.ts"

const CONFIG = `import { html } from "quoin"
import * as stock from "quoin/plugins"
export default {
  trustProxy: 1,
  plugins: [stock.text()],
  pageTypes: [{ key: "a", regions: [{ key: "main" }], template: ({ regions }) => html\`\${regions.main}\` }],
}`

test("they type in one text through nginx, while their servers are stopped, killed and started again", {
  timeout: 180_000,
  skip: !findNginx() && !process.env.CI,
}, async () => {
  const { serve, quoin } = await siteOnDisk(CONFIG)
  const ports = [await freePort(), await freePort()]
  const serveBoth = () => Promise.all(ports.map((port) => serve({}, port)))
  const [first, second] = await serveBoth()
  const main = [{ id: "t", type: "text", data: { text: "Middle" } }]
  const { id } = await first.api("POST", "/pages", { title: "One", slug: "p", content: { main } })
  const browser = await chromium.launch({ executablePath: findChromium() })
  onTestFinished(() => browser.close())

  async function open(email: string, port: number, key: string) {
    const origin = await nginxBefore(port)
    await quoin("user", "add", email, "--role", "editor")
    const page = await browser.newPage()
    await page.request.post(origin + new URL(await quoin("user", "link", email)).pathname)
    await page.goto(`${origin}/admin/pages/${id}`)
    await page.locator("[contenteditable=true]").click({ delay: 250 })
    await page.keyboard.press(key)
    return page
  }
  const ann = await open("ann@example.com", ports[0], "Home")
  const bo = await open("bo@example.com", ports[1], "End")
  const type = (left: string, right: string) =>
    Promise.all([ann.keyboard.type(left, { delay: 30 }), bo.keyboard.type(right, { delay: 30 })])
  async function expectBothToSee(words: string) {
    for (const page of [ann, bo]) {
      await expect.poll(() => page.locator("[contenteditable=true]").textContent(), { timeout: 30_000 }).toBe(words)
      await page.locator(".q-caret").waitFor({ state: "attached" })
    }
  }

  await expectBothToSee("Middle")
  await type("One,", ",uno")
  await expectBothToSee("One,Middle,uno")

  // Open streams do not hold up the end.
  const [stopped] = await Promise.all([first.stop(), second.stop("SIGKILL")])
  expect(stopped.code).toBe(0)
  await type("two,", ",dos")
  const [again] = await serveBoth()
  await type("three,", ",tres")
  await expectBothToSee("One,two,three,Middle,uno,dos,tres")

  await ann.getByRole("button", { name: "Publish", exact: true }).click()
  await expect.poll(() => again.visit("p/")).toContain("<p>One,two,three,Middle,uno,dos,tres</p>")
})
