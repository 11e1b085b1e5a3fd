import { readFileSync } from "node:fs"
import { join } from "node:path"
import { chromium, expect as expectOf } from "@playwright/test"
import { expect, onTestFinished, test } from "vitest"
import { findChromium } from "../scripts/chromium.js"
import { ROOT } from "../scripts/workspace.js"
import { scratch, write } from "./support/folders.ts"
import { node, QUOIN } from "./support/processes.ts"

const SLOW = { timeout: 240_000 }
const ENV = { QUOIN_DATA: "" }
const NOTICE = "plugins/notice.ts"
const sees = expectOf.configure({ timeout: 30_000 })

/** The site that `quoin init` writes. */
async function newSite() {
  const folder = scratch(join(ROOT, "apps/starter"))
  await node([QUOIN, "init"], ENV, folder).ended

  /** Returns the function that takes the edit back. */
  function edit(file: string, old: string, fresh: string) {
    const before = readFileSync(join(folder, file), "utf8")
    expect(before).toContain(old)
    write(folder, { [file]: before.replace(old, fresh) })
    return () => write(folder, { [file]: before })
  }

  async function start() {
    const dev = node([QUOIN, "dev", "--port", "0"], ENV, folder)
    onTestFinished(async () => void (await dev.stop()))
    return { dev, url: await dev.printed(/Site: +(\S+)\n/) }
  }

  return { folder, edit, start }
}

async function newTab() {
  const browser = await chromium.launch({ executablePath: findChromium() })
  onTestFinished(() => browser.close())
  return (await browser.newContext()).newPage()
}

test("no request fails during a reload, whatever becomes of the site's process", SLOW, async () => {
  const { edit, start } = await newSite()
  const { dev, url } = await start()
  const home = async () => (await fetch(url)).text()

  edit(NOTICE, 'class="notice"', 'class="second"')
  for (let text = ""; !text.includes('class="second"'); ) {
    const response = await fetch(url)
    expect(response.status).toBe(200)
    text = await response.text()
  }

  const endLoop = edit(NOTICE, "const plugin", 'console.log("Looping"); for (;;);\nconst plugin')
  await dev.printed(/Looping/)
  const held = home()
  endLoop()
  expect(await held, "a start that hangs gives way to the next").toContain('class="second"')

  edit(
    "template.ts",
    "  const links",
    '  if (query("crash")) await new Promise(() => Promise.reject(new Error("Lost")))\n  const links',
  )
  edit("template.ts", "{ page,", "{ query, page,")
  await expect
    .poll(async () => (await fetch(`${url}?crash=1`)).text(), { timeout: 30_000 })
    .toMatch(/Lost.*template\.ts:\d.*&gt; +\d+ \| +if \(query/s)
  expect(await home(), "the next request starts it again").toContain('class="second"')

  edit(NOTICE, "minLength", "minLenght")
  await dev.printed(/warning .*"minLenght".* \(plugins\/notice\.ts:10\)\. Did you mean "minLength"\?/)

  const { code, stderr } = await dev.stop()
  expect(code).toBe(0)
  expect(stderr).not.toContain('"level"')
  await expect(fetch(url)).rejects.toThrow()
})

test("a build into the project causes no reload", SLOW, async () => {
  const { folder, edit, start } = await newSite()
  const { dev, url } = await start()
  const built = await node([QUOIN, "build", "out"], ENV, folder).ended
  expect(built.code, built.stderr).toBe(0)
  // A request waits for any reload that is under way.
  await fetch(url)
  edit(NOTICE, "const plugin", 'console.log("Edited")\nconst plugin')
  await dev.printed(/Edited/)
  const { stdout, stderr } = await dev.stop()
  expect(stdout.split("Edited")[0] + stderr).not.toContain("Reloaded")
})

test("an open page shows each error with its line, from the first start on, and follows each save", SLOW, async () => {
  const { folder, edit, start } = await newSite()
  const mend = edit(NOTICE, '"notice",', '"notice" "<b>",')
  const { dev, url } = await start()
  const page = await newTab()
  expect((await page.goto(url)).status()).toBe(500)
  await sees(page.locator("strong")).toHaveText("plugins/notice.ts:5")
  await sees(page.locator("pre")).toContainText('> 5 |   type: "notice" "<b>",')
  mend()
  await sees(page.locator(".notice")).toBeVisible()
  expect(await dev.printed(/Sign in: (\S+)\n/)).toContain(`${url}admin/`)

  const mendBlock = edit(NOTICE, "data.title", "data.tilte.trim()")
  await sees(page.locator("quoin-dev")).toContainText(/reading 'trim'.*plugins\/notice\.ts:17/s)
  await sees(page.locator("main h1")).toHaveText("Home")
  mendBlock()

  const mendTemplate = edit("template.ts", 'menu("main")', 'menu("mian")')
  await sees(page.locator("main")).toContainText(/There is no menu "mian".*template\.ts:\d.*> +\d+ \| +const links/s)
  mendTemplate()
  await sees(page.locator(".notice")).toBeVisible()

  write(folder, { "static/site.css": "h1 { color: rgb(1, 2, 3) }" })
  await sees(page.locator("h1")).toHaveCSS("color", "rgb(1, 2, 3)")
})

test("the admin is refreshed only while that costs nothing, and saves while the code is broken", SLOW, async () => {
  const { edit, start } = await newSite()
  const { dev, url } = await start()
  const page = await newTab()
  await page.request.post(await dev.printed(/Sign in: (\S+)\n/))
  const [{ id }] = (await (await page.request.get(`${url}admin/api/pages`)).json()).items
  const stored = async () => (await page.request.get(`${url}admin/api/pages/${id}`)).json()
  await page.goto(`${url}admin/pages/${id}`)
  const message = page.getByLabel("Message")
  await sees(message).toBeVisible()

  edit(NOTICE, '{ format: "multiline" }', '{ format: "multiline", title: "Long message" }')
  await sees(page.getByLabel("Long message")).toBeVisible()

  const { version } = await stored()
  await page.request.patch(`${url}admin/api/pages/${id}`, { data: { version, title: "Pushed" } })
  await sees(page.getByLabel("Page title"), "events pass through").toHaveValue("Pushed")

  const mend = edit(NOTICE, "const plugin", "const const plugin")
  await sees(page.locator("quoin-dev")).toContainText("plugins/notice.ts:4")
  await message.fill("Saved meanwhile")
  await expect.poll(async () => JSON.stringify(await stored())).toContain("Saved meanwhile")

  await page.route("**/api/pages/*", (route) => route.abort())
  await message.fill("Not saved")
  // Recent typing is a reason of its own to leave the page alone.
  await page.waitForTimeout(5000)
  mend()
  await sees(page.locator("quoin-dev")).toContainText("The site’s code has changed.")
  await sees(message).toHaveValue("Not saved")
})
