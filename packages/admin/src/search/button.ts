import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Screen } from "../screen.ts"

const isMac = /Mac|iP/.test(navigator.platform)

/** The editor's masthead has room only for the icon. */
export function searchButton(screen: Pick<Screen, "search">, { isLabelled = false } = {}): TemplateResult {
  const keys = isMac ? "⌘K" : t`Ctrl+K`
  const label = isLabelled ? html`<span>${t`Search`}</span><kbd>${keys}</kbd>` : nothing
  return html`<button type="button" class="q-tool search-button" title="${t`Search everything`} (${keys})"
    aria-label=${t`Search everything`} aria-keyshortcuts=${isMac ? "Meta+K" : "Control+K"} aria-haspopup="dialog"
    @click=${() => screen.search()}>${icon("search")}${label}</button>`
}
