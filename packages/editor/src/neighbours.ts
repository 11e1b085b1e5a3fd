import { type BlockNode, blocksOf } from "@quoin/core"
import type { ProseEditor } from "@quoin/fields"
import type { loadSeams } from "@quoin/fields/kit"
import type { Editor } from "./editor.ts"
import { type Row, rowsOf } from "./rows.ts"
import { textFieldOf } from "./text-block.ts"

export type Seams = Awaited<ReturnType<typeof loadSeams>>
export type Edge = "start" | "end"

/** The block beyond an edge of another. The end of a section is passed over, since it has nothing to focus. */
export function neighbourOf(editor: Editor, id: string, edge: Edge): BlockNode | undefined {
  const rows = rowsAround(editor, id)
  const step = edge === "start" ? -1 : 1
  let index = rows.findIndex(({ block }) => block.id === id) + step
  while (rows[index]?.kind === "closer") index += step
  return rows[index]?.node
}

/** On the page, what the form view has collapsed is open. */
function rowsAround({ session, remote }: Editor, id: string): readonly Row[] {
  if (!remote) return session.rows
  return rowsOf(session.model.plugins, blocksOf(session.content, session.find(id)?.region ?? ""), new Set())
}

/** The name of a block's field, if the block shows as just a text. */
export function textFieldIn({ session, remote }: Editor, id: string): string | undefined {
  return !remote && session.collapsed.has(id) ? undefined : textFieldOf(session.find(id)?.node.plugin)
}

/** Wakes a block that is just a text and gives its ProseMirror view, up to date, if the user can type there. */
export function openText(editor: Editor, id: string): ProseEditor["view"] {
  if (!textFieldIn(editor, id)) return undefined
  if (editor.remote) return editor.remote.open(id)
  const view = editor.list.viewOf(id)
  if (!view?.row) return undefined
  editor.list.viewport.wake(view)
  return textWithin(view.element)
}

/** The same for the form within an element. */
export function textWithin(element: Element): ProseEditor["view"] {
  const form = element.querySelector("quoin-schema-form")
  const field = form?.querySelector("quoin-prose-editor")
  form?.flush()
  field?.flush()
  const text = field?.view
  return text?.editable && !text.dom.hidden ? text : undefined
}
