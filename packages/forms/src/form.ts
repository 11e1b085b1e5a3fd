import { type JsonObject, type JsonSchema, type Message, own, QuoinError, TIDY, type Validator } from "@quoin/core"
import { compileSchema } from "@quoin/core/compile"
import {
  choicesOf,
  decimalSign,
  humanize,
  POSTED_FILES,
  parseNumber,
  type ReceivedFile,
  resolveSchema,
  typesOf,
  upgradeSchema,
} from "@quoin/core/forms"
import { translateMessage } from "@quoin/core/words"
import type { Static, TSchema } from "typebox"
import { autocompleteOf } from "./autocomplete.ts"
import { chooseAgain, hintFor, isUpload, problemsWith } from "./uploads.ts"

/** A posted form, as `express.urlencoded()` or `readForm()` parses it. */
export type Posted = { readonly [name: string]: unknown }

export interface FormOptions {
  /** Starts the ids and the names of its controls. Each form on a page needs its own. */
  readonly prefix?: string
  /** What it shows until it has been posted. The schema's defaults fill in the rest. */
  readonly initial?: JsonObject
  /** For numbers. `en` unless given. */
  readonly language?: string
  /**
   * Gets every label, help text and message, in English, and returns what it does not know unchanged. For a message with
   * values it may know the template, such as `Enter at most {0} characters`, or the finished sentence.
   */
  readonly translate?: (english: string) => string
}

/** One field, ready to be written. */
export interface FormField {
  /** The `id` and the `name` of its control. */
  readonly id: string
  readonly name: string
  readonly schema: JsonSchema
  readonly label: string
  readonly help: string | undefined
  readonly required: boolean
  readonly autocomplete?: string
  /** What was typed or chosen, as it was. */
  readonly typed: readonly string[]
  readonly errors: readonly string[]
  readonly choices: readonly { readonly value: string; readonly label: string }[] | undefined
}

const validators = new WeakMap<JsonSchema, Validator>()

/**
 * A form for a JSON Schema of an object, whose properties are texts, numbers, booleans, choices, lists of choices or files.
 *
 * @example
 * const form = new Form(Type.Object({ email: Type.String({ format: "email" }) })).bind(request.body)
 * if (form.value) await subscribe(form.value.email)
 */
export class Form<const Schema extends TSchema = JsonSchema> {
  readonly fields: ReadonlyMap<string, FormField>
  /** What was posted, with the schema's types. It is there only if all of it is valid. */
  readonly value: Static<Schema> | undefined
  /** Those that belong to no field. */
  readonly errors: readonly string[]
  /** For the attribute of that name on the `<form>`, without which a browser sends no files. */
  readonly enctype: "multipart/form-data" | "application/x-www-form-urlencoded"
  readonly translate: (english: string) => string
  readonly #again: (posted: Posted | undefined, added?: readonly FormError[]) => Form<Schema>
  readonly #state: readonly [Posted | undefined, readonly FormError[]]

  constructor(schema: Schema, options?: FormOptions)
  /** @internal */
  constructor(schema: Schema, options: FormOptions, posted: Posted | undefined, added?: readonly FormError[])
  constructor(given: Schema, options: FormOptions = {}, posted?: Posted, added: readonly FormError[] = []) {
    const { prefix, initial, language = "en", translate = (text) => text } = options
    const root = upgradeSchema(given)
    const { properties = {}, required = [] } = resolveSchema(root, {}, root)
    const parts = Object.entries(properties).map(([key, part]) => {
      const schema = resolveSchema(part, undefined, root)
      const options = choicesOf(isList(schema) ? resolveSchema(schema.items, undefined, root) : schema)
      if (typesOf(schema)[0] === "object" || (isList(schema) && !options)) {
        throw new QuoinError(
          `The field "${key}" is a group or a free list, for which there is no control. Give it a form of its own.`,
        )
      }
      const name = prefix ? `${prefix}-${key}` : key
      const sent = posted ? own(posted, name) : (own(initial, key) ?? schema.default)
      const typed = [sent ?? []].flat().map(String)
      const files = isUpload(schema) ? filesIn(posted).filter(({ field }) => field === name) : undefined
      return { key, name, schema, typed, files, options: typesOf(schema)[0] === "boolean" ? undefined : options }
    })

    const value = Object.fromEntries(
      parts.map((part) => [part.key, read(part, language)]).filter(([, one]) => one !== undefined),
    )
    if (posted && !validators.has(root)) validators.set(root, compileSchema(root))
    const found = (posted && validators.get(root)?.(value)) || []
    const others = [
      ...found.map(({ pointer, detail, i18n }) => ({
        field: pointer.split("/")[1]?.replaceAll("~1", "/").replaceAll("~0", "~"),
        message: i18n ?? detail,
      })),
      ...added,
    ]
    const uploads = parts.filter(({ files }) => files)
    const problems = posted || added.length ? withFileProblems(others, uploads) : []
    const shown = (message: string | Message) => translateMessage(message, language, translate)
    const errorsOf = (test: (field?: string) => boolean) => {
      const matching = problems.filter(({ field }) => test(field))
      const texts = matching.map(({ message }) => shown(message))
      return [...new Set(texts)]
    }

    const fieldOf = ({ key, name, schema, typed, options }: (typeof parts)[number]): [string, FormField] => [
      key,
      {
        ...{ name, schema, typed, id: `field-${name.replace(/\s/g, "_")}` },
        label: translate(schema.title ?? humanize(key)),
        help: helpFor(schema, shown),
        autocomplete: autocompleteOf(key, schema),
        // An empty box is a valid "no".
        required: typesOf(schema)[0] === "boolean" ? schema.const === true : required.includes(key),
        errors: errorsOf((field) => field === key),
        choices: options?.map(({ value, title }) => ({ value: String(value), label: translate(title) })),
      },
    ]
    this.fields = new Map(parts.map(fieldOf))
    this.errors = errorsOf((field) => !this.fields.has(field ?? ""))
    this.value = posted && !problems.length ? (value as Static<Schema>) : undefined
    this.enctype = uploads.length ? "multipart/form-data" : "application/x-www-form-urlencoded"
    this.translate = translate
    this.#state = [posted, added]
    this.#again = (posted, added) => new Form(given, options, posted, added)
  }

