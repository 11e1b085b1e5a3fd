import domino from "@mixmark-io/domino"
import fc from "fast-check"
import { expect, test } from "vitest"
import { cleanRichText, renderRichText, richText } from "./index.ts"
import { FEATURES } from "./options.ts"
import { proseSchema } from "./schema.ts"
import { serialize } from "./serialize.ts"

const own = {
  classes: [
    { name: "lead", title: "Lead" },
    { name: "small-caps", title: "Small caps", on: "text" },
  ],
  marks: [{ name: "abbreviation", title: "Abbreviation", tag: "abbr", attributes: { title: "Meaning" } }],
  nodes: [{ name: "callout", title: "Callout", tag: "aside", class: "callout", content: "blocks" }],
}
const full = richText({ features: FEATURES, headings: [2, 3], ...own })
const anyField = fc.record({ features: fc.subarray([...FEATURES]), headings: fc.subarray([2, 3]) }).map(richText)
const clean = (value, schema) => cleanRichText({ value, schema })
const markupOf = (doc, schema) => (doc ? serialize(proseSchema(schema.prose).nodeFromJSON(doc)) : "")

const word = fc.constantFrom("word", "<b>", "a&amp;b", '"q"', "a\u00a0b", "sil\u00adbe", "שלום", "👩‍👩‍👧")
const url = fc.constantFrom(
  "https://example.com/?a=1&b=2",
  "/a",
  "#b",
  "tel:+1",
  "page:abc",
  "javascript:x()",
  " JAVA\tSCRIPT:x",
  "data:text/html,x",
  "page:../x",
  "file:///c",
)

const { blocks } = fc.letrec((tie) => {
  const node = (type, content?, attrs = fc.constant(undefined)) =>
    fc.record({ type: fc.constant(type), attrs, content: content ?? fc.constant(undefined) })
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 })
  const marks = fc.subarray([
    { type: "link", attrs: { href: "/a?b=1&c" } },
    ...["bold", "italic", "underline", "strike", "sub", "code"].map((type) => ({ type })),
    { type: "abbreviation", attrs: { title: '"A"' } },
    { type: "class_small_caps" },
  ])
  const text = fc.record({ type: fc.constant("text"), text: some(word).map((words) => words.join(" ")), marks })
  const inline = fc.array(fc.oneof(text, text, node("hard_break")), { maxLength: 4 })
  const look = { align: fc.constantFrom(null, "center"), class: fc.constantFrom(null, "lead") }
  const paragraph = node("paragraph", inline, fc.record(look))
  const items = some(
    node(
      "list_item",
      fc.tuple(paragraph, fc.array(tie("block"), { maxLength: 1 })).map((parts) => parts.flat()),
    ),
  )
  const cell = fc
    .constantFrom("table_cell", "table_header")
    .chain((type) => node(type, some(tie("block")), fc.record({ colspan: fc.constantFrom(1, 2) })))
  return {
    blocks: some(tie("block")),
    block: fc.oneof(
      { maxDepth: 2 },
      paragraph,
      node("heading", inline, fc.record({ ...look, level: fc.constantFrom(2, 3) })),
      node("code_block", fc.constant([{ type: "text", text: "\n  a <b>\n\nc " }])),
      node("horizontal_rule"),
      node("bullet_list", items),
      node("ordered_list", items, fc.record({ start: fc.nat(9), type: fc.constantFrom(null, "a", "I") })),
      node("blockquote", tie("blocks")),
      node("callout", tie("blocks")),
      node("table", some(node("table_row", some(cell)))),
    ),
  }
})
const documents = blocks.map((content) => ({ type: "doc", content }))

const TAGS =
  "p div span b i a h1 h3 ul ol li table tr td th caption blockquote pre br hr font aside abbr dl dt dd center button form section o:p".split(
    " ",
  )
const attributes = fc.oneof(
  fc.constantFrom(
    "",
    "",
    ' onclick="x()"',
    ' class="lead other"',
    ' style="color:red;text-align:right"',
    ' style="font-weight:700"',
    ' style="font-weight:normal"',
    ' colspan="9999"',
    ' start="x" type="disc"',
    ' style="mso-list:l0 level2 lfo1"',
    ' data-aria-level="2"',
    ' id="a" title="t"',
  ),
  url.map((href) => ` href="${href}"`),
)
const escaped = word.map((text) => ` ${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")} `)
const soup = fc
  .array(
    fc.oneof(
      escaped,
      fc.tuple(fc.constantFrom(...TAGS), attributes).map(([tag, more]) => `<${tag}${more}>`),
      fc.constantFrom(...TAGS).map((tag) => `</${tag}>`),
      fc.constantFrom(
        "<script>x()</script>",
        "<img src=x onerror=x()>",
        "<svg onload=x()></svg>",
        "<iframe src=x></iframe>",
        "<!-- c -->",
        "<style>p{}</style>",
      ),
    ),
    { maxLength: 30, size: "max" },
  )
  .map((parts) => parts.join(""))

