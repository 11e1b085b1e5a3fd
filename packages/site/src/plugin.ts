import type { Plugin } from "@quoin/core"
import { type RenderablePlugin, type RenderBlock, withRenderer as withAnyRenderer } from "@quoin/render"
import type { PageContext } from "./contexts.ts"

type OrPageContext<Context> = unknown extends Context ? PageContext : Context
type Options<Data, Context> = Parameters<typeof withAnyRenderer<Data, Context>>[2]

/**
 * Puts a plugin and its renderer in one value, so that listing the plugin is all that a site has to do. The renderer's
 * `context` is that of a page, unless it declares another.
 *
 * @example
 * withRenderer(plugin, ({ data, context }) => html`<a href="${context.url("/contact/")}">${data.label}</a>`)
 */
export function withRenderer<Data, Context = unknown, Declares extends object = object>(
  plugin: Plugin<Data, Declares>,
  render: RenderBlock<Data, OrPageContext<Context>>,
  options?: Options<Data, OrPageContext<Context>>,
): RenderablePlugin<Data, Context, Declares> {
  // The result demands no page's context, so that the plugin also fits a renderer that runs without a site.
  return withAnyRenderer(plugin, render, options) as RenderablePlugin<Data, Context, Declares>
}
