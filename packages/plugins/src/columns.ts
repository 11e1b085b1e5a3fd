import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import type { Customization } from "./customize.ts"

/** A section whose children stand side by side, each in a column. */
export function columns(custom: Customization = {}) {
  const plugin = definePlugin({
    type: "columns",
    description: "Blocks side by side, one per column",
    keywords: ["layout", "grid", "side by side"],
    icon: "columns-2",
    color: "#0f7fb5",
    group: "Sections",
    sections: 1,
    ...custom,
  })
  return withRenderer(
    plugin,
    ({ items }) => html`<div class="columns">${items.map((item) => html`<div>${item}</div>`)}</div>`,
    { groupChildren: false },
  )
}
