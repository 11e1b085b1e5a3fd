import { stat } from "node:fs/promises"
import { join } from "node:path"
import type { SiteModel } from "./site-model.ts"

/**
 * The file in the site's root folder that a path names. With a slash at its end, that is the `index.html` of a folder.
 * Of the hidden names, only `.well-known` is served.
 */
export async function rootFileAt({ rootFolder }: SiteModel, path: string): Promise<string | undefined> {
  const steps = path.split("/").filter(Boolean)
  const isHidden = (step: string, index: number) => step.startsWith(".") && (index > 0 || step !== ".well-known")
  if (!rootFolder || steps.some(isHidden) || path.includes("\\")) return undefined
  const file = join(rootFolder, ...steps, path.endsWith("/") ? "index.html" : "")
  const found = await stat(file).catch(() => undefined)
  return found?.isFile() ? file : undefined
}
