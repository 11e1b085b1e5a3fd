// Where two lists of tokens differ. Marks do not count: formatting a word leaves it the same word.
import { diffArrays } from "diff"
import { isCharacter, startsBlock, type Token } from "./tokens.ts"

/** The old tokens from `from` up to `to` give way to `tokens`. */
export interface Edit {
  readonly from: number
  readonly to: number
  readonly tokens: readonly Token[]
}

/** Cuts tokens into the pieces that are compared. */
type Split = (tokens: readonly Token[]) => (readonly Token[])[]

/** The search takes the square of this. Beyond it, a stretch counts as replaced. */
const MOST_DIFFERENCES = 1000
const LETTER = /[\p{L}\p{N}\p{M}]/u
/** These scripts have no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u

const isLetter = (token: Token) => isCharacter(token) && LETTER.test(token.value) && !UNSPACED.test(token.value)
export const keyOf = (tokens: readonly Token[]): string => tokens.map(({ value }) => value).join("")

function splitWhere(isStart: (token: Token, previous: Token) => boolean): Split {
  return (tokens) => {
    const pieces: Token[][] = []
    for (const [index, token] of tokens.entries()) {
      if (!index || isStart(token, tokens[index - 1] as Token)) pieces.push([])
      pieces.at(-1)?.push(token)
    }
    return pieces
  }
}

const paragraphs = splitWhere(startsBlock)
export const words = splitWhere((token, previous) => !isLetter(token) || !isLetter(previous))
const letters = splitWhere(() => true)

/** The smaller edits that one amounts to. */
function refine(old: readonly Token[], edit: Edit, split: Split): Edit[] {
  if (edit.from === edit.to || !edit.tokens.length) return [edit]
  const [before, after] = [split(old.slice(edit.from, edit.to)), split(edit.tokens)]
  const changes = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength: MOST_DIFFERENCES })
  if (!changes) return [edit]

  const edits: Edit[] = []
  let [at, oldIndex, newIndex] = [edit.from, 0, 0]
  for (const { added, removed, count } of changes) {
    const from = at
    const tokens = added ? after.slice(newIndex, newIndex + count).flat() : []
    if (!added) at += before.slice(oldIndex, oldIndex + count).flat().length
    if (!added) oldIndex += count
    if (!removed) newIndex += count
    if (added || removed) edits.push({ from, to: at, tokens })
  }
  return joined(old, edits, () => false)
}

/** Makes one of edits that touch, or have only tokens between them that pass a test. */
function joined(old: readonly Token[], edits: readonly Edit[], isGlue: (token: Token) => boolean): Edit[] {
  const result: Edit[] = []
  for (const edit of edits) {
    const last = result.at(-1)
    const between = old.slice(last?.to, edit.from)
    if (!last || !between.every(isGlue)) result.push(edit)
    else result[result.length - 1] = { ...last, to: edit.to, tokens: [...last.tokens, ...between, ...edit.tokens] }
  }
  return result
}

function wordEdits(old: readonly Token[], now: readonly Token[]): Edit[] {
  const whole = { from: 0, to: old.length, tokens: now }
  return refine(old, whole, paragraphs).flatMap((edit) => refine(old, edit, words))
}

/** By paragraph, and then by word. The spaces within a rewritten phrase count as rewritten too. */
export function phraseEdits(old: readonly Token[], now: readonly Token[]): Edit[] {
  return joined(old, wordEdits(old, now), ({ value }) => value === " ")
}

/** The ends of a phrase are matched first, or a letter that both have there might be found in the midst of other words. */
export function letterEdits(old: readonly Token[], now: readonly Token[]): Edit[] {
  return phraseEdits(old, now)
    .flatMap((edit) => refine(old, trimmed(old, edit), words))
    .flatMap((edit) => withinWord(old, edit))
}

/** A word that has only grown or shrunk keeps its letters. In one that was replaced, they would match by chance. */
function withinWord(old: readonly Token[], edit: Edit): Edit[] {
  const edits = refine(old, edit, letters)
  const hasGrown = edits.every(({ from, to }) => from === to)
  const hasShrunk = edits.every(({ tokens }) => !tokens.length)
  return hasGrown || hasShrunk ? edits : [trimmed(old, edit)]
}

/**
 * As little as can be, since two people who both rewrote a word would double it. So all starts of blocks count as the same,
 * and a word that has only grown or shrunk stays. With `caret`, it is what was typed or deleted just there.
 */
export function typedEdits(old: readonly Token[], now: readonly Token[], caret?: number): Edit[] {
  const [before, after] = [old.map(anyStart), now.map(anyStart)]
  const typed = caret === undefined ? undefined : editAt(before, after, caret)
  // Splitting or joining texts cuts off or adds a start. A search by word would find its common words in the wrong half.
  const atStart = () => editAt(before, after, 1 + Math.max(now.length - old.length, 0))
  let shift = 0
  return (typed ?? atStart() ?? smallestEdits(before, after)).map(({ from, to, tokens: { length } }) => {
    const start = from + shift
    shift += length - (to - from)
    return { from, to, tokens: now.slice(start, start + length) }
  })
}

const ANY_START: Token = { value: "[0]", marks: {} }
const anyStart = (token: Token) => (startsBlock(token) ? ANY_START : token)

function editAt(old: readonly Token[], now: readonly Token[], caret: number): Edit[] | undefined {
  const growth = now.length - old.length
  const from = caret - Math.max(growth, 0)
  const isTyped = (index: number) => index >= from && index < caret
  const isSame = (token: Token, index: number) => old[index < from ? index : index - growth]?.value === token.value
  if (from < 0 || !now.every((token, index) => isTyped(index) || isSame(token, index))) return undefined
  return growth ? [{ from, to: caret - growth, tokens: now.slice(from, caret) }] : []
}

function smallestEdits(old: readonly Token[], now: readonly Token[]): Edit[] {
  const whole = { from: 0, to: old.length, tokens: now }
  if (old.length === now.length && keyOf(old) === keyOf(now)) return []
  const byWord = refine(old, whole, words)
  // Going by paragraph first copes with more differences.
  const edits = byWord[0] === whole ? wordEdits(old, now) : byWord
  return edits.map((edit) => trimmed(old, edit))
}

function trimmed(old: readonly Token[], { from, to, tokens }: Edit): Edit {
  const most = Math.min(to - from, tokens.length)
  let [head, tail] = [0, 0]
  while (head < most && old[from + head]?.value === tokens[head]?.value) head++
  while (head + tail < most && old[to - 1 - tail]?.value === tokens.at(-1 - tail)?.value) tail++
  return { from: from + head, to: to - tail, tokens: tokens.slice(head, tokens.length - tail) }
}

/** For each old token, what it is now, unless it is gone. */
export function survivors(old: readonly Token[], now: readonly Token[], edits: readonly Edit[]): (Token | undefined)[] {
  const result: (Token | undefined)[] = []
  let shift = 0
  for (const { from, to, tokens } of [...edits, { from: old.length, to: old.length, tokens: [] }]) {
    while (result.length < from) result.push(now[result.length + shift])
    while (result.length < to) result.push(undefined)
    shift += tokens.length - (to - from)
  }
  return result
}
