import { chordOf } from "@quoin/editor/remote"
import { seams } from "@quoin/fields/away"
import { isComposing } from "@quoin/fields/kit"
import type { View } from "./open-text.ts"

type Edge = "start" | "end"

const VERTICAL: Record<string, Edge> = { ArrowUp: "start", ArrowDown: "end" }

/** Takes an arrow key at the edge of a text on into the next, which `openNext` opens. Tells whether it did. */
export function cross(view: View, event: KeyboardEvent, openNext: (edge: Edge) => View | undefined): boolean {
  const chord = chordOf(event)
  if (isComposing(event) || !chord.startsWith("Arrow")) return false
  const vertical = VERTICAL[chord]
  const backward = seams.isRightToLeft(view) ? "ArrowRight" : "ArrowLeft"
  const edge = vertical ?? (chord === backward ? "start" : "end")
  if (!(vertical ? seams.isOnOuterLine(view, edge) : seams.isAtEdge(view, edge))) return false
  const column = vertical && view.coordsAtPos(view.state.selection.head).left
  const next = openNext(edge)
  if (next) seams.enter(next, edge === "start" ? "end" : "start", column)
  return Boolean(next)
}
