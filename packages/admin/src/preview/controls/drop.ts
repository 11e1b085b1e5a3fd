// Where on the page a dragged block would land. The site's layout is known only by the boxes that it gives blocks.

import type { Place } from "@quoin/core"
import { type Box, centreOf, distance, heightOf, type Point } from "./boxes.ts"

/** A block where it shows. */
export interface Shape {
  readonly id: string
  readonly box: Box
  /** Only a section has them. */
  readonly children?: readonly Shape[] | undefined
  /** The block renders nothing, and the box is that of its stand-in. */
  readonly unseen?: boolean
}

/** A region without blocks of its own. */
export interface Vacancy {
  readonly region: string
  readonly box: Box
}

export interface Drop {
  readonly place: Place
  /** A line without width or height, or the box of what takes the block in. */
  readonly mark: Box
}

export type Side = keyof Box

/** This near to a section's edge, a block lands beside it rather than inside. */
const RIM = 10

export function dropAt(
  point: Point,
  regions: readonly (readonly Shape[])[],
  vacancies: readonly Vacancy[],
  dragged: string,
): Drop | undefined {
  const target = nearest<Shape | Vacancy>([...vacancies, ...regions.flat()], point)
  if (!target) return undefined
  if ("region" in target) return { place: { region: target.region }, mark: target.box }
  return dropOn(target, regions.find((shapes) => shapes.includes(target)) ?? [], point, dragged)
}

/** The sides of a block that face what comes before and after it. */
export function sidesOf(shape: Shape, siblings: readonly Shape[]): { before: Side; after: Side } {
  const seen = siblings.filter(({ unseen }) => !unseen)
  const index = seen.indexOf(shape)
  const pairs = index < 0 ? [] : [seen.slice(Math.max(0, index - 1), index + 1), seen.slice(index, index + 2)]
  for (const [first, second] of pairs) {
    if (!first || !second || !shareRow(first.box, second.box)) continue
    return first.box.left < second.box.left ? { before: "left", after: "right" } : { before: "right", after: "left" }
  }
  return { before: "top", after: "bottom" }
}

export function edgeOf(box: Box, side: Side): Box {
  const at = box[side]
  return side === "left" || side === "right" ? { ...box, left: at, right: at } : { ...box, top: at, bottom: at }
}

function dropOn(shape: Shape, siblings: readonly Shape[], point: Point, dragged: string): Drop {
  const { id, box, children } = shape
  const { before, after } = sidesOf(shape, siblings)
  const along = before === "top" ? point.y : point.x
  const toBefore = Math.abs(along - box[before])
  const toAfter = Math.abs(along - box[after])
  const rim = Math.min(RIM, heightOf(box) / 4)
  if (children && id !== dragged && !distance(box, point) && Math.min(toBefore, toAfter) > rim) {
    const child = nearest(children, point)
    return child ? dropOn(child, children, point, dragged) : { place: { into: id }, mark: box }
  }
  return toBefore < toAfter
    ? { place: { before: id }, mark: edgeOf(box, before) }
    : { place: { after: id }, mark: edgeOf(box, after) }
}

function shareRow(a: Box, b: Box): boolean {
  const apart = centreOf(a).x < b.left || centreOf(a).x > b.right
  return apart && a.top < b.bottom - 1 && b.top < a.bottom - 1
}

/** Stand-ins lie over the page, so of two boxes around the point, the stand-in counts. */
function nearest<Item extends Pick<Shape, "box" | "unseen">>(items: readonly Item[], point: Point): Item | undefined {
  let found: Item | undefined
  let least = Infinity
  for (const item of items) {
    const away = distance(item.box, point)
    if (away > least || (away === least && !item.unseen)) continue
    found = item
    least = away
  }
  return found
}
