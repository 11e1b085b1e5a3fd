import { inOrder } from "../actions.ts"
import type { Editor } from "../editor.ts"
import { type Drop, gapAfter } from "../rows.ts"
import { type Destination, intoColumn, isStack } from "./moves.ts"
import { GUTTER } from "./plan.ts"
import { type Cell, type Line, rowOf, type ShownColumn, type ShownSection } from "./section.ts"

/** How near to its side a drop makes a new column: for a column of blocks in pixels, for a lone block as a share. */
const STACK_EDGE = 22
const LONE_EDGE = 0.28

/** A line to draw, in pixels from the corner where the columns start. One without a width stands upright. */
interface Mark {
  readonly start: number
  readonly top: number
  readonly width?: number
  readonly height?: number
}

/** Where blocks land that are dropped at a point of the window, if that is among a section's columns. */
export function dropAmong(
  editor: Editor,
  section: ShownSection,
  point: { readonly x: number; readonly y: number },
  ids: readonly string[],
): Drop | undefined {
  const { element, awake } = section.opener
  const area = awake && element.querySelector(":scope > .q-gap")?.getBoundingClientRect()
  const head = awake && element.querySelector(".q-card")?.getBoundingClientRect()
  if (!area || !head || point.y < (head.top + head.bottom) / 2 || point.y > area.bottom + 4) return undefined

  const isRightToLeft = getComputedStyle(element).direction === "rtl"
  const areaTop = area.bottom - section.room
  const x = isRightToLeft ? area.right - point.x : point.x - area.left
  const y = point.y - areaTop
  const line = section.lines.findLast(({ top }) => top <= y) ?? (section.lines[0] as Line)
  const { destination, mark } = aim(editor, line, area.width - GUTTER, { x, y }, ids)

  const draw = (drawn: HTMLElement) => {
    const { element: list } = editor.list
    if (!drawn.isConnected) list.append(drawn)
    const origin = list.getBoundingClientRect()
    const inset = isRightToLeft ? origin.right - area.right : area.left - origin.left
    const size = mark.width ? `width: ${mark.width}px` : `height: ${mark.height}px`
    drawn.className = mark.width ? "q-drop-line" : "q-drop-line is-upright"
    drawn.style.cssText = `inset-inline: ${inset + mark.start}px auto; top: ${areaTop - origin.top + mark.top}px; ${size}`
  }
  return { ...destination, mark: draw }
}

/** `track` is the width that the columns share, with a gutter before each. */
function aim(
  { session }: Editor,
  line: Line,
  track: number,
  { x, y }: { readonly x: number; readonly y: number },
  ids: readonly string[],
): { destination: Destination; mark: Mark } {
  // An open block reaches below all columns. While the pointer is down there, that block stays where it is.
  const isBelow = y > line.top + line.height + GUTTER
  const isDragged = ({ view }: Cell) => ids.includes(view.id) && !session.collapsed.has(view.id)
  for (const { cells, offset, share } of isBelow ? line.columns : []) {
    const cell = cells.find(isDragged)
    const mark = cell && { start: offset * track + GUTTER, top: cell.top, width: share * track - GUTTER }
    if (mark) return { destination: { place: { before: cell.view.id } }, mark }
  }

  const column =
    line.columns.findLast(({ offset }) => offset * track + GUTTER / 2 <= x) ?? (line.columns[0] as ShownColumn)
  // Typing makes new nodes, and leaves the layout as it is.
  const { node } = rowOf((column.cells[0] as Cell).view)
  const start = column.offset * track + GUTTER
  const width = column.share * track - GUTTER

  const isBefore = x < start + width / 2
  const beside = {
    destination: { place: isBefore ? { before: node.block.id } : { after: node.block.id } },
    mark: { start: isBefore ? start - GUTTER / 2 : start + width + GUTTER / 2, top: line.top, height: line.height },
  }
  const edge = column.cells.length > 1 ? STACK_EDGE : width * LONE_EDGE
  const isAtEdge = x < start + edge || x > start + width - edge
  if (isAtEdge || (ids.length && inOrder(session, ids).some(isStack))) return beside

  const { cells } = column
  const passed = cells.filter(({ top, height }) => top + height / 2 < y).length
  const isInner = passed > 0 && passed < cells.length
  if (isInner || (isStack(node) && cells.length > 1)) {
    const { view, top, height } = cells[Math.min(Math.max(passed - 1, 0), cells.length - 2)] as Cell
    const { place } = gapAfter(view.row, session.region)
    return { destination: { place }, mark: { start: start + GUTTER, top: top + height, width: width - 2 * GUTTER } }
  }
  const destination = intoColumn(session, ids, node, passed ? "end" : "start")
  const last = cells.at(-1) as Cell
  const top = passed ? last.top + last.height + GUTTER : line.top + GUTTER / 3
  return destination ? { destination, mark: { start, top, width } } : beside
}
