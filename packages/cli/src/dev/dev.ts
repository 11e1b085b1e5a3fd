import { basename, dirname, relative, resolve, sep } from "node:path"
import type { ListenOptions } from "@quoin/server"
import { watch } from "chokidar"
import { isBuilt } from "../build-mark.ts"
import { assertConfig, dataFolder } from "../load.ts"
import { startDevServer } from "./server.ts"
import { say } from "./terminal.ts"

/** Other files may be written by the site itself, such as a log, and would reload it without end. */
const SOURCE = /\.([cm]?[jt]sx?|json|css|html|svg|md|ya?ml)$/
const NEVER_WATCHED = /(^|[\\/])(node_modules$|\.(?!\.([\\/]|$)))|\.(test|spec)\.\w+$|~$/

/** Serves the site, and reloads it whenever its code or a static file changes. */
export async function dev({ config, ...address }: ListenOptions & { readonly config: string }): Promise<void> {
  assertConfig(config)
  const reloader = await startDevServer(config, address)
  const folder = dirname(resolve(config))
  const data = dataFolder(config)
  const ignored = (path: string) => path === data || NEVER_WATCHED.test(relative(folder, path)) || isBuilt(path, folder)
  const watcher = watch(folder, { ignoreInitial: true, ignored })
  let timer: NodeJS.Timeout | undefined

  async function reload(): Promise<void> {
    const state = await reloader.reload()
    if (state?.fault) say("info", "Waiting for a change…")
  }

  function onChange(path: string): void {
    const isStatic = reloader.state.site?.folders.some((served) => path.startsWith(served + sep))
    if (!isStatic && !SOURCE.test(path)) return
    if (/^(package|pnpm-lock)\b/.test(basename(path))) reloader.dropSpare()
    reloader.hold()
    // Text editors save in several steps.
    clearTimeout(timer)
    timer = setTimeout(reload, 100)
  }

  // Not `once`: under npm, Ctrl-C arrives twice.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => reloader.close().then(() => process.exit(0)))
  watcher
    .on("ready", reload)
    .on("all", (_, path) => onChange(path))
    .on("error", (error) => say("warning", `Some changes may go unnoticed: ${error}`))
}
