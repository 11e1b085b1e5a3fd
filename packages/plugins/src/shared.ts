import { type Block, definePlugin, reference } from "@quoin/core"
import { type BlockInput, type Html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

interface Data {
  readonly content: { readonly blocks: readonly Block[] } | undefined
}

/** Shows blocks that are edited once, for all the pages that use them. */
export function shared<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    title: "Shared blocks",
    description: "Edited once, shown on many pages",
    keywords: ["reusable", "synced"],
    icon: "repeat-2",
    color: "#a344ab",
    group: "Other",
    schema: Type.Object({ content: Type.Unsafe<Data["content"]>(reference({ to: "shared", title: "Shared blocks" })) }),
    ...customized("shared", custom),
  })
  return withRenderer(
    plugin,
    ({ data, context }: BlockInput<Data, { render(blocks: readonly Block[]): Promise<Html> }>) =>
      data.content && context.render(data.content.blocks),
  )
}
