// Where tags can be added to the head of a page, which need not spell out `<head>`.

/** Offsets into a page. */
export interface HeadPlaces {
  /** Before the page's own style sheets, or else the same as `end`. */
  readonly styles: number
  /** Behind the last tag of the head. */
  readonly end: number
}

const EMPTY_ELEMENTS = ["!doctype", "html", "head", "meta", "link", "base"]
const ELEMENTS_WITH_TEXT = ["title", "script", "style", "noscript", "template"]

/** Reads tags for as long as a browser would put them in the head. */
export function headPlacesIn(page: string): HeadPlaces {
  let styles: number | undefined
  let end = 0
  for (;;) {
    const start = skipBlanks(page, end)
    const name = /^<(!?[a-z]+)[\s/>]/i.exec(page.slice(start, start + 12))?.[1]?.toLowerCase() ?? ""
    const hasText = ELEMENTS_WITH_TEXT.includes(name)
    if (!hasText && !EMPTY_ELEMENTS.includes(name)) break
    const opened = endOfTag(page, start)
    const closed = hasText && opened ? endOfElement(page, name, opened) : opened
    if (!closed) break
    if (name === "style" || (name === "link" && /stylesheet/i.test(page.slice(start, opened)))) styles ??= start
    end = closed
  }
  return { styles: styles ?? end, end }
}

/** Skips spaces and comments, but not those with which a preview marks a block or a region. */
function skipBlanks(page: string, from: number): number {
  let index = from
  for (;;) {
    while (/\s/.test(page.charAt(index))) index++
    const isComment = page.startsWith("<!--", index) && !page.startsWith("<!--quoin", index)
    const closed = isComment ? page.indexOf("-->", index) : -1
    if (closed < 0) return index
    index = closed + "-->".length
  }
}

function endOfTag(page: string, start: number): number | undefined {
  let quote = ""
  for (let index = start; index < page.length; index++) {
    const character = page[index]
    if (character === quote) quote = ""
    else if (!quote && (character === '"' || character === "'")) quote = character
    else if (!quote && character === ">") return index + 1
  }
  return undefined
}

function endOfElement(page: string, name: string, from: number): number | undefined {
  const closing = new RegExp(`</${name}`, "gi")
  closing.lastIndex = from
  const found = closing.exec(page)
  return found ? endOfTag(page, found.index) : undefined
}
