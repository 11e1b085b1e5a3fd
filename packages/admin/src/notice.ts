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
/** Where the focus was before it came to the notice. */
let origin: Element | null = null
let timer: ReturnType<typeof setTimeout> | undefined

/** It replaces the notice before it. While the pointer or the focus is on it, it stays. */
export function showNotice(text: string, { undo, view }: Offers = {}): void {
  const box = element ?? createBox()
  if (!box.contains(document.activeElement)) origin = document.activeElement
  const onUndo = async () => {
    hideNotice()
    await undo?.().catch((error: unknown) =>
      ask({ title: t`Not undone`, body: html`<p>${failureText(explain(error))}</p>` }),
    )
  }
  render(
    html`<div class="q-toast outcome" tabindex="-1" @keydown=${({ key }: KeyboardEvent) => key === "Escape" && hideNotice()}>
      <span dir="auto">${text}</span>
      ${view ? html`<a class="link" href=${view} target="_blank">${t`View`}</a>` : nothing}
      ${undo ? html`<button type="button" class="link" @click=${onUndo}>${t`Undo`}</button>` : nothing}
      ${tool(t`Dismiss`, "x", hideNotice)}
    </div>`,
    box,
  )
  hideLater(box)
  // The button that was pressed may be gone, with its row or its selection.
  requestAnimationFrame(() => {
    if (isLost(document.activeElement)) box.querySelector("div")?.focus({ preventScroll: true })
  })
}

export function hideNotice(): void {
  clearTimeout(timer)
  if (!element) return
  if (element.contains(document.activeElement)) returnFocus()
  render(nothing, element)
}

function isStop(node: Element | null): node is HTMLElement {
  return node instanceof HTMLElement && node !== document.body && node.getClientRects().length > 0
}

const isLost = (focused: Element | null) => !isStop(focused) || focused.matches("main h1")

function returnFocus(): void {
  const target = isStop(origin) ? origin : document.querySelector<HTMLElement>("main h1")
  if (target?.matches("h1")) target.tabIndex = -1
  target?.focus({ preventScroll: true })
}

function hideLater(box: HTMLElement): void {
  clearTimeout(timer)
  timer = setTimeout(() => (box.matches(":hover, :has(:focus-visible)") ? hideLater(box) : hideNotice()), SHOWN_FOR)
}

function createBox(): HTMLElement {
  adoptStyles(document, [css])
  element = Object.assign(document.createElement("div"), { role: "status" })
  // First in the order of tabs, where it is found without passing a long list.
  document.body.prepend(element)
  return element
}
