import { expect, test } from "vitest"
import { linkedTargets } from "./editing.ts"
import { cleanRichText, renderRichText, richText } from "./index.ts"
import { proseSchema } from "./schema.ts"
import { serialize } from "./serialize.ts"

const schema = richText({ features: ["bold", "sup", "link", "orderedList", "table", "codeBlock"], headings: [2] })
const render = (value, options?) => String(renderRichText({ value, schema }, options))
const clean = (value, linked: string[] = []) =>
  cleanRichText({ value, schema }, { isLinked: (id) => linked.includes(id) })
const at = (id: string) => `<span id="${id}"></span>`

const FOOTNOTE =
  '<p>A claim<a href="#_ftn1" name="_ftnref1">[1]</a></p><p><a href="#_ftnref1" name="_ftn1">[1]</a> Its source</p>'

test("a footnote and its reference lead to each other", () => {
  expect(render(clean(FOOTNOTE))).toBe(
    `<p>A claim${at("_ftnref1")}<a href="#_ftn1">[1]</a></p><p>${at("_ftn1")}<a href="#_ftnref1">[1]</a> Its source</p>`,
  )
})

test.each([
  ["an empty anchor", '<a id="x" name="x"></a><b>a</b>', `<p>${at("x")}<strong>a</strong></p>`],
  ["an anchor between words", '<p>a<a name="x"></a> b</p>', `<p>a ${at("x")}b</p>`],
  ["an anchor that ends a paragraph", '<p>a <a name="x"></a></p><p>b</p>', `<p>a${at("x")}</p><p>b</p>`],
  ["an anchor in a paragraph of its own", '<p><a name="x"></a></p><h2>a</h2>', '<h2 id="x">a</h2>'],
  ["an anchor after all text", '<p>a</p><div id="x"></div>', `<p>a${at("x")}</p>`],
  ["an anchor without any text", '<div><a name="x"></a></div>', `<p>${at("x")}</p>`],
  ["a heading", '<h2>x</h2><h2 id="x">a</h2>', '<h2 id="x-2">x</h2><h2 id="x">a</h2>'],
  ["a list item", '<ol>\n<li id="x">\n<p>a</p></li></ol>', `<ol><li><p>${at("x")}a</p></li></ol>`],
  ["a table", '<table id="x"><tr><td>a</table>', `<table><tbody><tr><td><p>${at("x")}a</p></td></tr></tbody></table>`],
  ["a code block", '<p>a</p><pre id="x">b</pre>', `<p>a${at("x")}</p><pre><code>b</code></pre>`],
  ["a picture", '<p><img id="x" src="a.png"></p><p>a</p>', `<p>${at("x")}a</p>`],
  ["an id that is used twice", '<p id="x">a</p><p id="x">b</p>', `<p>${at("x")}a</p><p>b</p>`],
])("%s is kept as a target, also through the source view", (_, markup, expected) => {
  const doc = clean(markup, ["x"])
  expect(render(doc)).toBe(expected)
  expect(clean(serialize(proseSchema(schema.prose).nodeFromJSON(doc)))).toEqual(doc)
})

test("what nothing links to is no target", () => {
  expect(render('<p id="a"><a name="_GoBack"></a>a <a href="#b">b</a></p>')).toBe('<p>a <a href="#b">b</a></p>')
})

test("a link finds its target when it is encoded, or has the address of the file that it was copied from", () => {
  expect(render('<p id="über"><a href="file:///C:/a.docx#%C3%BCber">a</a></p>')).toBe(
    `<p>${at("über")}<a href="#%C3%BCber">a</a></p>`,
  )
})

test("two texts of a page that use the same ids each keep to their own", () => {
  const ids = new Set<string>()
  const first = render(FOOTNOTE, { ids })
  expect(render(FOOTNOTE, { ids })).toBe(first.replace(/_ftn(ref)?1/g, "$&-2"))
})

test("an id stays an id", () => {
  const target = (id) => ({ type: "jump-target", attrs: { id } })
  const content = [target('"><script>'), target(5), target("a&'b"), target("a&'b"), { type: "text", text: "c" }]
  expect(render({ type: "doc", content: [{ type: "paragraph", content }] })).toBe(`<p>${at("a&amp;&#39;b")}c</p>`)
})

test("a field without links has no targets", () => {
  expect(String(renderRichText({ value: FOOTNOTE, schema: richText({ features: [] }) }))).not.toContain("id=")
})

test("links are found in HTML, in stored text and in link fields", () => {
  const data = [{ text: "<a href='/p/#a'>x</a> #no" }, clean('<a href="#%C3%BC">x</a>'), { link: "page:p1#c" }]
  expect(linkedTargets(data)).toEqual(new Set(["a", "ü", "c"]))
})