  /** The same form with what was posted: coerced, checked, and kept as typed. */
  bind(posted: Posted): Form<Schema> {
    return this.#again(posted)
  }

  /** The same form with one more error, which a schema could not find. */
  withError(detail: string | Message, field?: string): Form<Schema> {
    const [posted, added] = this.#state
    return this.#again(posted, [...added, { field, message: detail }])
  }
}

interface FormError {
  readonly field: string | undefined
  readonly message: string | Message
}

export const isList = (schema: JsonSchema): boolean => typesOf(schema)[0] === "array"

interface Part {
  readonly key: string
  readonly schema: JsonSchema
  readonly typed: readonly string[]
  readonly options?: readonly { value: unknown }[]
  /** Only a file field has this. */
  readonly files?: readonly ReceivedFile[]
}

function filesIn(posted: { readonly [POSTED_FILES]?: readonly ReceivedFile[] } = {}): readonly ReceivedFile[] {
  return posted[POSTED_FILES] ?? []
}

function helpFor(schema: JsonSchema, shown: (message: string | Message) => string): string | undefined {
  const notes = [schema.description, isUpload(schema) && hintFor(schema)].flatMap((note) => (note ? shown(note) : []))
  return notes.length ? notes.join(" ") : undefined
}

/** Adds what is wrong with the files; and if the form has to be sent again, asks for those that were fine. */
function withFileProblems(others: readonly FormError[], uploads: readonly Part[]): FormError[] {
  const refused = uploads.flatMap(({ key, schema, files = [] }) =>
    problemsWith(files, schema).map((message) => ({ field: key, message })),
  )
  const chosen = uploads
    .map((part) => ({ ...part, names: part.typed.filter(Boolean) }))
    .filter(({ key, names }) => names.length && !refused.some(({ field }) => field === key))
  // A form without its `enctype` sends the names alone.
  const isComplete = chosen.every(({ files }) => files?.length)
  if (isComplete && !others.length && !refused.length) return []
  return [...others, ...refused, ...chosen.map(({ key, names }) => ({ field: key, message: chooseAgain(names) }))]
}

/** What cannot be read stays text, and the schema then says what is wrong with it. */
function read({ schema, typed, options, files }: Part, language: string): unknown {
  if (files) return files.length ? files.map(({ name, size, bytes }) => ({ name, size, bytes })) : undefined
  const [type] = typesOf(schema)
  const chosen = (text: string) => options?.find(({ value }) => String(value) === text)?.value ?? text
  if (type === "array") return typed.length ? [...new Set(typed)].map(chosen) : undefined
  const last = typed.at(-1) ?? ""
  const text = schema.format === "password" ? last : last.replace(/\r\n?/g, "\n").trim()
  if (type === "boolean") return !["", "false", "0", "off"].includes(text)
  if (!text) return undefined
  if (options) return chosen(last)
  if (type === "number" || type === "integer")
    return parseNumber(text, decimalSign(language), type === "integer") ?? text
  return own(TIDY, schema.format ?? "")?.(text) ?? text
}
