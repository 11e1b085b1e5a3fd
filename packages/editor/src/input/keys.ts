import { isComposing, UNDO_STEP } from "@quoin/fields/kit"
import { collapse, duplicate, remove, step, travel } from "../actions.ts"
import type { Editor } from "../editor.ts"
import { select, selectAll, setSelection } from "../selection.ts"
import type { Direction } from "../steps.ts"
import { focusedHandle, focusIn, isAddressed, isEditable, isMac } from "./focus.ts"

/** A key press as "Mod+Shift+z". On a keyboard without Latin letters, a shortcut is known by the key's position. */
function chordOf({ key = "", code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const letter = /^[^\0-~]$/u.test(key) && code.startsWith("Key") ? code.slice(3) : key
  const name = letter.length === 1 ? letter.toLowerCase() : letter
  return [(ctrlKey || metaKey) && "Mod", altKey && "Alt", shiftKey && "Shift", name].filter(Boolean).join("+")
}

const TRAVELS: Record<string, "undo" | "redo"> = {
  "Mod+z": "undo",
  "Mod+Shift+z": "redo",
  "Mod+y": "redo",
  historyUndo: "undo",
  historyRedo: "redo",
}

const MOVES: Record<string, Direction> = {
  "Alt+ArrowUp": "up",
  "Alt+ArrowDown": "down",
  "Alt+ArrowLeft": "out",
  "Alt+ArrowRight": "in",
}

export function listenToKeys(editor: Editor, signal: AbortSignal): void {
  // Undo is taken before any field sees it: the browser's history and ProseMirror's each know only their own field.
  const undo = (event: KeyboardEvent | InputEvent) => {
    const direction = TRAVELS[event instanceof KeyboardEvent ? chordOf(event) : event.inputType]
    if (!direction || event.isComposing || !isAddressed(editor, event)) return
    event.preventDefault()
    event.stopPropagation()
    travel(editor, direction)
  }
  // Typing is one step of the history. Anything else, be it a click, a paste or a shortcut, is a step of its own.
  let typing = false
  const divide = (event: Event) => {
    const chord = event instanceof KeyboardEvent ? chordOf(event) : ""
    if (/(Shift|Alt|AltGraph|CapsLock)$/.test(chord)) return
    const types = /^(Mod\+Alt\+|Alt\+)?(Shift\+)?(.|Backspace|Delete|Dead|Process|Unidentified)$/u.test(chord)
    if (!types || !typing) editor.history.split()
    typing = types
  }
  const onKey = (event: KeyboardEvent) => {
    if (isComposing(event) || editor.element.hasAttribute("data-dragging") || !isAddressed(editor, event)) return
    const action = actionFor(editor, event)
    if (!action) return
    event.preventDefault()
    event.stopPropagation()
    action()
  }
  const capture = { capture: true, signal }
  document.addEventListener("keydown", undo, capture)
  document.addEventListener("beforeinput", undo, capture)
  for (const type of ["keydown", "pointerdown", "paste", "cut", "drop", UNDO_STEP])
    editor.element.addEventListener(type, divide, capture)
  // Moves come before fields too, since ProseMirror takes the arrow keys whatever is held with them.
  editor.element.addEventListener("keydown", (event) => chordOf(event) in MOVES && onKey(event), capture)
  editor.element.addEventListener("keydown", onKey, { signal })
}

function actionFor(editor: Editor, event: KeyboardEvent): (() => void) | undefined {
  const { session, list } = editor
  const chord = chordOf(event)
  const handle = focusedHandle(editor)
  const id = handle ?? list.viewAround(focusIn(editor) ?? null)?.row?.node.block.id
  if (!id) return undefined
  const ids = session.targets(id)
  const direction = MOVES[chord]
  if (direction) {
    // In text, Alt with left and right moves by words. On a Mac, and in what drops down, up and down are taken too.
    const target = event.composedPath()[0] as Element
    const taken =
      target.matches("[aria-keyshortcuts*='Alt+']") ||
      (isEditable(target) && (isMac || target.matches("select, [role=combobox]") || /Left|Right/.test(chord)))
    return taken ? undefined : () => step(editor, ids, direction)
  }
  // ProseMirror cancels every Escape, so here that is no sign of its having been used.
  if (!handle) return chord === "Escape" ? () => list.reveal(id) : undefined

  const onBlocks: Record<string, () => void> = {
    Delete: () => remove(editor, ids),
    Backspace: () => remove(editor, ids),
    "Mod+d": () => duplicate(editor, ids),
  }
  if (focusIn(editor)?.dataset.outlineId) return onBlocks[chord]

  const headers = session.rows.filter((row) => row.kind !== "closer").map((row) => row.block.id)
  const go = (index: number, extend = false) => {
    const next = headers[index] ?? id
    if (extend && !session.selection.has(id)) session.anchor = id
    if (extend) select(editor, next, "range")
    list.reveal(next)
  }
  const at = headers.indexOf(id)
  const onHeader: Record<string, () => void> = {
    ArrowUp: () => go(at - 1),
    ArrowDown: () => go(at + 1),
    "Shift+ArrowUp": () => go(at - 1, true),
    "Shift+ArrowDown": () => go(at + 1, true),
    Home: () => go(0),
    End: () => go(headers.length - 1),
    ArrowLeft: () => collapse(editor, ids, true),
    ArrowRight: () => collapse(editor, ids, false),
    "Mod+a": () => selectAll(editor),
    Escape: () => setSelection(editor, []),
  }
  return onBlocks[chord] ?? onHeader[chord]
}
