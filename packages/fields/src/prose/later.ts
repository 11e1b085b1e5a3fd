import type { Command } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import { OnDemand } from "../kit/on-demand.ts"

/** Only the admin's editor starts without them. Whatever else has a field imports `at-once.ts`. */
export const extras = new OnDemand(() => import("./extras.ts"))

/** A command that opens a dialog, as soon as the dialogs are there. */
export function asking(commandIn: (module: typeof import("./extras.ts")) => Command): Command {
  return (state, dispatch, view) => {
    if (!view) return false
    if (extras.loaded) return commandIn(extras.loaded)(state, dispatch, view)
    const held = holdTyping(view)
    const release = () => {
      held.remove()
      if (!view.isDestroyed) view.focus()
    }
    const open = (module: typeof import("./extras.ts")) => {
      const isOpen = !view.isDestroyed && commandIn(module)(view.state, view.dispatch, view)
      if (isOpen && held.value) document.execCommand("insertText", false, held.value)
    }
    extras.load().finally(release).then(open).catch(reportError)
    return true
  }
}

/** An unseen input that takes what is typed or pasted for the dialog, which would otherwise replace the selection. */
function holdTyping(view: EditorView): HTMLInputElement {
  const input = document.body.appendChild(document.createElement("input"))
  input.style.cssText = "position: fixed; top: 0; opacity: 0"
  view.dom.blur()
  input.focus()
  return input
}
