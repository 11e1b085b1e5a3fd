import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { openStore } from "@quoin/store"
import { onTestFinished } from "vitest"
import { ROOT } from "../../scripts/workspace.js"
import { databaseFor } from "./databases.ts"
import { scratch } from "./folders.ts"
import { node, QUOIN } from "./processes.ts"

/** A site's folder and data, on which any number of servers can be started. `config` is its `quoin.config.ts`. */
export async function siteOnDisk(config: string) {
  const folder = scratch(join(ROOT, "apps/demo"))
  writeFileSync(join(folder, "quoin.config.ts"), config)
  const data = scratch()
  const env = { QUOIN_DATA: data, DATABASE_URL: await databaseFor(data) }
  const start = (args: string[], more = {}) => {
    const process = node([QUOIN, ...args], { ...env, ...more }, folder)
    onTestFinished(async () => void (await process.stop("SIGKILL")))
    return process
  }
  const quoin = async (...args: string[]) => (await start(args).ended).stdout.trim()
  let token: Promise<string>

  async function serve(more = {}, port = 0) {
    const process = start(["serve", "--port", String(port)], more)
    const url = await process.printed(/Site: +(\S+)\n/)
    token ??= quoin("user", "add", "a@example.com", "--role", "admin").then(() =>
      quoin("token", "create", "a@example.com"),
    )
    const authorization = `Bearer ${await token}`
    async function api(method: string, path: string, sent?: object | string) {
      const isJson = !(sent instanceof FormData)
      const headers = { authorization, ...(isJson && { "content-type": "application/json" }) }
      const body = isJson && typeof sent === "object" ? JSON.stringify(sent) : sent
      const response = await fetch(`${url}admin/api${path}`, { method, headers, body })
      return { ...(response.status !== 204 && (await response.json())), status: response.status }
    }
    function upload(bytes: Uint8Array) {
      const form = new FormData()
      form.append("file", new Blob([bytes]), "a.png")
      return api("POST", "/images", form)
    }
    const visit = async (path: string) => (await fetch(url + path)).text()
    return { ...process, url, authorization, api, upload, visit }
  }

  /** The site's tables, for what the API does not show. */
  async function database() {
    const store = await openStore(env.DATABASE_URL || join(data, "quoin.db"))
    onTestFinished(() => store.close())
    return store.query()
  }
  return { data, start, quoin, serve, database }
}
