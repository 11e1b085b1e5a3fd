import type { Editor } from "../editor.ts"

/** With fewer blocks, there is little to save. */
const MANY = 50

/** Where a text's last line ends, from its top. */
function extentOf(text: Element): number {
  const last = text.lastElementChild ?? text
  return Math.round(last.getBoundingClientRect().bottom - text.getBoundingClientRect().top)
}

/**
 * A key has the browser lay out the whole list, since it cannot know that the text keeps its height. So while a text is
 * typed in, it is held at the height that it has. Anything but typing lets it go, and so does a line more or less.
 */
export function confineTyping({ element, session }: Editor, signal: AbortSignal): void {
  let held: { text: HTMLElement; extent: number } | undefined
  const changes = new MutationObserver(() => {
    if (held && extentOf(held.text) !== held.extent) release()
  })

  function hold({ target }: Event): void {
    const text = (target as Element).closest<HTMLElement>(".is-text .q-prose")
    if (held || !text || session.rows.length < MANY) return
    held = { text, extent: extentOf(text) }
    const { height } = text.getBoundingClientRect()
    text.style.cssText = `box-sizing: border-box; height: ${height}px; contain: size layout`
    changes.observe(text, { subtree: true, childList: true, characterData: true })
  }

  function release(): void {
    held?.text.removeAttribute("style")
    held = undefined
    changes.disconnect()
  }

  const onKey = (event: KeyboardEvent) => {
    const isCharacter = event.key?.length === 1 && !event.ctrlKey && !event.metaKey
    if (isCharacter) hold(event)
    else if (event.key !== "Shift") release()
  }
  const first = { capture: true, signal }
  element.addEventListener("keydown", onKey, first)
  for (const type of ["pointerdown", "focusout", "paste", "resize"]) addEventListener(type, release, first)
}
