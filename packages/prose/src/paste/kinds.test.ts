import { describe, expect, test } from "vitest"
import { cleanRichText, renderRichText, richText } from "../index.ts"
import { FEATURES } from "../options.ts"

const everything = richText({ features: FEATURES, headings: [2, 3, 4] })
const pasted = (value, schema = everything) =>
  String(renderRichText({ value: cleanRichText({ value, schema }), schema })).replace(/ id=".*?"/g, "")
const reads = (cases: string[][]) => test.each(cases)("%s", (markup, expected) => expect(pasted(markup)).toBe(expected))

describe("formatting that is cancelled", () =>
  reads([
    [
      '<p class=MsoNormal><strong><span style="font-weight:normal">Ordinary words</span></strong></p>',
      "<p>Ordinary words</p>",
    ],
    ['<b>a<span style="font-weight:400">b<b>c</b></span>d</b>', "<p><strong>a</strong>b<strong>cd</strong></p>"],
    ['<b><b><span style="font: 12px Arial">a</span></b></b>', "<p>a</p>"],
    ['<b style="font: normal 12px Arial">a</b>', "<p>a</p>"],
    ['<style>.n{font-weight:lighter}</style><b><a class="n" href="/">a</a></b>', '<p><a href="/">a</a></p>'],
    ['<i><b>a<span style="font-style:normal">b</span></b></i>', "<p><strong><em>a</em>b</strong></p>"],
    ['<u>a<span style="text-decoration:none">b</span></u>', "<p><u>a</u>b</p>"],
    ['<u style="text-decoration-line:none">a</u><s style="text-decoration:none">b</s>', "<p>ab</p>"],
    ['<u><span style="text-decoration:line-through">a</span></u>', "<p><u><s>a</s></u></p>"],
    [
      '<b style="mso-bidi-font-weight:normal">a</b><b style="font-weight:var(--bold)">b</b>',
      "<p><strong>ab</strong></p>",
    ],
  ]))

const MATH =
  '<math><semantics><mrow><mi>E</mi> <mo>=</mo><mi>m</mi><msup><mi>c</mi><mn>2</mn></msup></mrow><annotation encoding="application/x-tex">E=mc^2</annotation></semantics></math>'
const PICTURE = '<img aria-hidden="true" alt="{\\displaystyle E=mc^{2}}">'

describe("a formula is read once", () => {
  test.each([
    ["MathML", MATH],
    [
      "KaTeX",
      `<span class="katex"><span class="katex-mathml">${MATH}</span><span class="katex-html" aria-hidden="true">E=mc2</span></span>`,
    ],
    [
      "MathJax 2",
      `<span class="MathJax_Preview">E=mc^2</span><span class="MathJax"><nobr aria-hidden="true">E=mc2</nobr><span class="MJX_Assistive_MathML">${MATH}</span></span><script type="math/tex">E=mc^2</script>`,
    ],
    [
      "MathJax 3",
      `<mjx-container><svg aria-hidden="true"></svg><mjx-assistive-mml>${MATH}</mjx-assistive-mml></mjx-container>`,
    ],
    ["Wikipedia", `<span class="mwe-math-element"><span style="display: none">${MATH}</span>${PICTURE}</span>`],
  ])("from %s", (_, formula) => expect(pasted(`<p>So ${formula} holds</p>`)).toBe("<p>So E=mc<sup>2</sup> holds</p>"))

  reads([
    [`<span class="mwe-math-element">${PICTURE}</span>`, "<p>E=mc^{2}</p>"],
    [
      "<math><mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><msqrt><mi>b</mi></msqrt></mfrac></math>",
      "<p>(a+1)/(√b)</p>",
    ],
  ])
})

