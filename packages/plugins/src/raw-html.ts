import { definePlugin } from "@quoin/core"
import { raw, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

/** HTML that reaches visitors unchanged, scripts and all. Only admins can add or change it. */
export function rawHtml<Name extends string = string>(custom: Omit<Customization<Name>, "role"> = {}) {
  const plugin = definePlugin({
    title: "Raw HTML",
    description: "Your own HTML code, put on the page unchanged",
    keywords: ["embed", "script", "iframe"],
    icon: "code",
    color: "#6b7280",
    group: "Other",
    label: "{html}",
    schema: Type.Object({
      html: Type.String({ title: "HTML", format: "code", minLength: 1, messages: { required: "Enter some HTML" } }),
    }),
    ...customized("html", custom),
    role: "admin",
  })
  return withRenderer(plugin, ({ data }) => raw(data.html))
}
