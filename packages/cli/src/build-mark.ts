import { existsSync } from "node:fs"
import { dirname, join } from "node:path"

/** Marks a folder as one that `quoin build` has written, and may replace. */
export const MARK = ".quoin-build"

/** Whether a path is such a folder below `root`, or is in one. */
export function isBuilt(path: string, root: string): boolean {
  if (path.length <= root.length) return false
  return existsSync(join(path, MARK)) || isBuilt(dirname(path), root)
}
