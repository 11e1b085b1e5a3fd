// The types that follow from a site's configuration. `Site` is `typeof config`.

type DeclaredIn<Site> = Site extends { readonly "~declares"?: infer Declares } ? Required<Declares> : object

/** What a site declares of one sort, by name. A definition whose name is only known as `string` is left out. */
type Declared<Site, Sort extends string, All = DeclaredIn<Site>> = {
  [Key in keyof All as Key extends `${Sort} ${infer Name}` ? (string extends Name ? never : Name) : never]: All[Key]
}

export type JsonObject = { readonly [name: string]: unknown }

/** A block of which only the outline is known. */
export interface UnknownBlock {
  readonly id: string
  readonly type: string
  readonly data: JsonObject
  readonly children?: readonly UnknownBlock[]
}

interface Leaf<Site, Name, Data> {
  readonly id: string
  readonly type: Name
  readonly data: Json<Site, Data>
}

interface Section<Site, Name, Data> extends Leaf<Site, Name, Data> {
  readonly children: readonly BlockOf<Site>[]
}

/** JSON has sections nested, and so has no closers. */
type BlockFor<Site, Name, Facts> = Facts extends { data: infer Data; sections: infer Sections }
  ? [Sections] extends [-1]
    ? never
    : [Sections] extends [1]
      ? Section<Site, Name, Data>
      : Leaf<Site, Name, Data>
  : never

type Union<Site, Blocks> = { [Name in keyof Blocks]: BlockFor<Site, Name, Blocks[Name]> }[keyof Blocks]

/**
 * The blocks of a site, as a union that `type` tells apart.
 *
 * @example
 * type Block = BlockOf<typeof config>
 */
export type BlockOf<Site> = [keyof Declared<Site, "block">] extends [never]
  ? UnknownBlock
  : Union<Site, Declared<Site, "block">>

interface SharedBlocks<Site> {
  readonly id: string
  readonly title: string
  readonly blocks: readonly BlockOf<Site>[]
}

type StoredBlocks = readonly { readonly id: string; readonly type: string; readonly hidden?: boolean }[]

/** A value as JSON has it, given its type as renderers receive it. */
export type Json<Site, Value> = Value extends { pieces(): readonly string[] }
  ? string
  : Value extends unknown
    ? "~translated" extends keyof Value
      ? string extends keyof Value
        ? Nested<Site, Value>
        : Json<Site, Exclude<Value["~translated"], undefined>>
      : Nested<Site, Value>
    : never

type Nested<Site, Value> = Value extends readonly unknown[]
  ? { readonly [At in keyof Value]: InList<Json<Site, Value[At]>> }
  : Value extends { readonly blocks: StoredBlocks }
    ? SharedBlocks<Site>
    : Value extends object
      ? Members<Site, Withheld<Value>>
      : Value

type Members<Site, Value> = { readonly [Key in keyof Value as Exclude<Key, `~${string}`>]: Json<Site, Value[Key]> }

/** JSON has the fields of a referenced entry only if its collection has `api: true`. */
type Withheld<Value> = string extends keyof Value
  ? Value
  : "~api" extends keyof Value
    ? false extends Value["~api" & keyof Value]
      ? Omit<Value, "fields"> & Partial<Pick<Value, "fields" & keyof Value>>
      : Value
    : Value

/** In a list, JSON writes a missing value as `null`. */
type InList<Value> = Value extends undefined ? null : Value

type Collections<Site> = Declared<Site, "collection">

/** The names of the collections that have `api: true`. Without a site, any name. */
export type CollectionName<Site> = unknown extends Site
  ? string
  : {
      [Name in keyof Collections<Site>]: Collections<Site>[Name] extends { api: true } ? Name : never
    }[keyof Collections<Site>] &
      string

type FactsOf<Site, Name> = Name extends keyof Collections<Site> ? Collections<Site>[Name] : unknown

export type FieldsOf<Site, Name> =
  FactsOf<Site, Name> extends { fields: infer Fields } ? Json<Site, Fields> : JsonObject

export type IndexOf<Site, Name> = FactsOf<Site, Name> extends { index: infer Index extends string } ? Index : string

type PageTypes<Site> = Declared<Site, "page">

/** The keys of the page types that `definePageType` has made. Without a site, any key. */
export type PageTypeKey<Site> = unknown extends Site ? string : keyof PageTypes<Site> & string

export type PageFieldsOf<Site, Key> = Key extends keyof PageTypes<Site>
  ? PageTypes<Site>[Key] extends { fields: infer Fields }
    ? Json<Site, Fields>
    : JsonObject
  : JsonObject
