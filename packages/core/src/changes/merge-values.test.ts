import fc from "fast-check"
import { expect, test } from "vitest"
import { aroundTheirs, richTextOf, settleDrafts, textOf, tokensOf } from "../changes.ts"
import { mergeDrafts } from "../index.ts"

/** `|` starts a paragraph, `#` makes it a heading, `-` a list item, and stars go around bold words. */
function doc(source: string) {
  const content = []
  for (const line of source.split("|")) {
    const parts = line.replace(/^[#-]/, "").split("*")
    const texts = parts.flatMap((text, i) =>
      text ? { type: "text", text, ...(i % 2 && { marks: [{ type: "bold" }] }) } : [],
    )
    const kind = line[0] === "#" ? { type: "heading", attrs: { level: 2 } } : { type: "paragraph" }
    const block = { ...kind, ...(texts.length && { content: texts }) }
    if (line[0] === "-" && content.at(-1)?.type !== "bullet_list") content.push({ type: "bullet_list", content: [] })
    if (line[0] === "-") content.at(-1).content.push({ type: "list_item", content: [block] })
    else content.push(block)
  }
  return source ? { type: "doc", content } : undefined
}

const draft = (value) => ({ title: "", content: {}, fields: value === undefined ? {} : { value } })

function merge(base, mine, theirs, choice = "mine") {
  const merged = mergeDrafts(new Map(), draft(base), draft(mine), draft(theirs), () => choice)
  return { value: merged.draft.fields.value, clashes: merged.conflicts.map(({ pointer }) => pointer) }
}

test.each([
  ["two paragraphs", "One|Two", "One, mine|Two", "One|Two, theirs", "One, mine|Two, theirs"],
  ["two words of a sentence", "a red old car", "a blue old car", "a red old bus", "a blue old bus"],
  ["words side by side", "red car", "blue car", "red bus", "blue bus"],
  ["two sentences at the end", "Hi.", "Hi. Mine.", "Hi. Theirs.", "Hi. Theirs. Mine."],
  ["a paragraph and words at the end", "Hi", "Hi there", "Hi|New", "Hi there|New"],
  ["a split and a word behind it", "one two three", "one|two three", "one two four", "one|two four"],
  ["a join and a word behind it", "one|two three", "one two three", "one|two four", "one two four"],
  ["a list made around an edit", "one|two", "-one|-two", "one|two too", "-one|-two too"],
  ["a heading and its first word", "one two", "#one two", "first two", "#first two"],
  ["bold around an edit", "one two three", "*one two* three", "one two four", "*one two* four"],
  ["deletions that overlap", "a b c d e", "a d e", "a b e", "a e"],
  ["a save that is sent again", "Hi", "Hi you", "Hi you all", "Hi you all"],
  ["words in a blank text", "", "Mine.", "#Theirs|", "#Theirs|Mine."],
  ["words without spaces", "今天天气好", "明天天气好", "今天天气差", "明天天气差"],
])("rich text merges %s, whichever is saved first", (name, base, mine, theirs, merged) => {
  expect(merge(doc(base), doc(mine), doc(theirs))).toEqual({ value: doc(merged), clashes: [] })
  if (/sentences|blank/.test(name)) return
  expect(merge(doc(base), doc(theirs), doc(mine))).toEqual({ value: doc(merged), clashes: [] })
})

test.each([
  ["mine", "My start, a small blue car, their end"],
  ["theirs", "My start, a long green car, their end"],
  ["both", "My start, a long green small blue car, their end"],
])("the same words clash, and choosing %s decides about them alone", (choice, merged) => {
  const sides = [
    "The start, a big red car, the end",
    "My start, a small blue car, the end",
    "The start, a long green car, their end",
  ]
  expect(merge(...sides.map(doc), choice)).toEqual({ value: doc(merged), clashes: ["/fields/value"] })
})

test("words written into a paragraph that the other side has deleted clash", () => {
  expect(merge(doc("a|b c d|e"), doc("a|b c new d|e"), doc("a|e"))).toEqual({
    value: doc("a|b c new d|e"),
    clashes: ["/fields/value"],
  })
})

const item = (name, note = "") => ({ name, note })

test.each([
  ["additions", ["a"], ["a", "m"], ["t", "a"], ["t", "a", "m"]],
  ["the same addition", ["a"], ["a", "x", "m"], ["a", "x"], ["a", "x", "m"]],
  ["a removal and an addition", ["a", "b"], ["b"], ["a", "b", "c"], ["b", "c"]],
  [
    "two items",
    [item("a"), item("b")],
    [item("a", "m"), item("b")],
    [item("a"), item("b", "t")],
    [item("a", "m"), item("b", "t")],
  ],
  ["two fields of an item", [item("a")], [item("m")], [item("a", "t")], [item("m", "t")]],
  [
    "a move and an edit",
    [item("a"), item("b")],
    [item("b"), item("a")],
    [item("a", "t"), item("b")],
    [item("b"), item("a", "t")],
  ],
  [
    "words in an item",
    [item("a", doc("x y z"))],
    [item("a", doc("m y z"))],
    [item("a", doc("x y t"))],
    [item("a", doc("m y t"))],
  ],
])("lists merge %s", (_, base, mine, theirs, merged) => {
  expect(merge(base, mine, theirs)).toEqual({ value: merged, clashes: [] })
})

test("an item that one side edits and the other removes clashes, and so does a point", () => {
  const sides = [
    [item("a"), item("b")],
    [item("a", "m"), item("b")],
    [item("b"), item("c")],
  ]
  expect(merge(...sides, "both")).toEqual({ value: [item("a", "m"), item("b"), item("c")], clashes: ["/fields/value"] })
  expect(merge(...sides, "theirs").value).toEqual([item("b"), item("c")])
  expect(merge([0, 0], [1, 0], [0, 1])).toEqual({ value: [1, 0], clashes: ["/fields/value"] })
})

test("undoing takes back one's own letters, even where someone has written on", () => {
  const [before, earlier, now] = ["walking home", "walk home", "walkings to home"].map((text) => draft(doc(text)))
  expect(settleDrafts(new Map(), before, earlier, now, aroundTheirs)).toEqual(draft(doc("walks to home")))
})

test.each([
  ["Fret", "Alpha beta one t", "Fretwo three"],
  ["Fwresh", "Alpha beta one tw", "Fwo threeresh"],
])("undoing the replacement %j leaves whole what someone has typed on", (...texts) => {
  const [before, earlier, now] = texts.map((text) => draft(doc(text)))
  expect(settleDrafts(new Map(), before, earlier, now, aroundTheirs)).toEqual(draft(doc("Alpha beta one two three")))
})

test.each([
  ["The hut", "The hut in winter", "Our hut", "Our hut in winter"],
  ["One\nTwo", "One\nTwo, mine", "Theirs. One\nTwo", "Theirs. One\nTwo, mine"],
  ["Go", "Mine", "Theirs", "Theirs Mine"],
  ["", "Mine", "Theirs", "Theirs Mine"],
])("keeping both changes of the plain text %j repeats no word that neither touched", (base, mine, theirs, both) => {
  expect(merge(base, mine, theirs, "both")).toEqual({ value: both, clashes: ["/fields/value"] })
})

const edits = fc.array(fc.tuple(fc.constantFrom("add", "replace", "remove", "|", "|-", "|#"), fc.nat()), {
  maxLength: 6,
})
const START = "a b c d | e f g |- h i |- j k | l m n o p"

function edited(steps, side: string): string {
  const parts = START.split(" ")
  for (const [n, [kind, place]] of steps.entries()) {
    const added = { add: [side + n], replace: [side + n], remove: [] }[kind] ?? [kind]
    parts.splice(place % parts.length, ["replace", "remove"].includes(kind) ? 1 : 0, ...added)
  }
  return ` ${parts.join(" ")} `
}

test("a text comes back from its tokens as it was", () => {
  fc.assert(
    fc.property(edits, (steps) => {
      const text = doc(`*x* 😀${edited(steps, "m")}`)
      expect(richTextOf(tokensOf(text))).toEqual(text)
    }),
  )
})

test("no new word is lost or doubled, unless a clash is listed and goes to the other side", () => {
  fc.assert(
    fc.property(edits, edits, fc.constantFrom("mine", "theirs", "both"), (mySteps, theirSteps, choice) => {
      const sides = { mine: edited(mySteps, "M"), theirs: edited(theirSteps, "T") }
      const { value, clashes } = merge(doc(edited([], "")), doc(sides.mine), doc(sides.theirs), choice)
      const found = textOf(value).match(/[MT]\d/g) ?? []
      for (const [name, side] of Object.entries(sides)) {
        if (clashes.length && choice !== "both" && choice !== name) continue
        for (const word of side.match(/[MT]\d/g) ?? []) expect(found.filter((one) => one === word)).toEqual([word])
      }
    }),
    { numRuns: 500 },
  )
})
