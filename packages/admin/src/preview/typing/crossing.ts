import { chordOf } from "@quoin/editor/remote"
import { seams } from "@quoin/fields/away"
import { isComposing } from "@quoin/fields/kit"
import type { View } from "./open-text.ts"

type Edge = "start" | "end"

/** Takes an arrow key at the edge of a text on into the next, which `openNext` opens. Tells whether it did. */
export function cross(view: View, event: KeyboardEvent, openNext: (edge: Edge) => View | undefined): boolean {
  const chord = chordOf(event)
  if (isComposing(event) || !chord.startsWith("Arrow")) return false
  const edge = seams.exitFor(view, chord)
  if (!edge) return false
  const isVertical = chord === "ArrowUp" || chord === "ArrowDown"
  const column = isVertical ? view.coordsAtPos(view.state.selection.head).left : undefined
  const next = openNext(edge)
  if (next) seams.enter(next, edge === "start" ? "end" : "start", column)
  return Boolean(next)
}
