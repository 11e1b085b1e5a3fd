// A whole feature from outside, with public exports only: a collection, an application and a plugin.
import {
  defineApplication,
  defineCollection,
  defineExtension,
  definePlugin,
  html,
  image,
  img,
  jsonLd,
  type LiveEntry,
  type PageContext,
  Type,
  withRenderer,
  xml,
} from "quoin"
import type { ViewContext } from "quoin/server"

const schema = Type.Object({
  date: Type.String({ format: "date" }),
  lead: Type.String({ format: "multiline", minLength: 1 }),
  image: Type.Optional(
    image({ formats: { wide: { processors: ["default", ["crop", [800, 450]]], alternatives: ["webp"] } } }),
  ),
  slug: Type.String({ format: "slug", description: "The last part of the address." }),
})

type Article = LiveEntry<Type.Static<typeof schema>>

export const articles = defineCollection({
  name: "articles",
  translatable: true,
  api: true,
  searchable: true,
  schema,
  regions: [{ key: "main", deny: ["latest"] }],
  indexes: ["date", "slug"],
  unique: ["slug"],
  sort: "-date",
  columns: ["date"],
  url: ({ fields: { slug } }, reverse) => reverse("news", "detail", { slug }),
  render: full,
})

function day({ fields: { date } }: Article, { language }: PageContext) {
  return html`<time datetime="${date}">${new Date(date).toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" })}</time>`
}

function brief(article: Article, context: PageContext) {
  const { url, title, fields } = article
  return html`<article class="card">${img(fields.image?.wide)}
<div>${day(article, context)}<h2><a href="${url}">${title}</a></h2><p>${fields.lead}</p></div></article>`
}

async function full(article: Article, context: PageContext) {
  const { fields, content } = article
  return html`<p class="lead">${day(article, context)} ${fields.lead}</p>${img(fields.image?.wide, { loading: "eager" })}
${fields.image?.credit && html`<small class="credit">${fields.image.credit}</small>`}
${await context.render(content.main ?? [])}`
}

async function list(context: ViewContext) {
  const { find, paginate, reverse, regions, translate } = context
  const { items, number, links, previous, next } = await paginate((range) => find(articles, range), { perPage: 3 })
  const link = (url: string | undefined, text: string) => url && html`<a href="${url}">${translate(text)}</a>`
  const numbers = links.map(
    ({ number, url, current }) => html`<a href="${url}" aria-current="${current}">${number}</a>`,
  )
  const main = html`${number === 1 && regions.main}${items.map((article) => brief(article, context))}
<nav class="paging" aria-label="${translate("Articles")}">${link(previous, "Newer")}${numbers}${link(next, "Older")}
<a class="feed" href="${await reverse("news", "feed")}">RSS</a></nav>`
  return { regions: { main } }
}

async function detail(context: ViewContext) {
  const { params, find } = context
  const [article] = (await find(articles, { where: { slug: params.slug } })).items
  if (!article) return undefined
  const { title, fields } = article
  const data = { "@context": "https://schema.org", "@type": "NewsArticle", headline: title, datePublished: fields.date }
  return { title, description: fields.lead, regions: { main: html`${await full(article, context)}${jsonLd(data)}` } }
}

async function feed({ find, page, absolute }: ViewContext) {
  const { items } = await find(articles, { limit: 20 })
  const item = ({ id, title, url = "", fields }: Article) =>
    xml`<item><title>${title}</title><link>${absolute(url)}</link><guid isPermaLink="false">${id}</guid>
<pubDate>${new Date(fields.date).toUTCString()}</pubDate><description>${html`<p>${fields.lead}</p>`}</description></item>`
  const body = xml`<rss version="2.0"><channel><title>${page.title}</title><link>${absolute(page.url)}</link>
<description>${html`${page.description}`}</description>${items.map(item)}</channel></rss>`
  return { type: "application/rss+xml; charset=utf-8", body }
}

const application = defineApplication({
  key: "news",
  routes: {
    list: { path: "", view: list },
    page: { path: "page/:page/", view: ({ page, params }) => ({ redirect: `${page.url}?page=${params.page}` }) },
    feed: { path: "feed.xml", view: feed },
    detail: { path: ":slug/", view: detail },
  },
  async sitemap({ find }) {
    const { items } = await find(articles)
    return items.flatMap(({ url }) => url ?? [])
  },
})

const latest = definePlugin({
  type: "latest",
  title: "Latest articles",
  icon: "newspaper",
  color: "#13808f",
  group: "Navigation",
  schema: Type.Object({ count: Type.Integer({ minimum: 1, maximum: 10, default: 2 }) }),
})

const latestArticles = withRenderer(latest, async ({ data, context }) => {
  const { items } = await context.find(articles, { limit: data.count })
  return html`<div class="cards">${items.map((article) => brief(article, context))}</div>`
})

export const news = defineExtension({
  name: "news",
  provides: {
    collections: [articles],
    applications: [application],
    plugins: [latestArticles],
    words: { de: { Newer: "Neuere", Older: "Ältere", Articles: "Artikel", "Latest articles": "Neueste Artikel" } },
  },
})
