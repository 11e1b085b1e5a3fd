import { afterStart, isComposing, loadSeams } from "@quoin/fields/kit"
import { collapse, duplicate, remove, step, travel } from "../actions.ts"
import type { Editor } from "../editor.ts"
import { select, selectAll, setSelection } from "../selection.ts"
import type { Direction } from "../steps.ts"
import { chordOf } from "./chords.ts"
import { focusedHandle, focusIn, isAddressed, isEditable, isMac } from "./focus.ts"
import { listenToUndo } from "./undo-keys.ts"

const MOVES: Record<string, Direction> = {
  "Alt+ArrowUp": "up",
  "Alt+ArrowDown": "down",
  "Alt+ArrowLeft": "out",
  "Alt+ArrowRight": "in",
}

const SIDES: Record<string, "left" | "right"> = { "Alt+ArrowLeft": "left", "Alt+ArrowRight": "right" }

export function listenToKeys(editor: Editor, signal: AbortSignal): void {
  const { element, history } = editor
  listenToUndo(
    {
      element,
      history,
      isAddressed: (event) => isAddressed(editor, event),
      travel: (direction) => travel(editor, direction),
    },
    signal,
  )
  const onKey = (event: KeyboardEvent) => {
    if (isComposing(event) || editor.element.hasAttribute("data-dragging") || !isAddressed(editor, event)) return
    const action = actionFor(editor, event)
    if (!action) return
    event.preventDefault()
    event.stopPropagation()
    action()
  }
  const capture = { capture: true, signal }
  // Moves come before fields too, since ProseMirror takes the arrow keys whatever is held with them.
  editor.element.addEventListener("keydown", (event) => chordOf(event) in MOVES && onKey(event), capture)
  editor.element.addEventListener("keydown", onKey, { signal })
  loadTextFlow(editor, signal)
}

/** The keys that lead from text to text are loaded after the start, or after the first key. */
function loadTextFlow(editor: Editor, signal: AbortSignal): void {
  let requested = false
  const load = async () => {
    if (requested || signal.aborted) return
    requested = true
    try {
      const [{ confineTyping, flowBetweenTexts }, seams] = await Promise.all([import("./writing.ts"), loadSeams()])
      flowBetweenTexts(editor, seams, signal)
      confineTyping(editor, signal)
    } catch (error) {
      // Typing works without them, so being offline is no reason to interrupt it.
      console.error(error)
      requested = false
    }
  }
  afterStart(load)
  editor.element.addEventListener("keyup", load, { signal })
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
    // The outline shows no columns, so there left and right always mean out and in.
    const side = target.closest(".q-outline") ? undefined : SIDES[chord]
    return taken ? undefined : () => (side && list.columns?.step(ids, side)) || step(editor, ids, direction)
  }
  // ProseMirror cancels every Escape, so here that is no sign of its having been used.
  if (!handle) return chord === "Escape" ? () => list.reveal(id) : undefined

  // A key that is held to empty a text must not go on to delete the blocks around it.
  const removeOnce = () => event.repeat || remove(editor, ids)
  const onBlocks: Record<string, () => void> = {
    Delete: removeOnce,
    Backspace: removeOnce,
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
