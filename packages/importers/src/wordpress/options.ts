// What a site and its importer can say about an import from WordPress.
import type { JsonObject } from "@quoin/core"
import type { ImportedBlock } from "../blocks.ts"
import type { ImportOptions } from "../import-run.ts"

/** A block or a shortcode, as a mapping receives it. */
export interface WordPressBlock {
  readonly attributes: JsonObject
  /** All the markup in it, and the words of that. */
  readonly html: string
  readonly text: string
  /** What is in it, converted as any other content is. */
  contents(): Promise<ImportedBlock[]>
  /** Adds a picture to the library, and resolves to its id; or warns, and resolves to nothing. */
  image(url: string): Promise<string | undefined>
}

export type WordPressMapping = (block: WordPressBlock) => readonly ImportedBlock[] | Promise<readonly ImportedBlock[]>

/** Says where post types, their fields and menus go. `wordpress-map.schema.json` describes it too. */
export interface WordPressMap {
  readonly types?: {
    readonly [type: string]: {
      /** Any type but `page` and `post` needs one. */
      readonly collection?: string
      /** For each new field, a meta key, a taxonomy or a part of the post such as `excerpt`. */
      readonly fields?: { readonly [field: string]: string }
    }
  }
  /** The slugs or names of old menus, with the keys of the new ones. */
  readonly menus?: { readonly [old: string]: string }
}

export interface WordPressOptions extends ImportOptions {
  /** The slug of the page that posts go under. `blog` unless given. */
  readonly blog?: string
  /** The collection that posts go into instead. */
  readonly collection?: string
  readonly map?: WordPressMap
  readonly mappings: ReadonlyMap<string, WordPressMapping>
}
