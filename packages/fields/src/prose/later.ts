import type { Command } from "prosemirror-state"
import { OnDemand } from "../kit/on-demand.ts"

/** Only the admin's editor starts without them. Whatever else has a field imports `at-once.ts`. */
export const extras = new OnDemand(() => import("./extras.ts"))

/** A command that opens a dialog, as soon as the dialogs are there. */
export function asking(commandIn: (module: typeof import("./extras.ts")) => Command): Command {
  return (state, dispatch, view) => {
    if (!view) return false
    if (extras.loaded) return commandIn(extras.loaded)(state, dispatch, view)
    // What is typed meanwhile must not replace the selection.
    view.dom.blur()
    extras.use((module) => view.isDestroyed || commandIn(module)(view.state, view.dispatch, view))
    return true
  }
}
