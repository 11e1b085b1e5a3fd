import type { Block } from "./content.ts"
import { isObject, valueAt } from "./json.ts"
import type { Plugin } from "./plugin.ts"
import { schemaAt } from "./schema/resolve.ts"
import { choicesOf, type JsonSchema, type Subschema } from "./schema/schema.ts"

const MAX_LENGTH = 120

/** Fills in the plugin's label template. */
export function labelOf({ label = "", schema }: Plugin, block: Block): string {
  return fillLabel(label, block.data, schema, schema)
}

/** Fills in a template such as `"{title} ({link.label})"`. The label is empty while all its fields are. */
export function fillLabel(template: string, data: unknown, schema: Subschema | undefined, root: JsonSchema): string {
  let filled = false
  const label = template.replace(/\{([^{}]+)\}/g, (_, path: string) => {
    const steps = path.split(".")
    const text = textOf(valueAt(data, steps), schemaAt(root, data, steps, schema))
    filled ||= text.trim() !== ""
    return text
  })
  if (!filled && label !== template) return ""
  const characters = [...label.replace(/\s+/g, " ").trim()]
  return characters.slice(0, MAX_LENGTH).join("") + (characters.length > MAX_LENGTH ? "…" : "")
}

function textOf(value: unknown, schema: JsonSchema): string {
  const choice = choicesOf(schema)?.find((option) => option.value === value)
  if (choice) return choice.title
  if (schema.format === "rich-text")
    return typeof value === "string"
      ? value.replace(/<\/(p|h\d|li|t[dh])>|<br/g, " $&").replace(/<[^<>]*>/g, "")
      : prose(value)
  if (schema.format === "translated" && isObject(value)) {
    const texts = Object.entries(schema.properties ?? {}).map(([code, part]) =>
      textOf(value[code], isObject(part) ? part : {}),
    )
    return texts.find((text) => text.trim()) ?? ""
  }
  if (Array.isArray(value)) return value.map((item) => textOf(item, {})).join(", ")
  return typeof value === "string" || typeof value === "number" ? String(value) : ""
}

function prose(node: unknown): string {
  if (!isObject(node)) return ""
  if (typeof node.text === "string") return node.text.slice(0, 4 * MAX_LENGTH)
  let text = ""
  for (const child of Array.isArray(node.content) ? node.content : []) {
    if (text.length > 4 * MAX_LENGTH) break
    text += prose(child)
  }
  return `${text} `
}
