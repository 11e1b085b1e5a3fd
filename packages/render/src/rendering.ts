import type { Block, BlockNode, Plugin } from "@quoin/core"
import type { Html, Renderable } from "./markup.ts"

/** What the function that renders a block receives. */
export interface BlockInput<Data, Context> {
  readonly id: string
  readonly data: Data
  readonly context: Context
  readonly marks: readonly string[]
  /** For a section: its rendered contents. */
  readonly children: Html
  /** For a section: the same, one entry per child or subregion. */
  readonly items: readonly Html[]
  /** The block in its section tree, for a renderer that needs the data of those in it or around it. */
  readonly node: BlockNode
}

export type RenderBlock<Data, Context> = (input: BlockInput<Data, Context>) => Renderable | Promise<Renderable>

/** The code itself, or the `URL` of its file. */
type AssetSource = string | { readonly href: string }

/** The style sheets and scripts that a plugin brings. */
export interface PluginAssets {
  readonly type: string
  readonly css: readonly AssetSource[]
  readonly script: readonly AssetSource[]
}

export interface BlockOptions<Data> {
  /** CSS for the pages that show such a block: the text itself, or the `URL` of a file. */
  readonly css?: AssetSource | readonly AssetSource[]
  /** The same for an ES module. It runs once, however many such blocks a page has. */
  readonly script?: AssetSource | readonly AssetSource[]
  /** Consecutive blocks with the same subregion are wrapped by its handler. */
  readonly subregion?: string | ((data: Data) => string | undefined)
  /** Free tags, which renderers see and by which a handler may take blocks. */
  readonly marks?: readonly string[] | ((data: Data) => readonly string[])
  /** For a section: `false` keeps its children from forming subregions, so that each is one item. */
  readonly groupChildren?: boolean
}

/** What the handler of a subregion receives. */
export interface SubregionInput<Context> {
  readonly context: Context
  /** The blocks that it took. */
  readonly blocks: readonly Block[]
  /** Those blocks, rendered. */
  readonly children: Html
  readonly items: readonly Html[]
}

export type RenderSubregion<Context> = (input: SubregionInput<Context>) => Renderable | Promise<Renderable>

export interface SubregionOptions {
  /** Take blocks for as long as they carry this mark, whatever their subregion. */
  readonly whileMarked?: string
}

export interface Rendering<Data, Context> extends BlockOptions<Data> {
  readonly render: RenderBlock<Data, Context>
}

export interface Handler<Context> extends SubregionOptions {
  readonly render: RenderSubregion<Context>
}

/** A plugin that may bring its own renderer, and the handlers of the subregions that it uses. */
export interface RenderablePlugin<Data = unknown, Context = unknown, Declares extends object = object>
  extends Plugin<Data, Declares> {
  readonly rendering?: Rendering<never, Context> & { readonly handlers?: Record<string, RenderSubregion<Context>> }
}

/**
 * Puts a plugin and its renderer in one value, so that listing the plugin is all that a site has to do. The site can
 * still `register` another renderer for it.
 */
export function withRenderer<Data, Context = unknown, Declares extends object = object>(
  plugin: Plugin<Data, Declares>,
  render: RenderBlock<Data, Context>,
  options: BlockOptions<Data> & { readonly handlers?: Record<string, RenderSubregion<Context>> } = {},
): RenderablePlugin<Data, Context, Declares> {
  return { ...plugin, rendering: { ...options, render } }
}
