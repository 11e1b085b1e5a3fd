// How soon the real admin is usable, and what a key and a move cost, beside BlockNote.
// docs/performance.md describes the method.
import { gzipSync } from "node:zlib"
import { chromium, type Page } from "@playwright/test"
import { findChromium } from "../scripts/chromium.js"
import { startBlockNote } from "./blocknote/serve.ts"
import { heading, percentile, row, startDemo } from "./site.ts"

const ROUNDS = 9
const SAMPLES = 120

const demo = await startDemo()
const blockNote = await startBlockNote([100, 1000])
const browser = await chromium.launch({ channel: "chromium", executablePath: findChromium({ full: true }) })

/** A blank tab of a new context, whose cache is empty. Its start would compete with the page, so that gets a moment. */
async function coldPage(slowdown: number) {
  const page = await (await browser.newContext({ storageState, viewport: { width: 1440, height: 900 } })).newPage()
  await page.waitForTimeout(1000)
  const cdp = await page.context().newCDPSession(page)
  await cdp.send("Emulation.setCPUThrottlingRate", { rate: slowdown })
  await cdp.send("Performance.enable", { timeDomain: "threadTicks" })
  const busy = async () =>
    (await cdp.send("Performance.getMetrics")).metrics.find((m) => m.name === "TaskDuration").value * 1000
  return { page, busy }
}

const painted = (page: Page) =>
  page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))")

/** Milliseconds from the start of the navigation until a typed key has been painted in the first text. */
async function untilUsable(page: Page, url: string): Promise<number> {
  await page.goto(url, { waitUntil: "commit" })
  await page.evaluate(`new Promise(function wait(done) {
    const text = document.querySelector("[contenteditable=true]")
    text ? done(text.focus()) : requestAnimationFrame(() => wait(done))
  })`)
  await page.keyboard.press("7")
  const time = (await painted(page)) as number
  if (!(await page.evaluate("document.activeElement.textContent.startsWith('7')")))
    throw new Error("The key did not show")
  return time
}

/** The script is all that was asked for until the key was pressed. */
async function load(url: string, slowdown: number) {
  const { page } = await coldPage(slowdown)
  await page.addInitScript(`addEventListener("keydown", ({ timeStamp }) => (window.firstKey ??= timeStamp), true)`)
  const time = await untilUsable(page, url)
  await page.waitForLoadState("networkidle")
  const scripts: string[] = await page.evaluate(`performance.getEntriesByType("resource")
    .filter(({ name, startTime }) => name.endsWith(".js") && startTime <= firstKey).map(({ name }) => name)`)
  let bytes = 0
  for (const script of scripts) bytes += gzipSync(await (await page.request.get(script)).body()).length
  await page.context().close()
  return { time, kilobytes: bytes / 1000 }
}

/** The main thread's work for each of a series of keys, with the frame that shows it. */
async function sample({ page, busy }, keyOf: (n: number) => string): Promise<number[]> {
  await page.waitForTimeout(500)
  const times = []
  for (let n = 0; n < SAMPLES; n++) {
    const before = await busy()
    await page.keyboard.press(keyOf(n))
    await painted(page)
    times.push((await busy()) - before)
    await page.waitForTimeout(30)
  }
  return times
}

async function work({ editor, blocks, slowdown, prepare }) {
  const tab = await coldPage(slowdown)
  const { page } = tab
  await untilUsable(page, await urlOf(editor, blocks))
  if (prepare) {
    await prepare(page)
    await page.locator("[data-block-id=b0] [contenteditable]").focus()
  }
  const keys = await sample(tab, (n) => "the quick brown fox "[n % 20])
  let moves = []
  if (editor === "Quoin") {
    await page.locator("[data-block-id=b0] .q-head").focus()
    await page.keyboard.down("Alt")
    moves = await sample(tab, (n) => (n % 20 < 10 ? "ArrowDown" : "ArrowUp"))
  }
  await page.context().close()
  return { keys, moves }
}

/** Keys and moves are saved, so each series of them gets a page of its own. */
async function urlOf(editor: string, blocks: number): Promise<string> {
  return editor === "Quoin" ? `${demo.url}admin/pages/${(await demo.addPage(blocks)).id}` : blockNote.urlOf(blocks)
}

const openOutline = (page: Page) => page.locator("[aria-label=Outline]").click()
const mountAll = (page: Page) =>
  page.evaluate(`(async () => {
    while (document.querySelector(".q-block:empty")) await new Promise(requestAnimationFrame, scrollBy(0, innerHeight))
    scrollTo(0, 0)
  })()`)

const defineCase = (editor: string, blocks: number, { note = "", slowdown = 1, prepare = undefined } = {}) => ({
  name: [editor, `${blocks.toLocaleString("en")} blocks`, note].filter(Boolean).join(", "),
  editor,
  blocks,
  slowdown,
  prepare,
  loads: [],
})

const compared = [
  defineCase("Quoin", 100),
  defineCase("BlockNote", 100),
  defineCase("Quoin", 1000),
  defineCase("BlockNote", 1000),
]
const further = [
  defineCase("Quoin", 10_000),
  defineCase("Quoin", 1000, { note: "CPU 4× slower", slowdown: 4 }),
  defineCase("Quoin", 1000, { note: "outline open", prepare: openOutline }),
  defineCase("Quoin", 1000, { note: "all mounted", prepare: mountAll }),
]
const cases = process.argv.includes("--all") ? [...compared, ...further] : compared

const median = (values: number[]) => percentile(values, 0.5)
const spread = (times: number[]) =>
  times.length ? [0.5, 0.95, 1].map((share) => percentile(times, share).toFixed(share < 1 ? 1 : 0)).join(" / ") : ""

function printResults(results) {
  heading("page", "usable, ms", "script, KB gzip", "key, ms: median / p95 / max", "move, ms")
  for (const { name, usable, kilobytes, keys, moves } of results) {
    row(name, usable?.toFixed(0) ?? "", kilobytes?.toFixed(0) ?? "", spread(keys), spread(moves))
  }
  const [small, peerSmall, large, peerLarge] = results
  console.log()
  heading("measure", "result", "target")
  row("usable at 100 blocks, ÷ BlockNote", (small.usable / peerSmall.usable).toFixed(2), 0.67)
  row("usable at 1,000 blocks, ÷ BlockNote", (large.usable / peerLarge.usable).toFixed(2), 0.25)
  row("a key at 1,000 blocks, ÷ BlockNote's at 100", (median(large.keys) / median(peerSmall.keys)).toFixed(2), 1)
  row("a move at 1,000 blocks, p95, ms", percentile(large.moves, 0.95).toFixed(1), 16)
  row("script before the first key, KB", small.kilobytes.toFixed(0), 160)
}

const signIn = await browser.newContext()
await signIn.request.post(await demo.signInLink())
const storageState = await signIn.storageState()

try {
  const loaded = cases.filter(({ prepare }) => !prepare)
  const urls = new Map()
  for (const each of loaded) urls.set(each, await urlOf(each.editor, each.blocks))
  await load(urls.get(loaded[0]), 1)
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Loading, round ${round} of ${ROUNDS}…`)
    for (const each of loaded) each.loads.push(await load(urls.get(each), each.slowdown))
  }

  console.error("Typing and moving…")
  const results = []
  for (const each of cases) {
    const usable = median(each.loads.map(({ time }) => time))
    const kilobytes = median(each.loads.map(({ kilobytes }) => kilobytes))
    results.push({ name: each.name, usable, kilobytes, ...(await work(each)) })
  }
  printResults(results)
} finally {
  await browser.close()
  blockNote.stop()
  await demo.stop()
}
