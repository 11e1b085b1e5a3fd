import fc from "fast-check"
import { expect, test } from "vitest"
import { type Anchor, follow, isStretch, passagesOf, stretchOf } from "../comments.ts"

const doc = (text: string) => ({
  type: "doc",
  content: text.split("\n").map((line) => ({ type: "paragraph", content: line ? [{ type: "text", text: line }] : [] })),
})

/** Text blocks by id. */
type Texts = Record<string, string>

const passages = (texts: Texts) => {
  const main = Object.entries(texts).map(([id, text]) => ({ id, type: "text", data: { text: doc(text) } }))
  return passagesOf({ title: "", content: { main } })
}

/** Follows the words in brackets through some drafts, and shows where they end up. */
function after(marked: string | Texts, ...drafts: (string | Texts)[]): string {
  const asTexts = (given: string | Texts) => (typeof given === "string" ? { a: given } : given)
  const first = asTexts(marked)
  const [block, source] = Object.entries(first).find(([, text]) => text.includes("["))
  const text = source.replace(/[[\]]/g, "")
  const [from, to] = [source.indexOf("["), source.indexOf("]") - 1]
  let anchor: Anchor = stretchOf({ block, pointer: "/text", text }, { from, to })
  let found: Anchor | undefined = anchor
  let before = passages({ ...first, [block]: text })
  for (const draft of drafts) {
    const now = passages(asTexts(draft))
    found = follow(anchor, now, before)
    anchor = found ?? anchor
    before = now
  }
  if (!found || !isStretch(found)) return "gone"
  const shown = `${found.text.slice(0, found.from)}[${found.text.slice(found.from, found.to)}]${found.text.slice(found.to)}`
  return found.block === "a" ? shown : `${found.block}: ${shown}`
}

const FOX = "The [quick brown fox] jumps over the dog."
const PLAIN = "The quick brown fox jumps over the dog."

test.each([
  "Look: The very [quick brown fox] jumps over the dog.",
  "The [quick brown fox], they say, leaps over a dog.",
  "The [quick and rather brown fox] jumps over the dog.",
  "The [quick broown fox] jumps over the dog.",
  "The un[quick brown fox]es jumps over the dog.",
  "The [quick\nbrown fox] jumps over the dog.",
  "The [brown fox] jumps over the dog.",
  "See: a [quick, sly, brown fox] leaps.",
  "A new paragraph.\nThe [quick red fox] jumps over the dog.\nAnd another.",
])("a stretch follows an edit around it or within it: %s", (expected) => {
  expect(after(FOX, expected.replace(/[[\]]/g, ""))).toBe(expected)
})

test("a stretch stays with its own of several equal words", () => {
  expect(after("one cat, two [cat], three cat", "zero cat, one cat, two cat, three cat")).toBe(
    "zero cat, one cat, two [cat], three cat",
  )
  expect(after("one cat, two [cat], three cat", "one cat, two , three cat")).toBe("gone")
})

test("text without spaces is followed by its letters", () => {
  expect(after("今日は[天気]がいいです", "今日はとても天気がいいです")).toBe("今日はとても[天気]がいいです")
})

test("words that are replaced or rewritten are gone, whatever small words the new ones share", () => {
  expect(after("The [fox] jumps.", "The fish jumps.")).toBe("gone")
  expect(after("Here is [one of the best days] so far.", "Here is what the cat ate so far.")).toBe("gone")
})

test("words that were deleted, at once or key by key, are found again after an undo", () => {
  expect(after(FOX, "The  jumps over the dog.")).toBe("gone")
  expect(after(FOX, "The  jumps over the dog.", PLAIN)).toBe(FOX)
  const keys = Array.from({ length: 15 }, (_, n) => PLAIN.slice(0, 18 - n) + PLAIN.slice(19))
  expect(after(FOX, ...keys)).toBe("gone")
  expect(after(FOX, ...keys, PLAIN)).toBe(FOX)
  expect(after(FOX, {}, { b: "Other words." }, PLAIN)).toBe(FOX)
})

test("a stretch goes along when its block is split or joined, and back", () => {
  const split = { a: "The", b: "quick brown fox jumps over the dog." }
  expect(after(FOX, split)).toBe("b: [quick brown fox] jumps over the dog.")
  expect(after(FOX, split, PLAIN)).toBe(FOX)
  expect(after({ a: "Hi.", b: "[Yes]" }, "Hi.Yes")).toBe("Hi.[Yes]")
  expect(after({ a: PLAIN, b: "[Second] block." }, `${PLAIN}A Sec--ond block.`)).toBe(`${PLAIN}A [Sec--ond] block.`)
  expect(after("One two [six]", { a: "One two", b: "six and more" })).toBe("b: [six] and more")
})

