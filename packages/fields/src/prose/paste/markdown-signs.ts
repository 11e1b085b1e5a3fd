import { hasList } from "./markdown-lists.ts"

/** The parser is slow on long runs of signs, and nobody writes a longer text in one block. */
const MAX_LENGTH = 100_000

const SIGNS = [
  // A single # before a small letter or a digit stands for “number”, or starts a comment.
  /(^|\n\n)# ([^\s\p{Ll}\d]|\d{1,3}\. )/u,
  /^#{2,6} +\S/m,
  /^ {0,3}(```|~~~)/m,
  /^> [^\s\d]/m,
  /^={3,}$/m,
  /^\|? ?:?-{2,}:? ?\| ?:?-{2,}/m,
  /\]\([\w./-]{1,200}\.(md|html?|pdf|png|jpe?g)\)/,
  /\]\((https?:|mailto:|tel:|[/#])[^\s()[\]]*[) (]/,
  // Bounded: it looks 500 characters ahead at most.
  /(?<![\w*])\*\*[^\s*][^\n*]{0,500}(?<!\s)\*\*(?!\w)/,
  // Bounded: it looks 200 characters ahead at most.
  /(?<![^\s(])\*{1,3}\p{L}[^\n*]{0,200}(?<![\s.])\*{1,3}(?![^\s.,;:!?)])/u,
  /(?<![^\s(])_\p{L}[^\n_]{0,200}(?<!\s)_(?![^\s.,;:!?)])/u,
  // Without the space, it is a name such as __init__.
  /(?<!\S)__\p{L}{1,50} [^\n_]{1,200}__/u,
  /~~[^\s~][^\n~]{0,200}~~/,
  /(?<![\w`])`[^\s`][^\n`]{0,200}`(?!\w)/,
]

/** Whether plain text has something that is written only in Markdown. A stray `*`, `#` or `_` is not enough. */
export function isMarkdown(text: string): boolean {
  return text.length <= MAX_LENGTH && (hasSigns(text) || hasList(text))
}

/** Lists do not count here, since people who know no Markdown write them too. */
export const hasSigns = (text: string): boolean => SIGNS.some((sign) => sign.test(text.trimStart()))
