import { expect, test } from "vitest"
import { markdownToHtml } from "./markdown-html.ts"
import { isMarkdown } from "./markdown-signs.ts"
import { joinWrappedLines } from "./wrapped-lines.ts"

test.each([
  ["## Hours\n\n- **Monday** closed", "<h2>Hours</h2><ul><li><strong>Monday</strong> closed</li></ul>"],
  ["# Title", "<h1>Title</h1>"],
  ["Bring:\n* boots\n  * dry\n* a map", "<p>Bring:</p><ul><li>boots<ul><li>dry</li></ul></li><li>a map</li></ul>"],
  ["1. one\n  - a\n2. two", "<ol><li>one<ul><li>a</li></ul></li><li>two</li></ol>"],
  ["1) one\n2) two", "<ol><li>one</li><li>two</li></ol>"],
  ["See [the map](https://example.com/a_b).", '<p>See <a href="https://example.com/a_b">the map</a>.</p>'],
  ["It is *very* steep", "<p>It is <em>very</em> steep</p>"],
  ["**Note:** 2*3*4, ~5~ and a_b_c", "<p><strong>Note:</strong> 2*3*4, ~5~ and a_b_c</p>"],
  ["A `list` is a List<string>", "<p>A <code>list</code> is a List&lt;string&gt;</p>"],
  ["~~Old~~\n• new\n• newer", "<p><del>Old</del></p><ul><li>new</li><li>newer</li></ul>"],
  ["- [x] done\n- [ ] open", "<ul><li>☑ done</li><li>☐ open</li></ul>"],
  ["> Said\n\n[^1]: Note", "<blockquote><p>Said</p></blockquote><p>[^1]: Note</p>"],
  [
    "```\n# the hut is open until the\nfirst snow.\n```",
    "<pre><code># the hut is open until thefirst snow.</code></pre>",
  ],
  ["1. one\n1. two", "<ol><li>one</li><li>two</li></ol>"],
  ["- 5 eggs\n- 3 pears", "<ul><li>5 eggs</li><li>3 pears</li></ul>"],
  ["## May\n1. Mai zu\n2. Mai offen\n9. Mai Fest", "<h2>May</h2><p>1. Mai zu<br>2. Mai offen<br>9. Mai Fest</p>"],
  ["## New\n+ 5 beds\n- 3 tables", "<h2>New</h2><p>+ 5 beds<br>- 3 tables</p>"],
  [
    "- \\\\server\\share\\_docs\n- __init__.py\n- a\\_b",
    "<ul><li>\\\\server\\share\\_docs</li><li>__init__.py</li><li>a\\_b</li></ul>",
  ],
  [
    "**In** C:\\_a\\ is __init__.py, \\*not\\* __here__",
    "<p><strong>In</strong> C:\\_a\\ is __init__.py, *not* <strong>here</strong></p>",
  ],
  [
    "Bring:\n- rope\n- helmet\nKind regards\nBob",
    "<p>Bring:</p><ul><li>rope</li><li>helmet</li></ul><p>Kind regards<br>Bob</p>",
  ],
  ["1. a\n2. b\nThen:\n3. c", '<ol><li>a</li><li>b</li></ol><p>Then:</p><ol start="3"><li>c</li></ol>'],
  [
    "1. a\n   1. x\n2. b\n   1. y\n   2. z",
    "<ol><li>a<ol><li>x</li></ol></li><li>b<ol><li>y</li><li>z</li></ol></li></ol>",
  ],
  ["| a | b |\n|---|---|", "<table><thead><tr><th>a</th><th>b</th></tr></thead></table>"],
])("%j is Markdown", (text, html) => {
  expect(isMarkdown(text)).toBe(true)
  expect(markdownToHtml(text).replaceAll("\n", "")).toBe(html)
})

