// For previews, which find their way around a page by comments. Not part of the public interface.
import type { Html } from "./markup.ts"
import { IN_TEXT, tokenize } from "./tokenizer.ts"

export const BETWEEN_TAGS: unique symbol = Symbol()

export interface Commented extends Html {
  readonly [BETWEEN_TAGS]?: string
}

/** Has a template write `commented` in place of `markup` between tags. Anywhere else, and as a string, it stays as it is. */
export function withComments<Markup extends Html>(markup: Markup, commented: string): Markup {
  return Object.defineProperty(markup, BETWEEN_TAGS, { value: commented })
}

const OWN_COMMENT = /<!--\/?quoin[^<>]*-->|&lt;!--\/?quoin-text[^<>&]*--&gt;/g
const TEXT_ONLY_TAG = /<(\/?)(?:title|textarea)[\s>]/gi

/** Takes Quoin's comments out where they would be none. A template that holds some may have been put anywhere. */
export function withoutStrayComments(page: string): string {
  let state = IN_TEXT
  let isTextOnly = false
  let done = 0
  return page.replace(OWN_COMMENT, (comment, index: number) => {
    const passed = page.slice(done, index)
    done = index + comment.length
    state = tokenize(state, passed)
    if (state.mode !== "text") return ""
    for (const [, slash] of passed.matchAll(TEXT_ONLY_TAG)) isTextOnly = !slash
    return isTextOnly ? "" : comment
  })
}
