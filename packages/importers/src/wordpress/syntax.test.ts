import { expect, test } from "vitest"
import { parseShortcodes } from "./shortcodes.ts"
import { parseBlocks, withParagraphs } from "./syntax.ts"

const shortcodes = (content: string) => parseShortcodes(content, ({ name }) => name === "[box]").filter(Boolean)
const box = (inside: string) => ({ name: "[box]", attributes: {}, parts: [inside] })

test("a shortcode is closed unless another of its name opens first", () => {
  expect(shortcodes("[box]a[box]b[/box]c")).toEqual([box(""), "a", box("b"), "c"])
  expect(shortcodes("[box]list[boxes][/box]")).toEqual([box("list[boxes]")])
})

test("what is opened and never ended stays text", () => {
  expect(shortcodes("a [box b [box c")).toEqual(["a [box b [box c"])
  expect(parseBlocks('<!-- wp:a {"b": <!-- wp:c /-->')).toEqual([
    '<!-- wp:a {"b": ',
    { name: "core/c", attributes: {}, parts: [] },
    "",
  ])
  expect(withParagraphs("a<!-- b -->c<!-- d")).toBe("<p>ac<!-- d")
  expect(withParagraphs("<pre>a\nb</pre>c<pre>d\ne")).toBe("<p><pre>a\nb</pre><p>c<pre>d<br>e")
})
