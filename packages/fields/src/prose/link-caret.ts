import type { MarkType } from "prosemirror-model"
import { Plugin } from "prosemirror-state"
import type { LinkBubble } from "./link-bubble.ts"

export const loadLinkBubble = () => import("./link-bubble.ts")

/** Loads a text's link bubble when the caret first touches a link, and keeps it up to date. */
export function linkAtCaret(type: MarkType): Plugin {
  return new Plugin({
    view(view) {
      let bubble: LinkBubble | undefined
      async function load() {
        const { LinkBubble } = await loadLinkBubble()
        if (view.isDestroyed) return
        bubble ??= new LinkBubble(view, type)
        bubble.update()
      }
      function update() {
        const { nodeBefore, nodeAfter } = view.state.selection.$from
        const touchesLink = [nodeBefore, nodeAfter].some((node) => node && type.isInSet(node.marks))
        if (bubble) bubble.update()
        // Offline, a link can still be edited from the toolbar.
        else if (touchesLink && view.hasFocus()) load().catch(console.warn)
      }
      view.dom.addEventListener("focus", update)
      return {
        update,
        destroy() {
          view.dom.removeEventListener("focus", update)
          bubble?.destroy()
        },
      }
    },
  })
}