describe("hidden text", () => {
  test.each([
    "hidden",
    'class="x sr-only"',
    'class="govuk-visually-hidden"',
    'class="screen-reader-text"',
    'class="material-icons"',
    'style="DISPLAY: none !important"',
    'style="display:none;mso-hide:all"',
    'style="visibility:hidden"',
    'style="font-size:0"',
    'style="position:absolute;left:-9999px"',
    'style="position:absolute;clip:rect(0px, 0px, 0px, 0px)"',
    'style="max-height:0;overflow:hidden"',
  ])("with %s goes", (attributes) => expect(pasted(`<p>a<span ${attributes}>b</span></p>`)).toBe("<p>a</p>"))

  reads([
    ['<span aria-hidden="true">5 km</span><span class="sr-only">five kilometres</span>', "<p>5 km</p>"],
    ['<span>Sale</span> <span aria-hidden="true">Sale</span>', "<p>Sale</p>"],
    ['<h2>a<a aria-hidden="true" href="#a">¶</a></h2>', "<h2>a</h2>"],
    ['<div style="font-size:0"><p style="font-size:12px">a</p></div>', "<p>a</p>"],
    ['<span class="sr-only md:not-sr-only">a</span>', "<p>a</p>"],
  ])

  test("stays where the class is the site's own", () => {
    const schema = richText({ classes: [{ name: "sr-only", title: "Read aloud", on: "text" }] })
    expect(pasted('<p>a<span class="sr-only">b</span></p>', schema)).toBe('<p>a<span class="sr-only">b</span></p>')
  })
})

describe("emoji that are pictures", () =>
  reads([
    [
      '<img alt="✅"><img alt="🇨🇭"><img alt="1️⃣"><img alt="👩🏽‍💻"><img alt="A plan"><img alt="1">',
      "<p>✅🇨🇭1️⃣👩🏽‍💻</p>",
    ],
    ['<img data-emoji="🎉" alt="party"><img class="wp-smiley" alt=":)">', "<p>🎉:)</p>"],
    ['<span data-type="emoji"><img alt="smile emoji" src="/64/1f604.png"></span>', "<p>😄</p>"],
  ]))

describe("lists that skip levels", () => {
  const item = (text: string, more = "") => `<li><p>${text}</p>${more}</li>`
  reads([
    ["<ol>\n<ol>\n<li>a</ol></ol>", `<ol><ol>${item("a")}</ol></ol>`],
    [
      "<ol><ul><ul><li>a</ul><li>b</ul><li>c</ol>",
      `<ul><ul><ul>${item("a")}</ul></ul></ul><ul><ul>${item("b")}</ul></ul><ol>${item("c")}</ol>`,
    ],
    [
      "<ol><li>a<ol><ol><li>b</ol></ol><li>c</ol>",
      `<ol>${item("a", `<ol><ol>${item("b")}</ol></ol>`)}${item("c")}</ol>`,
    ],
    [
      "<ol><li>a</li><ol><ol><li>b</ol><li>c</ol></ol>",
      `<ol>${item("a", `<ol><ol>${item("b")}</ol></ol><ol>${item("c")}</ol>`)}</ol>`,
    ],
    ['<ul><li style="list-style:none"><ul><li>a</ul></ul>', `<ul><ul>${item("a")}</ul></ul>`],
  ])

  const word = (level: number) => `<p style="mso-list:l0 level${level}"><span style="mso-list:Ignore">·</span>x</p>`
  const online = (level: number) => `<ul><li data-aria-level="${level}" data-listid="1">x</li></ul>`
  const depthsOf = (markup: string) =>
    [...markup.matchAll(/<li>/g)].map(({ index }) => {
      const before = markup.slice(0, index)
      return before.split("<ul>").length - before.split("</ul>").length
    })
  test.each([
    ["Word", [1, 3, 2, 1], [1, 3, 2, 1], word],
    ["Word", [1, 4, 4, 3, 2], [1, 4, 4, 3, 2], word],
    ["Word", [3, 1], [3, 1], word],
    ["Word", [1, 2, 4, 2], [1, 2, 3, 2], word],
    ["Word Online", [1, 3], [1, 3], online],
    ["Word Online", [1, 3, 3, 2, 5, 1], [1, 3, 3, 2, 5, 1], online],
  ])("%s's levels %j become %j", (_, levels, depths, write) =>
    expect(depthsOf(pasted(levels.map(write).join("")))).toEqual(depths),
  )
})

