import { proseSchema, serialize } from "@quoin/prose/editing"
import { EditorState, TextSelection } from "prosemirror-state"
import { expect, test } from "vitest"
import { halvesOf } from "./caret.ts"

const schema = proseSchema({ features: ["bulletList"] })
const p = (text = "") => schema.node("paragraph", null, text ? schema.text(text) : [])
const list = (...items: string[]) =>
  schema.node(
    "bullet_list",
    null,
    items.map((item) => schema.node("list_item", null, p(item))),
  )

test.each([
  ["within a paragraph", [p("abcd")], 3, 3, ["<p>ab</p>", "<p>cd</p>"]],
  ["at the end of a paragraph", [p("ab"), p("cd")], 3, 3, ["<p>ab</p>", "<p>cd</p>"]],
  ["at the start of a paragraph", [p("ab"), p("cd")], 5, 5, ["<p>ab</p>", "<p>cd</p>"]],
  ["around a selection", [p("ab"), p("cd")], 2, 6, ["<p>a</p>", "<p>d</p>"]],
  [
    "after the list that the caret is in",
    [list("a", "b"), p("c")],
    4,
    4,
    ["<ul><li><p>a</p></li><li><p>b</p></li></ul>", "<p>c</p>"],
  ],
  ["into nothing if it is blank", [p(" "), p()], 4, 4, [undefined, undefined]],
])("a text is cut %s", (_, blocks, from, to, expected) => {
  const doc = schema.node("doc", null, blocks)
  const { before, after } = halvesOf(EditorState.create({ doc, selection: TextSelection.create(doc, from, to) }))
  expect([before, after].map((half) => half && serialize(schema.nodeFromJSON(half)))).toEqual(expected)
})
