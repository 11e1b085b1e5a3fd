import type { Declaration, Declaring, JsonObject } from "@quoin/core"
import type { CollectionSettings, LiveEntry } from "@quoin/engine"
import type { Html } from "@quoin/render"
import type { Static, TSchema } from "typebox"
import type { PageContext } from "./contexts.ts"
import type { SiteData } from "./data.ts"

export interface CollectionOptions<Fields = JsonObject, Index extends string = string>
  extends CollectionSettings<Fields, Index> {
  /** For the preview. Unless given, that shows the entry's blocks. */
  render?(entry: LiveEntry<Fields>, context: PageContext): Html | Promise<Html>
  /** A plain list that the admin shows in place of the form, to those who may not write. */
  details?(fields: Fields, quoin: SiteData): Promise<readonly { readonly label: string; readonly value: unknown }[]>
}

/** A kind of document that a site defines. */
export interface Collection<Fields = unknown, Index extends string = string> extends CollectionOptions {
  /** Carries the types of the fields and the indexes; never set. */
  readonly "~types"?: { readonly fields: Fields; readonly index: Index }
}

/**
 * Defines a collection. The types of its fields and of its queries are inferred.
 *
 * @example
 * const events = defineCollection({ name: "events", schema: Type.Object({ day: Type.String({ format: "date" }) }), indexes: ["day"] })
 */
export function defineCollection<
  const Schema extends TSchema,
  const Index extends keyof Static<Schema> & string = never,
  Name extends string = string,
  Api extends boolean = boolean,
>(
  collection: CollectionOptions<Static<Schema>, Index> & {
    readonly schema: Schema
    readonly name: Name
    readonly api?: Api
  },
): Collection<Static<Schema>, Index> &
  Declaring<NoInfer<Declaration<`collection ${Name}`, { fields: Static<Schema>; index: Index; api: Api }>>> {
  return collection as object as Collection<Static<Schema>, Index>
}
