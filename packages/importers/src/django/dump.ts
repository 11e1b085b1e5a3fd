import { isObject, type JsonObject, messageOf, QuoinError } from "@quoin/core"
import { textIn } from "../text.ts"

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
  if (!row.type || !("data" in row)) return { name: model, values: row }
  const { type, data: written, ...rest } = row
  const data = parsed(written)
  return { name: `${model}:${type}`, values: isObject(data) ? { ...rest, ...data } : { ...rest, data } }
}

/** Before Django had a field for JSON, that was dumped as a string. */
export function parsed(value: unknown): unknown {
  try {
    return typeof value === "string" && /^\s*[{[]/.test(value) ? JSON.parse(value) : value
  } catch {
    return value
  }
}

/** A dump does not say where a foreign key leads. This goes by its name: `category` leads to `news.category`. */
export function modelsNamed(models: Models, field: string, near: string): string[] {
  const name = field.toLowerCase().replaceAll("_", "")
  const names = [name, name.replace(/s$/, ""), name.replace(/ies$/, "y")]
  const isNear = (model: string) => Number(model.split(".")[0] === near.split(".")[0])
  const named = [...models.keys()].filter((model) => names.includes(model.split(".")[1] ?? ""))
  return named.sort((a, b) => isNear(b) - isNear(a))
}
