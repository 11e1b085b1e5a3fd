import type { ErrorObject } from "ajv"
import { described, type Message, msg, term } from "./i18n.ts"
import { own, pointerTo, stepsOf } from "./json.ts"
import type { Problem, Validator } from "./problem.ts"
import { partOf, resolveSchema, schemaAt } from "./schema/resolve.ts"
import { choicesOf, humanize, type JsonSchema } from "./schema/schema.ts"

/** A function that Ajv compiled with `verbose` and `allErrors`. */
export interface AjvFunction {
  (value: unknown): unknown
  errors?: ErrorObject[] | null
}

/** Wraps an Ajv function so that it answers in a content manager's words. */
export function inPlainWords(validate: AjvFunction, root: JsonSchema): Validator {
  return (value) => {
    if (validate(value)) return []
    const problems = settleChoices(validate.errors ?? [])
      .filter((error) => error.keyword !== "if" && !error.propertyName)
      .map((error) => describe(error, value, root))
    return [...new Map(problems.map((problem) => [`${problem.pointer} ${problem.detail}`, problem])).values()]
  }
}

/** A failed choice reports every branch. Keep the branch that the value was meant for, or else the choice alone. */
function settleChoices(errors: readonly ErrorObject[]): ErrorObject[] {
  const dropped = new Set<ErrorObject>()
  errors.forEach((choice, index) => {
    if (choice.keyword !== "anyOf" && choice.keyword !== "oneOf") return
    const refs = (choice.schema as JsonSchema[]).map((option) => option?.$ref)
    const branches = refs.map((): ErrorObject[] => [])
    // Ajv lists the errors of the branches directly before that of the choice.
    for (let i = index - 1; i >= 0; i--) {
      const error = errors[i] as ErrorObject
      if (!`${error.instancePath}/`.startsWith(`${choice.instancePath}/`)) break
      const starts = (path?: string) => path && error.schemaPath.startsWith(`${path}/`)
      branches[refs.findIndex((ref, n) => starts(`${choice.schemaPath}/${n}`) || starts(ref))]?.push(error)
    }
    const depth = stepsOf(choice.instancePath).length
    const rulesOut = ({ keyword, instancePath, params }: ErrorObject) =>
      stepsOf(instancePath).length - depth <=
      (keyword === "const" || (keyword === "enum" && params.allowedValues.length === 1)
        ? 1
        : keyword === "type"
          ? 0
          : -1)
    const meant = branches.filter((branch) => branch.length && !branch.some(rulesOut))
    const kept = meant.length === 1 && !choice.params.passingSchemas ? meant[0] : undefined
    for (const error of branches.filter((branch) => branch !== kept).flat()) dropped.add(error)
    if (kept) dropped.add(choice)
  })
  return errors.filter((error) => !dropped.has(error))
}

function describe(error: ErrorObject, value: unknown, root: JsonSchema): Problem {
  const { keyword, params, instancePath, data } = error
  const missing: string | undefined = params.missingProperty
  const child = missing ?? params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName
  const pointer = instancePath + (child === undefined ? "" : pointerTo(child))
  // The rule may stand in a condition or a branch, but the field's title and messages are where the form finds them.
  const field = schemaAt(root, value, stepsOf(missing === undefined ? instancePath : pointer))
  const rule = resolveSchema(error.parentSchema as JsonSchema, data, root)
  const schema =
    missing === undefined
      ? { ...field, ...rule }
      : { ...resolveSchema(partOf(rule, missing), undefined, root), ...field }
  const name = stepsOf(pointer).at(-1) ?? ""
  const isEmpty =
    missing !== undefined ||
    (data === "" && ["minLength", "pattern", "format"].includes(keyword)) ||
    (data === null && ["type", "enum"].includes(keyword) && /^\d+$/.test(name))
  if (isEmpty) {
    const fallback = /^\d*$/.test(name) ? "value" : humanize(name)
    return { pointer, ...described(own(schema.messages, "required") ?? askFor(schema, fallback)) }
  }
  const message = own(schema.messages, keyword) ?? own(MESSAGES, keyword)?.(params, schema, data)
  return { pointer, ...described(message ?? msg`This value is not allowed`) }
}

/** Each English article has its own sentence. A translation, which cannot know the noun's gender, does without one. */
function askFor(schema: JsonSchema, fallback: string): Message {
  const name = (schema.title ?? fallback).replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase())
  const noun = term(name)
  const article = articleFor(name)
  const isChosen = ["image", "reference", "color"].includes(schema.format ?? "") || choicesOf(schema) || schema.oneOf
  if (isChosen) return { a: msg`Choose a ${noun}`, an: msg`Choose an ${noun}`, the: msg`Choose the ${noun}` }[article]
  if (schema.type === "array")
    return { a: msg`Add a ${noun}`, an: msg`Add an ${noun}`, the: msg`Add the ${noun}` }[article]
  return { a: msg`Enter a ${noun}`, an: msg`Enter an ${noun}`, the: msg`Enter the ${noun}` }[article]
}

