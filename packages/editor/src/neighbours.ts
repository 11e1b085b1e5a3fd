import type { ProseEditor } from "@quoin/fields"
import type { loadSeams } from "@quoin/fields/kit"
import type { Editor, RowView } from "./editor.ts"
import { textFieldOf } from "./text-block.ts"

export type Seams = Awaited<ReturnType<typeof loadSeams>>
export type Edge = "start" | "end"

/** The block beyond an edge of another. The end of a section is passed over, since it has nothing to focus. */
export function neighbourOf({ list }: Editor, view: RowView, edge: Edge): RowView | undefined {
  const step = edge === "start" ? -1 : 1
  let index = view.index + step
  while (list.visible[index]?.row?.kind === "closer") index += step
  return list.visible[index]
}

/** The name of a block's field, if the block shows as just a text. */
export function textFieldIn({ session }: Editor, { id, row }: RowView): string | undefined {
  return session.collapsed.has(id) ? undefined : textFieldOf(row?.node.plugin)
}

/** Wakes a block that is just a text and gives its ProseMirror view, up to date, if the user can type there. */
export function openText(editor: Editor, view: RowView): ProseEditor["view"] {
  if (!textFieldIn(editor, view)) return undefined
  editor.list.viewport.wake(view)
  const form = view.element.querySelector("quoin-schema-form")
  const field = form?.querySelector("quoin-prose-editor")
  form?.flush()
  field?.flush()
  const text = field?.view
  return text?.editable && !text.dom.hidden ? text : undefined
}
