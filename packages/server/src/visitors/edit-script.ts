// The script that draws “Edit this page”.
import { STAFF_COOKIE } from "./edit-link.ts"

const STYLES = `
:host { all: initial !important }
a { position: fixed; z-index: 2147483647; inset: auto auto 16px 16px; padding: 8px 14px;
  border: 1px solid #fff6; border-radius: 18px; background: #1e1f22; box-shadow: 0 2px 10px #0004;
  color: #fff; font: 500 14px/20px system-ui, sans-serif; text-decoration: none }
a:hover { background: #2f5bd7 }
a:focus-visible { outline: 2px solid #2f5bd7; outline-offset: 2px }
@media print { a { display: none } }`

interface Link {
  readonly url: string
  readonly text: string
}

/** A shadow root keeps the site's styles out, and a constructed sheet needs no leave from the site's policy. */
export function scriptFor(link: Link, language: string): string {
  return `if (self === top) {
  const { url, text, language, styles } = ${JSON.stringify({ ...link, language, styles: STYLES })}
  const link = document.createElement("a")
  Object.assign(link, { href: new URL(url, document.currentScript.src), textContent: text, lang: language })
  const host = document.createElement("quoin-edit-link")
  const root = host.attachShadow({ mode: "open" })
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(styles)
  root.adoptedStyleSheets = [sheet]
  root.append(link)
  document.body.append(host)
  // The user may sign out in another tab, or come back to this page afterwards.
  const check = () => /(^|; )${STAFF_COOKIE}=/.test(document.cookie) || host.remove()
  for (const type of ["pageshow", "focus", "visibilitychange"]) addEventListener(type, check)
}`
}
