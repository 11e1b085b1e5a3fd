import { html } from "./html.ts"
import { Html, raw } from "./markup.ts"

/**
 * Structured data for search engines, as a script element. No text in it can end that element.
 *
 * @example
 * jsonLd({ "@context": "https://schema.org", "@type": "NewsArticle", headline: page.title })
 */
export function jsonLd(data: object): Html {
  return html`<script type="application/ld+json">${inScript(data)}</script>`
}

/** Data for a script of the page, which reads it with `JSON.parse(element.textContent)`. */
export function jsonScript(data: unknown, { id }: { readonly id?: string } = {}): Html {
  return html`<script type="application/json"${id && html` id="${id}"`}>${inScript(data)}</script>`
}

/** Entities mean nothing in a script element, so JSON's own escapes stand for the signs that HTML would read. */
function inScript(data: unknown): Html {
  const json = JSON.stringify(data, (_, value) => (value instanceof Html ? String(value) : value)) ?? "null"
  return raw(json.replace(/[<>&\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`))
}
