import { UNDO_STEP } from "@quoin/fields/kit"
import type { History } from "../history.ts"
import { chordOf } from "./chords.ts"

const TRAVELS: Record<string, "undo" | "redo"> = {
  "Mod+z": "undo",
  "Mod+Shift+z": "redo",
  "Mod+y": "redo",
  historyUndo: "undo",
  historyRedo: "redo",
}

/** What is edited with one history. */
export interface UndoScope {
  readonly element: HTMLElement
  readonly history: History
  /** Whether an event of the document is meant for it. */
  isAddressed(event: Event): boolean
  travel(direction: "undo" | "redo"): void
}

/** Not by `instanceof`, since the event may be a frame's. */
const isKey = (event: Event): event is KeyboardEvent => event.type === "keydown"

/** Whether a key or a command of the browser's menu asks to undo or to redo. */
export const travelOf = (event: KeyboardEvent | InputEvent): "undo" | "redo" | undefined =>
  TRAVELS[isKey(event) ? chordOf(event) : event.inputType]

const scopes = new WeakMap<Element, UndoScope>()

/** The history of an editor, for a host that adds its own edits to it. */
export const undoScopeOf = (element: Element): UndoScope | undefined => scopes.get(element)

/** Takes the keys for undo and redo, and tells the history where a step ends. */
export function listenToUndo(scope: UndoScope, signal?: AbortSignal): void {
  const { element, history, isAddressed, travel } = scope
  scopes.set(element, scope)
  // Undo is taken before any field sees it: the browser's history and ProseMirror's each know only their own field.
  const undo = (event: KeyboardEvent | InputEvent) => {
    const direction = travelOf(event)
    if (!direction || event.isComposing || !isAddressed(event)) return
    event.preventDefault()
    event.stopImmediatePropagation()
    travel(direction)
  }
  // Typing is one step of the history. Anything else, be it a click, a paste or a shortcut, is a step of its own.
  let typing = false
  const divide = (event: Event) => {
    const chord = isKey(event) ? chordOf(event) : ""
    if (/(Shift|Alt|AltGraph|CapsLock)$/.test(chord)) return
    const types = /^(Mod\+Alt\+|Alt\+)?(Shift\+)?(.|Backspace|Delete|Dead|Process|Unidentified)$/u.test(chord)
    if (!types || !typing) history.split()
    typing = types
  }
  const capture = { capture: true, ...(signal && { signal }) }
  element.ownerDocument.addEventListener("keydown", undo, capture)
  element.ownerDocument.addEventListener("beforeinput", undo, capture)
  for (const type of ["keydown", "pointerdown", "paste", "cut", "drop", UNDO_STEP])
    element.addEventListener(type, divide, capture)
}
