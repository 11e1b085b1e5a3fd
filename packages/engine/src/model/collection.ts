import {
  type Block,
  type Content,
  isObject,
  type JsonObject,
  type JsonSchema,
  type Plugin,
  type Question,
  type Referenced,
  type Region,
  type Role,
  titleOf,
  type User,
} from "@quoin/core"
import type { Download, Image, ImageValue } from "@quoin/images"
import type { Html } from "@quoin/render"
import type { Reverse } from "./application.ts"

/** Fields as they are stored and sent, given their type as renderers receive them. */
export type Plain<Value> = Value extends unknown
  ? "~translated" extends keyof Value
    ? { readonly [language: string]: Plain<Value["~translated"]> }
    : Value extends Html
      ? string | JsonObject
      : Value extends Image
        ? ImageValue
        : Value extends Referenced | Download
          ? string
          : Value extends object
            ? { readonly [Key in keyof Value]: Plain<Value[Key]> }
            : Value
  : never

/** An entry as renderers receive it. */
export interface LiveEntry<Fields = JsonObject> {
  readonly id: string
  readonly title: string
  readonly url: string | undefined
  /** Only in a translatable collection. */
  readonly language?: string
  readonly fields: Fields
  /** Pass a region's blocks to `context.render`. */
  readonly content: Content
}

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : Value
type Condition<Value> =
  Value | null | { readonly [Bound in "lt" | "lte" | "gt" | "gte"]?: Value } | { readonly in: readonly Value[] }
type Sortable<Index extends string> = Index | "title" | "updatedAt"

/** Conditions on indexes, all of which must hold. A list matches by any of its items, and `null` a missing value. */
export type Where<Fields = JsonObject, Index extends string = string> = {
  readonly [Name in Sortable<Index> | "language" | "translationOf"]?: Condition<
    Name extends keyof Fields ? ItemOf<Plain<Fields[Name]>> : string
  >
} & {
  /** At least one of these must hold. */
  readonly or?: "or" extends keyof Fields ? unknown : readonly Where<Fields, Index>[]
  /** All of these must hold. It is for having more than one `or`. */
  readonly and?: "and" extends keyof Fields ? unknown : readonly Where<Fields, Index>[]
}

export interface Query<Fields = JsonObject, Index extends string = string> {
  readonly where?: Where<Fields, Index>
  /** Only among these entries. */
  readonly ids?: readonly string[]
  /** With `-` in front, downwards. The collection's own order unless given. */
  readonly sort?: `${"" | "-"}${Sortable<Index>}`
  /** Without one, all that match. With 0, only the totals. */
  readonly limit?: number
  readonly offset?: number
}

export type Groupable<Index extends string> = Index | "title" | "language" | "translationOf"

/** What to work out over all the entries that match, whatever the `limit`. */
export interface Totalling<Sum extends string = string, By extends string = string> {
  /** Indexes that hold numbers, or texts such as `"19.90"`. */
  readonly sum?: Sum | readonly Sum[]
  readonly groupBy?: By | readonly By[]
}

/** Exact, and so decimal texts such as `"0.3"`. */
type Sums<Sum extends string> = { readonly [Name in Sum]: string }

interface Group<Fields, Sum extends string, By extends string> {
  /** What its entries have in common. `null` stands for a missing value. */
  readonly by: {
    readonly [Name in By]: (Name extends keyof Fields ? Exclude<ItemOf<Plain<Fields[Name]>>, undefined> : string) | null
  }
  readonly count: number
  readonly sums: Sums<Sum>
}

/** What a `Totalling` adds to the result of `find`. */
export type Totals<Fields, Sum extends string, By extends string> = ([Sum] extends [never]
  ? unknown
  : { sums: Sums<Sum> }) &
  ([By] extends [never] ? unknown : { groups: Group<Fields, Sum, By>[] })

