import { definePlugin, link } from "@quoin/core"
import { type Format, image } from "@quoin/images"
import { html, img, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { creditOf } from "./credit.ts"
import { type Customization, customized } from "./customize.ts"

/** A title with a picture that is cropped around its point of interest, and a text and a link if wanted. */
export function teaser<Name extends string = string>({
  format = { processors: ["default", ["crop", [400, 400]]], widths: [800], alternatives: ["webp"] },
  sizes,
  ...custom
}: Customization<Name> & { readonly format?: Format; readonly sizes?: string } = {}) {
  const plugin = definePlugin({
    description: "A cropped picture with a title",
    keywords: ["card", "tile"],
    icon: "newspaper",
    color: "#c2571a",
    group: "Media",
    label: "{title}",
    schema: Type.Object({
      title: Type.String({ minLength: 1 }),
      image: image({ formats: { shown: format } }),
      text: Type.Optional(Type.String({ format: "multiline", ui: { width: 3 / 5 } })),
      url: Type.Optional(link({ title: "Link", ui: { width: 2 / 5 } })),
    }),
    ...customized("teaser", custom),
  })
  return withRenderer(plugin, ({ data: { title, image, text, url } }) => {
    const heading = html`<h3>${url ? html`<a href="${url}">${title}</a>` : title}</h3>`
    return html`<article class="teaser">${img(image.shown, { sizes })}<div>${heading}${text && html`<p>${text}</p>`}${creditOf(image)}</div></article>`
  })
}
