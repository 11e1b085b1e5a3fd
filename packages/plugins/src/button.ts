import { definePlugin, link } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

/** A link that looks like a button. It is left out while the page that it leads to is not live. */
export function button<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    description: "A prominent link",
    keywords: ["link", "call to action"],
    icon: "mouse-pointer-click",
    color: "#c23a62",
    group: "Navigation",
    label: "{label}",
    schema: Type.Object({
      label: Type.String({ minLength: 1, ui: { width: 1 / 2 } }),
      url: link({ title: "Link", ui: { width: 1 / 2 } }),
    }),
    ...customized("button", custom),
  })
  return withRenderer(
    plugin,
    ({ data }) => data.url && html`<p><a class="button" href="${data.url}">${data.label}</a></p>`,
  )
}
