import { TextSelection } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"

/** Selects what the pointer has been drawn over, which for a click is just a caret, and takes the focus. */
export function selectBetween(view: EditorView, press: MouseEvent, release: MouseEvent): void {
  const { doc, tr } = view.state
  const { top } = view.dom.getBoundingClientRect()
  const resolve = ({ clientX, clientY }: MouseEvent) => {
    const nearestEdge = clientY < top ? 0 : doc.content.size
    return doc.resolve(view.posAtCoords({ left: clientX, top: clientY })?.pos ?? nearestEdge)
  }
  view.dispatch(tr.setSelection(TextSelection.between(resolve(press), resolve(release))))
  view.focus()
}
