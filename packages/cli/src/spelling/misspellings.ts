import type { SiteConfig } from "@quoin/server"
import { site } from "./settings.ts"
import { lineWith } from "./sources.ts"
import { type Misspelling, settings } from "./walk.ts"

/** The words in a configuration that Quoin does not know. It need not be one that starts: the slip may be the reason. */
export function misspellingsIn(config: SiteConfig): Misspelling[] {
  const extensions = Array.isArray(config.extensions) ? config.extensions : []
  const providers = [config, ...extensions.map((extension) => extension?.provides)]
  const widgets = providers.flatMap((provider) => Object.keys(provider?.widgets ?? {}))
  const categories = extensions.flatMap((extension) => extension?.categories ?? [])
  return settings(site)(config, { path: "", widgets, categories })
}

export function describe({ path, kind, word, nearest }: Misspelling): string {
  const line = lineWith(word)
  const unknown = `Unknown ${kind} "${word}" in ${path || "the site"}${line ? ` (${line})` : ""}.`
  return nearest ? `${unknown} Did you mean "${nearest}"?` : unknown
}
