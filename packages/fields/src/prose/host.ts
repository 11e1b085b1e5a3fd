// A field's text is mostly within its element. On the rendered page it is in a frame, and its tools are outside.
import type { JsonSchema } from "@quoin/core"
import type { Node } from "prosemirror-model"
import type { EditorState, Plugin } from "prosemirror-state"
import type { DecorationSet, EditorView } from "prosemirror-view"
import { inWindow } from "../kit/frames.ts"
import type { FieldServices } from "../services.ts"

/** Where a field shows its text, if not within itself. */
export interface Away {
  readonly mount: HTMLElement
  readonly plugins: readonly Plugin[]
}

type Host = HTMLElement & { services: FieldServices; schema: JsonSchema; view: EditorView | undefined }

/** The admin enters a field here before it connects it. */
export const aways = new WeakMap<Element, Away>()

/** The fields whose text is away, by the element that shows it. */
export const awayHosts = new WeakMap<Element, Host>()

/** The admin draws in all texts, such as other people's carets. */
export const decorations: { of?(field: Element, doc: Node): DecorationSet } = {}

/** The admin knows exactly where a selection goes when others have typed. */
export const following: { state?(view: EditorView, doc: Node): EditorState | undefined } = {}

export const hostOf = ({ dom }: { dom: Element }): Host =>
  awayHosts.get(dom) ?? (dom.closest("quoin-prose-editor") as Host)

export const caretBox = (view: EditorView, position: number): DOMRect => inWindow(view.dom, view.coordsAtPos(position))
