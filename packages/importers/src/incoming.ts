// What an importer hands over, and where it goes.
import { type JsonObject, type JsonSchema, QuoinError } from "@quoin/core"
import type { CollectionModel, Data, Delivery, PageInput, Repository, SiteModel } from "@quoin/engine"

/** The site that is imported into. */
export interface ImportTarget extends Repository {
  readonly data: Data
  readonly delivery: Delivery
}

/** A page or an entry of another system, without its content. */
export interface Incoming {
  /** Tells it from all others, in this import and the next. */
  readonly key: string
  readonly parent?: string
  /** The key of the page that it is a translation of. */
  readonly original?: string
  readonly collection?: string
  readonly title: string
  readonly slug: string
  readonly live: boolean
  /** When it is to be unpublished. */
  readonly until?: string
  /** The path that it had, if it had one. */
  readonly path?: string
  /** The addresses that led to it. */
  readonly oldPaths: readonly string[]
  /** Those that it had before. They give way to the `oldPaths` of any other. */
  readonly formerPaths?: readonly string[]
  /** Whether it goes to another part of the site on purpose, as posts do. */
  readonly isRelocated?: boolean
  readonly settings?: Pick<PageInput, "type" | "language" | "menu" | "staticPath">
}

/** What is read of it once every page has its place. An entry has only `content` and `fields`. */
export interface Filling extends Pick<PageInput, "content" | "description" | "image" | "redirect"> {
  readonly fields?: JsonObject
}

export interface Destination {
  /** The region that content goes to unless it says otherwise. A collection may have none. */
  readonly main: string | undefined
  readonly regions: readonly string[]
  /** That of the fields. */
  readonly schema: JsonSchema
}

export function destinationOf(site: SiteModel, item: Pick<Incoming, "collection" | "settings">): Destination {
  const collection = item.collection === undefined ? undefined : collectionOf(site, item.collection)
  const type = site.typeOf(item.settings?.type ?? "")
  const regions = ((collection ?? type).regions ?? []).map(({ key }) => key)
  const schema = collection ? site.fieldsSchema(collection) : site.pageShape(type.key).schema.properties?.fields
  return { main: regions.includes("main") ? "main" : regions[0], regions, schema: (schema ?? {}) as JsonSchema }
}

export function collectionOf({ collections }: SiteModel, name: string): CollectionModel {
  const collection = collections.get(name)
  if (collection) return collection
  throw new QuoinError(`There is no collection “${name}”. There are: ${[...collections.keys()].join(", ") || "none"}.`)
}

/** The site's language for the first of some codes that it has, such as `de` for `de_CH`. */
export function languageFor({ languages }: SiteModel, ...codes: readonly string[]): string | undefined {
  const wanted = codes.map((code) => code.toLowerCase().replaceAll("_", "-"))
  const baseOf = (code: string) => code.toLowerCase().split("-")[0]
  const exact = wanted.flatMap((code) => languages.filter((language) => language.toLowerCase() === code))
  const general = wanted.flatMap((code) => languages.filter((language) => language === baseOf(code)))
  const related = wanted.flatMap((code) => languages.filter((language) => baseOf(language) === baseOf(code)))
  return exact[0] ?? general[0] ?? related[0]
}
