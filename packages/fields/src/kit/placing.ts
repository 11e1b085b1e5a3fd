// Where a popup stands. It never leaves the part of the window that can be seen, and scrolls if that is too low for it.

const MARGIN = 8
const GAP = 4
/** Below this height a palette shows too few choices. */
const LOWEST_PALETTE = 240

export type PopupKind = "menu" | "palette" | "suggestions"

/** Puts a popup below its anchor, or above it if there is more room there. If neither will do, it goes beside or over it. */
export function placePopup(popup: HTMLElement, anchor: DOMRect, kind: PopupKind): void {
  const { style } = popup
  const { clientWidth, clientHeight } = document.documentElement
  // A phone's keyboard covers the window without making it smaller.
  const { offsetTop = 0, height: visibleHeight = clientHeight } = window.visualViewport ?? {}
  const ceiling = offsetTop + MARGIN
  const floor = offsetTop + visibleHeight - MARGIN
  style.maxHeight = `${floor - ceiling}px`
  const { offsetWidth: width, offsetHeight: height } = popup

  // The anchor itself may be out of sight.
  const lowerEdge = Math.max(anchor.bottom + GAP, ceiling)
  const upperEdge = Math.min(anchor.top - GAP, floor)
  const roomBelow = floor - lowerEdge
  const roomAbove = upperEdge - ceiling
  const below = roomBelow >= Math.min(height, roomAbove)
  const room = below ? roomBelow : roomAbove
  // Suggestions must not cover the text that is being typed.
  const needed = { menu: height, palette: Math.min(height, LOWEST_PALETTE), suggestions: -Infinity }[kind]
  const fits = room >= needed

  const left = {
    menu: (fits ? anchor.right : anchor.left - GAP) - width,
    palette: (anchor.left + anchor.right - width) / 2,
    suggestions: anchor.left,
  }[kind]
  style.left = `${Math.max(MARGIN, Math.min(left, clientWidth - width - MARGIN))}px`
  if (fits) {
    style.top = below ? `${lowerEdge}px` : "auto"
    style.bottom = below ? "auto" : `${clientHeight - upperEdge}px`
    style.maxHeight = `${room}px`
  } else {
    style.top = `${Math.max(ceiling, Math.min(anchor.top, floor - height))}px`
    style.bottom = "auto"
  }
}
