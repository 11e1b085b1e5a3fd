// Ajv gives verdicts, but only on whole schemas and only by compiling them. To find out which fields a value has, forms
// need to follow references and try parts of a schema, in a browser that may not compile. An interpreter does that.
import { dereference as index, type Schema, validate } from "@cfworker/json-schema"
import { isObject } from "../json.ts"
import { guarded } from "./guarded.ts"
import type { JsonSchema, Subschema } from "./schema.ts"

type Lookup = Record<string, Schema | boolean>

const lookups = new WeakMap<JsonSchema, Lookup>()

/** Every subschema by URI. Making it leaves a hidden note on each `$ref` with the URI that it resolves to. */
function lookupOf(root: JsonSchema): Lookup {
  let lookup = lookups.get(root)
  if (!lookup) {
    lookup = Object.create(null) as Lookup
    lookups.set(root, lookup)
    try {
      index(root as Schema, lookup)
    } catch {
      // Ajv reports a broken schema, with its path.
    }
  }
  return lookup
}

/** What a schema's `$ref` refers to, if that lies within `root`. */
export function targetOf(schema: JsonSchema, root: JsonSchema): Subschema | undefined {
  const lookup = lookupOf(root)
  const uri = schema.__absolute_ref__ ?? `${root.__absolute_uri__}${schema.$ref}`
  return lookup[String(uri).replace(/#$/, "")] as Subschema | undefined
}

/** Whether a value satisfies a part of `root`. */
export function matches(schema: Subschema, value: unknown, root: JsonSchema): boolean {
  if (!isObject(schema)) return schema
  const lookup = new Proxy(lookupOf(root), { get: (parts, uri: string) => guarded(parts[uri]) })
  try {
    return validate(value, guarded(schema) as Schema, "2020-12", lookup).valid
  } catch {
    return false
  }
}
