import { cleanRichText, richText } from "@quoin/prose"
import { proseSchema, serialize } from "@quoin/prose/editing"
import { Slice } from "prosemirror-model"
import { EditorState, TextSelection } from "prosemirror-state"
import { expect, test } from "vitest"
import { closeEdges, insertInFront } from "./edges.ts"

const field = richText({ features: ["bulletList", "quote", "table", "codeBlock"], headings: [2] })
const read = (value: string) => proseSchema(field.prose).nodeFromJSON(cleanRichText({ value, schema: field }))

/** Pastes at the `|` of a text. */
function paste(pasted: string, into: string): string {
  const doc = read(into)
  let caret = 0
  doc.descendants(({ text }, pos) => {
    if (text?.includes("|")) caret = pos + text.indexOf("|")
  })
  const start = EditorState.create({ doc, selection: TextSelection.create(doc, caret, caret + 1) })
  const state = start.apply(start.tr.delete(caret, caret + 1))
  const slice = closeEdges(Slice.maxOpen(read(pasted).content), state.selection.$from, state.selection.$to)
  const result = (insertInFront(state, slice) ?? state.tr.replaceSelection(slice)).doc
  result.check()
  return serialize(result)
}

const LIST = "<ul><li>a<li>b</ul>"
const TABLE = "<table><tr><td>b<td>c</table>"

test.each([
  ["<p>a</p><p>b</p>", "<p>X|Y</p>", "<p>Xa</p><p>bY</p>"],
  ["<h2>a</h2>", "<p>X|Y</p>", "<p>XaY</p>"],
  ["<h2>a</h2>", "<p>|Y</p>", "<h2>a</h2><p>Y</p>"],
  ["<p>a</p>", "<h2>|Y</h2>", "<h2>aY</h2>"],
  ["<p>a</p><p>b</p>", "<h2>|Y</h2>", "<p>a</p><p>b</p><h2>Y</h2>"],
  [LIST, "<p>|</p>", LIST],
  [LIST, "<p>X|Y</p>", `<p>X</p>${LIST}<p>Y</p>`],
  [LIST, "<ul><li>|Y</ul>", "<ul><li>a<li>b<li>Y</ul>"],
  [LIST, "<ul><li>X|Y<li>Z</ul>", "<ul><li>Xa<li>b<li>Y<li>Z</ul>"],
  [LIST, "<table><tr><td>|Y<td>Z</table>", `<table><tr><td>${LIST}<p>Y</p><td>Z</table>`],
  [`<p>a</p>${TABLE}`, "<p>X|Y</p>", `<p>Xa</p>${TABLE}<p>Y</p>`],
  ["<pre>a\nb</pre>", "<p>X|Y</p>", "<p>X</p><pre>a\nb</pre><p>Y</p>"],
])("%j pasted into %s gives %j", (pasted, into, expected) => {
  expect(paste(pasted, into)).toBe(serialize(read(expected)))
})
