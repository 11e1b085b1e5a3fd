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
