import { existsSync } from "node:fs"
import type { JitiOptions } from "jiti"

/** Has jiti load `.tsx` and `.jsx` files, with Quoin's runtime. The option alone does not add their extensions. */
export const WITH_JSX = {
  jsx: { runtime: "automatic", importSource: "quoin", throwIfNamespace: false },
  extensions: [".js", ".mjs", ".cjs", ".ts", ".tsx", ".jsx", ".mts", ".cts", ".mtsx", ".ctsx"],
} satisfies JitiOptions

/** The name of the configuration in a folder, when none is given. */
export function configIn(folder: string): string {
  const has = (name: string) => existsSync(`${folder}/${name}`)
  return has("quoin.config.tsx") && !has("quoin.config.ts") ? "quoin.config.tsx" : "quoin.config.ts"
}
