import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { type Customization, customized } from "./customize.ts"

/** A section that holds blocks together, such as those of one column. */
export function group<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    description: "Blocks that stay together, as in one column",
    keywords: ["container", "box"],
    icon: "group",
    color: "#6b7280",
    group: "Sections",
    sections: 1,
    ...customized("group", custom),
  })
  return withRenderer(plugin, ({ children }) => html`<div class="group">${children}</div>`)
}
