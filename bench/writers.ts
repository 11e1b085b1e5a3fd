// Saves of different pages on PostgreSQL, over a line with the delay of a network.

import { startPostgres } from "../test/support/postgres.ts"
import { node } from "../test/support/processes.ts"
import { benchmarkContent } from "./pages.ts"
import { heading, percentile, row, startDemo } from "./site.ts"

const ROUNDS = 5
const MILLISECONDS = 3000

/** It has a process to itself, so that its timers do not wait for the clients. */
const DELAYING = `import { connect, createServer } from "node:net"
const pass = (from, to) => from.setNoDelay().on("data", (bytes) => setTimeout(() => to.write(bytes), 1)).on("close", () => to.destroy()).on("error", () => {})
const server = createServer((near) => {
  const far = connect(Number(process.env.TARGET), "127.0.0.1")
  pass(near, far)
  pass(far, near)
}).listen(0, "127.0.0.1", () => console.log("Port", server.address().port))`

/** How many saves a second so many writers get through, each on a page of its own. */
async function savingRate(demo, pages): Promise<number> {
  const start = performance.now()
  let saves = 0
  async function write(page) {
    while (performance.now() < start + MILLISECONDS) {
      const main = page.content.main.with(0, { ...page.content.main[0], data: { text: `<p>Save ${page.version}</p>` } })
      Object.assign(page, await demo.post(`/pages/${page.id}`, { version: page.version, content: { main } }, "PATCH"))
      saves++
    }
  }
  await Promise.all(pages.map(write))
  return (saves / (performance.now() - start)) * 1000
}

export async function measureWriters(): Promise<void> {
  const postgres = await startPostgres()
  const line = node(["--input-type=module", "-e", DELAYING], { TARGET: new URL(postgres.url).port })
  const port = await line.printed(/Port (\d+)\n/)
  const demo = await startDemo({ DATABASE_URL: Object.assign(new URL(postgres.url), { port }).href })
  const pages = []
  for (let n = 0; n < 16; n++)
    pages.push(await demo.post("/pages", { title: "Page", content: benchmarkContent(2, "") }))

  const rounds = []
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    rounds.push({ one: await savingRate(demo, pages.slice(0, 1)), all: await savingRate(demo, pages) })
  }
  rounds.shift()
  const median = (of) => percentile(rounds.map(of), 0.5)
  const ratios = rounds.map(({ one, all }) => all / one).sort((a, b) => a - b)
  heading("saves a second on PostgreSQL", "1 writer", "16 writers", "16 ÷ 1")
  row(
    "1 ms added each way",
    median(({ one }) => one).toFixed(0),
    median(({ all }) => all).toFixed(0),
    `**${percentile(ratios, 0.5).toFixed(1)}** (${ratios[0].toFixed(1)}–${ratios.at(-1).toFixed(1)})`,
  )
  await demo.stop()
  await line.stop()
  await postgres.stop()
}
