// Runs `npm run dev` in a copy of the checkout in which nothing is installed or built.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs"
import { join, relative } from "node:path"
import { chromium } from "@playwright/test"
import { expect, onTestFinished, test, vi } from "vitest"
import { findChromium } from "../scripts/chromium.js"
import { filesIn, LAYERS, ROOT } from "../scripts/workspace.js"
import { scratch, write } from "./support/folders.ts"

const PATIENT = { timeout: 900_000 }

function isAlive(group: number) {
  try {
    return process.kill(-group, 0)
  } catch {
    return false
  }
}

function startDev() {
  const folder = scratch()
  for (const file of filesIn(ROOT)) cpSync(file, join(folder, relative(ROOT, file)))
  // A process group of its own, as a terminal gives it.
  const env = { ...process.env, PORT: "0", QUOIN_DATA: "" }
  const npm = spawn("npm", ["run", "dev"], { cwd: folder, env, detached: true })
  const ended = once(npm, "close")
  onTestFinished(async () => {
    if (isAlive(npm.pid)) process.kill(-npm.pid, "SIGKILL")
    await ended
  })
  let output = ""
  for (const stream of [npm.stdout, npm.stderr]) stream.on("data", (chunk) => (output += chunk))

  /** What has been printed since last time, once there is nothing more to do. */
  async function settled() {
    await vi.waitUntil(() => output.includes("Waiting for a change") || npm.exitCode !== null, PATIENT)
    expect(npm.exitCode, output).toBe(null)
    const printed = output
    output = ""
    return printed
  }

  function edit(file: string, change: (text: string) => string) {
    write(folder, { [file]: change(readFileSync(join(folder, file), "utf8")) })
    return settled()
  }

  return { folder, group: npm.pid, ended, settled, edit }
}

async function openTabs(printed: string) {
  const [, url] = /Site: +(\S+)\n/.exec(printed)
  const [, link] = /Sign in: (\S+)\n/.exec(printed)
  const browser = await chromium.launch({ executablePath: findChromium() })
  onTestFinished(() => browser.close())
  const context = await browser.newContext()
  await context.request.post(link)
  const site = await context.newPage()
  const admin = await context.newPage()
  await site.goto(url)
  await admin.goto(`${url}admin/`)
  return { url, site, admin }
}

const stepsIn = (printed: string) => [...printed.matchAll(/^Building (.*)/gm)].map(([, step]) => step)
const modulesIn = (printed: string) => stepsIn(printed).filter((step) => step.endsWith("modules"))
const appending = (line: string) => (text: string) => `${text}${line}\n`
const replacing = (old: string, fresh: string) => (text: string) => text.replace(old, fresh)

test("dev sets itself up, rebuilds what changed, reloads tabs, outlives errors and ends whole", PATIENT, async () => {
  const { folder, group, ended, settled, edit } = startDev()
  const { url, site, admin } = await openTabs(await settled())

  const template = await edit("apps/demo/layout.ts", replacing("<footer>", "<footer>Edited. "))
  expect(stepsIn(template), "the demo needs no build").toEqual([])
  await site.locator("footer", { hasText: "Edited." }).waitFor()

  const body = await edit(
    "packages/editor/src/session.ts",
    appending('Object.assign(globalThis, { edited: "editor" })'),
  )
  expect(stepsIn(body), "with the same types, only the bundles follow").toEqual([
    "editor: modules",
    "editor: types",
    "editor: browser bundle",
    "editor: elements manifest",
    "admin: browser bundle",
  ])

  await edit("packages/admin/src/main.ts", appending('document.documentElement.dataset.edited = "admin"'))
  await admin.locator("html[data-edited=admin]").waitFor()

  const types = await edit("packages/server/src/index.ts", appending("export type Edited = true"))
  const dependents = Object.keys(LAYERS).filter((name) => LAYERS[name].includes("server"))
  const checks = dependents.map((name) => `${name}: types`)
  expect(stepsIn(types), "new types are checked against what imports them").toEqual(expect.arrayContaining(checks))
  expect(modulesIn(types)).toEqual(["server: modules"])

  const schema = await edit("schemas/image.schema.json", replacing("{", '{ "x-edited": true,'))
  expect(modulesIn(schema), "a schema is written into the package that imports it").toEqual(["images: modules"])

  write(folder, { "packages/forms/src/extra.ts": "export const extra = 1" })
  await settled()
  expect(existsSync(join(folder, "dist/forms/extra.js"))).toBe(true)
  rmSync(join(folder, "packages/forms/src/extra.ts"))
  await settled()
  expect(existsSync(join(folder, "dist/forms/extra.js"))).toBe(false)

  for (const [file, mistake, outcome, serves] of [
    ["packages/forms/src/index.ts", "const = 1", "The build failed, so the demo stays", true],
    ["packages/forms/src/index.ts", 'export const wrong: number = ""', "The build failed, so the demo stays", true],
    ["apps/demo/templates.ts", 'export const wrong: number = ""', "has type errors", true],
    ["apps/demo/templates.ts", "const = 1", "The demo did not start", false],
  ] as const) {
    const broken = await edit(file, appending(mistake))
    expect(broken).toContain(outcome)
    expect(broken).toContain(file)
    if (serves) expect((await fetch(url)).status).toBe(200)
    const mended = await edit(file, replacing(mistake, ""))
    expect(mended).toContain("The demo is up to date.")
    expect((await fetch(url)).status).toBe(200)
  }

  rmSync(join(folder, "packages/render/dist"), { recursive: true })
  const lost = await edit("src/index.ts", appending("// Edited"))
  expect(stepsIn(lost), "lost output is made again").toEqual(["render: modules", "render: types", "quoin: entry"])

  process.kill(-group, "SIGINT")
  await ended
  await expect.poll(() => isAlive(group)).toBe(false)
  await expect(fetch(url)).rejects.toThrow()
})
