import { definePlugin, link } from "@quoin/core"
import { type Format, image as imageField } from "@quoin/images"
import { html, img, type SubregionInput, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import type { Customization } from "./customize.ts"

/** An image, with a caption and a link if wanted. Images that follow each other form a gallery. */
export function image({
  format = { processors: ["default", ["thumbnail", [800, 500]]], widths: [400, 1600], alternatives: ["webp"] },
  ...custom
}: Customization & { readonly format?: Format } = {}) {
  const plugin = definePlugin({
    type: "image",
    description: "Several in a row form a gallery",
    keywords: ["photo", "picture", "graphic", "gallery"],
    icon: "image",
    color: "#1a8a5a",
    group: "Media",
    label: "{caption} {image.alt}",
    schema: Type.Object({
      image: imageField({ formats: { shown: format } }),
      caption: Type.Optional(Type.String()),
      url: Type.Optional(link({ title: "Link" })),
    }),
    ...custom,
  })
  return withRenderer(
    plugin,
    ({ data: { image, caption, url } }) => {
      const picture = url ? html`<a href="${url}">${img(image.shown)}</a>` : img(image.shown)
      return html`<figure class="image">${picture}${caption && html`<figcaption>${caption}</figcaption>`}</figure>`
    },
    { subregion: "gallery", handlers: { gallery } },
  )
}

function gallery({ children, items }: SubregionInput<unknown>) {
  return items.length > 1 ? html`<div class="gallery">${children}</div>` : children
}
