// The admin's shortcuts, for a caret that is in the frame.
import { chordOf } from "@quoin/editor/remote"
import { listenToUndo } from "@quoin/editor/undo"
import type { OpenText } from "./open-text.ts"
import type { TypingHost } from "./text-source.ts"

/** Typing on the page, as its keys see it. */
export interface Typist {
  /** It holds the tools of the open text. */
  readonly element: HTMLElement
  readonly host: TypingHost
  readonly open: OpenText | undefined
  travel(direction: "undo" | "redo"): void
}

export function listenToKeys(typist: Typist, page: Document, signal: AbortSignal): void {
  const { host, element } = typist
  const undoScope = {
    element: page.documentElement,
    history: host.undo.history,
    // A form of the site's keeps the browser's own undo.
    isAddressed: ({ target }: Event) => host.boot.screen.mayWrite && !(target as Element).closest("input, textarea"),
    travel: (direction: "undo" | "redo") => typist.travel(direction),
  }
  listenToUndo(undoScope, signal)

  const onKey = (event: KeyboardEvent) => {
    const chord = chordOf(event)
    // ProseMirror hears of a moved caret only in a later task, and a quick key would act where the caret was.
    if (typist.open && !event.isComposing) page.dispatchEvent(new Event("selectionchange"))
    const tool = typist.open?.prose.querySelector("button")
    if (chord === "Mod+s") host.saving.save()
    else if (chord === "Alt+F10" && tool) tool.focus()
    else return
    event.preventDefault()
  }
  page.addEventListener("keydown", onKey, { capture: true, signal })

  // A site's own shortcuts, such as a slash for its search, are not meant while typing. Escape leads to the block.
  const keepFromSite = (event: KeyboardEvent) => event.key === "Escape" || event.stopPropagation()
  const onFocus = ({ target }: FocusEvent) => {
    const box = typist.open?.box.element
    if (!box || target !== box) return
    for (const type of ["keydown", "keypress", "keyup"] as const) box.addEventListener(type, keepFromSite)
  }
  page.addEventListener("focusin", onFocus, { capture: true, signal })

  const onToolKey = ({ key, target }: KeyboardEvent) => {
    if (key === "Escape" && !(target as Element).closest("dialog")) typist.open?.view.focus()
  }
  element.addEventListener("keydown", onToolKey, { signal })
  // A tool's work is a step of its own.
  element.addEventListener("click", () => host.undo.history.split(), { capture: true, signal })
}
