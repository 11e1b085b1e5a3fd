import { withoutHidden, wordsIn } from "../html.ts"
import { isCode, isHiddenShortcode, isNote, replaceShortcodes, type Shortcode } from "./shortcodes.ts"
import { markupOf, parseBlocks } from "./syntax.ts"

const isNoProse = (one: Shortcode) =>
  isHiddenShortcode(one) || isCode(one) || isNote(one) || one.name.startsWith("[vc_raw_")

/** The words that visitors read of some content, for a title or an excerpt. It converts nothing. */
export function wordsOf(content: string): string {
  const markup = markupOf({ name: "", attributes: {}, parts: parseBlocks(withoutHidden(content)) })
  const prose = replaceShortcodes(markup, isNoProse, () => " ")
  return wordsIn(prose.replace(/\[\/?[a-z][^[\]]*\]/gi, " "))
}
