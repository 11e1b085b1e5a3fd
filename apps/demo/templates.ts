import { type Html, html, type SiteContext, type TemplateContext } from "quoin"
import type { LanguageLink } from "quoin/server"
import { settings } from "./settings.ts"

interface Parts {
  readonly title: string
  readonly body: Html
  readonly meta?: Html
  readonly crumbs?: Html
  readonly languages?: readonly LanguageLink[]
}

const homeOf = ({ url, language }: SiteContext) => url(language === "de" ? "/de/" : "/")

async function layout(context: SiteContext, { title, body, meta, crumbs, languages = [] }: Parts) {
  const { asset, menu, language, dir, translate } = context
  const links = (await menu("main")).map(
    (item) => html`<a href="${item.url}" aria-current="${item.current ? "page" : item.active}">${item.title}</a>`,
  )
  const others = languages
    .filter(({ current }) => !current)
    .map(
      ({ url, language, title }) =>
        html`<a class="languages" href="${url}" lang="${language}" hreflang="${language}">${title}</a>`,
    )
  const weather = await context.keyedUrl("weather", { quiet: true })
  return html`<!doctype html>
<html lang="${language}" dir="${dir}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Larch Ridge Hut</title>
${meta}
<link rel="icon" href="${asset("icon.svg")}">
<link rel="stylesheet" href="${asset("site.css")}">
</head>
<body>
<header>
  <div class="bar">
    <a class="brand" href="${homeOf(context)}">Larch Ridge Hut</a>
    <nav aria-label="Main">${links}${others}</nav>
  </div>
  <div class="title">${crumbs}<h1>${title}</h1></div>
</header>
${body}
<footer>${(await context.single(settings))?.fields.footer} ${weather && html`<a href="${weather}">${translate("Mountain weather")}</a>`}</footer>
</body>
</html>`
}

async function page(context: TemplateContext, body: Html): Promise<Html> {
  const { page, meta, ancestors } = context
  const trail = ancestors.slice(1).map(({ url, title }) => html`<a href="${url}">${title}</a>`)
  const crumbs = trail.length ? html`<nav aria-label="Breadcrumbs">${trail}</nav>` : undefined
  return layout(context, { title: page.title, body, meta, crumbs, languages: await context.translations() })
}

export function standard(context: TemplateContext): Promise<Html> {
  const { main, sidebar } = context.regions
  return page(context, html`<div class="page"><main>${main}</main><aside>${sidebar}</aside></div>`)
}

export function wide(context: TemplateContext): Promise<Html> {
  return page(context, html`<div class="page wide"><main>${context.regions.main}</main></div>`)
}

export function notFound(context: SiteContext): Promise<Html> {
  const { translate } = context
  const way = html`<p>${translate("There is no page at this address.")} <a href="${homeOf(context)}">${translate("Back to the hut")}</a></p>`
  return layout(context, { title: translate("Off the path"), body: html`<div class="page"><main>${way}</main></div>` })
}

/** It reads no menu and no settings, since the database may be what has failed. */
export function serverError(context: SiteContext): Html {
  const { asset, language, translate } = context
  const title = translate("Something went wrong")
  return html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Larch Ridge Hut</title>
<link rel="stylesheet" href="${asset("site.css")}">
<div class="page"><main><h1>${title}</h1><p><a href="${homeOf(context)}">${translate("Back to the hut")}</a></p></main></div>
</html>`
}
