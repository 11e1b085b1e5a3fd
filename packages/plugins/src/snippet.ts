import { definePlugin, own, QuoinError } from "@quoin/core"
import { type BlockInput, type Renderable, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

export interface Snippet<Context> {
  readonly title: string
  readonly render: (context: Context) => Renderable | Promise<Renderable>
}

/** A piece of markup that the developer wrote and the content manager places. */
export function snippet<Context = unknown, Name extends string = string>(
  snippets: { readonly [name: string]: Snippet<Context> },
  custom: Customization<Name> = {},
) {
  const oneOf = Object.entries(snippets).map(([name, { title }]) => ({ const: name, title }))
  if (!oneOf.length) throw new QuoinError("The snippet plugin needs at least one snippet to choose from.")
  const plugin = definePlugin({
    description: "A ready-made part of this site",
    keywords: ["widget", "component"],
    icon: "puzzle",
    color: "#96700b",
    group: "Other",
    label: "{name}",
    schema: Type.Object({ name: Type.Unsafe<string>({ title: "Snippet", oneOf }) }),
    ...customized("snippet", custom),
  })
  return withRenderer(plugin, ({ data, context }: BlockInput<{ name: string }, Context>) => {
    const chosen = own(snippets, data.name)
    if (!chosen) throw new Error(`There is no snippet "${data.name}" any more.`)
    return chosen.render(context)
  })
}
