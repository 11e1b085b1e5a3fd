import type { FieldsOf, IndexOf } from "./inferred.ts"

export interface Paging {
  /** From 1 to 100, and 100 unless given. */
  readonly limit?: number
  /** The `next` of the part before. */
  readonly cursor?: string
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
    // A value that is missing by mistake must not match everything.
    const bounds: object = condition && typeof condition === "object" ? condition : { eq: condition ?? "" }
    for (const [bound, values] of Object.entries(bounds)) {
      if (bound !== "in") parameters.append(`${index}.${bound}`, String(values ?? ""))
      else if (values.length) for (const value of values) parameters.append(`${index}.eq`, String(value ?? ""))
      // A URL has no empty list. Nothing is less than a missing value, so this matches as little.
      else parameters.append(`${index}.lt`, "")
    }
  }
  const search = String(parameters)
  return search && `?${search}`
}
