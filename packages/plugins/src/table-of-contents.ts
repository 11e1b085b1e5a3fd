import { definePlugin } from "@quoin/core"
import type { Heading } from "@quoin/prose"
import { type BlockInput, type Html, html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

/** Links to the headings in the renderer's context. */
export function tableOfContents<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    title: "Table of contents",
    description: "Links to the headings of the page",
    keywords: ["TOC", "outline"],
    icon: "list-tree",
    color: "#13808f",
    group: "Navigation",
    label: "{title}",
    schema: Type.Object({ title: Type.Optional(Type.String({ default: "On this page" })) }),
    ...customized("toc", custom),
  })
  return withRenderer(plugin, ({ data, context }: BlockInput<{ title?: string }, { headings: readonly Heading[] }>) => {
    if (!context.headings.length) return null
    const title = data.title && html`<h2>${data.title}</h2>`
    return html`<nav class="toc" aria-label="${data.title || plugin.title}">${title}${list(context.headings)}</nav>`
  })
}

/** Nests each heading under the nearest one before it that has a higher rank. */
function list(headings: readonly Heading[]): Html {
  const items: { heading: Heading; below: Heading[] }[] = []
  for (const heading of headings) {
    const last = items.at(-1)
    if (last && heading.level > last.heading.level) last.below.push(heading)
    else items.push({ heading, below: [] })
  }
  return html`<ol>${items.map(
    ({ heading, below }) =>
      html`<li><a href="#${heading.id}">${heading.text}</a>${below.length > 0 && list(below)}</li>`,
  )}</ol>`
}
