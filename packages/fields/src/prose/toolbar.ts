import type { Message } from "@quoin/core"
import { html, nothing, type TemplateResult } from "lit"
import { icon } from "../kit/icons.ts"
import { message } from "../kit/words.ts"

export interface Button {
  readonly label: string | Message
  readonly icon?: string
  readonly key?: string
  readonly pressed?: boolean
  readonly usable: boolean
  readonly class?: string
  press(): void
}

/** A row of buttons that is one stop for Tab; the arrow keys move within it. A click leaves the caret in the text. */
export function toolbar(label: string, buttons: readonly Button[], className = ""): TemplateResult | typeof nothing {
  if (!buttons.length) return nothing
  const button = (
    { label: english, icon: name, key, pressed, usable, press, class: extra = "" }: Button,
    index: number,
  ) => {
    const label = message(english)
    return html`<button type="button" class="q-tool ${extra}" title=${key ? `${label} (${shortcut(key)})` : label} aria-label=${label}
      tabindex=${index ? -1 : 0} aria-pressed=${pressed ?? nothing} aria-disabled=${!usable}
      @click=${() => usable && press()}>${name ? icon(name) : label}</button>`
  }
  return html`<div class="q-toolbar ${className}" role="toolbar" aria-label=${label} @keydown=${rove}
    @mousedown=${(event: Event) => event.preventDefault()}>${buttons.map(button)}</div>`
}

function shortcut(key: string): string {
  const mod = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl"
  return key
    .replace("Mod", mod)
    .replace(/-(?!$)/g, "+")
    .replace(/\+[a-z]$/, (letter) => letter.toUpperCase())
}

function rove(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")]
  const at = buttons.indexOf(event.target as HTMLButtonElement)
  const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % buttons.length, Home: 0, End: -1 }[event.key]
  if (index === undefined || event.altKey) return
  event.preventDefault()
  buttons.at(index)?.focus()
}
