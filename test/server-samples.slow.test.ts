// The servers of the manual, run as it says.
import { once } from "node:events"
import { readFileSync, symlinkSync } from "node:fs"
import { createServer } from "node:net"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { ROOT } from "../scripts/workspace.js"
import { scratch, write } from "./support/folders.ts"
import { askAt } from "./support/hosts.ts"
import { node } from "./support/processes.ts"

function sampleBelow(page: string, heading: string): string {
  const [, rest] = readFileSync(join(ROOT, "docs", page), "utf8").split(`## ${heading}\n`)
  return rest.split("```")[1].slice("js\n".length)
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0)
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

const CONFIG = `
import { defineSite, html } from "quoin"
export default defineSite({ plugins: [], pageTypes: [{ key: "a", regions: [{ key: "main" }], template: () => html\`Home\` }] })
`
const SEED = `
await quoin.users.add("ada@example.com", "admin")
const { id } = await quoin.pages.create({ title: "Home", staticPath: "/" })
await quoin.pages.publish(id)
console.log("Ready:", id, await quoin.users.createToken("ada@example.com"))
`

test.each([
  ["servers.md", "Hono", "/blog/admin"],
  ["servers.md", "Fastify", "/blog/admin"],
  ["embedding.md", "The site in your Express application", "/cms"],
])(
  "the sample in %s, %s, serves the site and stops with an editor open",
  { timeout: 90_000 },
  async (page, heading, admin) => {
    const port = await freePort()
    const origin = `http://localhost:${port}`
    const sample = sampleBelow(page, heading).replace("3000", String(port)).replace("https://example.com", origin)
    const folder = write(scratch(), {
      "package.json": '{ "type": "module" }',
      "quoin.config.ts": CONFIG,
      "server.js": sample + SEED,
      "node_modules/.keep": "",
    })
    symlinkSync(ROOT, join(folder, "node_modules/quoin"))
    for (const name of ["hono", "@hono", "fastify", "express"]) {
      symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name))
    }
    const server = node(["--import", "quoin/register", "server.js"], { QUOIN_DATA: join(folder, "data") }, folder)
    onTestFinished(async () => void (await server.stop("SIGKILL")))
    const [id, token] = (await server.printed(/Ready: (.+)\n/)).split(" ")

    for (const path of ["/blog/", "/blog"]) expect(await (await fetch(origin + path)).text()).toBe("Home")
    // No standard request can have this method.
    expect((await askAt(origin, `${origin}/blog/`, { method: "TRACE" })).status).toBeLessThan(500)
    const headers = { authorization: `Bearer ${token}` }
    const events = await fetch(`${origin}${admin}/api/pages/${id}/live?client=a`, { headers })
    expect(events.status).toBe(200)
    const [ended] = await Promise.all([server.stop(), events.text()])
    expect(ended).toMatchObject({ code: 0, stderr: "" })
  },
)