test("a split through a stretch leaves it with the larger part", () => {
  expect(after(FOX, { a: "The quick brown", b: "fox jumps over the dog." })).toBe("The [quick brown]")
  expect(after(FOX, { a: "The quick", b: "brown fox jumps over the dog." })).toBe("b: [brown fox] jumps over the dog.")
})

test("words that are cut, and pasted later, take their comment along", () => {
  const cut = { a: "The  jumps over the dog.", b: "Elsewhere." }
  expect(after({ a: FOX, b: "Elsewhere." }, cut, { ...cut, b: "Elsewhere. quick brown fox" })).toBe(
    "b: Elsewhere. [quick brown fox]",
  )
  const long = "A much longer paragraph, which a diff would rather keep in its place."
  expect(after(`[Short one].\n${long}`, `${long}\nShort one.`)).toBe(`${long}\n[Short one].`)
})

test("a copy of the words does not attract the comment", () => {
  expect(after(FOX, { a: PLAIN, b: PLAIN }, { a: "The  jumps over the dog.", b: PLAIN })).toBe("gone")
  expect(after(FOX, { a: "The quick red fox jumps.", b: PLAIN })).toBe("The [quick red fox] jumps.")
  expect(after("A brown fox, a [brown fox].", "A brown fox, a brown old fox.", "A brown fox, a .")).toBe("gone")
})

test("a stretch follows its item through a list", () => {
  const list = (...texts: string[]) =>
    passagesOf({ title: "", content: {}, fields: { items: texts.map(doc) } } as never)
  const anchor = stretchOf({ block: null, pointer: "/fields/items/0", text: "the first" }, { from: 0, to: 3 })
  expect(follow(anchor, list("the second", "the first"), list("the first", "the second"))).toEqual({
    ...anchor,
    pointer: "/fields/items/1",
  })
})

test("a comment on a block goes to the block that its text is joined to, and returns with it", () => {
  const [apart, joined] = [passages({ a: "One.", b: "Two." }), passages({ a: "One.Two." })]
  const anchor = { block: "b", quote: "Two." }
  const moved = follow(anchor, joined, apart)
  expect(moved?.block).toBe("a")
  expect(follow(moved, apart, joined)).toEqual(anchor)
  expect(follow(anchor, passages({ a: "One." }), apart)).toBeUndefined()
})

test("whatever is typed before and after it, a stretch keeps exactly its words", () => {
  const word = fc.constantFrom("the", "fox", "a", "quick", "brown", "dog.", "über", "\n")
  const words = fc.array(word, { maxLength: 12 }).map((all) => all.join(" "))
  const property = fc.property(fc.array(fc.tuple(words, words), { minLength: 1, maxLength: 5 }), (edits) => {
    let text = "Start quick marked fox end"
    const drafts = edits.map(([ahead, behind]) => {
      text = `${ahead} ${text} ${behind}`
      return text
    })
    expect(after("Start [quick marked fox] end", ...drafts)).toContain("Start [quick marked fox] end")
  })
  fc.assert(property)
})

test("a stretch is typed into key by key, at any place, and ends where it did", () => {
  for (let at = 5; at < 19; at++) {
    const drafts = [..."a b, c"].map((_, n) => PLAIN.slice(0, at) + "a b, c".slice(0, n + 1) + PLAIN.slice(at))
    const expected = `${FOX.slice(0, at + 1)}a b, c${FOX.slice(at + 1)}`
    expect([after(FOX, ...drafts), after(FOX, drafts.at(-1))]).toEqual([expected, expected])
  }
})

test("two people type at once, and a stretch stays with its own of two equal phrases", () => {
  const keys = fc.array(fc.tuple(fc.nat(2), fc.nat(2)), { minLength: 1, maxLength: 8 })
  const property = fc.property(keys, (batches) => {
    let [inside, behind] = [0, 0]
    const marked = batches.map(([mine, theirs]) => {
      inside += mine
      behind += theirs
      return `The brown fox, a quick [brown ${"old red ".slice(0, inside)}fox]${" now".slice(0, behind)} jumps.`
    })
    const drafts = marked.map((text) => text.replace(/[[\]]/g, ""))
    expect(after("The brown fox, a quick [brown fox] jumps.", ...drafts)).toBe(marked.at(-1))
  })
  fc.assert(property, { numRuns: 500 })
  expect(after("See now  [now] it is", "See now i now it is")).toBe("See now i [now] it is")
})

test("a long text that is rewritten beyond a diff still gives up the words", () => {
  const filler = (word: string) => Array.from({ length: 3000 }, (_, n) => word + n).join(" ")
  const found = after(
    `${filler("a")} [these very words] ${filler("b")}`,
    `${filler("c")} these very words ${filler("d")}`,
  )
  expect(found).toContain("[these very words]")
})
