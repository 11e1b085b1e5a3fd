// Checks a map before anything is imported by it.
import { type JsonSchema, QuoinError } from "@quoin/core"
import { compileSchema } from "@quoin/core/compile"

export function assertMap(schema: JsonSchema, map: unknown): void {
  const [problem] = compileSchema(schema)(map)
  if (problem) throw new QuoinError(`The map is invalid at ${problem.pointer || "its top"}: ${problem.detail}.`)
}

export function assertAmong(what: string, name: string, known: readonly string[]): void {
  if (known.includes(name)) return
  throw new QuoinError(`The map names the ${what} “${name}”. There are: ${known.join(", ") || "none"}.`)
}

/** Each new field must be in one of the schemas. */
export function assertFields(fields: object | undefined, schemas: readonly JsonSchema[]): void {
  const known = [...new Set(schemas.flatMap(({ properties = {} }) => Object.keys(properties)))]
  for (const name of Object.keys(fields ?? {})) assertAmong("new field", name, known)
}
