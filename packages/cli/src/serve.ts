import { setFlagsFromString } from "node:v8"
import { QuoinError } from "@quoin/core"
import type { ListenOptions, Quoin } from "@quoin/server"
import { openSite } from "./load.ts"
import { WORKER_MARK } from "./workers/messages.ts"
import { joinWorkers, tellPrimary } from "./workers/worker.ts"

export interface ServeOptions extends ListenOptions {
  readonly config: string
  /** As it was typed. */
  readonly workers?: string
}

const MOST_WORKERS = 256

export async function serve({ config, workers = "1", ...address }: ServeOptions): Promise<void> {
  const count = Number(workers)
  if (!/^\d+$/.test(workers) || count < 1 || count > MOST_WORKERS) {
    throw new QuoinError(`"${workers}" is not a number of workers. Use one from 1 to ${MOST_WORKERS}.`)
  }
  const isWorker = Boolean(process.env[WORKER_MARK])
  // It is not for the programs that the site starts.
  delete process.env[WORKER_MARK]
  if (count > 1 && !isWorker) {
    const { startWorkers } = await import("./workers/primary.ts")
    return console.log(await startWorkers(count))
  }

  // While the cache fills, V8 learns to put what rendering makes straight among the long-lived objects, and it lets
  // their garbage grow to three times their size. Together that takes some 200 MB more during a crawl.
  setFlagsFromString("--no-allocation-site-pretenuring")
  setFlagsFromString("--heap-growing-percent=50")
  const quoin = await openSite(config, isWorker ? { siblings: joinWorkers } : {})
  const url = await quoin.listen(address).catch(async (error: unknown) => {
    await quoin.close()
    throw error
  })
  const stop = () => quoin.close().then(() => process.exit(0))
  if (isWorker) {
    // It may get a signal twice: with its whole process group, and from the primary.
    process.on("SIGINT", stop).on("SIGTERM", stop)
    tellPrimary({ quoin: "ready", addresses: await addressesOf(quoin, url) })
  } else {
    process.once("SIGINT", stop).once("SIGTERM", stop)
    await printSites(quoin, url)
  }
}

export async function printSites(quoin: Quoin, url: string): Promise<void> {
  console.log(await addressesOf(quoin, url))
}

/** Each further site answers at `KEY.localhost` too, whatever its `url`. */
async function addressesOf(quoin: Quoin, url: string): Promise<string> {
  const further = (await quoin.sites()).slice(1)
  const urls = further.map(({ key }) => Object.assign(new URL(url), { hostname: `${key}.localhost` }))
  return `Site:    ${[url, ...urls].join("\n         ")}`
}
