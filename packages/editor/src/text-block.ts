import type { Plugin } from "@quoin/core"

export const isComposite = (keyword: string): boolean =>
  ["$ref", "allOf", "anyOf", "oneOf", "additionalProperties", "patternProperties"].includes(keyword)

/** The name of a plugin's field, if it has only one and that is rich text. Such a block shows as just its text. */
export function textFieldOf(plugin: Plugin | undefined): string | undefined {
  if (!plugin || plugin.sections) return undefined
  const { properties = {}, ...rest } = plugin.schema
  const [field, ...others] = Object.entries(properties)
  const addsFields = Object.entries(rest).some(([keyword, value]) => value && isComposite(keyword))
  if (!field || others.length || addsFields) return undefined
  const [name, schema] = field
  return typeof schema === "object" && schema.format === "rich-text" ? name : undefined
}

/** A plugin without fields has an object schema that says no more. */
export function hasFields({ schema }: Plugin): boolean {
  const { required = [], properties = {} } = schema
  return required.length + Object.keys(properties).length > 0 || Object.keys(schema).some(isComposite)
}
