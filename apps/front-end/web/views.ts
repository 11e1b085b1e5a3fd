// The markup. Only the type of the configuration is imported, so none of Quoin's server runs here.
import { html, raw } from "hono/html"
import type { BlockOf, Entry, MenuItem, Page } from "quoin/client"
import type config from "../cms/quoin.config.ts"

export type Site = typeof config
export type Note = Entry<Site, "notes">
export type Markup = ReturnType<typeof html>

const STYLE = `
  body { max-width: 42rem; margin: 0 auto; padding: 1rem; font: 18px/1.55 system-ui; color: #2b2118; background: #fffaf2 }
  header { display: flex; flex-wrap: wrap; gap: .5rem 1.25rem; padding-block: 1rem; border-bottom: 1px solid #e6d8c3 }
  header strong { margin-inline-end: auto }
  a { color: #9a3f12 } img { max-width: 100%; height: auto } figure { margin: 1rem 0 } h2 { margin-bottom: 0 }
  .button { display: inline-block; padding: .5rem 1rem; border-radius: 6px; color: #fff; background: #9a3f12; text-decoration: none }
  .draft { padding: .5rem 1rem; border-radius: 6px; background: #ffe9a8 }`

export function layout(menu: readonly MenuItem[], title: string, body: Markup, noindex: boolean): Markup {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Harbour Bakery</title>
${noindex && html`<meta name="robots" content="noindex">`}
<link rel="icon" href="data:,">
<style>${raw(STYLE)}</style>
<header role="navigation"><strong>Harbour Bakery</strong>${menu.map(({ title, url }) => html`<a href="${url}">${title}</a>`)}</header>
<main><h1>${title}</h1>${body}</main>
</html>`
}

/** The admin loads a preview again after each save, and the script keeps the place in it. */
export const draftNotice: Markup = html`<p class="draft">This is a draft.</p>
<script type="module">
  scrollTo(0, Number(sessionStorage.getItem(location.search)))
  addEventListener("pagehide", () => sessionStorage.setItem(location.search, scrollY))
</script>`

/** A plugin that is added to the configuration is a type error here, until it has its case. In a draft, any field may be missing. */
function block(one: BlockOf<Site>): Markup {
  switch (one.type) {
    case "text":
      // Quoin has cleaned it.
      return raw(one.data.text ?? "")
    case "image": {
      if (!one.data.image) return html``
      const { url, alt, width, height } = one.data.image.shown
      return html`<figure><img src="${url}" alt="${alt}" width="${width}" height="${height}"><figcaption>${one.data.caption}</figcaption></figure>`
    }
    case "button":
      return one.data.url ? html`<p><a class="button" href="${one.data.url}">${one.data.label}</a></p>` : html``
    case "accordion":
      return html`<details><summary>${one.data.title}</summary>${one.children.map(block)}</details>`
  }
}

export const content = ({ regions }: Page<Site> | Note): Markup => html`${regions.main?.map(block)}`

export const note = (one: Note): Markup =>
  html`<p><time>${one.fields.date}</time> · ${one.fields.lead}</p>${content(one)}`

export function noteList(notes: readonly Note[], next: string | null): Markup {
  const items = notes.map(({ title, url, fields }) => html`<h2><a href="${url}">${title}</a></h2><p>${fields.lead}</p>`)
  return html`${items}${next && html`<p><a href="?cursor=${next}">Older notes</a></p>`}`
}