const { forged } = fc.letrec((tie) => {
  const attrs = fc.dictionary(
    fc.constantFrom("href", "level", "align", "class", "start", "type", "colspan", "title", "onclick"),
    fc.oneof(url, fc.jsonValue({ maxDepth: 1 }), fc.constant('"><script>')),
  )
  const marks = fc.array(
    fc.record({ type: fc.constantFrom("link", "bold", "abbreviation", "blink", "__proto__"), attrs }),
    { maxLength: 2 },
  )
  const type = fc.constantFrom(
    "paragraph",
    "heading",
    "ordered_list",
    "list_item",
    "table",
    "table_row",
    "table_cell",
    "code_block",
    "hard_break",
    "doc",
    "script",
    "constructor",
  )
  return {
    forged: fc.oneof(
      { maxDepth: 4 },
      fc.record({ type: fc.constant("text"), text: word, marks }, { requiredKeys: ["type", "text"] }),
      fc.record({ type, attrs, marks, content: fc.array(tie("forged"), { maxLength: 3 }) }, { requiredKeys: ["type"] }),
    ),
  }
})
const forgeries = fc.array(forged, { maxLength: 3 }).map((content) => ({ type: "doc", content }))

const letters = (text: string) => [...text.replace(/\s/g, "")].sort().join("")
const textOf = (node): string => node?.text ?? node?.content?.map(textOf).join("") ?? ""
const textOfHtml = (markup: string) =>
  domino.createDocument(markup.replace(/<(script|style)>.*?<\/\1>/g, ""), true).body.textContent

test("a document survives the way through HTML", () => {
  fc.assert(
    fc.property(documents, (value) => {
      const doc = clean(value, full)
      expect(clean(markupOf(doc, full), full)).toEqual(doc)
    }),
  )
})

test("whatever HTML has been read once stays as it is, in any field", () => {
  fc.assert(
    fc.property(soup, anyField, (markup, schema) => {
      const doc = clean(markup, schema)
      expect(clean(markupOf(doc, schema), schema)).toEqual(doc)
    }),
    { numRuns: 1000 },
  )
})

test("no text is lost, from HTML, from a document or from a forged one, in any field", () => {
  fc.assert(
    fc.property(fc.oneof(soup, documents, forgeries), anyField, (value, schema) => {
      const before = typeof value === "string" ? textOfHtml(value) : textOf(value)
      expect(letters(textOfHtml(String(renderRichText({ value: clean(value, schema) ?? "", schema }))))).toBe(
        letters(before),
      )
    }),
    { numRuns: 1000 },
  )
})

// The test's own list of what each feature may write.
const WRITES = {
  bold: "strong",
  italic: "em",
  underline: "u",
  strike: "s",
  sub: "sub",
  sup: "sup",
  code: "code",
  link: "a",
  bulletList: "ul li",
  orderedList: "ol li",
  quote: "blockquote",
  codeBlock: "pre code",
  rule: "hr",
  lineBreak: "br",
  table: "table tbody tr td th",
  align: "",
}
const ATTRIBUTE =
  /^(h\d id=.*|ol start=\d+|ol type=[aAiI]|t[dh] (col|row)span=\d{1,3}|(p|h\d) style=text-align: (center|right|justify))$/s

test("no HTML and no JSON yields a tag, an attribute or a scheme outside the field's schema", () => {
  fc.assert(
    fc.property(fc.oneof(soup, documents, forgeries), anyField, (value, schema) => {
      const { features, headings } = schema.prose
      const tags = [
        "p",
        ...headings.map((level) => `h${level}`),
        ...features.flatMap((feature) => WRITES[feature].split(" ")),
      ]
      const markup = String(renderRichText({ value, schema }, { pageUrl: () => "/page/" }))
      for (const element of Array.from(domino.createDocument(markup, true).body.querySelectorAll("*"))) {
        expect(tags).toContain(element.localName)
        for (const { name, value } of Array.from(element.attributes)) {
          const written = `${element.localName} ${name}=${value}`
          // A forged link may be any text without a scheme, which is a relative URL.
          if (name === "href") expect(new URL(value, "https://example.com/").protocol).toMatch(/^(https?|tel|mailto):$/)
          else expect(written).toMatch(ATTRIBUTE)
          if (name === "style") expect(features).toContain("align")
        }
      }
    }),
    { numRuns: 1000 },
  )
})

test.each([
  ["unclosed elements", "<div>".repeat(200_000), "HTML elements 256 deep"],
  ["closers that close nothing", "<div></span>".repeat(200_000), "HTML elements 256 deep"],
  ["quotes", `${"<blockquote>".repeat(60)}a`, "lists, quotes and tables 48 deep"],
  [
    "a document",
    {
      type: "doc",
      content: Array.from({ length: 100_000 }).reduce((content) => [{ type: "blockquote", content }], []),
    },
    "48 deep",
  ],
])("nesting of %s beyond the limit is refused", (_, value, message) => {
  expect(() => clean(value, full)).toThrow(message)
})

test("lists twenty deep are within the limit", () => {
  expect(markupOf(clean("<ul><li>a".repeat(20), full), full).match(/<ul>/g)).toHaveLength(20)
})
