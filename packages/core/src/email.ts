import { halfWidth, normalized } from "./unicode.ts"

const MAX_LENGTH = 254

// Commas and the like would make several recipients of one.
const ADDRESS = /^[^\s@<>,;:()"\\\p{C}]+@[^\s@<>,;:()"\\\p{C}/?#%[\]]+$/u

declare const URL: { canParse(url: string): boolean }

/** Drops what copying adds to an address, and narrows what was typed wide. */
export function tidyEmail(typed: string): string {
  const text = halfWidth(normalized(typed))
  return (
    (/<([^<>]+)>\s*$/.exec(text)?.[1] ?? text)
      .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
      .replace(/\s+/g, (spaces) => (/[\r\n\t]/.test(spaces) ? "" : spaces))
      .trim()
      .replace(/^mailto:/i, "")
      // A Chinese or Japanese keyboard gives this for a dot.
      .replaceAll("。", ".")
  )
}

/**
 * The address in what someone has typed or pasted, such as `Jörg <jörg＠müller．example>`. It keeps its letter case, and
 * the spelling of its domain. A host of the local network counts, as in `admin@localhost`.
 */
export function readEmail(typed: string): string | undefined {
  if (typed.length > 2000) return undefined
  const address = tidyEmail(typed)
  if (address.length > MAX_LENGTH || !ADDRESS.test(address)) return undefined
  const domain = address.slice(address.indexOf("@") + 1)
  const isInternational = /[^!-~]/.test(domain)
  return !isInternational || URL.canParse(`http://${domain}`) ? address : undefined
}

/** The format `email`: an address with nothing around it, which mail from anywhere can reach. */
export function isEmail(text: string): boolean {
  if (readEmail(text) !== halfWidth(normalized(text))) return false
  const [local = "", domain = ""] = halfWidth(text).split("@")
  const labels = domain.split(".")
  const isWord = (word: string) => /^[^[\]]+$/.test(word)
  const isLabel = (label: string) => /^[\p{L}\p{M}\p{N}·・-]+$/u.test(label) && !/^-|-$/.test(label)
  return local.split(".").every(isWord) && labels.length > 1 && labels.every(isLabel)
}
