// What the routes under `/_api` answer with.
import type { BlockOf, CollectionName, FieldsOf, PageFieldsOf, PageTypeKey } from "./inferred.ts"

/** A part of a list. Pass `next` as the `cursor` for more. */
export interface Listed<Item> {
  readonly items: readonly Item[]
  readonly next: string | null
}

export interface PageLink {
  readonly id: string
  readonly title: string
  readonly url: string
}

export interface PageSummary extends PageLink {
  readonly parent: string | null
  readonly type: string
  readonly language: string
  readonly publishedAt: string
}

export interface MenuItem extends PageLink {
  readonly children: readonly MenuItem[]
}

export interface LanguageLink {
  readonly language: string
  /** What the language calls itself. */
  readonly title: string
  readonly url: string
  readonly current: boolean
  /** False if the page has no live translation, and `url` is that of the language's home page. */
  readonly exact: boolean
}

type Regions<Site> = { readonly [key: string]: readonly BlockOf<Site>[] }

interface PageOfType<Site, Key> extends PageLink {
  readonly type: Key
  readonly language: string
  readonly description: string
  /** For link previews. */
  readonly image?: {
    readonly alt: string
    readonly share: { readonly url: string; readonly width: number; readonly height: number }
  }
  /** Whether search engines are to leave it out. */
  readonly noindex?: boolean
  /** Where visitors are sent, instead of being shown the page. */
  readonly redirect?: string
  readonly fields: PageFieldsOf<Site, Key>
  /** From the root down. */
  readonly ancestors: readonly PageLink[]
  readonly translations: readonly LanguageLink[]
  /** With inheritance applied. */
  readonly regions: Regions<Site>
}

type PageOfEach<Site, Key> = Key extends string ? PageOfType<Site, Key> : never

/** A union that `type` tells apart, if the site makes its page types with `definePageType`. */
export type Page<Site = unknown> = [PageTypeKey<Site>] extends [never]
  ? PageOfType<Site, string>
  : PageOfEach<Site, PageTypeKey<Site>>

export interface Entry<Site = unknown, Name = string> {
  readonly id: string
  readonly title: string
  /** Missing if its collection gives it none. */
  readonly url?: string
  /** Only in a translatable collection. */
  readonly language?: string
  readonly fields: FieldsOf<Site, Name>
  readonly regions: Regions<Site>
}

export interface Redirect {
  readonly from: string
  readonly to: string
  readonly status: 301 | 302
}

export interface SearchResult extends PageLink {
  /** `"page"`, or the name of a collection. */
  readonly kind: string
  readonly language: string
  /** HTML, with the matching words in `<mark>`. */
  readonly excerpt: string
}

type EntryPreview<Site, Name> = Name extends string
  ? { readonly kind: "entry"; readonly collection: Name; readonly entry: Entry<Site, Name> }
  : never

/** A draft may be incomplete: any field of it may be missing, whatever its type says. */
export type Preview<Site = unknown> =
  { readonly kind: "page"; readonly page: Page<Site> } | EntryPreview<Site, CollectionName<Site>>
