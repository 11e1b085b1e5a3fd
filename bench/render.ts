// The benchmark pages over loopback HTTP, in rounds that alternate with bare Express sending the same bytes.
import { node } from "../test/support/processes.ts"
import { loadFor } from "./load.ts"
import { heading, percentile, row, startDemo, timed } from "./site.ts"

const [ROUNDS, MILLISECONDS] = [Number(process.env.ROUNDS ?? 7), 1500]

const BARE = `import express from "express"
const page = Buffer.from(await (await fetch(process.env.PAGE)).arrayBuffer())
const app = express().set("etag", false).get("/", (_, response) => response.type("html").send(page))
const server = app.listen(0, "127.0.0.1", () => console.log(\`http://127.0.0.1:\${server.address().port}/\`))`

heading(
  "page",
  "size",
  "requests a second",
  "bare Express",
  "share",
  "target",
  "p99",
  "first after a publish",
  "peak memory",
)
for (const [name, blocks, QUOIN_CACHE, target, mounted] of [
  ["standard, cached", 100, "", 0.9, false],
  ["standard, rendered for each request", 100, "off", 0.4, false],
  ["large, rendered for each request", 1000, "off", 0.12, false],
  ["standard, cached, mounted in Express", 100, "", 0.95, true],
  ["standard, rendered for each request, mounted in Express", 100, "off", 0.55, true],
] as const) {
  const demo = await startDemo({ QUOIN_CACHE }, { mounted })
  const { id, path } = await demo.addPage(blocks)
  const url = demo.url + path.slice(1)
  const firsts = []
  for (let version = 1; version <= 5; version++) {
    await demo.post(`/pages/${id}`, { version, description: `Version ${version}` }, "PATCH")
    await demo.post(`/pages/${id}/publish`, {})
    firsts.push(await timed(async () => (await fetch(url)).text()))
  }
  const size = (await (await fetch(url)).arrayBuffer()).byteLength
  const bare = node(["--input-type=module", "-e", BARE], { PAGE: url })
  const baseline = await bare.printed(/(http\S+)\n/)
  const rounds = []
  // The first round warms both up.
  for (let round = 0; round <= ROUNDS; round++)
    rounds.push([await loadFor(MILLISECONDS, url), await loadFor(MILLISECONDS, baseline)])
  rounds.shift()
  const median = (of) => percentile(rounds.map(of), 0.5)
  const shares = rounds.map(([quoin, express]) => quoin.rate / express.rate).sort((a, b) => a - b)
  row(
    ...[
      name,
      `${Math.round(size / 1000)} kB`,
      median(([{ rate }]) => Math.round(rate)),
      median(([, { rate }]) => Math.round(rate)),
    ],
    ...[`**${percentile(shares, 0.5).toFixed(2)}** (${shares[0].toFixed(2)}–${shares.at(-1).toFixed(2)})`, target],
    `${percentile(
      rounds.flatMap(([{ times }]) => times),
      0.99,
    ).toFixed(1)} ms`,
    ...[`${percentile(firsts, 0.5).toFixed(0)} ms`, `${demo.peakMemory().toFixed(0)} MB`],
  )
  await Promise.all([bare.stop(), demo.stop()])
}
