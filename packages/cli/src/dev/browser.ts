// What `quoin dev` adds in the browser: the page for an error, and the script that refreshes open pages.
import { type Html, html, raw } from "@quoin/render"
import type { Fault } from "./faults.ts"

export const SCRIPT_PATH = "/_quoin-dev/refresh.js"
export const STATE_PATH = "/_quoin-dev/state"

/** What the script knows of the page that it is in. */
interface Shown {
  readonly run: string
  readonly faults: readonly Fault[]
  readonly isAdmin: boolean
  readonly isPosted: boolean
}

const STYLE = `
  .faults { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; color: CanvasText; overflow-wrap: anywhere }
  h1 { font-size: 1.15em; margin: 0 0 .5em; color: light-dark(#b3261e, #ff8a80) }
  p { margin: .5em 0; white-space: pre-wrap }
  pre { margin: .5em 0 1em; padding: .75em; overflow: auto; border-radius: 6px; background: #8882; font-size: 13px }`

const PANEL = `
  .faults { position: fixed; z-index: 2147483647; inset: auto 16px 16px auto; max-width: min(44em, 100vw - 64px);
    max-height: 60vh; overflow: auto; padding: 12px 16px; background: Canvas; border: 1px solid #8888; border-radius: 8px;
    box-shadow: 0 4px 24px #0004 }
  button { font: inherit; margin-right: .5em }`

export function scriptTag(shown: Shown): Html {
  return html`<script type="module" src="${SCRIPT_PATH}" data-quoin-dev="${JSON.stringify(shown)}"></script>`
}

export function errorPage(shown: Shown): Html {
  const sections = shown.faults.map(
    ({ title, message, place, excerpt, stack }) => html`<h1>${title}</h1>
<p>${message}</p>
${place && html`<p><strong>${place}</strong></p><pre>${excerpt}</pre>`}
${stack && html`<details><summary>Stack</summary><pre>${stack}</pre></details>`}`,
  )
  return html`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${shown.faults[0]?.title}</title>
<link rel="icon" href="data:,">
${raw(`<style>${STYLE} :root { color-scheme: light dark } main { max-width: 56em; margin: 3em auto; padding: 0 1em }</style>`)}
<main class="faults">
${sections}
<p>This page refreshes when you save a file.</p>
</main>
${scriptTag({ ...shown, faults: [] })}`
}

// A file, as the admin allows no inline script. It polls, as six tabs with open streams would block all other requests.
export const SCRIPT = `
const shown = JSON.parse(document.querySelector("[data-quoin-dev]").dataset.quoinDev)
const panel = document.createElement("quoin-dev")
const root = panel.attachShadow({ mode: "open" })
root.adoptedStyleSheets = [new CSSStyleSheet()]
root.adoptedStyleSheets[0].replaceSync(${JSON.stringify(STYLE + PANEL)})

const make = (tag, textContent, more) => Object.assign(document.createElement(tag), { textContent }, more)

function show(...parts) {
  const box = make("div", "", { className: "faults", role: "alert", lang: "en", dir: "ltr" })
  box.append(...parts, make("button", "Close", { onclick: () => panel.remove() }))
  root.replaceChildren(box)
  document.documentElement.append(panel)
}

function partsOf({ title, message, place, excerpt }) {
  return [make("h1", title), make("p", message), ...(place ? [make("strong", place), make("pre", excerpt)] : [])]
}

function refresh() {
  if (shown.isPosted) location.replace(location.pathname + location.search)
  else location.reload()
}

const typedIn = new Set()
let typedAt = -Infinity
addEventListener("input", (event) => {
  typedIn.add(event.composedPath()[0])
  typedAt = performance.now()
}, true)

/** The admin objects to being left while anything is unsaved. Dialogs, plain forms and frames do not. */
function isInUse() {
  const objects = !dispatchEvent(new Event("beforeunload", { cancelable: true }))
  const isTyping = performance.now() - typedAt < 5000
  const hasFilledForm = [...typedIn].some((field) => field.isConnected && field.form && field.value)
  const isInFrame = document.activeElement?.localName === "iframe"
  return objects || isTyping || hasFilledForm || isInFrame || document.querySelector("dialog[open]")
}

function follow({ fault }) {
  if (!shown.isAdmin) refresh()
  else if (fault) show(...partsOf(fault), make("p", "You can go on editing and saving."))
  else if (!isInUse()) refresh()
  else show(make("p", "The site’s code has changed."), make("button", "Reload", { onclick: refresh }))
}

if (shown.faults.length) show(...shown.faults.flatMap(partsOf))

for (let { run } = shown; ; ) {
  await new Promise((resolve) => setTimeout(resolve, 300))
  if (document.hidden) continue
  const state = await fetch("${STATE_PATH}").then((response) => response.json()).catch(() => undefined)
  if (!state?.run || state.run === run) continue
  run = state.run
  follow(state)
}
`
