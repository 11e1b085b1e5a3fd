// Most of a start is spent loading modules. This counts them, since times vary too much to be tested.
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { scratch } from "./support/folders.ts"
import { DEMO_CONFIG, node, QUOIN } from "./support/processes.ts"

/** The debugger knows every script, whether it was imported or required. */
const LIST_SCRIPTS = `
const { Session } = require("node:inspector")
if (require("node:worker_threads").isMainThread) process.on("exit", () => {
  const session = new Session()
  const urls = []
  session.connect()
  session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url))
  session.post("Debugger.enable")
  require("node:fs").writeFileSync(process.env.SCRIPTS, JSON.stringify(urls))
})`

/** Before you add to this, see whether `await import()` at the place of use will do. */
const NEEDED =
  `@cfworker/json-schema @discoveryjs/json-ext ajv ajv-formats better-sqlite3 busboy commander cookie entities
  express helmet iconv-lite jiti lru-cache p-limit pino prosemirror-model`.split(/\s+/)

test("a start loads only the libraries that it needs, and few modules in all", async () => {
  const folder = scratch()
  const env = { QUOIN_DATA: join(folder, "data"), SCRIPTS: join(folder, "scripts.json") }
  const hook = join(folder, "hook.cjs")
  writeFileSync(hook, LIST_SCRIPTS)
  const server = node(["--require", hook, QUOIN, "serve", "--port", "0", "--config", DEMO_CONFIG], env)
  await server.printed(/Site: +(\S+)\n/)
  await server.stop()

  const scripts: string[] = JSON.parse(readFileSync(env.SCRIPTS, "utf8")).filter((url) => /^(file:|\/)/.test(url))
  const { dependencies } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"))
  const isLoaded = (name: string) => scripts.some((url) => url.includes(`/node_modules/${name}/`))
  expect(Object.keys(dependencies).filter((name) => isLoaded(name) && !NEEDED.includes(name))).toEqual([])
  expect(isLoaded("express")).toBe(true)
  expect(scripts.filter((url) => /\/dist\/(importers|editor|fields)\//.test(url))).toEqual([])
  expect(scripts.length).toBeLessThan(400)
})
