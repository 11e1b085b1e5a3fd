import { type Block, messageOf, type Plugin, sectionTree } from "@quoin/core"
import { html, toHtml } from "./html.ts"
import type { Html } from "./markup.ts"
import { missingHandler, missingRenderer, Pass } from "./pass.ts"
import type {
  BlockOptions,
  Handler,
  PluginAssets,
  RenderablePlugin,
  RenderBlock,
  Rendering,
  RenderSubregion,
  SubregionOptions,
} from "./rendering.ts"

// Every runtime has a console, but the types of none are loaded here.
declare const console: { error(...values: unknown[]): void }

export interface RendererOptions<Context> {
  /** The plugins whose blocks it will meet. Those made by `withRenderer` need no `register`. */
  readonly plugins?: readonly RenderablePlugin<unknown, Context>[]
  /** Called for each block that throws. Writes to the console unless given. */
  readonly onError?: (error: unknown, block: Block, context: Context) => void
  /** Shows the error in place of a block that throws. For development: messages may hold what visitors should not see. */
  readonly showErrors?: boolean
  /** Gets the markup of each block, and returns what takes its place. A preview marks its blocks with it. */
  readonly decorate?: (markup: Html, block: Block) => Html
}

/** Per rendered region that has any, the types of its blocks that bring styles or scripts. */
const WITH_ASSETS = new WeakMap<Html, ReadonlySet<string>>()

/** Turns the blocks of a region into HTML. `Context` is whatever the caller hands to every renderer. */
export class Renderer<Context = unknown> {
  #plugins: Map<string, Plugin>
  readonly #renderings: Map<string, Rendering<never, Context>>
  readonly #handlers: Map<string, Handler<Context>>
  readonly #options: RendererOptions<Context>

  /** @internal */
  constructor(options: RendererOptions<Context>, original?: Renderer<Context>) {
    this.#options = original ? { ...original.#options, ...options } : options
    this.#plugins = new Map(original ? original.#plugins : [])
    this.#renderings = new Map(original ? original.#renderings : [])
    this.#handlers = new Map(original ? original.#handlers : [])
    for (const plugin of options.plugins ?? []) {
      this.#plugins.set(plugin.type, plugin)
      if (plugin.rendering && !this.#renderings.has(plugin.type)) this.#renderings.set(plugin.type, plugin.rendering)
      for (const [name, render] of Object.entries(plugin.rendering?.handlers ?? {})) {
        if (!this.#handlers.has(name)) this.subregion(name, render)
      }
    }
  }

  /**
   * Sets the function that renders a plugin's blocks, in place of any earlier one. A string that it returns is text.
   *
   * @example
   * renderer.register(accordion, ({ data, children }) => html`<details><summary>${data.title}</summary>${children}</details>`)
   */
  register<Data>(plugin: Plugin<Data>, render: RenderBlock<Data, Context>, options: BlockOptions<Data> = {}): this {
    // A new map, because section trees are remembered by the map that they were built with.
    this.#plugins = new Map(this.#plugins).set(plugin.type, plugin)
    this.#renderings.set(plugin.type, { ...options, render })
    return this
  }

  /** Sets the function that wraps each run of blocks in the subregion `name`. */
  subregion(name: string, render: RenderSubregion<Context>, options: SubregionOptions = {}): this {
    this.#handlers.set(name, { ...options, render })
    return this
  }

  /** A copy to change for another purpose, such as mail. Neither affects the other afterwards. */
  derive(options: RendererOptions<Context> = {}): Renderer<Context> {
    return new Renderer(options, this)
  }

  /** Throws if a plugin has no renderer or a subregion no handler. Call it at start-up; the Quoin server does. */
  check(): this {
    for (const { type, sections } of this.#plugins.values()) {
      const rendering = this.#renderings.get(type)
      if (!rendering && sections >= 0) throw missingRenderer(type)
      const name = rendering?.subregion
      if (typeof name === "string" && !this.#handlers.has(name)) throw missingHandler(name, type)
    }
    return this
  }

  /** Renders one region. Hidden blocks, blocks of unknown plugins and blocks that throw are left out. */
  async render(
    blocks: readonly Block[],
    ...[context]: undefined extends Context ? [Context?] : [Context]
  ): Promise<Html> {
    const fail = (error: unknown, block: Block) => this.#fail(error, block, context as Context)
    const pass = new Pass(this.#renderings, this.#handlers, context as Context, fail, this.#options.decorate)
    const markup = toHtml(await pass.list(sectionTree(this.#plugins, blocks).roots))
    if (pass.withAssets.size) WITH_ASSETS.set(markup, pass.withAssets)
    return markup
  }

  /** The styles and scripts that a result of `render` needs, or else all that there are. The Quoin server sends them by itself. */
  assets(markup?: Html): PluginAssets[] {
    const types = markup ? (WITH_ASSETS.get(markup) ?? []) : this.#renderings.keys()
    return [...types].flatMap((type) => {
      const { css, script } = this.#renderings.get(type) ?? {}
      return css || script ? { type, css: [css || []].flat(), script: [script || []].flat() } : []
    })
  }

  #fail(error: unknown, block: Block, context: Context): Html {
    const failed = `Block "${block.id}" (${block.type}) could not be rendered:`
    const { onError = () => console.error("%s", failed, error), showErrors } = this.#options
    onError(error, block, context)
    return html`${showErrors && html`<pre class="quoin-error" role="alert">${failed} ${messageOf(error)}</pre>`}`
  }
}

/**
 * Makes a region renderer. It needs no server and no database.
 *
 * @example
 * const renderer = createRenderer<{ language: string }>({ plugins }).register(note, ({ data }) => html`<p>${data.text}</p>`)
 * const markup = await renderer.check().render(content.main, { language: "en" })
 */
export function createRenderer<Context = unknown>(options: RendererOptions<Context> = {}): Renderer<Context> {
  return new Renderer(options)
}
