import { keyOf } from "@quoin/fields/kit"

/** A key press as "Mod+Shift+z". On a keyboard without Latin letters, a shortcut is known by the key's position. */
export function chordOf(event: KeyboardEvent): string {
  const { code, ctrlKey, metaKey, altKey, shiftKey } = event
  const key = keyOf(event)
  const letter = /^[^\0-~]$/u.test(key) && code.startsWith("Key") ? code.slice(3) : key
  const name = letter.length === 1 ? letter.toLowerCase() : letter
  return [(ctrlKey || metaKey) && "Mod", altKey && "Alt", shiftKey && "Shift", name].filter(Boolean).join("+")
}
