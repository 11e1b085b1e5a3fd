import { type Box, clamp } from "./boxes.ts"

/** The block's insert points are in it. */
const GAP = 28
/** Below this height a form is too cramped. */
const LOWEST = 260

export interface Placement {
  readonly left: number
  readonly top: number
  readonly maxHeight: number
}

/** Where a panel stands within `room`: beside a block, or else below or above it. It covers it only as a last resort. */
export function placeBeside(block: Box, room: Box, width: number, height: number): Placement {
  const whole = room.bottom - room.top
  const level = clamp(block.top, room.top, room.bottom - height)
  if (room.right - block.right >= width + GAP) return { left: block.right + GAP, top: level, maxHeight: whole }
  if (block.left - room.left >= width + GAP) return { left: block.left - GAP - width, top: level, maxHeight: whole }

  const left = clamp(block.right - width, room.left, room.right - width)
  const needed = Math.min(height, LOWEST)
  const lowerEdge = Math.max(block.bottom + GAP, room.top)
  // The block's bar is above it.
  const upperEdge = Math.min(block.top - GAP - 14, room.bottom)
  const below = room.bottom - lowerEdge
  const above = upperEdge - room.top
  if (below >= needed && below >= Math.min(height, above)) return { left, top: lowerEdge, maxHeight: below }
  if (above >= needed) return { left, top: upperEdge - Math.min(height, above), maxHeight: above }
  return { left: room.left, top: Math.max(room.top, room.bottom - height), maxHeight: whole }
}
