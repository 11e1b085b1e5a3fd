import { isObject, type JsonObject, type JsonSchema, messageOf, QuoinError } from "@quoin/core"
import type { SiteModel } from "@quoin/engine"
import { textIn } from "./text.ts"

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
  /** The fields of the page type or the collection. */
  readonly fields?: Fields
  /** By model, or `MODEL:TYPE` for a JSON plugin. Without `data`, fields keep their names. */
  readonly plugins: { readonly [name: string]: { readonly type: string; readonly data?: Fields } | null }
}

/** The rows of each model, by their primary key. */
export type Models = Map<string, Map<string, JsonObject>>

/** Reads JSON or JSON lines. What Django printed before that is skipped. */
async function readJson(file: string, warn: (warning: string) => void): Promise<unknown> {
  let text = ""
  for await (const chunk of textIn(file, warn)) text += chunk
  text = text.slice(Math.max(0, text.search(/^[ \t\ufeff]*(\[\s*[{\]]|\{\s*["}])/m))).trim()
  try {
    return JSON.parse(/^\{.*\}[^\S\n]*\n\s*\{/.test(text) ? asList(text) : text)
  } catch (cause) {
    throw new QuoinError(`${file} is not valid JSON: ${messageOf(cause)}.`, { cause })
  }
}

function asList(jsonLines: string): string {
  const rows = jsonLines.split("\n").map((line) => line.trim())
  return `[${rows.filter(Boolean).join(",")}]`
}

export async function readDump(file: string, warn: (warning: string) => void): Promise<Models> {
  const rows = await readJson(file, warn)
  if (!Array.isArray(rows) || !rows.every((row) => typeof row?.model === "string" && isObject(row.fields))) {
    throw new QuoinError(`${file} is not the output of dumpdata, which is a list of rows with a model and fields.`)
  }
  const models: Models = new Map()
  for (const [index, { model, pk = `#${index}`, fields }] of rows.entries()) {
    models.set(model, (models.get(model) ?? new Map()).set(String(pk), fields))
  }
  return models
}

export const isPlugin = (row: JsonObject): boolean => "parent" in row && "region" in row && "ordering" in row

/** One model holds all JSON plugins, so each is named with its type, and the fields of its `data` count as its own. */
export function pluginOf(model: string, row: JsonObject): { name: string; values: JsonObject } {
  const data = typeof row.data === "string" && row.data.startsWith("{") ? JSON.parse(row.data) : row.data
  if (!row.type || !("data" in row)) return { name: model, values: row }
  return { name: `${model}:${row.type}`, values: { ...row, ...(isObject(data) && data) } }
}

const PLUGINS = {
  text: /text$/,
  close: /close|end$/,
  video: /external|embed|video/,
  download: /download|file/,
  html: /html$/,
}
const FIELDS: Record<string, string[]> = {
  text: ["html", "body", "content", "quote"],
  label: ["title", "caption", "text"],
  title: ["heading", "name"],
}

/** Guesses by the names of models and fields. */
export async function survey(
  { plugins }: SiteModel,
  file: string,
): Promise<{ models: Record<string, number>; map: DjangoMap }> {
  const models = await readDump(file, () => {})
  const rank = (model: string) => {
    const [row = {}] = models.get(model)?.values() ?? []
    return isPlugin(row) ? 0 : ["title", "slug", "parent", "path", "position"].filter((name) => name in row).length
  }
  const [model = ""] = [...models.keys()].sort((a, b) => rank(b) - rank(a))
  const found = new Map<string, Set<string>>()
  for (const [name, rows] of models) {
    for (const row of name.split(".")[0] === model.split(".")[0] ? [...rows.values()].filter(isPlugin) : []) {
      const plugin = pluginOf(name, row)
      found.set(plugin.name, new Set([...(found.get(plugin.name) ?? []), ...Object.keys(plugin.values)]))
    }
  }
  const guess = (name: string, has: ReadonlySet<string>) => {
    const short = name.split(/[.:]/).at(-1)?.toLowerCase() ?? ""
    const alike = Object.entries(PLUGINS).flatMap(([type, pattern]) => (pattern.test(short) ? type : []))
    const type = [short, ...alike, ...[...plugins.keys()].filter((type) => short.includes(type))].find((type) =>
      plugins.has(type),
    )
    const targets = Object.keys((plugins.get(type ?? "")?.schema.properties ?? {}) as JsonSchema)
    const pairs = targets.map((target) => [
      target,
      [target, ...(FIELDS[target] ?? [])].find((source) => has.has(source)),
    ])
    return type ? { type, data: Object.fromEntries(pairs.filter(([, source]) => source)) } : null
  }
  return {
    models: Object.fromEntries([...models].map(([name, rows]) => [name, rows.size])),
    map: { model, plugins: Object.fromEntries([...found].map(([name, has]) => [name, guess(name, has)])) },
  }
}
