import { type Html, html, img, jsonLd, type PageContext, type SiteContext, type TemplateContextFor } from "quoin"
import { document, footer, homeOf, NAME, navigation } from "./layout.ts"

export function standard(context: TemplateContextFor<"main" | "sidebar">): Promise<Html> {
  const { main, sidebar } = context.regions
  return page(context, html`<div class="page" id="content"><main>${main}</main><aside>${sidebar}</aside></div>`)
}

export function wide(context: TemplateContextFor<"main">): Promise<Html> {
  return page(context, html`<div class="page wide" id="content"><main>${context.regions.main}</main></div>`)
}

async function page(context: TemplateContextFor<"main">, content: Html): Promise<Html> {
  const { page, meta } = context
  const bar = await navigation(context, await context.translations())
  const opening = page.image ? await cover(context) : heading(context)
  const body = html`<header>${bar}${opening}</header>${content}${await footer(context)}`
  const isHome = page.url === homeOf(context)
  return document(context, page.title, body, html`${meta}${isHome && business(context)}`)
}

function heading({ page, ancestors, translate }: PageContext): Html {
  const trail = ancestors.slice(1).map(({ url, title }) => html`<a href="${url}">${title}</a>`)
  const crumbs = trail.length > 0 && html`<nav aria-label="${translate("Breadcrumbs")}">${trail}</nav>`
  return html`<div class="title">${crumbs}<h1>${page.title}</h1></div>`
}

/** A page that has a picture in its settings opens with it. */
async function cover({ page, keyedUrl, translate }: PageContext): Promise<Html> {
  const picture = img(page.image?.share, { loading: "eager", sizes: "max(100vw, 1000px)" })
  const booking = await keyedUrl("booking", { quiet: true })
  const button = booking && html`<a class="button" href="${booking}">${translate("Book a bed")}</a>`
  return html`<div class="cover">${picture}<div><h1>${page.title}</h1><p>${page.description}</p>${button}</div></div>`
}

function business({ page }: PageContext): Html {
  return jsonLd({ "@context": "https://schema.org", "@type": "Hostel", name: NAME, description: page.description })
}

export const notFound = errorPage("Off the path", "There is no page at this address.")
export const forbidden = errorPage("Not for everyone", "This page is for a group that you are not in.")

function errorPage(title: string, text: string) {
  return async (context: SiteContext) => {
    const body = html`<header>${await navigation(context)}</header>${apology(context, title, text)}${await footer(context)}`
    return document(context, context.translate(title), body)
  }
}

/** It reads no menu and no settings, since the database may be what has failed. */
export function serverError(context: SiteContext): Html {
  const title = "Something went wrong"
  return document(context, context.translate(title), apology(context, title, "Please try again in a moment."))
}

function apology(context: SiteContext, title: string, text: string): Html {
  const { translate } = context
  return html`<main class="apology" id="content"><h1>${translate(title)}</h1><p>${translate(text)}</p>
<a class="button" href="${homeOf(context)}">${translate("Back to the hut")}</a></main>`
}
