import { type Block, type BlockNode, QuoinError } from "@quoin/core"
import { toHtml } from "./html.ts"
import { Html, type Renderable } from "./markup.ts"
import type { Handler, Rendering } from "./rendering.ts"

type Soon<Value> = Value | Promise<Value>

interface Step<Context> {
  readonly node: BlockNode
  readonly rendering: Rendering<never, Context>
  readonly subregion: string | undefined
  readonly marks: readonly string[]
}

const NOTHING = new Html("")
const NONE: readonly never[] = []

/**
 * One run through a section tree. It makes a promise only where a renderer returns one, so a page of synchronous
 * renderers costs none, while asynchronous ones all run at the same time.
 */
export class Pass<Context> {
  /** The types of the rendered blocks that bring styles or scripts. */
  readonly withAssets = new Set<string>()

  constructor(
    private readonly renderings: ReadonlyMap<string, Rendering<never, Context>>,
    private readonly handlers: ReadonlyMap<string, Handler<Context>>,
    private readonly context: Context,
    /** Reports a failure, and returns what to show in place of the block. */
    private readonly fail: (error: unknown, block: Block) => Html,
    private readonly decorate?: (markup: Html, block: Block) => Html,
  ) {}

  list(nodes: readonly BlockNode[], group = true): Soon<Html[]> {
    const steps = nodes.filter((node) => node.plugin && !node.hidden).map((node) => this.#step(node))
    const parts: Soon<Html>[] = []
    for (let index = 0; index < steps.length; ) {
      const step = steps[index] as Step<Context>
      if (!group || step.subregion === undefined) {
        parts.push(this.#block(step))
        index++
      } else {
        const taken = this.#take(step.subregion, steps, index)
        parts.push(this.#subregion(step, taken))
        index += taken.length || 1
      }
    }
    return all(parts)
  }

  #step(node: BlockNode): Step<Context> {
    try {
      const rendering = this.renderings.get(node.block.type)
      if (!rendering) throw missingRenderer(node.block.type)
      const { subregion, marks = NONE } = rendering
      const data = node.block.data as never
      return {
        node,
        rendering,
        subregion: typeof subregion === "function" ? subregion(data) : subregion,
        marks: typeof marks === "function" ? marks(data) : marks,
      }
    } catch (error) {
      return { node, rendering: { render: () => this.fail(error, node.block) }, subregion: undefined, marks: NONE }
    }
  }

  #take(name: string, steps: readonly Step<Context>[], start: number): Step<Context>[] {
    const mark = this.handlers.get(name)?.whileMarked
    const belongs = (step?: Step<Context>) => (mark ? step?.marks.includes(mark) : step?.subregion === name)
    let end = start
    while (belongs(steps[end])) end++
    return steps.slice(start, end)
  }

  #block({ node, rendering, marks }: Step<Context>): Soon<Html> {
    const { block, children } = node
    if (rendering.css || rendering.script) this.withAssets.add(block.type)
    const items = children.length ? this.list(children, rendering.groupChildren) : NONE
    const markup = this.#wrap(block, items, (children, items) =>
      rendering.render({
        id: block.id,
        data: block.data as never,
        context: this.context,
        marks,
        children,
        items,
        node,
      }),
    )
    const { decorate } = this
    if (!decorate) return markup
    return markup instanceof Promise ? markup.then((ready) => decorate(ready, block)) : decorate(markup, block)
  }

  #subregion({ node, subregion: name = "" }: Step<Context>, taken: readonly Step<Context>[]): Soon<Html> {
    const handler = this.handlers.get(name)
    if (!handler) return this.fail(missingHandler(name, node.block.type), node.block)
    if (!taken.length) {
      const hint = `It takes blocks marked "${handler.whileMarked}"; give plugin "${node.block.type}" that mark.`
      return this.fail(new QuoinError(`The handler of subregion "${name}" took no block. ${hint}`), node.block)
    }
    const blocks = taken.map((step) => step.node.block)
    return this.#wrap(node.block, all(taken.map((step) => this.#block(step))), (children, items) =>
      handler.render({ context: this.context, blocks, children, items }),
    )
  }

  /** Calls a renderer once what it wraps is ready. Whatever it throws stays with this block. */
  #wrap(
    block: Block,
    items: Soon<readonly Html[]>,
    render: (children: Html, items: readonly Html[]) => Soon<Renderable>,
  ): Soon<Html> {
    if (items instanceof Promise) return items.then((ready) => this.#wrap(block, ready, render))
    try {
      const output = render(items.length ? toHtml(items) : NOTHING, items)
      return output instanceof Promise ? output.then(toHtml).catch((error) => this.fail(error, block)) : toHtml(output)
    } catch (error) {
      return this.fail(error, block)
    }
  }
}

function all(parts: readonly Soon<Html>[]): Soon<Html[]> {
  const shown = (ready: readonly Html[]) => ready.filter((part) => part.toString() !== "")
  return parts.some((part) => part instanceof Promise) ? Promise.all(parts).then(shown) : shown(parts as Html[])
}

export function missingRenderer(type: string): QuoinError {
  return new QuoinError(
    `Plugin "${type}" has no renderer. Call renderer.register(${type}, …), or remove it from the plugins.`,
  )
}

export function missingHandler(name: string, type: string): QuoinError {
  return new QuoinError(
    `Subregion "${name}" of plugin "${type}" has no handler. Call renderer.subregion("${name}", …).`,
  )
}
