import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"

/**
 * The Chromium that CHROMIUM_PATH names, or the first on PATH. Without one, Playwright uses its own.
 * Unless the `full` browser is asked for, the headless shell comes first:
 * it has no window to set up for each test, which more than halves their time.
 */
export function findChromium({ full = false } = {}) {
  const folders = (process.env.PATH ?? "").split(delimiter)
  const names = [...(full ? [] : ["chromium-headless-shell"]), "chromium", "chromium-browser"]
  return (
    process.env.CHROMIUM_PATH || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  )
}
