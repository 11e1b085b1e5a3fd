import type { Editor } from "./editor.ts"
import { type Drop, firstWhere, type Gap, gapAfter } from "./rows.ts"

/** A list of rows that things can be dropped between. */
export interface Surface {
  readonly element: HTMLElement
  length(): number
  elementAt(index: number): Element | undefined
  /** The gap above the row with this index. */
  gapAt(index: number): Gap
  /** The place at a point where rows stand side by side, so that the height alone does not tell. */
  dropAt?(x: number, y: number, ids: readonly string[]): Drop | undefined
}

export function blocksSurface({ list, session }: Editor): Surface {
  return {
    element: list.element,
    length: () => list.visible.length,
    elementAt: (index) => list.visible[index]?.element,
    gapAt: (index) => gapAfter(session.rows[index - 1], session.region),
    dropAt: (x, y, ids) => list.columns?.dropAt(x, y, ids),
  }
}

/** Listens to pointers as they move and end, anywhere in the window. */
export function onPointer(listener: (event: PointerEvent) => void, signal: AbortSignal): void {
  for (const type of ["pointermove", "pointerup", "pointercancel"] as const) {
    addEventListener(type, listener, { capture: true, signal })
  }
}

export const dropLine = (): HTMLElement => Object.assign(document.createElement("div"), { className: "q-drop-line" })

/** The gap nearest to a point in the window. `ids` are the blocks that are being moved, if any. */
export function gapNear(surface: Surface, y: number, x = 0, ids: readonly string[] = []): Drop {
  const { element, length, elementAt, gapAt } = surface
  const amongColumns = surface.dropAt?.(x, y, ids)
  if (amongColumns) return amongColumns
  const index = firstWhere(length(), (index) => {
    const row = elementAt(index) as Element
    const { top, bottom } = (row.querySelector(".q-card") ?? row).getBoundingClientRect()
    return (top + bottom) / 2 > y
  })
  const gap = gapAt(index)
  const mark = (line: HTMLElement) => {
    if (!line.isConnected) element.append(line)
    const { top } = element.getBoundingClientRect()
    line.className = "q-drop-line"
    line.style.cssText = `--depth: ${gap.depth}`
    line.style.top = `${(elementAt(index - 1)?.getBoundingClientRect().bottom ?? top) - top}px`
  }
  return { place: gap.place, mark }
}
