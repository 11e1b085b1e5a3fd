import { definePlugin, link } from "@quoin/core"
import { type Format, image as imageField } from "@quoin/images"
import { html, type ImageSource, img, type SubregionInput, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { creditOf } from "./credit.ts"
import { type Customization, customized } from "./customize.ts"

const WIDTHS = [
  { const: "small", title: "Small" },
  { const: "medium", title: "Medium" },
  { const: "full", title: "Full width" },
] as const

type Width = (typeof WIDTHS)[number]["const"]

/** An image, with a caption, a link and a width if wanted. Images that follow each other form a gallery. */
export function image<Name extends string = string>({
  format = { processors: ["default", ["thumbnail", [800, 500]]], widths: [400, 1600], alternatives: ["webp"] },
  sizes,
  ...custom
}: Customization<Name> & { readonly format?: Format; readonly sizes?: string } = {}) {
  const plugin = definePlugin({
    description: "Several in a row form a gallery",
    keywords: ["photo", "picture", "graphic", "gallery"],
    icon: "image",
    color: "#1a8a5a",
    group: "Media",
    label: "{caption} {image.alt}",
    schema: Type.Object({
      image: imageField({ formats: { shown: format } }),
      caption: Type.Optional(Type.String()),
      url: Type.Optional(link({ title: "Link", ui: { width: 2 / 3 } })),
      width: Type.Optional(
        Type.Unsafe<Width>({ type: "string", oneOf: WIDTHS, ui: { width: 1 / 3, placeholder: "Normal" } }),
      ),
    }),
    ...customized("image", custom),
  })
  return withRenderer(
    plugin,
    ({ data: { image, caption, url, width } }) => {
      const sized = width ? imgAt(image.shown, width) : img(image.shown, { sizes })
      const picture = url ? html`<a href="${url}">${sized}</a>` : sized
      const classes = width ? `image width-${width}` : "image"
      const credit = image.credit && html`${caption && " "}${creditOf(image)}`
      const words = (caption || credit) && html`<figcaption>${caption}${credit}</figcaption>`
      return html`<figure class="${classes}">${picture}${words}</figure>`
    },
    { subregion: "gallery", handlers: { gallery } },
  )
}

/** A smaller width is written as the size of the `<img>`, so it needs no style sheet and loads a smaller file. */
function imgAt(source: ImageSource | undefined, width: Width) {
  if (!source) return img(source)
  if (width === "full") return img(source, { sizes: "100vw" })
  const scaled = (length: number) => Math.ceil(length * (width === "small" ? 0.4 : 0.7))
  return img({ ...source, width: scaled(source.width), height: scaled(source.height) })
}

function gallery({ children, items }: SubregionInput<unknown>) {
  return items.length > 1 ? html`<div class="gallery">${children}</div>` : children
}
