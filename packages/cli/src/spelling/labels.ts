import { isObject } from "@quoin/core"
import { among, below, type Check } from "./walk.ts"

/** Keywords by which a schema may have fields that its `properties` do not list. */
const OPEN = ["$ref", "allOf", "anyOf", "oneOf", "if", "dependentSchemas", "patternProperties", "additionalProperties"]

/** Also checks that the `label` of a plugin or a collection, such as `"{title}"`, names fields of its schema. */
export function withLabel(check: Check): Check {
  const label: Check = (value, place) => {
    if (Array.isArray(value)) return value.flatMap((item, index) => label(item, below(place, index, item)))
    if (!isObject(value) || typeof value.label !== "string") return []
    const { schema } = value
    if (!isObject(schema) || !isObject(schema.properties) || OPEN.some((keyword) => schema[keyword])) return []
    const fields = Object.keys(schema.properties)
    const paths = [...value.label.matchAll(/\{([^{}]+)\}/g)].map(([, path = ""]) => path)
    return paths.flatMap((path) => among("field", path.split(".")[0], fields, below(place, "label")))
  }
  return (value, place) => [...check(value, place), ...label(value, place)]
}
