import type { TUnsafe } from "typebox"
import type { Declaring } from "../declared.ts"
import type { JsonObject } from "../json.ts"
import type { JsonSchema } from "./schema.ts"

type Keywords = Pick<JsonSchema, "title" | "description" | "messages" | "ui">

/** A document as a renderer receives a reference to it. */
export interface Referenced {
  readonly id: string
  readonly title: string
  /** Missing for an entry whose collection gives it none. */
  readonly url: string | undefined
}

/**
 * The schema of a link to a page, a URL, a mail address or a phone number. A page is stored as `page:ID`, so the link
 * follows it. A renderer receives the URL, or `undefined` while that page is not live.
 */
export function link(keywords: Keywords = {}): TUnsafe<string | undefined> {
  return { type: "string", format: "link", minLength: 1, ...keywords } as unknown as TUnsafe<string | undefined>
}

/** The same for an entry whose `fields` the schema asks for. */
export interface ReferencedEntry<Fields = JsonObject, Api = boolean> extends Referenced {
  /** Only in a translatable collection. */
  readonly language?: string
  readonly fields: Fields
  /** Carries whether JSON has the fields too; never set. */
  readonly "~api"?: Api
}

/** What `defineCollection` returns. */
interface Target extends Declaring {
  readonly name: string
  readonly "~types"?: { readonly fields: unknown }
}

type FieldsOf<To extends Target> = NonNullable<To["~types"]>["fields"]
type FactsOf<To> = To extends Declaring<infer All> ? NonNullable<All[Exclude<keyof All, "~">]> : unknown
type ApiOf<To> = FactsOf<To> extends { api: true } ? true : boolean

/**
 * The schema of a reference to an entry, with all or some of its `fields` as renderers receive them.
 *
 * @example
 * reference({ to: authors, fields: ["role", "photo"] })
 */
export function reference<To extends Target, const Name extends keyof FieldsOf<To> = keyof FieldsOf<To>>(
  keywords: Keywords & { readonly to: To; readonly fields: true | readonly Name[] },
): TUnsafe<ReferencedEntry<Pick<FieldsOf<To>, Name>, ApiOf<To>> | undefined>
/** The same by the collection's name, for one that refers to itself or is defined later. `Fields` is taken on trust. */
export function reference<Fields = JsonObject>(
  keywords: Keywords & { readonly to: string; readonly fields: true | readonly NoInfer<keyof Fields>[] },
): TUnsafe<ReferencedEntry<Fields> | undefined>
/**
 * The schema of a reference to a document of some kind, a page unless `to` says otherwise. It is stored as the id. A
 * renderer receives the document's title and URL, or `undefined` while it is not live.
 */
export function reference(keywords?: Keywords & { readonly to?: string | Target }): TUnsafe<Referenced | undefined>
export function reference(keywords: Keywords & { readonly to?: string | Target } = {}): unknown {
  const { to = "page" } = keywords
  return { type: "string", format: "reference", minLength: 1, ...keywords, to: typeof to === "string" ? to : to.name }
}
