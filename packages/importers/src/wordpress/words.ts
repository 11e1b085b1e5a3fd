import { withoutHidden, wordsIn } from "../html.ts"
import { isHiddenShortcode } from "./restrictions.ts"
import { isCode, isNote, isProgram, replaceShortcodes, withoutTokens } from "./shortcodes.ts"
import { markupOf, parseBlocks, type Shortcode } from "./syntax.ts"

const isNoProse = (one: Shortcode) =>
  isHiddenShortcode(one) || isCode(one) || isNote(one) || isProgram(one) || /^\[(vc_raw_|fusion_code)/.test(one.name)

/** The words that visitors read of some content, for a title or an excerpt. It converts nothing. */
export function wordsOf(content: string): string {
  const markup = markupOf({ name: "", attributes: {}, parts: parseBlocks(withoutHidden(content)) })
  const prose = replaceShortcodes(withoutTokens(markup), isNoProse, () => " ")
  return wordsIn(prose.replace(/\[\/?[a-z][^[\]]*\]/gi, " "))
}
