import { existsSync } from "node:fs"
import { dirname, join, relative, resolve } from "node:path"
import { messageOf, QuoinError } from "@quoin/core"
import type { Quoin, QuoinOptions, SiteConfig } from "@quoin/server"
import { WITH_JSX } from "./jsx.ts"

/** The data folder of the site that a configuration file describes. */
export function dataFolder(config: string): string {
  return resolve(process.env.QUOIN_DATA || join(dirname(config), ".quoin"))
}

export async function openSite(file: string, options: QuoinOptions, config?: SiteConfig): Promise<Quoin> {
  const { createQuoin } = await import("@quoin/server")
  return createQuoin(config ?? (await loadConfig(file)), { data: dataFolder(file), ...options })
}

export function assertConfig(file: string): void {
  if (!existsSync(file))
    throw new QuoinError(`There is no configuration at ${resolve(file)}. Name one with --config FILE.`)
}

/** Imports a file of the site's own, which may have TypeScript and JSX. */
export async function importSource<Module>(path: string): Promise<Module> {
  // Imported here, so that --help and mistyped commands answer at once.
  const { createJiti } = await import("jiti")
  const jiti = createJiti(path, { interopDefault: false, sourceMaps: true, ...WITH_JSX })
  return jiti.import<Module>(path)
}

/** Loads a configuration file, TypeScript or JavaScript. */
export async function loadConfig(file: string): Promise<SiteConfig> {
  assertConfig(file)
  const path = resolve(file)
  const module = await importSource<{ default?: SiteConfig }>(path).catch((error: unknown) => {
    const message = messageOf(error).split("\nRequire stack:")[0]?.replace(/\s+/g, " ").trim()
    throw new QuoinError(`Cannot load ${file}: ${message}${origin(error, dirname(path))}`, { cause: error })
  })
  if (!module.default) throw new QuoinError(`${file} has no default export. Write: export default defineSite({ … })`)
  return module.default
}

/** The innermost line of the site's own code in an error's stack. */
function origin(error: unknown, folder: string): string {
  const frames = error instanceof Error ? (error.stack ?? "").split("\n").filter((line) => /^\s+at /.test(line)) : []
  const frame = frames.find((line) => line.includes(folder) && !/node_modules|\/dist\//.test(line))
  const place = frame?.slice(frame.indexOf(folder)).replace(/:\d+\)?$/, "")
  return place ? ` (${relative(".", place)})` : ""
}
