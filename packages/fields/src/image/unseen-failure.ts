import { Announcer } from "../kit/announcer.ts"
import { adoptStyles } from "../kit/page.ts"

const announcer = new Announcer()

/** An upload may fail long after the user has moved on. If its error is out of sight, this repeats it where they are. */
export function repeatIfUnseen(error: HTMLElement): void {
  const { left, top, width, height } = error.getBoundingClientRect()
  const root = error.getRootNode() as Partial<DocumentOrShadowRoot>
  if (root.elementFromPoint?.(left + width / 2, top + height / 2) === error) return
  // The field itself may be hidden, and then nothing within it shows.
  document.body.append(announcer.element)
  adoptStyles(announcer.element, [])
  announcer.say(error.textContent ?? "", "refusal")
}