test.each([
  "2 * 3 * 4 and 2*3*4 and 2**8 or 3**2",
  "Price: 20*\n* Members pay less",
  "# of guests: 4",
  "#hiking #alps, room #4",
  "snake_case_name, __init__ and _private",
  "Delete *.tmp and *.bak",
  "Lehrer*innen und Schüler*innen",
  "> 5 people",
  "3. Mai\n17. Juni",
  "1. Mai\n1. August",
  "1. Mai geschlossen\n2. Mai offen\n9. Mai Fest",
  "1. Ada\n2. Bob\n2. Cy\n4. Di",
  "Changes:\n+ 5 beds\n- 3 tables",
  "- 5 °C in May\n+ 3 °C in June",
  "- 5 °C in May\n- 3 °C in June",
  "Pros:\n+ cheap\n+ near\nCons:\n- loud\n- cold",
  "list[0](x)",
  "x = 1\n# Add one\ny = 2",
])("%j is plain text", (text) => expect(isMarkdown(text)).toBe(false))

test.each([
  ["The hut is open from June until the|first snow.\n\nDogs are welcome."],
  ["Der Vorstand hat in seiner letzten Sitzung die neue|Satzung beschlossen."],
  [
    "The committee met on Tuesday to discuss the renovation of the|Matterhorn hut. It was agreed that work should begin in|June.",
  ],
  ["The hut is open from June|until the first snow falls|in the valley."],
  ["Die Hütte ist geöffnet von Juni bis zum|Herbst."],
  [
    "Opening times\nThe hut is open from June until it snows|and the path is closed. Guests should book|early, since there are only twenty beds.|Dogs stay out.\nMeals are served at seven, and nobody may|cook in the rooms.",
  ],
  ["Please bring these things with you when|you come:\n• a sleeping bag that is warm enough for|autumn\n• a torch"],
  ["הבקתה פתוחה מחודש יוני ועד השלג הראשון של|החורף."],
])("the lines of %j are joined at |", (text) => {
  expect(joinWrappedLines(text.replaceAll("|", "\n"))).toBe(text.replaceAll("|", " "))
})

test.each([
  ["moun-\ntain", "mountain"],
  ["moun\u00ad\ntain", "mountain"],
  ["well-\nknown", "well-known"],
  ["Rhein-\nMain", "Rhein-Main"],
  ["Ein-\nund Ausgang", "Ein- und Ausgang"],
  ["https://example.org/summer-\nprices", "https://example.org/summer-prices"],
  ["info@larch-\nridge.example", "info@larch-ridge.example"],
  ["anna-\nmaria@hut.example", "anna-maria@hut.example"],
  ["larch-\nridge.example", "larch-ridge.example"],
  ["20-\nbed", "20-bed"],
  ["COVID-\n19", "COVID-19"],
  ["PDF-\nbased", "PDF-based"],
  ["T-\nshirt", "T-shirt"],
  ["Sat-\nzung", "Satzung"],
  ["up-to-\ndate", "up-to-date"],
  ["snow-\nfree and snow-free", "snow-free and snow-free"],
])("%j becomes %j", (broken, whole) => {
  const around = (word: string) => `From there you can soon see the ${word} and the\nlake.`
  expect(joinWrappedLines(around(broken))).toContain(`see the ${whole} and`)
})

test("Japanese lines are joined without a space", () => {
  const lines = ["山小屋は六月から初雪が降るまでのあいだ毎日営", "業しています。"]
  expect(joinWrappedLines(lines.join("\n"))).toBe(lines.join(""))
})

test.each([
  "Alpine Club of the Upper Valley\nMain Street 12\n3920 Zermatt\nwww.example.com",
  "The Association for Mountain Huts Ltd.\nc/o Ada Example\n12 High St.\nLondon",
  "The wind comes down the mountain side\nAnd rattles at the door,\nThe lamp is lit, the boots are dried\nUpon the wooden floor.",
  "The wind comes down the mountain side,\nand rattles at the wooden door,\nthe lamp is lit, the boots are dried,\nand no one walks here any more.",
  "the wind comes down the mountain\nand rattles at the wooden door\nuntil the lamp is burning low.",
  "two loaves of dark bread from the baker\nmilk\nsix eggs\nbutter",
  "The hut is open from June to October.\nDogs are welcome on the terrace.\nCards are not accepted.",
  "Kind regards from all of us at the hut,\nAda",
  "const total = price * count + shipping\nreturn total.toFixed(2);",
])("%j keeps its lines", (text) => expect(joinWrappedLines(text)).toBe(text))
