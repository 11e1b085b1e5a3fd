import { existsSync, readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { relative, sep } from "node:path"

/** Where a word stands in the code that the configuration has loaded, if that is in one line only. */
export function lineWith(word: string): string | undefined {
  // jiti keeps what it has compiled in Node's own cache.
  const loaded = Object.keys(createRequire(import.meta.url).cache)
  const files = loaded.filter((file) => !file.split(sep).includes("node_modules") && existsSync(file))
  const found = files.flatMap((file) => {
    const lines = readFileSync(file, "utf8").split("\n")
    return lines.flatMap((line, index) =>
      line.split(/[^\w$-]/).includes(word) ? `${relative(".", file)}:${index + 1}` : [],
    )
  })
  return found.length === 1 ? found[0] : undefined
}
