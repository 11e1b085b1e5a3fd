import { proseParser } from "@quoin/prose/editing"
import { closeHistory } from "prosemirror-history"
import { type Node, Slice } from "prosemirror-model"
import { type EditorState, Selection } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import { UNDO_STEP } from "../../kit/undo-step.ts"
import { closeEdges, insertInFront } from "./edges.ts"
import { isMarkdown } from "./markdown-signs.ts"
import { joinWrappedLines } from "./wrapped-lines.ts"

type Tidy = (html: string) => HTMLElement | undefined

/**
 * Called as plain text is about to be pasted. If that is Markdown or has wrapped lines, it is then replaced in a step of
 * its own, so that Undo gives the plain text.
 */
export async function formatPlainText(view: EditorView, pasted: string, tidy: Tidy): Promise<void> {
  const before = view.state
  const { $from, $to } = before.selection
  const selectsCells = "$anchorCell" in before.selection
  if (selectsCells || $from.marks().some(({ type }) => type.spec.code)) return
  // The paste itself happens meanwhile.
  await Promise.resolve()
  const plain = view.state.doc
  const formatted = await read(pasted.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"), before, tidy)
  if (!formatted || view.isDestroyed || view.state.doc !== plain) return

  const slice = closeEdges(Slice.maxOpen(formatted.content, false), $from, $to)
  const { doc, selection } = insertInFront(before, slice) ?? before.tr.replaceSelection(slice)
  if (doc.eq(plain)) return
  const tr = closeHistory(view.state.tr).replaceWith(0, plain.content.size, doc.content)
  tr.setSelection(Selection.fromJSON(tr.doc, selection.toJSON()))
  view.dom.dispatchEvent(new Event(UNDO_STEP, { bubbles: true }))
  view.dispatch(tr.scrollIntoView().setMeta("uiEvent", "paste"))
}

async function read(text: string, { schema, selection }: EditorState, tidy: Tidy): Promise<Node | undefined> {
  if (isMarkdown(text)) {
    const { markdownToHtml } = await import("./markdown-html.ts")
    const body = tidy(markdownToHtml(text))
    return body && proseParser(schema).parse(body)
  }
  const joined = joinWrappedLines(text)
  if (joined === text) return undefined
  const lines = joined.split("\n").filter((line) => line.trim())
  const paragraphs = lines.map((line) => schema.node("paragraph", null, schema.text(line, selection.$from.marks())))
  return schema.node("doc", null, paragraphs)
}
