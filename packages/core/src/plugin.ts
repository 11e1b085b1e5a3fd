import type { Static, TSchema } from "typebox"
import { type Block, newId } from "./content.ts"
import type { Declaration, Declaring } from "./declared.ts"
import { QuoinError } from "./errors.ts"
import type { Message } from "./i18n.ts"
import { isObject, type JsonObject } from "./json.ts"
import type { Role } from "./roles.ts"
import { defaultsOf } from "./schema/defaults.ts"
import { upgradeSchema } from "./schema/drafts.ts"
import { humanize, type JsonSchema } from "./schema/schema.ts"

/** Chooses among names. Without `allow`, all pass that `deny` does not list. */
export interface Filter {
  readonly allow?: readonly string[]
  readonly deny?: readonly string[]
}

export interface Limits {
  readonly min?: number
  readonly max?: number
}

/** Written as a method, so that a step may declare the type of the old data that it expects. */
export type Migration = { step(data: JsonObject): JsonObject }["step"]

export interface PluginOptions<Schema extends TSchema = JsonSchema> extends Limits {
  /** The name that blocks are stored under. */
  readonly type: string
  /** What content managers call it. Made from `type` if absent. */
  readonly title?: string
  readonly description?: string
  /** Other words that the palette finds it by, such as `["photo", "picture"]`. Each is translated like the title. */
  readonly keywords?: readonly string[]
  /** The name of a Lucide icon, such as `"map-pin"`. */
  readonly icon?: string
  /** A CSS colour for the icon. */
  readonly color?: string
  /** The heading under which the palette lists it. */
  readonly group?: string
  /** The summary in a block's header, with fields in braces: `"{title} ({link.label})"`. */
  readonly label?: string
  /** The JSON Schema of a block's data, written with TypeBox or as a plain object. */
  readonly schema?: Schema
  /** Makes a block of a URL that is pasted on an empty line and matches `pattern`, with the URL in `field`. */
  readonly fromUrl?: { readonly field: string; readonly pattern: string }
  /** 1 opens a section, -1 closes one. */
  readonly sections?: 1 | 0 | -1
  /** The regions it may be in, by key. */
  readonly regions?: Filter
  /** For a section: the types and the number of its direct children. */
  readonly children?: Filter & Limits
  /** For a section: the editor shows its direct children side by side, each as a column. */
  readonly sideBySide?: {
    /** The name of the field that holds the columns' shares of the width, as `"2:1"` or `[2, 1]`. A missing share is 1. */
    readonly widths?: string
    /** The type of the section that the editor wraps blocks in when they are to share a column. */
    readonly column?: string
  }
  /** The fewest blocks of this type that a published page may hold. */
  readonly min?: number
  /** The most blocks of this type that a page may hold. */
  readonly max?: number
  /** Finds what a schema cannot, such as a clash between the blocks of a section. It runs where the plugin was defined. */
  readonly check?: (node: BlockNode) => readonly { readonly detail: string | Message; readonly field?: string }[]
  /** The role needed to add or change a block of this type. */
  readonly role?: Role
  /** Count it up whenever stored data has to change to fit the schema. 1 if absent. */
  readonly version?: number
  /** For each version after the first, the function that turns data of the version before into it. */
  readonly migrations?: { readonly [version: number]: Migration }
  /** The types that its blocks were stored under before. */
  readonly formerTypes?: readonly string[]
}

/** A block type. Its functions aside it is plain data, and reaches the browser as JSON. */
export interface Plugin<Data = unknown, Declares extends object = object> extends PluginOptions, Declaring<Declares> {
  readonly title: string
  readonly schema: JsonSchema
  readonly sections: 1 | 0 | -1
  /** Carries the type of the data; never set. */
  readonly "~data"?: Data
}

