// Rectangles, in the coordinates of the admin's window.

export interface Box {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

export interface Point {
  readonly x: number
  readonly y: number
}

export const boxAt = (left: number, top: number, width: number, height: number): Box => ({
  left,
  top,
  right: left + width,
  bottom: top + height,
})

export const widthOf = ({ left, right }: Box): number => right - left

export const heightOf = ({ top, bottom }: Box): number => bottom - top

export const centreOf = ({ left, top, right, bottom }: Box): Point => ({ x: (left + right) / 2, y: (top + bottom) / 2 })

/** `least` wins if the two bounds cross. */
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most))

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom

export function union(boxes: readonly Box[]): Box | undefined {
  if (!boxes.length) return undefined
  return boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }))
}

/** Zero for a point inside. */
export function distance(box: Box, { x, y }: Point): number {
  return Math.hypot(x - clamp(x, box.left, box.right), y - clamp(y, box.top, box.bottom))
}

/** Inline styles that lay an element over a box. */
export const styleOf = (box: Box): string =>
  `left: ${box.left}px; top: ${box.top}px; width: ${widthOf(box)}px; height: ${heightOf(box)}px`
