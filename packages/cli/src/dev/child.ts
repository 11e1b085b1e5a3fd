// The process that runs the site. It is started ahead of need, and loads Quoin while it waits for the word to start.
import { once } from "node:events"
import { resolve } from "node:path"
import { fileURLToPath } from "node:url"
import type { Quoin } from "@quoin/server"
import { loadConfig, openSite } from "../load.ts"
import { printSites } from "../serve.ts"
import { describe, misspellingsIn } from "../spelling/misspellings.ts"
import { faultOf } from "./faults.ts"
import { developmentLog } from "./log.ts"
import type { Outcome, Ready, Start } from "./messages.ts"
import { say } from "./terminal.ts"

let quoin: Quoin | undefined

async function start({ config: file, origin, isFirst }: Start): Promise<Ready> {
  const config = await loadConfig(file)
  for (const misspelling of misspellingsIn(config)) say("warning", describe(misspelling))
  quoin = await openSite(file, { development: true, log: developmentLog() }, config)
  const { port, pathname } = new URL(await quoin.listen({ port: 0, reachedAt: origin }))
  const url = origin + pathname
  if (isFirst) await printWayIn(quoin, url)
  const { adminUrl = "admin/", sites = [] } = config
  const folders = [config, ...sites].flatMap(({ staticFolder, rootFolder }) =>
    [staticFolder ?? [], rootFolder ?? []].flat(),
  )
  return {
    port: Number(port),
    adminPath: new URL(adminUrl, url).pathname.replace(/\/?$/, "/"),
    folders: folders.map((folder) => resolve(folder instanceof URL ? fileURLToPath(folder) : folder)),
  }
}

async function printWayIn(quoin: Quoin, url: string): Promise<void> {
  const { users } = quoin
  await printSites(quoin, url)
  const admin = (await users.list()).find((user) => user.role === "admin")
  if (admin) console.log(`Sign in: ${await users.signInLink(admin.email)}`)
  else console.error("To sign in, run: quoin user add EMAIL --role admin, then: quoin user link EMAIL")
}

function tell(outcome: Outcome, then?: () => void): void {
  process.send?.(outcome, undefined, undefined, then ?? (() => {}))
}

function fail(title: string, error: unknown): void {
  tell({ fault: faultOf(title, error) }, () => process.exit(1))
}

async function end(): Promise<void> {
  await quoin?.close()
  process.exit(0)
}

for (const event of ["SIGINT", "SIGTERM", "disconnect"]) process.on(event, end)
process.on("uncaughtException", (error) => fail("The site stopped at an error that nothing caught", error))
if (!process.connected) process.exit(0)

const [[order]] = await Promise.all([once(process, "message"), import("@quoin/server"), import("jiti")])
await start(order).then(
  (ready) => tell({ ready }),
  (error: unknown) => fail("The site could not start", error),
)
