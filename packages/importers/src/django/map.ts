// What becomes of each model: the map's type, its check, and a guess to start from.
import { type JsonObject, type JsonSchema, own } from "@quoin/core"
import type { SiteModel } from "@quoin/engine"
import schema from "../../../../schemas/django-map.schema.json"
import { collectionOf } from "../incoming.ts"
import { assertAmong, assertMap } from "../maps.ts"
import { isPlugin, type Models, pluginOf, readDump } from "./dump.ts"
import { ownTextsOf } from "./prose.ts"

/** A field of the row, with dots for what is within JSON; or one of the row that a field is the foreign key of. */
export type Source = string | { readonly key: string; readonly model: string; readonly field: string }
export type Fields = { readonly [target: string]: Source }

/** Says what becomes of the models of a Django site. `django-map.schema.json` describes it too. */
export interface DjangoMap {
  /** That of the pages, such as `pages.page`. */
  readonly model: string
  /** Puts them into a collection, and not into the tree. */
  readonly collection?: string
  /** Old names with their new ones, where they differ. */
  readonly types?: { readonly [old: string]: string }
  readonly regions?: { readonly [old: string]: string }
  readonly menus?: { readonly [old: string]: string }
  /** The row's own fields that come first in its content, such as `body`. They are guessed unless given. */
  readonly text?: readonly string[]
  /** The values that a row must have to be public, such as `{ status: 2 }`. */
  readonly live?: { readonly [field: string]: string | number | boolean | null }
  /** The fields of the page type or the collection. */
  readonly fields?: Fields
  /** By model, or `MODEL:TYPE` for a JSON plugin. Without `data`, fields keep their names. */
  readonly plugins: { readonly [name: string]: { readonly type: string; readonly data?: Fields } | null }
}

export function assertDjangoMap(site: SiteModel, map: DjangoMap): void {
  assertMap(schema, map)
  for (const plugin of Object.values(map.plugins))
    if (plugin) assertAmong("plugin", plugin.type, [...site.plugins.keys()])
  if (map.collection !== undefined) collectionOf(site, map.collection)
}

const PLUGINS = {
  text: /text$|richtext|rawcontent$/,
  close: /close|(^|_|section)end$/,
  video: /external|embed|video/,
  image: /mediafile|picture|photo/,
  download: /download|file/,
  html: /html$/,
}

/** The names that a new field may have had. */
const ALIASES: Record<string, string[]> = {
  text: ["html", "richtext", "body", "content", "quote"],
  label: ["title", "caption", "text"],
  title: ["heading", "name"],
  image: ["mediafile", "picture", "photo", "file"],
  file: ["mediafile", "download", "document"],
  url: ["video", "link", "link_url"],
  source: ["author", "cite"],
  date: ["publication_date", "published_on", "published_at", "pub_date", "publish_date"],
  language: ["language_code"],
  lead: ["excerpt", "teaser", "summary", "intro"],
}

/** For each field of a schema, the old one of that name or a like one. */
export function guessFields({ properties = {} }: JsonSchema, has: { has(name: string): boolean }): Fields {
  const pairs = Object.keys(properties).map((target) => {
    const names = [
      target,
      target.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
      ...(own(ALIASES, target) ?? []),
    ]
    return [target, names.find((name) => has.has(name))]
  })
  return Object.fromEntries(pairs.filter(([, source]) => source))
}

/** Guesses by the names of models and fields. */
export async function survey(
  site: SiteModel,
  file: string,
): Promise<{ models: Record<string, number>; map: DjangoMap }> {
  const models = await readDump(file, () => {})
  const [model = ""] = [...models.keys()].sort((a, b) => rankOf(models, b) - rankOf(models, a))
  const found = new Map<string, Set<string>>()
  for (const [name, row] of pluginsNear(models, model)) {
    const plugin = pluginOf(name, row)
    found.set(plugin.name, new Set([...(found.get(plugin.name) ?? []), ...Object.keys(plugin.values)]))
  }
  const rows = [...(models.get(model)?.values() ?? [])]
  const text = [...new Set(rows.flatMap(ownTextsOf))]
  const plugins = Object.fromEntries([...found].map(([name, has]) => [name, guessPlugin(site, name, has)]))
  return {
    models: Object.fromEntries([...models].map(([name, rows]) => [name, rows.size])),
    map: { model, ...(text.length > 0 && { text }), plugins },
  }
}

/** The plugin rows of the app that a model is in. */
function pluginsNear(models: Models, model: string): (readonly [string, JsonObject])[] {
  const near = [...models].filter(([name]) => name.split(".")[0] === model.split(".")[0])
  return near.flatMap(([name, rows]) => [...rows.values()].filter(isPlugin).map((row) => [name, row] as const))
}

const OF_PAGES =
  /^(title|slug|parent|path|position|_cached_url|(is_)?active|template_key|page_type|publi\w+|body|content)$/

/** How much a model looks like that of the pages. Categories have titles and parents too, but no plugins. */
function rankOf(models: Models, model: string): number {
  const rows = models.get(model) ?? new Map<string, JsonObject>()
  const [row = {}] = rows.values()
  const signs = Object.keys(row).filter((name) => OF_PAGES.test(name)).length
  if (isPlugin(row) || !signs) return 0
  const plugins = pluginsNear(models, model)
  return signs + (plugins.length && plugins.every(([, { parent }]) => rows.has(String(parent))) ? 2.5 : 0)
}

function guessPlugin({ plugins }: SiteModel, name: string, has: ReadonlySet<string>): DjangoMap["plugins"][string] {
  const short = name.split(/[.:]/).at(-1)?.toLowerCase() ?? ""
  const alike = Object.entries(PLUGINS).flatMap(([type, pattern]) => (pattern.test(short) ? type : []))
  const within = [...plugins.keys()].filter((type) => short.includes(type))
  const plugin = [short, ...alike, ...within].map((type) => plugins.get(type)).find(Boolean)
  return plugin ? { type: plugin.type, data: guessFields(plugin.schema, has) } : null
}
