import { definePlugin, html, img, reference, Type, withRenderer } from "quoin"
import { articles } from "../news.ts"

const plugin = definePlugin({
  type: "featured",
  title: "Featured article",
  description: "One article, with its lead",
  icon: "star",
  color: "#13808f",
  group: "Navigation",
  schema: Type.Object({ article: reference({ to: articles, fields: ["lead", "image"] }) }),
})

/** The reference brings the article's fields, and is empty while the article is not live. */
export const featured = withRenderer(plugin, ({ data: { article }, context }) => {
  if (!article) return undefined
  const { url, title, fields } = article
  return html`<article class="card">${img(fields.image?.wide)}
<div><small>${context.translate("From the news")}</small><h2><a href="${url}">${title}</a></h2><p>${fields.lead}</p></div></article>`
})
