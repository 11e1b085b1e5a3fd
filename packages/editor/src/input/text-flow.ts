import { isComposing } from "@quoin/fields/kit"
import type { Editor, RowView } from "../editor.ts"
import { deleteAtEdge } from "../join.ts"
import { type Edge, neighbourOf, openText, type Seams } from "../neighbours.ts"
import { chordOf } from "./chords.ts"
import { focusIn } from "./focus.ts"

const CROSSING = /^(Arrow\w+|Backspace|Delete)$/
const VERTICAL: Record<string, Edge> = { ArrowUp: "start", ArrowDown: "end" }

/** Lets the arrow keys, Backspace and Delete go on beyond the edge of a block that is just a text. */
export function flowBetweenTexts(editor: Editor, seams: Seams, signal: AbortSignal): void {
  const { element, list } = editor
  /** Where a run of ↑ and ↓ began, so that short lines and other blocks on the way do not pull the caret aside. */
  let column: number | undefined
  /** The header that the caret is passing through. On any other, the arrows go from header to header. */
  let passing: HTMLElement | undefined

  const cross = (from: RowView, edge: Edge, direction: "vertical" | "horizontal"): boolean => {
    const next = neighbourOf(editor, from.id, edge)?.block.id
    if (!next) return false
    const text = openText(editor, next)
    if (text) {
      seams.enter(text, edge === "start" ? "end" : "start", column)
      return true
    }
    // On a header, ← would go on to collapse the block.
    if (direction === "horizontal") return false
    list.reveal(next)
    passing = focusIn(editor)
    return true
  }

  const onUnusedKey = (event: KeyboardEvent): boolean => {
    const isTaken = take(event)
    // The focus may be on a header now, where the same key would move on, or delete that block.
    if (isTaken) event.stopPropagation()
    return isTaken
  }

  const take = (event: KeyboardEvent): boolean => {
    const chord = chordOf(event)
    if (isComposing(event) || !CROSSING.test(chord)) return false
    const own = list.viewAround(focusIn(editor) ?? null)
    const text = own && openText(editor, own.id)
    if (!own || !text || text.dom.closest(":popover-open")) return false

    if (!chord.startsWith("Arrow")) return deleteAtEdge(editor, seams, { id: own.id, view: text }, chord)
    const edge = seams.exitFor(text, chord)
    return edge !== undefined && cross(own, edge, VERTICAL[chord] ? "vertical" : "horizontal")
  }

  const onKey = (event: KeyboardEvent) => {
    const chord = chordOf(event)
    // ProseMirror hears of a moved caret only in a later task, and a quick key would act where the caret was.
    if (CROSSING.test(chord) && !isComposing(event)) document.dispatchEvent(new Event("selectionchange"))
    const edge = VERTICAL[chord]
    if (!edge) return endRun()
    const own = list.viewAround(event.target)
    if (!own) return
    if (event.target !== passing) {
      const text = openText(editor, own.id)
      if (text?.hasFocus()) column ??= text.coordsAtPos(text.state.selection.head).left
    } else if (cross(own, edge, "vertical")) {
      event.preventDefault()
      event.stopPropagation()
    }
  }
  const endRun = () => {
    column = undefined
    passing = undefined
  }
  const attach = () => {
    const field = focusIn(editor)?.closest("quoin-prose-editor")
    if (field) field.onUnusedKey = onUnusedKey
  }
  attach()
  element.addEventListener("focusin", attach, { signal })
  element.addEventListener("keydown", onKey, { capture: true, signal })
  element.addEventListener("pointerdown", endRun, { capture: true, signal })
}