export interface CollectionSettings<Fields = JsonObject, Index extends string = string> {
  /** Lower-case letters, digits and hyphens. References name it in `to`. */
  readonly name: string
  readonly title?: string
  /** The JSON Schema of an entry's `fields`. One at its top with the format `slug` follows the title, as a page's does. */
  readonly schema?: object
  /** Count it up whenever stored fields have to change to fit the schema. 1 if absent. */
  readonly version?: number
  /** For each version after the first, the function that turns the fields of the version before into it. */
  readonly migrations?: Plugin["migrations"]
  readonly regions?: readonly Region[]
  /** Makes the title of the fields, as in `"{day}: {hours}"`. Without it, each entry has a title to fill in. */
  readonly label?: string
  /** With `false`, entries are plain records: a save must be complete, is live at once, and leaves no history. */
  readonly drafts?: boolean
  /** An entry goes live only in a version that someone other than its writer has approved. */
  readonly requiresApproval?: boolean
  /** Each entry has a language, and may be the translation of another. A page's queries find those in its language. */
  readonly translatable?: boolean
  /** It has exactly one entry, such as the site's settings. */
  readonly singleton?: boolean
  /** With several sites, each has entries of its own. Unless given, that holds for a singleton, and others are shared. */
  readonly perSite?: boolean
  /** Pages cannot read it, and so its changes concern no cache. */
  readonly private?: boolean
  /** Anyone can read its live entries as JSON, at `/_api/collections/NAME`. */
  readonly api?: boolean
  /** Visitors find its live entries when they search the site. It needs a `url`. */
  readonly searchable?: boolean
  /** Its entries can have private files, which `quoin.attachments()` adds and the admin offers for download. */
  readonly attachments?: boolean
  /**
   * Its entries are what the form builder stores, and the admin shows them as the inbox. `questionsIn` finds a form's
   * fields among the blocks of a page, for submissions that were stored without their labels.
   */
  readonly inbox?: { questionsIn(blocks: readonly Block[], form: string): Question[] }
  /** The fields that queries can filter and sort by, besides `title` and `updatedAt`. */
  readonly indexes?: readonly Index[]
  /** The indexes in which no two live entries of one language may agree. */
  readonly unique?: readonly NoInfer<Index>[]
  readonly sort?: `${"" | "-"}${Sortable<NoInfer<Index>>}`
  /** The fields that the admin's list shows, and the indexes that it can filter by. */
  readonly columns?: readonly string[]
  readonly filters?: readonly NoInfer<Index>[]
  readonly access?: {
    /** `author` unless given. Whoever may not read may not write or publish either. */
    readonly read?: Role
    /** `author` unless given, or `editor` for plain records. With `false`, only scripts write. */
    readonly write?: Role | false
    /** Also for deleting. `editor` unless given. */
    readonly publish?: Role
    /** Limits a user to the entries that match. */
    only?(user: User): Where<Fields, NoInfer<Index>> | undefined
    /**
     * The page that an entry belongs to, by its id or its path. A user who is limited to a subtree then sees only the
     * entries of its pages.
     */
    page?(fields: Plain<Fields>): string | undefined
  }
  /** Where an entry is on the site. References to it and `entry.url` give this. */
  url?(
    entry: { readonly id: string; readonly fields: Plain<Fields>; readonly language?: string },
    reverse: Reverse,
  ): string | undefined | Promise<string | undefined>
}

/** A kind of document that a site defines, as far as storing and finding its entries goes. */
export interface CollectionModel<Fields = unknown, Index extends string = string> extends CollectionSettings {
  /** Carries the types of the fields and the indexes; never set. */
  readonly "~types"?: { readonly fields: Fields; readonly index: Index }
}

export const nameOf = ({ name: key, title }: CollectionModel): string => titleOf({ key, title })

export const isPerSite = ({ perSite, singleton }: CollectionModel): boolean => perSite ?? Boolean(singleton)

/** What the entries of a translatable collection are found by, besides their fields. */
export const LANGUAGE_INDEXES = ["language", "translationOf"]

export function indexesOf({ indexes = [], translatable }: CollectionModel): string[] {
  return ["title", "updatedAt", ...(translatable ? LANGUAGE_INDEXES : []), ...indexes]
}

/** The names of the fields that are slugs, given the schema of all. */
export function slugFieldsOf({ properties = {} }: JsonSchema): string[] {
  return Object.entries(properties).flatMap(([name, field]) => (isObject(field) && field.format === "slug" ? name : []))
}
