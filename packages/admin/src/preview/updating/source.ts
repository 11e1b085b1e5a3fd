import { commentsIn } from "../blocks.ts"

const SOURCE = "quoin-source "

/** The markup that a page was loaded from, of which the server adds a copy. */
export function takeSource(page: Document): string {
  const copy = [...commentsIn(page)].findLast(({ data }) => data.startsWith(SOURCE))
  if (!copy) return page.documentElement.outerHTML
  copy.remove()
  const bytes = Uint8Array.from(atob(copy.data.slice(SOURCE.length)), (character) => character.charCodeAt(0))
  return new TextDecoder().decode(bytes)
}