describe("what only Outlook hides, and tracked changes", () =>
  reads([
    ['<a href="/book" style="mso-hide:all;display:inline-block">Book</a>', '<p><a href="/book">Book</a></p>'],
    ["<p><span class=msoDel><del>10</del></span><ins>12</ins></p>", "<p>12</p>"],
    [
      "<style>span.msoIns{text-decoration:underline}</style><p><span class=msoIns><ins>12</ins></span></p><p><span class=msoDel><del>Gone</del></span></p>",
      "<p>12</p>",
    ],
    ["<p><del>10</del> 12</p>", "<p><s>10</s> 12</p>"],
  ]))

describe("headings in a field that starts at level 2", () =>
  reads([
    ["<h1>a</h1><h2>b</h2><h3>c</h3><h4>d</h4><h1>e</h1>", "<h2>a</h2><h3>b</h3><h4>c</h4><h4>d</h4><h2>e</h2>"],
    ['<p role="heading" aria-level="1">a</p><p role="heading" aria-level="2">b</p>', "<h2>a</h2><h3>b</h3>"],
    ["<h1>a</h1><h3>b</h3>", "<h2>a</h2><h3>b</h3>"],
    ["<h2>a</h2><h4>b</h4>", "<h2>a</h2><h4>b</h4>"],
  ]))

describe("direction", () => {
  reads([
    ['<p>English first.</p><p dir="rtl">שלום, זה Quoin.</p>', '<p>English first.</p><p dir="rtl">שלום, זה Quoin.</p>'],
    [
      '<h1 style="direction: rtl">a</h1><pre dir=LTR>b</pre>',
      '<h2 dir="rtl">a</h2><pre dir="ltr"><code>b</code></pre>',
    ],
    [
      '<div dir="rtl">a <mark>b</mark><p>c</p><p dir="ltr">d</p></div>',
      '<p dir="rtl">a b</p><p dir="rtl">c</p><p dir="ltr">d</p>',
    ],
    ['<html dir="rtl"><body>a', '<p dir="rtl">a</p>'],
    ['<ul><li dir="rtl">a</ul>', '<ul dir="rtl"><li><p dir="rtl">a</p></li></ul>'],
    ['<blockquote dir="rtl">a</blockquote>', '<blockquote dir="rtl"><p dir="rtl">a</p></blockquote>'],
    [
      '<table dir="rtl"><tr><td>a</table>',
      '<table dir="rtl"><tbody><tr><td><p dir="rtl">a</p></td></tr></tbody></table>',
    ],
    ['<meta charset="utf-8"><p dir="ltr">a</p>', "<p>a</p>"],
    ['<span style="direction:rtl">a</span>', '<p dir="rtl">a</p>'],
    ['<p>a <span dir="rtl">b</span></p>', "<p>a b</p>"],
    ['<div dir="rtl"><a href="/"><p>a</p></a></div>', '<p dir="rtl"><a href="/">a</a></p>'],
    ['<p dir="up">a</p>', "<p>a</p>"],
  ])

  test("a document without any is stored as it was before blocks could have one", () => {
    const paragraph = { type: "paragraph", content: [{ type: "text", text: "a" }] }
    const content = [{ type: "list_item", content: [paragraph] }]
    const lists = [
      { type: "bullet_list", content },
      { type: "ordered_list", attrs: { start: 1, type: null }, content },
    ]
    const value = { type: "doc", content: [paragraph, ...lists] }
    expect(JSON.stringify(cleanRichText({ value, schema: richText() }))).toBe(JSON.stringify(value))
  })
})

describe("links", () => {
  test.each(["sms:+15550100", "sip:a@example.com", "webcal://example.com/a.ics", "geo:47,8", "FTP://example.com/"])(
    "%s is kept",
    (href) => expect(pasted(`<a href="${href}">a</a>`)).toBe(`<p><a href="${href}">a</a></p>`),
  )
  test.each(["javascript:x()", "vbscript:x", "data:text/html,x", "blob:x", "file:///a", "ms-msdt:x"])(
    "%s leaves its text",
    (href) => expect(pasted(`<a href="${href}">a</a>`)).toBe("<p>a</p>"),
  )
})
