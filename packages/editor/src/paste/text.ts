import type { ProseEditor } from "@quoin/fields"
import type { Editor } from "../editor.ts"
import { textFieldOf } from "../text-block.ts"

/** A block that is just a text. */
export interface Text {
  readonly id: string
  readonly field: string
  readonly view: NonNullable<ProseEditor["view"]>
}

/** The text that an element is in, if the user can type there. */
export function textAround({ list }: Editor, element: Element | null | undefined): Text | undefined {
  const node = list.viewAround(element ?? null)?.row?.node
  const field = textFieldOf(node?.plugin)
  const view = element?.closest("quoin-prose-editor")?.view
  return node && field && view?.editable && !view.dom.hidden ? { id: node.block.id, field, view } : undefined
}
