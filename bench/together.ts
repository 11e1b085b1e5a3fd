// What a key costs with nine others typing on the large page, and how soon their words show.
// docs/performance.md describes the method.
import { setTimeout as sleep } from "node:timers/promises"
import { chromium, type Page } from "@playwright/test"
import { findChromium } from "../scripts/chromium.js"
import { JITI, node } from "../test/support/processes.ts"
import { heading, percentile, row, startDemo } from "./site.ts"

const ROUNDS = 3
const KEYS = 120
/** Five keys a second are 60 words a minute. */
const PACE = 200
const WORDS = "the quick brown fox "

const demo = await startDemo()
const browser = await chromium.launch({ channel: "chromium", executablePath: findChromium({ full: true }) })
const context = await browser.newContext({ viewport: { width: 1440, height: 900 } })
await context.request.post(await demo.signInLink())
const colleagues = []
for (let n = 0; n < 9; n++) colleagues.push(await demo.addUser(`person${n}@example.com`))

const painted = (page: Page) => page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")

/** Notes when each “§” of the colleague in the first text shows. */
const WATCH = `{
  window.shownAt = []
  const text = document.querySelector("[contenteditable=true]")
  new MutationObserver(() => {
    while (shownAt.length < text.textContent.split("§").length - 1) shownAt.push(Date.now())
  }).observe(text, { subtree: true, childList: true, characterData: true })
}`

async function measure(others: number) {
  const { id } = await demo.addPage(1000)
  const page = await context.newPage()
  const cdp = await context.newCDPSession(page)
  await cdp.send("Performance.enable", { timeDomain: "threadTicks" })
  const busy = async () =>
    (await cdp.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value * 1000
  await page.goto(`${demo.url}admin/pages/${id}`)
  await page.locator("[contenteditable=true]").first().focus()
  await page.evaluate(WATCH)
  const settings = { url: demo.url, id, people: colleagues.slice(0, others), pace: PACE, words: WORDS }
  const typists = node([JITI, "bench/colleagues.ts", JSON.stringify(settings)])
  await typists.printed(/(Typing)/)
  await sleep(4000)

  const countedFrom = Date.now()
  const [busyAtStart, start] = [await busy(), performance.now()]
  const keys = []
  for (let n = 0; n < KEYS; n++) {
    const pause = sleep(PACE)
    const before = await busy()
    await page.keyboard.press(WORDS[n % WORDS.length])
    await painted(page)
    keys.push((await busy()) - before)
    await pause
  }
  const load = ((await busy()) - busyAtStart) / (performance.now() - start)

  const { stdout } = await typists.stop()
  const typedAt: number[] = JSON.parse(stdout.trim().split("\n").at(-1))
  await page.waitForFunction(`shownAt.length === ${typedAt.length}`)
  const shownAt: number[] = await page.evaluate("shownAt")
  await page.close()
  const delays = typedAt.flatMap((time, n) => (time < countedFrom ? [] : shownAt[n] - time))
  return { keys, load, delays }
}

const median = (values: number[]) => percentile(values, 0.5)
const spread = (times: number[], digits: number) =>
  times.length ? [0.5, 0.95, 1].map((share) => percentile(times, share).toFixed(digits)).join(" / ") : ""

try {
  const cases = [0, 1, 9].map((others) => ({ others, keys: [], delays: [], loads: [] }))
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Round ${round} of ${ROUNDS}…`)
    for (const each of cases) {
      const { keys, delays, load } = await measure(each.others)
      each.keys.push(...keys)
      each.delays.push(...delays)
      each.loads.push(load)
    }
  }
  heading("people", "key, ms: median / p95 / max", "main thread busy, %", "another's key shows after, ms")
  for (const { others, keys, delays, loads } of cases) {
    row(others + 1, spread(keys, 1), (100 * median(loads)).toFixed(0), spread(delays, 0))
  }
  const [alone, , ten] = cases
  console.log()
  heading("measure", "result", "target")
  row("a key among ten, ÷ alone", (median(ten.keys) / median(alone.keys)).toFixed(2), 1.2)
  row("another's key shows among ten, p95, ms", percentile(ten.delays, 0.95), 500)
} finally {
  await browser.close()
  await demo.stop()
}
