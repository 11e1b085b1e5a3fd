import { normalized } from "@quoin/core/words"

/**
 * The distinct words of a text, as they are indexed and searched for: in lower case and without accents. Scripts that
 * are written without spaces count by the character.
 */
export function wordsOf(text: string): string[] {
  const plain = normalized(text.toLowerCase(), "NFKD")
    .replace(/[\u0300-\u036f\u00ad]/g, "")
    .replaceAll("ß", "ss")
    .replaceAll("ς", "σ")
  const spaced = normalized(plain).replace(
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Khmer}\p{sc=Lao}]/gu,
    " $& ",
  )
  return [...new Set(spaced.match(/[\p{L}\p{M}\p{N}]{1,60}/gu))]
}
