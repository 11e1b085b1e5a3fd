import { isMac } from "@quoin/editor/remote"

export const SHORTCUT = isMac ? "⌥⌘M" : "Ctrl+Alt+M"

/** On a German keyboard Ctrl+Alt+M types “µ”, and must go on doing so. So the shortcut works with Shift too. */
export function isShortcut({ key, code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  if (!altKey || !(isMac ? metaKey : ctrlKey)) return false
  if (key.toLowerCase() === "m") return true
  // A Mac reports the sign that Option makes, and other scripts have another letter there.
  return code === "KeyM" && (isMac || (key === "µ" ? shiftKey : /^\p{L}$/u.test(key) && !/\p{sc=Latin}/u.test(key)))
}
