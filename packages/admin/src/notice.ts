// Says what an action has done, and offers to take it back or to look at it.
import { adoptStyles, t } from "@quoin/fields/kit"
import { html, nothing, render } from "lit"
import { ask } from "./dialog.ts"
import { explain, failureText, tool } from "./parts.ts"
import css from "./styles/notice.css"

export interface Offers {
  /** Takes the action back. If it throws, a dialog says why. */
  readonly undo?: () => Promise<unknown>
  /** The URL at which visitors see the result. */
  readonly view?: string
}

const SHOWN_FOR = 15_000

let element: HTMLElement | undefined
let timer: ReturnType<typeof setTimeout> | undefined

/** It replaces the notice before it. While the pointer or the focus is on it, it stays. */
export function showNotice(text: string, { undo, view }: Offers = {}): void {
  const box = element ?? createBox()
  const focused = document.activeElement
  const close = () => {
    if (box.contains(document.activeElement) && focused instanceof HTMLElement) focused.focus({ preventScroll: true })
    hideNotice()
  }
  const onUndo = async () => {
    close()
    await undo?.().catch((error: unknown) =>
      ask({ title: t`Not undone`, body: html`<p>${failureText(explain(error))}</p>` }),
    )
  }
  render(
    html`<div class="q-toast outcome" @keydown=${({ key }: KeyboardEvent) => key === "Escape" && close()}>
      <span dir="auto">${text}</span>
      ${view ? html`<a class="link" href=${view} target="_blank">${t`View`}</a>` : nothing}
      ${undo ? html`<button type="button" class="link" @click=${onUndo}>${t`Undo`}</button>` : nothing}
      ${tool(t`Dismiss`, "x", close)}
    </div>`,
    box,
  )
  hideLater(box)
}

export function hideNotice(): void {
  clearTimeout(timer)
  if (element) render(nothing, element)
}

function hideLater(box: HTMLElement): void {
  clearTimeout(timer)
  timer = setTimeout(() => (box.matches(":hover, :focus-within") ? hideLater(box) : hideNotice()), SHOWN_FOR)
}

function createBox(): HTMLElement {
  adoptStyles(document, [css])
  element = Object.assign(document.createElement("div"), { role: "status" })
  // First in the order of tabs, where it is found without passing a long list.
  document.body.prepend(element)
  return element
}
