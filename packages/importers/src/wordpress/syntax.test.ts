import { expect, test } from "vitest"
import { parseShortcodes } from "./shortcodes.ts"
import { parseBlocks, withParagraphs } from "./syntax.ts"

const shortcodes = (content: string) => parseShortcodes(content, ({ name }) => name === "[code]").filter(Boolean)
const code = (inside: string) => ({ name: "[code]", attributes: {}, parts: [inside] })

test("a shortcode is closed unless another of its name opens first", () => {
  expect(shortcodes("[code]a[code]b[/code]c")).toEqual([code(""), "a", code("b"), "c"])
  expect(shortcodes("[code]list[codes][/code]")).toEqual([code("list[codes]")])
})

test("what is opened and never ended stays text", () => {
  expect(shortcodes("a [code b [code c")).toEqual(["a [code b [code c"])
  expect(parseBlocks('<!-- wp:a {"b": <!-- wp:c /-->')).toEqual([
    '<!-- wp:a {"b": ',
    { name: "core/c", attributes: {}, parts: [] },
    "",
  ])
  expect(withParagraphs("a<!-- b -->c<!-- d")).toBe("<p>ac<!-- d")
  expect(withParagraphs("<pre>a\nb</pre>c<pre>d\ne")).toBe("<p><pre>a\nb</pre><p>c<pre>d<br>e")
})
