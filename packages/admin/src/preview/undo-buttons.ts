import { icon, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import type { Typing } from "./typing/typing.ts"

const keepCaret = (event: Event) => event.preventDefault()

/** Undo and Redo, for when the preview covers the form view. */
export function undoButtons(typing: Typing): TemplateResult {
  const button = (direction: "undo" | "redo", label: string) => {
    const onClick = ({ currentTarget }: Event) => {
      const pressed = currentTarget as HTMLElement
      const hadFocus = pressed === document.activeElement
      typing.travel(direction)
      // So that a key can press it again.
      if (hadFocus) pressed.focus()
    }
    // aria-disabled, since a button that disabled itself would drop the focus.
    return html`<button type="button" class="q-tool" title=${label} aria-label=${label}
      aria-disabled=${!typing.host.undo.history.has(direction)} @mousedown=${keepCaret} @click=${onClick}>${icon(`${direction}-2`)}</button>`
  }
  return html`<div class="preview-undo">${button("undo", t`Undo`)}${button("redo", t`Redo`)}</div>`
}
