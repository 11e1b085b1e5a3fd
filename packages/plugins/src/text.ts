import { definePlugin } from "@quoin/core"
import { type ProseOptions, richText } from "@quoin/prose"
import { withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

/** Rich text, with headings, lists, links and tables unless the options say otherwise. */
export function text<Name extends string = string>({
  features = [
    "bold",
    "italic",
    "strike",
    "sub",
    "sup",
    "link",
    "bulletList",
    "orderedList",
    "quote",
    "rule",
    "lineBreak",
    "table",
  ],
  headings = [2, 3, 4],
  classes,
  marks,
  nodes,
  ...custom
}: Customization<Name> & ProseOptions = {}) {
  const plugin = definePlugin({
    description: "Paragraphs, headings and lists",
    keywords: ["paragraph", "heading", "list", "table"],
    icon: "text",
    color: "#3f6ad8",
    group: "Text",
    label: "{text}",
    schema: Type.Object({
      text: richText({ features, headings, classes, marks, nodes, messages: { required: "Enter some text" } }),
    }),
    ...customized("text", custom),
  })
  return withRenderer(plugin, ({ data }) => data.text)
}
