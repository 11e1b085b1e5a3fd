import { expect, test } from "vitest"
import { raw } from "./markup.ts"
import { plainText } from "./plain-text.ts"

test.each([
  ["a<!-- b -->c<script>d</script >e<style>f</style>", "ace"],
  ["a<!-- b <!-- c", "a"],
  ["a<script>b", "a"],
  ['<b title="a>b">c</b> <d <e', "c <d <e"],
  ["<b don't>a</b>", "a"],
  ["a \t<br>  <br> b", "a\n\nb"],
])("the text of %j is %j", (markup, text) => {
  expect(plainText(raw(markup))).toBe(text)
})
