// Commented words are marked: in texts that are being edited, and on the page of the preview.
import { isStretch, type Stretch, type Thread } from "@quoin/core/comments"
import { Decoration } from "@quoin/fields/away"
import type { Decorator, View } from "../document/text-decorations.ts"
import { fieldOf, isMark, type TextField, textsIn } from "../preview/marks.ts"
import type { Discussion } from "./discussion.ts"
import { followInto, rangeOf } from "./positions.ts"

const COLORS = { quiet: "#ffc80040", active: "#ffb40080" }

type Tone = keyof typeof COLORS

/** The threads whose words in a field are marked. A resolved one is, while the user is at it. */
function markedIn({ threads, active }: Discussion, { block, pointer }: TextField) {
  const isMarked = ({ id, resolvedAt, detached }: Thread) => !detached && (!resolvedAt || id === active)
  return threads.filter(isMarked).flatMap(({ id, anchor }) => {
    const isHere = anchor && isStretch(anchor) && anchor.block === (block ?? null) && anchor.pointer === pointer
    const tone: Tone = id === active ? "active" : "quiet"
    return isHere ? [{ id, stretch: anchor, tone }] : []
  })
}

export function decoratorFor(discussion: Discussion): Decorator {
  return (field, doc) =>
    markedIn(discussion, field).flatMap(({ id, stretch, tone }) => {
      const range = rangeOf(doc, stretch)
      const style = `background-color: ${COLORS[tone]}; box-shadow: 0 2px #e0a000`
      return range ? Decoration.inline(range.from, range.to, { style, "data-comment": id }) : []
    })
}

/** The id of the thread whose words have the caret. Of several, it is the one with the fewest. */
export function threadAtCaret(discussion: Discussion, field: TextField, { state }: View): string | undefined {
  const { head } = state.selection
  const around = markedIn(discussion, field).flatMap(({ id, stretch }) => {
    const range = rangeOf(state.doc, stretch)
    return range && range.from <= head && head <= range.to ? { id, size: range.to - range.from } : []
  })
  return around.sort((a, b) => a.size - b.size)[0]?.id
}

const styled = new WeakSet<Document>()

/** The browser paints these over the site's elements, which stay as the server sent them. */
export function highlightPage(discussion: Discussion, page: Document): void {
  const view = page.defaultView
  if (!view?.CSS.highlights || (!discussion.threads.length && !styled.has(page))) return
  if (!styled.has(page)) {
    const sheet = new view.CSSStyleSheet()
    for (const [tone, color] of Object.entries(COLORS)) {
      sheet.insertRule(`::highlight(quoin-comment-${tone}) { background-color: ${color} }`)
    }
    page.adoptedStyleSheets.push(sheet)
    styled.add(page)
  }
  const highlights = { quiet: new view.Highlight(), active: new view.Highlight() }
  for (const start of textsIn(page)) {
    const field = fieldOf(start)
    for (const { stretch, tone } of field ? markedIn(discussion, field) : []) {
      const range = rangeOnPage(start, stretch)
      if (range) highlights[tone].add(range)
    }
  }
  for (const [tone, highlight] of Object.entries(highlights))
    view.CSS.highlights.set(`quoin-comment-${tone}`, highlight)
}

function rangeOnPage(start: Comment, stretch: Stretch): Range | undefined {
  const page = start.ownerDocument
  const walker = page.createTreeWalker(page, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_COMMENT)
  const runs: { node: Node; offset: number }[] = []
  let text = ""
  walker.currentNode = start
  for (let node = walker.nextNode(); node && !isMark(node); node = walker.nextNode()) {
    // The text that is open for typing has decorations.
    if (node.nodeType !== Node.TEXT_NODE || node.parentElement?.closest(".ProseMirror")) continue
    const line = node.parentElement?.closest("p, h1, h2, h3, h4, h5, h6, li, td, th, pre")
    const isNewLine = text && (!line?.contains(runs.at(-1)?.node ?? null) || node.previousSibling?.nodeName === "BR")
    if (isNewLine) text += "\n"
    runs.push({ node, offset: text.length })
    text += node.nodeValue
  }
  const found = followInto(text, stretch)
  const first = found && runs.findLast(({ offset }) => offset <= found.from)
  const last = found && runs.findLast(({ offset }) => offset < found.to)
  if (!found || !first || !last) return undefined
  const within = ({ node, offset }: typeof first, at: number) => Math.min(at - offset, node.nodeValue?.length ?? 0)
  const range = page.createRange()
  range.setStart(first.node, within(first, found.from))
  range.setEnd(last.node, within(last, found.to))
  return range
}
