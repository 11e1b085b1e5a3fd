import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

/** A section that visitors fold open. */
export function accordion<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    description: "Blocks that fold open under a title",
    keywords: ["toggle", "details", "FAQ"],
    icon: "list-collapse",
    color: "#6558d3",
    group: "Sections",
    label: "{title}",
    sections: 1,
    schema: Type.Object({ title: Type.String({ minLength: 1 }) }),
    ...customized("accordion", custom),
  })
  return withRenderer(
    plugin,
    ({ data, children }) => html`<details><summary>${data.title}</summary>${children}</details>`,
  )
}
