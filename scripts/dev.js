// What `npm run dev` runs: the server of `quoin dev` for the demo, with a build of what is stale before each reload.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { join, relative, resolve } from "node:path"
import { watch } from "chokidar"
import { ROOT } from "./workspace.js"

const WATCHED = ["packages", "schemas", "src", "apps/demo"].map((folder) => join(ROOT, folder))
const DATA = process.env.QUOIN_DATA && resolve(process.env.QUOIN_DATA)
/** What is installed, built or hidden, tests, and the backups that text editors leave. */
const IGNORED = /(^|[\\/])(\.|(node_modules|dist)([\\/]|$))|\.test\.ts$|~$/

let demo
let isStale = false
let isEnding = false
let updating
let timer

async function passes(...args) {
  const [code] = await once(spawn(process.execPath, args, { cwd: ROOT, stdio: ["ignore", 2, 2] }), "exit")
  return code === 0
}

async function startDemo() {
  if (!(await passes("node_modules/jiti/lib/jiti-cli.mjs", "apps/demo/start.ts", "--seed-only"))) return undefined
  // It exists only now that it has been built.
  const { startDevServer } = await import("../dist/cli/dev/server.js")
  return startDevServer(join(ROOT, "apps/demo/quoin.config.ts"), {})
}

/** Resolves to the sentence that says how it went. */
async function update() {
  if (!(await passes("scripts/setup.js"))) {
    return demo ? "The build failed, so the demo stays as it was." : "The build failed."
  }
  if (isEnding) return
  demo ??= await startDemo()
  demo?.dropSpare()
  const state = await demo?.reload()
  if (!state || state.fault) return "The demo did not start."
  // The demo runs from its source, so its types need not hold up the start.
  const isTyped = await passes("node_modules/typescript/bin/tsc", "-p", "apps/demo")
  return isTyped ? "The demo is up to date." : "The demo runs, but has type errors."
}

async function updateWhileStale() {
  while (isStale && !isEnding) {
    isStale = false
    const outcome = await update()
    if (!isStale && !isEnding) console.error(`${outcome} Waiting for a change…`)
  }
  updating = undefined
}

function requestUpdate() {
  if (isEnding) return
  isStale = true
  updating ??= updateWhileStale()
}

async function end() {
  isEnding = true
  await demo?.close()
  await updating
  process.exit(0)
}

// Not `once`: Ctrl-C arrives twice, from the terminal and from npm.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, end)

const ignored = (path) => resolve(path) === DATA || IGNORED.test(relative(ROOT, path))
watch(WATCHED, { ignoreInitial: true, ignored })
  .on("ready", requestUpdate)
  .on("error", (error) => console.error(`Some changes may go unnoticed: ${error.message}`))
  .on("all", () => {
    // Text editors save in several steps.
    clearTimeout(timer)
    timer = setTimeout(requestUpdate, 100)
  })
