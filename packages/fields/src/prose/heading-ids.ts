import { Plugin } from "prosemirror-state"
import { Decoration, DecorationSet } from "prosemirror-view"

/** Gives headings the ids that they have on the page, in their order. The server gives an empty heading none. */
export function headingIds(idsOf: () => readonly string[]): Plugin {
  return new Plugin({
    props: {
      decorations({ doc }) {
        const ids = idsOf()
        const decorations: Decoration[] = []
        doc.descendants((node, position) => {
          const id = node.type.name === "heading" && node.textContent.trim() && ids[decorations.length]
          if (id) decorations.push(Decoration.node(position, position + node.nodeSize, { id }))
          return !node.isTextblock
        })
        return DecorationSet.create(doc, decorations)
      },
    },
  })
}
