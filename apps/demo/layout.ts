// What every page has around its content.
import { type Html, html, type SiteContext } from "quoin"
import type { LanguageLink } from "quoin/server"
import { settings } from "./settings.ts"

export const NAME = "Larch Ridge Hut"

export const homeOf = ({ url, language }: SiteContext) => url(language === "de" ? "/de/" : "/")

export function document({ asset, language, dir }: SiteContext, title: string, body: Html, meta?: Html): Html {
  return html`<!doctype html>
<html lang="${language}" dir="${dir}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${NAME}</title>
${meta}
<link rel="icon" href="${asset("icon.svg")}">
<link rel="stylesheet" href="${asset("site.css")}">
</head>
<body>
${body}
</body>
</html>`
}

/** On a phone the menu is a popover, which the browser opens and closes without any script. */
export async function navigation(context: SiteContext, languages: readonly LanguageLink[] = []): Promise<Html> {
  const { menu, translate } = context
  const links = (await menu("main")).map(
    (item) => html`<a href="${item.url}" aria-current="${item.current ? "page" : item.active}">${item.title}</a>`,
  )
  const others = languages
    .filter(({ current }) => !current)
    .map(
      ({ url, language, title }) =>
        html`<a class="language" href="${url}" lang="${language}" hreflang="${language}">${title}</a>`,
    )
  return html`<div class="bar">
<a class="skip" href="#content">${translate("Skip to the content")}</a>
<a class="brand" href="${homeOf(context)}">${NAME}</a>
<button popovertarget="menu">${translate("Menu")}</button>
<nav id="menu" popover aria-label="${translate("Main navigation")}">${links}${await searchField(context)}${others}</nav>
</div>`
}

async function searchField({ reverse, translate }: SiteContext) {
  const action = await reverse("search", "results", {}, { fallback: "" })
  if (!action) return undefined
  return html`<form role="search" aria-label="${translate("Quick search")}" action="${action}">
<input type="search" name="q" aria-label="${translate("Search")}" placeholder="${translate("Search")}"></form>`
}

export async function footer({ single, keyedUrl, translate }: SiteContext): Promise<Html> {
  const text = (await single(settings))?.fields.footer
  const weather = await keyedUrl("weather", { quiet: true })
  const link = weather && html`<a href="${weather}">${translate("Mountain weather")}</a>`
  return html`<footer><span class="brand">${NAME}</span><p>${text}</p>${link}</footer>`
}
