import { definePlugin } from "@quoin/core"
import { file } from "@quoin/images"
import { html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

/** A link to a file from the library, with its type and size. */
export function download<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    description: "A PDF or another file to save",
    keywords: ["file", "document", "attachment", "PDF"],
    icon: "download",
    color: "#5b5bd6",
    group: "Media",
    label: "{label}",
    schema: Type.Object({
      file: file(),
      label: Type.Optional(Type.String({ description: "The name of the file is shown if this is empty." })),
    }),
    ...customized("download", custom),
  })
  return withRenderer(plugin, ({ data: { file, label } }) => {
    if (!file) return null
    const type = /\.(\w{1,5})$/.exec(file.name)?.[1]?.toUpperCase()
    const size = file.size < 999_500 ? `${Math.ceil(file.size / 1000)} kB` : `${(file.size / 1e6).toFixed(1)} MB`
    return html`<p class="download"><a href="${file.url}">${label || file.name}</a> <small>(${type && `${type}, `}${size})</small></p>`
  })
}
