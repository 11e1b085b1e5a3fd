import { definePlugin, link } from "@quoin/core"
import { type Format, image } from "@quoin/images"
import { html, img, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { creditOf } from "./credit.ts"
import { type Customization, customized } from "./customize.ts"

/** A large picture that opens a page, with a headline, and a text and a button if wanted. */
export function hero<Name extends string = string>({
  format = { processors: ["default", ["crop", [1600, 700]]], widths: [800, 2400], alternatives: ["webp"] },
  ...custom
}: Customization<Name> & { readonly format?: Format } = {}) {
  const plugin = definePlugin({
    description: "A large picture with a headline",
    keywords: ["banner", "cover", "header"],
    icon: "panel-top",
    color: "#b0457f",
    group: "Media",
    label: "{title}",
    schema: Type.Object({
      title: Type.String({ minLength: 1 }),
      image: image({ formats: { shown: format } }),
      text: Type.Optional(Type.String({ format: "multiline" })),
      url: Type.Optional(link({ title: "Link", ui: { width: 1 / 2 } })),
      label: Type.Optional(
        Type.String({
          title: "Button label",
          description: "The title is the link if this is empty.",
          ui: { width: 1 / 2 },
        }),
      ),
    }),
    ...customized("hero", custom),
  })
  return withRenderer(plugin, ({ data: { title, image, text, url, label } }) => {
    // It is usually the first thing on screen, where lazy loading would only delay it.
    const picture = img(image.shown, { loading: "eager" })
    const button = url && label?.trim() && html`<p><a class="button" href="${url}">${label}</a></p>`
    const heading = html`<h2>${url && !button ? html`<a href="${url}">${title}</a>` : title}</h2>`
    return html`<section class="hero">${picture}<div>${heading}${text && html`<p>${text}</p>`}${button}${creditOf(image)}</div></section>`
  })
}
