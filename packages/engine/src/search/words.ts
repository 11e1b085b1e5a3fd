// How texts and queries are taken apart. After a change here, count up FORMAT in filling.ts.
import { foldText } from "@quoin/core/words"

export interface Word {
  /** Without letter case, width and accents. */
  readonly folded: string
  /** Where it stands in its text. */
  readonly start: number
  readonly end: number
  /** In a script without spaces each character counts as a word, and what is searched for is their sequence. */
  readonly isCharacter: boolean
}

// Korean has spaces, but writes its particles onto the word.
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Khmer}\p{sc=Lao}\p{sc=Myanmar}ーｰ]`
/** What belongs to the character before it: marks, the rest of a Korean syllable, soft hyphens and joiners. */
const ATTACHED = String.raw`[\p{M}\u1160-\u11ff\uff9e\uff9f\u00ad\u200c\u200d\u2060]`
const LETTER = String.raw`(?!${UNSPACED})[\p{L}\p{N}]`
const EMOJI = String.raw`\p{Extended_Pictographic}|\p{Regional_Indicator}{2}`
const WORD = new RegExp(
  `(?<character>(?:(?=[\\p{L}\\p{N}])${UNSPACED}|${EMOJI})${ATTACHED}{0,8})|${LETTER}(?:${LETTER}|${ATTACHED}){0,999}`,
  "gu",
)

const MAX_LETTERS = 40

const shortened = (word: string) => (word.length > MAX_LETTERS ? [...word].slice(0, MAX_LETTERS).join("") : word)

export function wordsIn(text: string): Word[] {
  const words: Word[] = []
  for (const { 0: written, index, groups } of text.matchAll(WORD)) {
    // Folding may bring out spaces and punctuation, as it does for ⑴.
    const folded = shortened(foldText(written).replace(/[^a-z\d\u0080-\u{10ffff}]/gu, ""))
    if (folded)
      words.push({ folded, start: index, end: index + written.length, isCharacter: Boolean(groups?.character) })
  }
  return words
}

/** The runs of words that people also type as one, such as “e-mail”, “don’t” and “2,140”. Any other word is a run of its own. */
export function compoundsOf(text: string, words: readonly Word[]): Word[][] {
  const compounds: Word[][] = []
  for (const word of words) {
    const compound = compounds.at(-1)
    if (compound && areJoined(text, compound.at(-1) as Word, word)) compound.push(word)
    else compounds.push([word])
  }
  return compounds
}

function areJoined(text: string, first: Word, second: Word): boolean {
  if (first.isCharacter || second.isCharacter) return false
  const between = text.slice(first.end, second.start)
  return /^[-‐‑'’.]$/.test(between) || (between === "," && /^\d{3}$/.test(second.folded))
}

export const joined = (words: readonly Word[]): string => shortened(words.map(({ folded }) => folded).join(""))

/** Whether a word also finds those that it is the beginning of. A shorter one would find too many. */
export const isBeginning = (word: string): boolean => word.length >= 3

/** Without the word itself. */
export function beginningsOf(word: string): string[] {
  const letters = [...word]
  return letters.map((_, length) => letters.slice(0, length).join("")).filter(isBeginning)
}
