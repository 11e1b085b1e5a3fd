import { writeFileSync } from "node:fs"
import { get } from "node:http"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { ROOT } from "../scripts/workspace.js"
import { databaseFor } from "./support/databases.ts"
import { scratch } from "./support/folders.ts"
import { node, QUOIN } from "./support/processes.ts"

const CONFIG = `import { existsSync } from "node:fs"
import { html } from "${join(ROOT, "dist/index.js")}"
if (existsSync(new URL("broken", import.meta.url))) throw new Error("Broken on purpose")
async function template({ page, query }) {
  if (query("slow")) await new Promise((done) => setTimeout(done, 1000, console.log("Waiting")))
  return html\`\${process.pid} \${page.title}\`
}
export default { plugins: [], pageTypes: [{ key: "standard", regions: [{ key: "main" }], template }] }`

async function emptySite() {
  const folder = scratch()
  const config = join(folder, "quoin.config.mjs")
  writeFileSync(config, CONFIG)
  const env = { QUOIN_DATA: join(folder, "data"), DATABASE_URL: (await databaseFor(folder)) ?? "" }
  function quoin(...args: string[]) {
    const child = node([QUOIN, ...args, "--config", config], env)
    onTestFinished(() => void child.stop("SIGKILL"))
    return child
  }
  return { quoin, breakConfig: () => writeFileSync(join(folder, "broken"), "") }
}

/** On a connection of its own, so that the workers take turns. */
const visit = (url: string) =>
  new Promise<{ pid: number; title: string }>((resolve, reject) => {
    get(url, { agent: false }, async (response) => {
      const [pid, title] = (await response.toArray()).join("").split(" ")
      resolve({ pid: Number(pid), title })
    }).on("error", reject)
  })

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

test("workers start on empty data, are fresh when a publish returns, share limits, are replaced, and end together", async () => {
  const { quoin, breakConfig } = await emptySite()
  const server = quoin("serve", "--port", "0", "--workers", "3")
  const url = await server.printed(/Site: +(\S+)\n/)
  await quoin("user", "add", "ada@example.com", "--role", "admin").ended
  const token = (await quoin("token", "create", "ada@example.com").ended).stdout.trim()
  async function api(method: string, path: string, body = {}) {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" }
    return (await fetch(`${url}admin/api${path}`, { method, headers, body: JSON.stringify(body) })).json()
  }
  const round = (query = "") => Promise.all([1, 2, 3, 4, 5, 6].map(() => visit(`${url}page/${query}`)))
  const pids = async () => [...new Set((await round()).map(({ pid }) => pid))]

  const { id } = await api("POST", "/pages", { title: "Page", slug: "page" })
  for (let version = 1; version <= 15; version++) {
    await api("PATCH", `/pages/${id}`, { version, title: `v${version}` })
    await api("POST", `/pages/${id}/publish`)
    expect((await round()).map(({ title }) => title)).toEqual(Array(6).fill(`v${version}`))
  }
  await expect.poll(pids).toHaveLength(3)

  const statuses = []
  while (statuses.length < 100 && statuses.at(-1) !== 429) {
    const init = { method: "POST", body: new URLSearchParams(), headers: { connection: "close" } }
    statuses.push((await fetch(`${url}admin/sign-in`, init)).status)
  }
  expect(statuses.indexOf(429)).toBe(30)

  const [first] = await pids()
  process.kill(first, "SIGKILL")
  await server.printed(/has ended \((SIGKILL)\)/)
  await expect.poll(pids, { timeout: 30_000 }).toHaveLength(3)

  breakConfig()
  const [second, ...rest] = await pids()
  process.kill(second, "SIGKILL")
  await server.printed(/(could not start)/)
  expect(rest).toContain((await visit(`${url}page/`)).pid)

  const slow = visit(`${url}page/?slow=1`)
  await server.printed(/(Waiting)/)
  // As a service manager does.
  for (const pid of rest) process.kill(pid, "SIGTERM")
  const { code, stdout } = await server.stop()
  expect([code, (await slow).title, stdout.match(/Site:/g).length]).toEqual([0, "v15", 1])
  expect(rest.filter(isAlive)).toEqual([])
}, 180_000)

test("a start that fails says why once, and workers do not outlive a killed primary", async () => {
  const { quoin, breakConfig } = await emptySite()
  const server = quoin("serve", "--port", "0", "--workers", "2")
  const { port } = new URL(await server.printed(/Site: +(\S+)\n/))
  const taken = await quoin("serve", "--port", port, "--workers", "2").ended
  expect([taken.code, taken.stderr.match(/already in use/g).length]).toEqual([1, 1])
  // The workers share its output, which closes only when they have ended too.
  await server.stop("SIGKILL")

  expect((await quoin("serve", "--workers", "1.5").ended).stderr).toContain("not a number of workers")
  breakConfig()
  const broken = await quoin("serve", "--port", "0", "--workers", "2").ended
  expect([broken.code, broken.stderr.match(/Broken on purpose/g).length]).toEqual([1, 1])
}, 180_000)
