import type { FieldsOf, IndexOf } from "./inferred.ts"

export interface Paging {
  /** From 1 to 100, and 100 unless given. */
  readonly limit?: number
  /** The `next` of the part before. With `null` or without it, the list starts at its beginning. */
  readonly cursor?: string | null
}

export interface PageQuery extends Paging {
  /** A path. Only the pages directly below it are then listed, in the order of the tree. `null` is the top level. */
  readonly parent?: string | null
  readonly type?: string
  readonly language?: string
}

/** An index holds a reference as its id, and each item of a list. */
type Indexed<Value> = Value extends readonly (infer Item)[]
  ? Indexed<Item>
  : Value extends object
    ? string
    : unknown extends Value
      ? string | number | boolean
      : NonNullable<Value>

type Condition<Value> =
  Value | null | { readonly [Bound in "lt" | "lte" | "gt" | "gte"]?: Value } | { readonly in: readonly Value[] }

type Sortable<Site, Name> = IndexOf<Site, Name> | "title" | "updatedAt"

export interface EntryQuery<Site = unknown, Name = string> extends Paging {
  /** Conditions on indexes, all of which must hold. `null` matches a missing value. */
  readonly where?: {
    readonly [Index in Sortable<Site, Name> | "translationOf"]?: Condition<
      Index extends keyof FieldsOf<Site, Name> ? Indexed<FieldsOf<Site, Name>[Index]> : string
    >
  }
  /** With `-` in front, downwards. The collection's own order unless given. */
  readonly sort?: `${"" | "-"}${Sortable<Site, Name>}`
  /** Only the entries in this language, and translated fields in it. */
  readonly language?: string
}

/** A query as the parameters of a URL, with the question mark. */
export function searchOf({ where = {}, ...options }: { readonly where?: object }): string {
  const parameters = new URLSearchParams()
  for (const [name, value] of Object.entries(options))
    if (value !== undefined) parameters.append(name, String(value ?? ""))
  for (const [index, condition] of Object.entries(where)) {
    for (const [bound, values] of Object.entries(boundsOf(index, condition))) {
      if (bound !== "in") parameters.append(`${index}.${bound}`, textOf(index, values))
      else if (values.length) for (const value of values) parameters.append(`${index}.eq`, textOf(index, value))
      // A URL has no empty list. Nothing is less than a missing value, so this matches as little.
      else parameters.append(`${index}.lt`, "")
    }
  }
  const search = String(parameters)
  return search && `?${search}`
}

/** A mistaken condition must not match everything, as an empty list or a `Date` would for lack of properties. */
function boundsOf(index: string, condition: unknown): object {
  if (Array.isArray(condition)) throw new TypeError(`The condition on "${index}" is a list. Write { in: [...] }.`)
  const hasBounds = condition && typeof condition === "object" && !(condition instanceof Date)
  return hasBounds ? condition : { eq: condition }
}

function textOf(index: string, value: unknown): string {
  if (value && typeof value === "object") {
    throw new TypeError(`The condition on "${index}" has an object. Write a date as text, such as "2030-01-01".`)
  }
  return String(value ?? "")
}
