import {
  type Block,
  createBlock,
  type JsonObject,
  mapFields,
  type Plugin,
  QuoinError,
  type Referenced,
} from "@quoin/core"
import { forLanguages, mapFormat } from "@quoin/core/forms"
import type { Download, Image } from "@quoin/images"
import type { Html } from "@quoin/render"
import type { Library, Plain } from "@quoin/server"
import { addFile, addImage, type TestImage } from "./media.ts"

/** A block's data as a test writes it, given its type as the renderer receives it. Fields with a default may be left out. */
export type TestData<Value> = Value extends unknown
  ? "~translated" extends keyof Value
    ? { readonly [language: string]: TestData<Value["~translated"]> }
    : Value extends Image
      ? TestImage
      : Value extends Download
        ? string | URL | Uint8Array
        : Value extends Html | Referenced
          ? Plain<Value>
          : Value extends readonly unknown[]
            ? { readonly [Index in keyof Value]: TestData<Value[Index]> }
            : Value extends object
              ? { readonly [Key in keyof Value]?: TestData<Value[Key]> }
              : Value
  : never

/** What {@link block} makes. */
export interface TestBlock {
  readonly plugin: Plugin
  readonly data: unknown
  readonly children: readonly TestBlock[]
}

/**
 * A block for a test's page. A section takes the blocks in it, and needs no closer.
 *
 * @example
 * block(accordion, { title: "Prices" }, [block(text, { text: "<p>Free</p>" })])
 */
export function block<Data>(
  plugin: Plugin<Data>,
  data?: TestData<NoInfer<Data>>,
  children: readonly TestBlock[] = [],
): TestBlock {
  if (typeof plugin === "function" || !plugin?.schema) {
    throw new QuoinError("A block needs a plugin as its first argument. If that is a function, call it.")
  }
  if (children.length && plugin.sections !== 1) {
    throw new QuoinError(`Plugin "${plugin.type}" opens no section, so its block can have no children.`)
  }
  return { plugin, data, children }
}

export const pluginsOf = (blocks: readonly TestBlock[]): Plugin[] =>
  blocks.flatMap(({ plugin, children }) => [plugin, ...pluginsOf(children)])

export interface Storing {
  readonly library: Library
  readonly languages: readonly string[]
  /** The type of the plugin that closes sections. */
  readonly closer: string | undefined
}

/** The flat list that a region stores. Images and downloads are put in the library on the way. */
export async function storedForm(
  blocks: readonly TestBlock[],
  storing: Storing,
): Promise<(Partial<Block> & Pick<Block, "type">)[]> {
  const stored = []
  for (const { plugin, data, children } of blocks) {
    stored.push(await withMedia(plugin, createBlock(plugin, data as JsonObject), storing))
    stored.push(...(await storedForm(children, storing)))
    if (plugin.sections === 1 && storing.closer) stored.push({ type: storing.closer })
  }
  return stored
}

async function withMedia(plugin: Plugin, block: Block, { library, languages }: Storing): Promise<Block> {
  const schema = mapFormat(plugin.schema, "translated", (field) => forLanguages(field, languages))
  const plugins = new Map([[plugin.type, { ...plugin, schema }]])
  const mapMedia = (map: Parameters<typeof mapFields>[2][string]) =>
    mapFields(plugins, { main: [block] }, { image: map, file: map }).main?.[0] as Block

  const adding: (() => Promise<unknown>)[] = []
  const stored = new Map<string, unknown>()
  mapMedia(({ value, schema, field }) => {
    const isFile = value instanceof URL || value instanceof Uint8Array
    if (schema.format === "image" && value) adding.push(async () => stored.set(field, await addImage(library, value)))
    else if (isFile) adding.push(async () => stored.set(field, await addFile(library, value)))
  })
  for (const add of adding) await add()
  return mapMedia(({ value, field }) => stored.get(field) ?? value)
}
