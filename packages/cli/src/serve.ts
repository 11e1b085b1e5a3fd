import { setFlagsFromString } from "node:v8"
import type { ListenOptions, Quoin } from "@quoin/server"
import { openSite } from "./load.ts"

export interface ServeOptions extends ListenOptions {
  readonly config: string
}

export async function serve({ config, ...address }: ServeOptions): Promise<void> {
  // While the cache fills, V8 learns to put what rendering makes straight among the long-lived objects, and it lets
  // their garbage grow to three times their size. Together that takes some 200 MB more during a crawl.
  setFlagsFromString("--no-allocation-site-pretenuring")
  setFlagsFromString("--heap-growing-percent=50")
  const quoin = await openSite(config, {})
  const url = await quoin.listen(address).catch(async (error: unknown) => {
    await quoin.close()
    throw error
  })
  const stop = () => quoin.close().then(() => process.exit(0))
  process.once("SIGINT", stop).once("SIGTERM", stop)

  await printSites(quoin, url)
}

/** Each further site answers at `KEY.localhost` too, whatever its `url`. */
export async function printSites(quoin: Quoin, url: string): Promise<void> {
  console.log(`Site:    ${url}`)
  for (const { key } of (await quoin.sites()).slice(1)) {
    console.log(`         ${Object.assign(new URL(url), { hostname: `${key}.localhost` })}`)
  }
}
