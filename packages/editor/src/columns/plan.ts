// Where the columns of a section stand, as far as that is known without measuring.

import type { BlockNode } from "@quoin/core"

/** The space between two columns, and around them, in pixels. */
export const GUTTER = 14

/** In less than this, columns stack. */
const NARROWEST_SECTION = 460
const NARROWEST_COLUMN = 140

/** `offset` and `share` are fractions of the section's width. */
export interface Column {
  readonly node: BlockNode
  readonly offset: number
  readonly share: number
}

/** The shares that a section's data asks for. Whatever is not a positive number counts as 1. */
export function sharesOf({ plugin, block }: BlockNode): number[] {
  const widths = block.data[plugin?.sideBySide?.widths ?? ""]
  const parts = typeof widths === "string" ? widths.split(":") : widths
  if (!Array.isArray(parts)) return []
  return parts.map(Number).map((share) => (Number.isFinite(share) && share > 0 ? share : 1))
}

/**
 * A section's columns, in as many lines as they need at a width; or in none if they stack. Room is left for a second
 * column, and for as many as have a share, so that there is a place to add them.
 */
export function linesOf(section: BlockNode, width: number): Column[][] {
  if (width < NARROWEST_SECTION) return []
  const { children } = section
  const shares = sharesOf(section)
  const wanted = Math.max(2, children.length, shares.length)
  const perLine = Math.min(wanted, Math.floor(width / NARROWEST_COLUMN))
  const lines: Column[][] = []
  for (let first = 0; first < children.length; first += perLine) {
    const parts = Array.from({ length: perLine }, (_, index) => shares[first + index] ?? 1)
    const total = sum(parts)
    const line = children.slice(first, first + perLine).map((node, index) => ({
      node,
      offset: sum(parts.slice(0, index)) / total,
      share: (parts[index] as number) / total,
    }))
    lines.push(line)
  }
  return lines
}

/** The section that lays a block out in a column. Where such sections nest, the inner ones stack. */
export function sectionAround(node: BlockNode): BlockNode | undefined {
  let outermost: BlockNode | undefined
  for (let parent = node.parent; parent; parent = parent.parent) {
    if (parent.plugin?.sideBySide) outermost = parent
  }
  return outermost
}

const sum = (numbers: readonly number[]) => numbers.reduce((total, number) => total + number, 0)
