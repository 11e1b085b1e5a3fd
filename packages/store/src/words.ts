import { foldText } from "@quoin/core/words"

/** A character, with its marks, of a script that is written without spaces. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Khmer}\p{sc=Lao}]\p{M}*/gu

/** The distinct words of a text, as they are indexed and searched for. Scripts without spaces count by the character. */
export function wordsOf(text: string): string[] {
  const spaced = foldText(text).replace(UNSPACED, " $& ")
  return [...new Set(spaced.match(/[\p{L}\p{M}\p{N}]{1,60}/gu))]
}
