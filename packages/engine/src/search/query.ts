// Reads what a visitor has typed. Nothing is an error: what is no word and no operator is passed over.
import { halfWidth } from "@quoin/core/words"
import { compoundsOf, type Word, wordsIn } from "./words.ts"

/** A word, a compound such as “e-mail”, or a phrase. */
export interface Term {
  readonly words: readonly Word[]
  /** Its words must stand in this order, as they were typed. So must the characters of a script without spaces. */
  readonly isPhrase: boolean
}

export interface SearchQuery {
  /** Of each list, one term must be found. */
  readonly required: readonly (readonly Term[])[]
  readonly excluded: readonly Term[]
}

const MAX_LENGTH = 300
const MAX_TERMS = 12

/** A phrase, in the quotation marks of any language, or else all up to the next space. A minus may stand before either. */
const PIECE = /(?<minus>(?<!\S)-(?=[\p{L}"“„«»「]))?(?:["“”„«»「](?<phrase>[^"“”„«»「」]*)["“”«»」]|[^\s"“”„«»「]+)/gu

export function parseQuery(typed: string): SearchQuery {
  const pieces = [...halfWidth(typed.trim().slice(0, MAX_LENGTH)).matchAll(PIECE)]
  const required: Term[][] = []
  const excluded: Term[] = []
  let isAlternative = false
  let room = MAX_TERMS
  for (const [index, { 0: piece, groups = {} }] of pieces.entries()) {
    const isBetween = required.length > 0 && index < pieces.length - 1
    if (isBetween && (piece === "AND" || piece === "OR")) {
      isAlternative = piece === "OR"
      continue
    }
    const terms = (groups.phrase === undefined ? termsIn(piece) : phraseOf(groups.phrase)).slice(0, room)
    room -= terms.length
    for (const term of terms) {
      if (groups.minus) excluded.push(term)
      else if (isAlternative) required.at(-1)?.push(term)
      else required.push([term])
      isAlternative = false
    }
  }
  return { required, excluded }
}

function phraseOf(text: string): Term[] {
  const words = wordsIn(text)
  return words.length ? [{ words, isPhrase: true }] : []
}

function termsIn(text: string): Term[] {
  const terms: { words: Word[]; isPhrase: boolean }[] = []
  for (const words of compoundsOf(text, wordsIn(text))) {
    const [{ isCharacter, start }] = words as [Word]
    const last = terms.at(-1)
    if (isCharacter && last?.isPhrase && last.words.at(-1)?.end === start) last.words.push(...words)
    else terms.push({ words, isPhrase: isCharacter })
  }
  return terms
}
