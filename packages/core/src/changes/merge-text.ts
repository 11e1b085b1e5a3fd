import { type JsonObject, own, sameJson } from "../json.ts"
import type { Choice } from "./conflict.ts"
import { type Edit, keyOf, letterEdits, phraseEdits, survivors, words } from "./edits.ts"
import { isCharacter, richTextOf, startsBlock, type Token, tokensOf } from "./tokens.ts"

type SidedEdit = Edit & { readonly side: "mine" | "theirs" }

/** Edits of both sides that touch each other, and the stretch of the base that they span. */
interface Stretch {
  readonly from: number
  to: number
  readonly edits: SidedEdit[]
}

const SPACE: Token = { value: " ", marks: {} }

/** Merges rich text by paragraph and word. `choose` is asked only where both sides changed the same words. */
export function mergeText(base: unknown, mine: unknown, theirs: unknown, choose: () => Choice): JsonObject | undefined {
  const { old, edits, kept } = compare(base, mine, theirs, phraseEdits)
  const merged = stretchesOf(edits).map((stretch) => {
    const distinct = withoutRepeats(stretch.edits)
    if (!hasOverlap(distinct)) return { ...stretch, tokens: applied(kept, stretch, distinct) }
    const sideOf = (name: Choice) => stretch.edits.filter(({ side }) => side === name)
    const [my, their] = [applied(kept, stretch, sideOf("mine")), applied(kept, stretch, sideOf("theirs"))]
    const choice = keyOf(my) === keyOf(their) ? "mine" : choose()
    return { ...stretch, tokens: { mine: my, theirs: their, both: sideBySide(their, my) }[choice] }
  })
  return richTextOf(applied(kept, { from: 0, to: old.length }, merged))
}

/** The same for plain text. Missing if both sides changed the same words, or wrote at the same place. */
export function mergeWords(base: unknown, mine: string, theirs: string): string | undefined {
  if (typeof base !== "string") return undefined
  const asText = (text: string) => ({
    type: "doc",
    content: [{ type: "paragraph", content: [{ type: "text", text }] }],
  })
  const { old, edits } = compare(asText(base), asText(mine), asText(theirs), phraseEdits)
  if (stretchesOf(edits).some((stretch) => stretch.edits.length > 1)) return undefined
  return keyOf(applied(old, { from: 1, to: old.length }, edits))
}

/** Merges letter by letter, so that nothing clashes: what either side added is there, and what either removed is gone. */
export function mergeLetters(base: unknown, mine: unknown, theirs: unknown): JsonObject | undefined {
  const { old, edits, kept } = compare(base, mine, theirs, letterEdits)
  return richTextOf(applied(kept, { from: 0, to: old.length }, edits))
}

/** `kept` are the tokens of the base, with the marks that the two sides have given them. */
function compare(base: unknown, mine: unknown, theirs: unknown, diff: typeof phraseEdits) {
  const [old, my, their] = [tokensOf(base), tokensOf(mine), tokensOf(theirs)]
  const [myEdits, theirEdits] = [diff(old, my), diff(old, their)]
  const [myKept, theirKept] = [survivors(old, my, myEdits), survivors(old, their, theirEdits)]
  const kept = old.map((token, index) => mergeMarks(token, myKept[index] ?? token, theirKept[index] ?? token))
  const edits: SidedEdit[] = [
    ...theirEdits.map((edit) => ({ ...edit, side: "theirs" as const })),
    ...myEdits.map((edit) => ({ ...edit, side: "mine" as const })),
  ]
  // At one place, words for the end of a paragraph come before a new paragraph.
  const opens = ({ tokens: [first] }: Edit) => Number(Boolean(first && startsBlock(first)))
  edits.sort((a, b) => a.from - b.from || a.to - b.to || opens(a) - opens(b))
  return { old, edits, kept }
}

function mergeMarks(base: Token, mine: Token, theirs: Token): Token {
  if (sameJson(base.marks, theirs.marks)) return mine
  const marks = Object.keys({ ...mine.marks, ...theirs.marks }).map((type) => {
    const side = sameJson(own(base.marks, type), own(mine.marks, type)) ? theirs : mine
    return [type, own(side.marks, type)]
  })
  return { value: base.value, marks: Object.fromEntries(marks.filter(([, attributes]) => attributes)) }
}

function stretchesOf(edits: readonly SidedEdit[]): Stretch[] {
  const stretches: Stretch[] = []
  for (const edit of edits) {
    const last = stretches.at(-1)
    if (last && edit.from <= last.to) {
      last.edits.push(edit)
      last.to = Math.max(last.to, edit.to)
    } else stretches.push({ from: edit.from, to: edit.to, edits: [edit] })
  }
  return stretches
}

/** A save that is sent again finds its words already there, maybe with more around them. */
function withoutRepeats(edits: readonly SidedEdit[]): SidedEdit[] {
  const spelled = ({ tokens }: Edit) => `\0${words(tokens).map(keyOf).join("\0")}\0`
  const distinct = new Set(edits)
  for (const edit of edits) {
    const covers = (other: SidedEdit) =>
      other.side !== edit.side &&
      other.from <= edit.from &&
      other.to >= edit.to &&
      spelled(other).includes(spelled(edit))
    if (edit.tokens.length && [...distinct].some(covers)) distinct.delete(edit)
  }
  return [...distinct]
}

/** Two deletions of the same words agree. */
function hasOverlap(edits: readonly Edit[]): boolean {
  const clash = (a: Edit, b: Edit) => a !== b && a.from < b.to && b.from < a.to && a.tokens.length + b.tokens.length > 0
  return edits.some((a) => edits.some((b) => clash(a, b)))
}

function applied(old: readonly Token[], { from, to }: Omit<Edit, "tokens">, edits: readonly Edit[]): Token[] {
  const parts: (readonly Token[])[] = []
  let at = from
  for (const edit of edits) {
    parts.push(old.slice(at, edit.from), edit.tokens)
    at = Math.max(at, edit.to)
  }
  return [...parts, old.slice(at, to)].flat()
}

function sideBySide(first: readonly Token[], second: readonly Token[]): Token[] {
  const isInk = (token: Token | undefined) => token && isCharacter(token) && token.value !== " "
  return isInk(first.at(-1)) && isInk(second[0]) ? [...first, SPACE, ...second] : [...first, ...second]
}
