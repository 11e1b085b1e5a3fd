import { type BlockNode, isSection } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import type { Editor, RowView } from "../editor.ts"
import type { Row } from "../rows.ts"
import { type Column, GUTTER } from "./plan.ts"

/** The height of a card, and of the insert point below one. */
const CARD = 96
const GAP = 20

/** A block's place in its column, in pixels from the top of the columns. */
export interface Cell {
  readonly view: RowView
  top: number
  height: number
}

export interface ShownColumn extends Column {
  readonly cells: readonly Cell[]
}

export interface Line {
  readonly columns: readonly ShownColumn[]
  top: number
  height: number
}

/**
 * One section on screen, with its children side by side. They stay siblings in the flex column of all blocks. The
 * section's opener makes room below itself, and margins pull each block up into that room and cancel its height.
 */
export class ShownSection {
  readonly lines: readonly Line[]
  /** The height of all its lines and open blocks. */
  room = 0
  readonly #styled = new Map<HTMLElement, Set<string>>()

  constructor(
    private readonly editor: Editor,
    readonly opener: RowView,
    readonly members: readonly RowView[],
    lines: readonly (readonly Column[])[],
  ) {
    const cellsOf = ({ start, end }: BlockNode) =>
      members
        .filter((view) => start <= rowOf(view).node.start && rowOf(view).node.start < end)
        .map((view) => ({ view, top: 0, height: 0 }))
    this.lines = lines.map((columns) => ({
      columns: columns.map((column) => ({ ...column, cells: cellsOf(column.node) })),
      top: 0,
      height: 0,
    }))
  }

  get node(): BlockNode {
    return rowOf(this.opener).node
  }

  /** Gives each block its width and its look. */
  mark(): void {
    this.opener.element.dataset.columns = ""
    this.#style(this.opener, { gutter: `${GUTTER}px` })
    const last = this.lines.at(-1)?.columns.at(-1)
    for (const column of this.lines.flatMap((line) => line.columns)) {
      const { offset, share, cells } = column
      const vacant = column === last ? 1 - offset - share : 0
      for (const cell of cells) {
        const { view } = cell
        const { node, kind } = rowOf(view)
        const isOpen = this.#isOpen(view)
        const roles = [
          isOpen ? "open" : kind === "block" ? "card" : "frame",
          !isOpen && cell === cells.at(-1) && "last",
          cells.length === 1 && "alone",
          vacant > 0.01 && "before-vacancy",
        ]
        view.element.dataset.column = roles.filter(Boolean).join(" ")
        if (isOpen) view.element.dataset.slot = t`Being edited below`
        view.frame = this.opener.element
        const depths = { outer: this.node.depth, inner: node.depth - column.node.depth }
        this.#style(view, { offset, share, vacant, ...depths, gutter: `${GUTTER}px`, card: `${CARD}px` })
      }
    }
  }

  /** Reads the heights, and gives the function that places the blocks. So many sections cost one layout. */
  measure(): () => void {
    const heights = new Map(this.members.map((view) => [view, view.element.getBoundingClientRect().height]))
    return () => this.#place((view) => heights.get(view) as number)
  }

  /** Leaves the blocks as they were. */
  clear(): void {
    for (const [element, names] of this.#styled) {
      for (const name of names) element.style.removeProperty(name)
      for (const name of ["columns", "column", "slot"]) delete element.dataset[name]
    }
    for (const view of this.members) view.frame = undefined
  }

  #place(heightOf: (view: RowView) => number): void {
    const tops = new Map<RowView, number>()
    let y = 0
    for (const line of this.lines) {
      line.top = y
      const bottoms = line.columns.map((column) => this.#stack(column, line.top, heightOf))
      line.height = Math.max(...bottoms) - line.top
      y += line.height + GUTTER
      for (const { view, top } of line.columns.flatMap((column) => column.cells)) {
        const isOpen = this.#isOpen(view)
        tops.set(view, isOpen ? y : top)
        // What is drawn in its column for a block that stands elsewhere, or beside the whole line, starts here.
        this.#style(view, { rise: `${isOpen ? top - y : line.top - top}px`, line: `${line.height}px` })
        if (isOpen) y += heightOf(view)
      }
    }
    this.room = y - GUTTER / 2
    this.#style(this.opener, { room: `${this.room}px`, line: `${this.lines[0]?.height}px` })
    for (const [view, top] of tops) {
      this.#style(view, { above: `${top - this.room}px`, below: `${this.room - top - heightOf(view)}px` })
    }
  }

  /** Puts a column's cells below each other, and tells where they end. An open block keeps the place of its card. */
  #stack({ cells }: ShownColumn, top: number, heightOf: (view: RowView) => number): number {
    const slot = cells.length > 1 ? CARD + GAP : CARD
    let y = top
    for (const cell of cells) {
      cell.top = y
      cell.height = this.#isOpen(cell.view) ? slot : heightOf(cell.view)
      y += cell.height
    }
    return y
  }

  #isOpen(view: RowView): boolean {
    return !isSection(rowOf(view).node) && !this.editor.session.collapsed.has(view.id)
  }

  #style({ element }: RowView, values: Record<string, string | number>): void {
    const names = this.#styled.get(element) ?? new Set()
    this.#styled.set(element, names)
    for (const [name, value] of Object.entries(values)) {
      names.add(`--q-${name}`)
      element.style.setProperty(`--q-${name}`, String(value))
    }
  }
}

export const rowOf = (view: RowView): Row => view.row as Row
