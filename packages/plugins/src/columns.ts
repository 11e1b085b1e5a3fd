import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

const WIDTHS = [
  { const: "2:1", title: "⅔ + ⅓" },
  { const: "1:2", title: "⅓ + ⅔" },
  { const: "3:1", title: "¾ + ¼" },
  { const: "1:3", title: "¼ + ¾" },
  { const: "2:1:1", title: "½ + ¼ + ¼" },
  { const: "1:2:1", title: "¼ + ½ + ¼" },
  { const: "1:1:2", title: "¼ + ¼ + ½" },
] as const

type Widths = (typeof WIDTHS)[number]["const"]

/** A section whose children stand side by side, each in a column. These are equally wide unless widths are chosen. */
export function columns<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    description: "Blocks side by side, one per column",
    keywords: ["layout", "grid", "side by side"],
    icon: "columns-2",
    color: "#0f7fb5",
    group: "Sections",
    label: "{widths}",
    sections: 1,
    sideBySide: { widths: "widths", column: "group" },
    schema: Type.Object({
      widths: Type.Optional(Type.Unsafe<Widths>({ type: "string", oneOf: WIDTHS, ui: { placeholder: "Equal" } })),
    }),
    ...customized("columns", custom),
  })
  return withRenderer(
    plugin,
    ({ data: { widths }, items }) => {
      if (!widths) return html`<div class="columns">${items.map((item) => html`<div>${item}</div>`)}</div>`
      const shares = widths.split(":")
      const sized = items.map((item, index) => html`<div class="share-${shares[index] ?? 1}">${item}</div>`)
      return html`<div class="columns has-widths">${sized}</div>`
    },
    { groupChildren: false },
  )
}
