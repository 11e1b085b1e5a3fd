import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

/** A quotation with its source. */
export function quote<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    description: "Words that stand out, with their source",
    keywords: ["quotation", "testimonial"],
    icon: "quote",
    color: "#8a4fd0",
    group: "Text",
    label: "{text}",
    schema: Type.Object({
      text: Type.String({ title: "Quote", format: "multiline", minLength: 1 }),
      source: Type.Optional(Type.String()),
    }),
    ...customized("quote", custom),
  })
  return withRenderer(plugin, ({ data: { text, source } }) => {
    const paragraphs = text.split(/(?<!\s)[^\S\n]*\n\s*/).map((line) => line && html`<p>${line}</p>`)
    return html`<figure class="quote"><blockquote>${paragraphs}</blockquote>${source && html`<figcaption>${source}</figcaption>`}</figure>`
  })
}
