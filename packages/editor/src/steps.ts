import { type BlockNode, blocksOf, isSection, type Place, sectionTree } from "@quoin/core"
import { gapAfter, isWithin } from "./rows.ts"
import type { Session } from "./session.ts"

export type Direction = "up" | "down" | "out" | "in"

/**
 * The places that a move by keyboard tries, the nearest first. Up and down go from gap to gap, and so into and out of
 * sections, but past collapsed ones. `nodes` are in the open region, in its order, and `shown` has its rows.
 */
export function* placesToward(
  session: Session,
  nodes: readonly BlockNode[],
  direction: Direction,
  shown = session.rows,
): Generator<Place> {
  const { region } = session
  const [first] = nodes
  if (!first) return
  if (direction === "out") {
    if (first.parent) yield { after: first.parent.block.id }
  } else if (direction === "in") {
    const siblings =
      first.parent?.children ?? sectionTree(session.model.plugins, blocksOf(session.content, region)).roots
    const index = siblings.indexOf(first)
    const [above, below] = [siblings[index - 1], siblings.slice(index).find((node) => !nodes.includes(node))]
    if (above && isSection(above)) yield { into: above.block.id }
    if (below && isSection(below)) yield { into: below.block.id, at: "start" }
  } else {
    const rows = shown.filter((row) => !isWithin(row, nodes))
    const current = rows.findLastIndex(
      ({ node, kind }) => (kind === "closer" ? node.end - 1 : node.start) < first.start,
    )
    const stride = direction === "down" ? 1 : -1
    for (let index = current + stride; index >= -1 && index < rows.length; index += stride) {
      yield gapAfter(rows[index], region).place
    }
    // A section that ends with its region has no closer to step past.
    if (direction === "down" && gapAfter(rows.at(-1), region).depth) yield { region }
  }
}
