import { expect, test } from "vitest"
import { html, jsonLd, jsonScript } from "./index.ts"

const contentOf = (markup: unknown) => /^<script[^>]*>([^<]*)<\/script>$/.exec(String(markup))?.[1] ?? ""

test.each(["</script><p>", "<!--<script>", "]]> &amp; \"'", "\u2028\u2029\0\ud800"])(
  "the text %j comes back as it was, as a value and as a key",
  (text) => {
    const data = { [text]: [text] }
    expect(JSON.parse(contentOf(jsonLd(data)))).toEqual(data)
    expect(JSON.parse(contentOf(html`${jsonScript(data)}`))).toEqual(data)
  },
)

test("markup is given as its text, a date as JSON has it, and nothing as null", () => {
  const data = { text: html`<p>${"&"}</p>`, at: new Date(0) }
  expect(JSON.parse(contentOf(jsonScript(data)))).toEqual({ text: "<p>&amp;</p>", at: "1970-01-01T00:00:00.000Z" })
  expect(contentOf(jsonScript(undefined))).toBe("null")
})

test("the element has its type, and an id if one is given", () => {
  expect(String(jsonLd({}))).toBe('<script type="application/ld+json">{}</script>')
  expect(String(jsonScript(1, { id: 'a"b' }))).toBe('<script type="application/json" id="a&quot;b">1</script>')
})
