import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { quadrants } from "../test/support/pictures.ts"
import { DEMO_CONFIG, JITI, node, QUOIN } from "../test/support/processes.ts"
import { benchmarkContent } from "./pages.ts"

const MOUNTED = fileURLToPath(new URL("mounted.ts", import.meta.url))

/** Runs the demo on empty data, in a process of its own: with `quoin serve`, or mounted in Express. */
export async function startDemo(settings = {}, { mounted = false } = {}) {
  const env = { QUOIN_DATA: mkdtempSync(join(tmpdir(), "quoin-bench-")), ...settings }
  const quoin = (...args: string[]) => node([QUOIN, ...args, "--config", DEMO_CONFIG], env)
  const print = async (...args: string[]) => (await quoin(...args).ended).stdout.trim()
  const server = mounted ? node([JITI, MOUNTED], env) : quoin("serve", "--port", "0")
  const url = await server.printed(/Site: +(\S+)\n/)
  await print("user", "add", "bench@example.com", "--role", "admin")
  const authorization = `Bearer ${await print("token", "create", "bench@example.com")}`

  async function post(path: string, body: object, method = "POST") {
    const isForm = body instanceof FormData
    const headers = { authorization, ...(!isForm && { "content-type": "application/json" }) }
    const response = await fetch(`${url}admin/api${path}`, {
      method,
      headers,
      body: isForm ? body : JSON.stringify(body),
    })
    if (!response.ok) throw new Error(await response.text())
    return response.json()
  }
  function upload(bytes: Uint8Array) {
    const form = new FormData()
    form.append("file", new Blob([bytes]), "picture.jpg")
    return post("/images", form)
  }
  const image = await upload(await quadrants(1600, 1000).jpeg().toBuffer())

  return {
    url,
    post,
    upload,
    peakMemory: () => peakMemory(server.pid),
    signInLink: () => print("user", "link", "bench@example.com"),
    /** Gives the headers of a new editor. */
    async addUser(email: string) {
      await print("user", "add", email, "--role", "editor")
      return { authorization: `Bearer ${await print("token", "create", email)}` }
    },
    addPage: (blocks: number) =>
      post("/pages", { title: `${blocks} blocks`, content: benchmarkContent(blocks, image.id) }),
    async stop() {
      await server.stop("SIGKILL")
      rmSync(env.QUOIN_DATA, { recursive: true })
    },
  }
}

/** The most memory that a process has held, in megabytes. It needs Linux. */
export const peakMemory = (pid: number) =>
  Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024

export async function timed(action: () => unknown): Promise<number> {
  const start = performance.now()
  await action()
  return performance.now() - start
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]
}

export const row = (...cells: unknown[]) => console.log(`| ${cells.join(" | ")} |`)

export function heading(...cells: string[]) {
  row(...cells)
  row(...cells.map(() => "---"))
}
