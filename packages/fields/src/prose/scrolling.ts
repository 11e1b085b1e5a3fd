import { Plugin } from "prosemirror-state"

/**
 * After each key, ProseMirror measures every element around the text to keep the caret in sight. That is needless while the
 * caret stays at the height in the window where the last key found it.
 */
export function scrollOnlyIfMoved(): Plugin {
  let lastTop: number | undefined
  return new Plugin({
    props: {
      handleScrollToSelection(view) {
        const { $head, empty } = view.state.selection
        // Tables and code also scroll sideways.
        const wraps = empty && $head.depth === 1 && !$head.parent.type.spec.code
        const top = wraps ? view.coordsAtPos($head.pos).top : undefined
        if (top !== undefined && top === lastTop) return true
        lastTop = undefined
        // Only a caret that needed no scrolling is known to be in sight.
        queueMicrotask(() => {
          if (wraps && !view.isDestroyed && view.coordsAtPos(view.state.selection.head).top === top) lastTop = top
        })
        return false
      },
    },
  })
}
