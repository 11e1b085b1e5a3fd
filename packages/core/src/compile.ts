import { _, Ajv2020, type Options } from "ajv/dist/2020.js"
import standalone from "ajv/dist/standalone/index.js"
import { messageOf, QuoinError } from "./errors.ts"
import { formats } from "./formats.ts"
import { pointerTo } from "./json.ts"
import { inPlainWords } from "./messages.ts"
import { boundedPattern } from "./pattern.ts"
import type { Plugin } from "./plugin.ts"
import type { Validator } from "./problem.ts"
import { HOLD_MAPS, upgradeSchema } from "./schema/drafts.ts"
import type { JsonSchema } from "./schema/schema.ts"
import type { Validators } from "./validation.ts"

// Not strict: schemas carry keywords for forms, such as `messages`, and formats that only name a widget.
const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  strict: false,
  ownProperties: true,
  logger: false,
  multipleOfPrecision: 9,
  formats,
  // Optimising takes a third of the time to compile, and only makes the code shorter.
  code: { optimize: false },
}

/** For code that is sent to browsers. */
const AS_SOURCE: Options = { code: { source: true, formats: _`require("formats")` } }

let sharedChecker: Ajv2020 | undefined

/** Compiles a schema. `references` are the other schemas that it refers to, each with an `$id`. Errors call it `name`. */
export function compileSchema(schema: JsonSchema, references?: readonly JsonSchema[], name = "The schema"): Validator {
  const root = upgradeSchema(schema)
  return validatorOf(root, name, references?.map(upgradeSchema))
}

/** Compiles the schemas of plugins. An invalid one throws a {@link QuoinError} with the plugin and the path. */
export function compilePlugins(plugins: Iterable<Plugin>): Validators {
  return new Map([...plugins].map((plugin) => [plugin.type, validatorOf(plugin.schema, ownerOf(plugin))]))
}

/**
 * The source of an ES module with the same validators, for pages whose Content Security Policy forbids compiling
 * them there. Pass its default export to `loadValidators`.
 */
export function validatorsModule(plugins: Iterable<Pick<Plugin, "type" | "schema">>): string {
  const entries = [...plugins].map((plugin) => {
    const { ajv, validate } = compile(plugin.schema, ownerOf(plugin), [], AS_SOURCE)
    const code = standalone(ajv, validate)
    return `${JSON.stringify(plugin.type)}: (module, require) => {${code}}`
  })
  return `export default {\n${entries.join(",\n")}\n}\n`
}

const ownerOf = ({ type }: Pick<Plugin, "type">) => `The schema of plugin "${type}"`

/** A schema that is sure to compile is compiled at its first use, since a site has dozens and starts with none of them. */
function validatorOf(schema: JsonSchema, owner: string, references: readonly JsonSchema[] = []): Validator {
  const make = () => inPlainWords(compile(schema, owner, references).validate, schema)
  if (references.length || !isSureToCompile(schema)) return make()
  let validator: Validator | undefined
  return (value) => {
    validator ??= make()
    return validator(value)
  }
}

/** Ajv finds faults in these keywords that the meta-schema lets through. */
const FALLIBLE = /^(id|nullable|pattern|patternProperties|\$(?!schema$|comment$|id$).*)$/

function isSureToCompile(schema: JsonSchema): boolean {
  const ids: unknown[] = []
  function isPlain(part: unknown): boolean {
    if (typeof part !== "object" || !part) return true
    return Object.entries(part).every(([key, value]) => {
      if (key === "$id") ids.push(value)
      if (FALLIBLE.test(key) || (key === "enum" && !value?.length)) return false
      return isPlain(HOLD_MAPS.includes(key) ? Object.values(value ?? {}) : value)
    })
  }
  try {
    const isValid = metaChecker().validateSchema(schema) === true
    return isValid && isPlain(schema) && ids.length < 2 && ids.every((id) => /^\w+$/.test(String(id)))
  } catch {
    return false
  }
}

function metaChecker(): Ajv2020 {
  sharedChecker ??= new Ajv2020(OPTIONS)
  return sharedChecker
}

function compile(schema: JsonSchema, owner: string, references: readonly JsonSchema[] = [], options: Options = {}) {
  // Ajv remembers every `$id` that it meets. Schemas get an instance each, so that two may use the same one, but share
  // the instance that has compiled the meta-schema, which is the slow part.
  const checker = metaChecker()
  try {
    const hasOwnDialect = references.some(({ $id }) => $id !== undefined && $id === schema.$schema)
    if (hasOwnDialect || checker.validateSchema(schema)) {
      // Adding the meta-schemas costs more than compiling a small schema, and hardly any refers to them.
      const meta =
        references.length > 0 || JSON.stringify({ ...schema, $schema: undefined }).includes("json-schema.org")
      const own = { meta, validateSchema: false, messages: false, schemas: [...references] }
      const ajv = new Ajv2020({ ...OPTIONS, ...options, ...own })
      ajv.removeKeyword("pattern").addKeyword(boundedPattern)
      return { ajv, validate: ajv.compile(schema) }
    }
  } catch (error) {
    const { missingRef } = error as { missingRef?: string }
    const path = pathTo(schema, (key, value) =>
      key === "$ref" ? missingRef?.endsWith(value) : key === "pattern" && !isRegExp(value),
    )
    throw new QuoinError(`${owner} is invalid${path ? ` at ${path}` : ""}: ${messageOf(error)}.`, { cause: error })
  }
  const [error] = checker.errors ?? []
  throw new QuoinError(`${owner} is invalid at ${error?.instancePath || "its top"}: ${error?.message}.`)
}

/** Ajv does not say where a reference or a pattern is broken. */
function pathTo(part: unknown, isBroken: (key: string, value: string) => boolean | undefined): string | undefined {
  for (const [key, value] of typeof part === "object" && part ? Object.entries(part) : []) {
    const below = typeof value === "string" ? (isBroken(key, value) ? "" : undefined) : pathTo(value, isBroken)
    if (below !== undefined) return pointerTo(key) + below
  }
  return undefined
}

function isRegExp(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, "u"))
  } catch {
    return false
  }
}
