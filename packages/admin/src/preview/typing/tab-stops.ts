// The text is in the frame and its tools are outside, so the browser's own order would lead through the site's links.
import { chordOf } from "@quoin/editor/remote"
import type { OpenText } from "./open-text.ts"

const TOOL = 'button:not([tabindex="-1"])'

/**
 * Takes Tab through a text and its tools in the order that they have in the form view, and tells whether it did.
 * `leave` goes on beyond the last of them.
 */
export function tabThrough({ prose, view }: OpenText, event: KeyboardEvent, leave: () => boolean): boolean {
  const stride = { Tab: 1, "Shift+Tab": -1 }[chordOf(event)]
  if (!stride) return false
  const all = (selector: string) => [...prose.querySelectorAll<HTMLElement>(selector)]
  const stops = [
    ...all(`:scope > .q-toolbar:not(.q-context) ${TOOL}`),
    view.dom,
    ...all(".q-link-bubble :is(a, button, input)"),
    ...all(`:scope > .q-context ${TOOL}`),
  ]
  const target = event.target as Element
  const index = stops.findIndex((stop) => (stop.closest(".q-toolbar") ?? stop).contains(target))
  if (index < 0) return false
  const next = stops[index + stride]
  if (!next) return leave()
  if (next === view.dom) view.focus()
  else next.focus()
  return true
}
