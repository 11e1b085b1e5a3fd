// Only the entry file is handed to jiti. Hooks for every file, as in `jiti/register`, break Express's imports on Node 20.
import type { LoadHook, ResolveHook } from "node:module"
import { fileURLToPath } from "node:url"

const ENTRY = "?quoin-entry"

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(specifier, context)
  const isEntry = !context.parentURL && resolved.url.startsWith("file:")
  return isEntry ? { url: resolved.url + ENTRY, format: "module" } : resolved
}

export const load: LoadHook = (url, context, next) => {
  if (!url.endsWith(ENTRY)) return next(url, context)
  const loader = JSON.stringify(new URL("load.js", import.meta.url))
  const source = `import { importSource } from ${loader}\nawait importSource(${JSON.stringify(fileURLToPath(url))})`
  return { format: "module", source, shortCircuit: true }
}