/** A block in its region's section tree. A section's closer is no node; it belongs to the node of its opener. */
export interface BlockNode {
  readonly block: Block
  /** Missing if the block's plugin has been removed. */
  readonly plugin: Plugin | undefined
  readonly parent: BlockNode | undefined
  readonly children: readonly BlockNode[]
  readonly depth: number
  /** The node takes up the region's blocks from `start` to just before `end`, with its contents and closer. */
  readonly start: number
  readonly end: number
  /** Missing on a section that ends with its region. */
  readonly closer: Block | undefined
  /** Whether this block or a section around it is hidden. */
  readonly hidden: boolean
}

/** The data of a plugin's blocks, as its renderer receives it. */
export type DataOf<P extends Plugin> = P extends Plugin<infer Data> ? Data : never

/** Plugins by type. */
export type Plugins = ReadonlyMap<string, Plugin>

/** What plugin types, region keys and page type keys are made of. */
export function assertName(what: string, name: unknown): void {
  if (typeof name === "string" && /^[a-zA-Z][\w.-]*$/.test(name)) return
  throw new QuoinError(
    `${JSON.stringify(name)} cannot be ${what}. Start with a letter, and use only letters, digits, "_", "." and "-".`,
  )
}

/**
 * Defines a block type. The type of its data is inferred from the schema.
 *
 * @example
 * const note = definePlugin({ type: "note", label: "{text}", schema: Type.Object({ text: Type.String() }) })
 */
export function definePlugin<
  const Schema extends TSchema = { type: "object" },
  Name extends string = string,
  Sections extends 1 | 0 | -1 = 1 | 0 | -1,
>(
  options: PluginOptions<Schema> & { readonly type: Name; readonly sections?: Sections },
): Plugin<Static<Schema>, NoInfer<Declaration<`block ${Name}`, { data: Static<Schema>; sections: Sections }>>> {
  assertName("a plugin's type", options.type)
  const { type, title = humanize(type), schema = { type: "object" } } = options
  const { sections = 0 }: Pick<PluginOptions, "sections"> = options
  if (![1, 0, -1].includes(sections)) {
    throw new QuoinError(`Plugin "${type}" has sections: ${sections}. Use 1 to open a section and -1 to close one.`)
  }
  const { keywords = [] } = options
  if (!Array.isArray(keywords) || keywords.some((keyword) => typeof keyword !== "string")) {
    throw new QuoinError(
      `Plugin "${type}" has keywords that are not a list of texts. Write them as ["photo", "picture"].`,
    )
  }
  if (options.children && sections !== 1) {
    throw new QuoinError(`Plugin "${type}" has rules for children but opens no section. Add sections: 1.`)
  }
  if (options.sideBySide && (sections !== 1 || !isObject(options.sideBySide))) {
    throw new QuoinError(
      `Plugin "${type}" cannot lay blocks side by side. Give it sections: 1, and sideBySide: {} or { widths, column }.`,
    )
  }
  const plugin = { ...options, title, sections, schema: upgradeSchema(schema) }
  assertFromUrl(plugin)
  return plugin
}

function assertFromUrl({ type, fromUrl, schema, sections }: Plugin): void {
  if (!fromUrl) return
  const { field, pattern } = fromUrl
  if (sections) throw new QuoinError(`Plugin "${type}" has fromUrl, but a section cannot be made of a URL. Remove it.`)
  if (!Object.hasOwn(schema.properties ?? {}, field)) {
    throw new QuoinError(`Plugin "${type}" has no field "${field}" for fromUrl. Name one of its schema's properties.`)
  }
  if (!isPattern(pattern)) {
    throw new QuoinError(
      `Plugin "${type}" has no valid pattern in fromUrl. Write a regular expression as a string, as in a JSON Schema.`,
    )
  }
}

function isPattern(pattern: unknown): boolean {
  try {
    return typeof pattern === "string" && Boolean(new RegExp(pattern, "u"))
  } catch {
    return false
  }
}

/** A new block, filled with the defaults of its plugin's schema. */
export function createBlock({ type, schema, version = 1 }: Plugin, data?: JsonObject): Block {
  const defaults = defaultsOf(schema, schema)
  return { id: newId(), type, data: { ...(isObject(defaults) && defaults), ...data }, ...(version > 1 && { version }) }
}