function articleFor(noun: string): "a" | "an" | "the" {
  const isPlural = /[^su]s$/.test(noun)
  if (isPlural) return "the"
  const startsWithVowelSound = /^([aeio]|u(?!ni|s|rl)|[AEFHILMNORSX][A-Z])/.test(noun)
  return startsWithVowelSound ? "an" : "a"
}

const TYPES: Record<string, string> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "yes or no",
  array: "a list",
  object: "a group of fields",
  null: "nothing",
}

const FORMATS: Record<string, Message> = {
  email: msg`Enter an email address, such as name@example.com`,
  uri: msg`Enter a web address, such as https://example.com`,
  url: msg`Enter a web address, such as https://example.com`,
  link: msg`Enter a web address, a path such as /about/, or a mailto: or tel: link`,
  color: msg`Enter a colour, such as #1a8a5a`,
  date: msg`Enter a date, such as 2030-12-31`,
  time: msg`Enter a time with its zone, such as 09:30:00+01:00`,
  "date-time": msg`Enter a date and a time with its zone, such as 2030-12-31T09:30:00Z`,
}

function choose(_: unknown, schema: JsonSchema): Message {
  const choices = choicesOf(schema)
  if (!choices) return msg`This must match exactly one of the options`
  if (choices.length > 8) return msg`Choose one of the options`
  const list: Message = {
    template: choices.map((_, index) => `{${index}}`).join(", "),
    values: choices.map(({ title }) => term(title)),
  }
  return msg`Choose one of: ${list}`
}

function wrongType({ type }: ErrorObject["params"], _: JsonSchema, data: unknown): string | Message {
  const types: string[] = [type].flat().flatMap((name) => name.split(","))
  // What a number field keeps as text when it cannot tell a thousands separator from a decimal one.
  const [, whole, separator, rest] =
    /^\s*(-?[1-9]\d{0,2})([.,])(\d{3})\s*$/.exec(typeof data === "string" ? data : "") ?? []
  if (whole && types.includes("number")) {
    const thousands = `${whole}${rest}`
    const fraction = `${whole}${separator}${rest}0`
    return msg`Write ${thousands} if you mean thousands, or ${fraction} if you mean a fraction`
  }
  const named = types.filter((name) => name !== "null" || types.length === 1)
  // The types are few, so each combination is translated as a sentence of its own.
  return `Enter ${named.map((name) => TYPES[name]).join(" or ")}`
}

type Describe = (params: ErrorObject["params"], schema: JsonSchema, data: unknown) => string | Message

const tooManyItems: Describe = ({ limit }) =>
  limit === 1 ? msg`Keep at most 1 item` : msg`Keep at most ${limit} items`

/** The stock message of each keyword. */
const MESSAGES: Record<string, Describe> = {
  type: wrongType,
  format: ({ format }) => own(FORMATS, format) ?? msg`Enter a valid ${format}`,
  pattern: () => msg`This is not in the expected format`,
  minLength: ({ limit }) => (limit === 1 ? msg`Enter at least 1 character` : msg`Enter at least ${limit} characters`),
  maxLength: ({ limit }) => (limit === 1 ? msg`Enter at most 1 character` : msg`Enter at most ${limit} characters`),
  minimum: ({ limit }) => msg`Enter ${limit} or more`,
  maximum: ({ limit }) => msg`Enter ${limit} or less`,
  exclusiveMinimum: ({ limit }) => msg`Enter more than ${limit}`,
  exclusiveMaximum: ({ limit }) => msg`Enter less than ${limit}`,
  multipleOf: ({ multipleOf }) => msg`Enter a multiple of ${multipleOf}`,
  minItems: ({ limit }) => (limit === 1 ? msg`Add at least 1 item` : msg`Add at least ${limit} items`),
  maxItems: tooManyItems,
  items: tooManyItems,
  uniqueItems: ({ i, j }) => msg`Items ${Math.min(i, j) + 1} and ${Math.max(i, j) + 1} are the same; remove one`,
  contains: () => msg`A required item is missing`,
  minProperties: ({ limit }) => (limit === 1 ? msg`Fill in at least 1 field` : msg`Fill in at least ${limit} fields`),
  maxProperties: ({ limit }) => (limit === 1 ? msg`Fill in at most 1 field` : msg`Fill in at most ${limit} fields`),
  additionalProperties: ({ additionalProperty }) => msg`There is no field “${additionalProperty}”`,
  unevaluatedProperties: ({ unevaluatedProperty }) => msg`There is no field “${unevaluatedProperty}”`,
  propertyNames: ({ propertyName }) => msg`“${propertyName}” cannot be used as a name`,
  "false schema": () => msg`Remove this value`,
  const: ({ allowedValue }) =>
    allowedValue === true ? msg`Tick this box` : msg`This must be ${JSON.stringify(allowedValue)}`,
  enum: choose,
  anyOf: choose,
  oneOf: choose,
}
