/** Lower-case words joined by hyphens, in NFC. The letters, marks and digits of every script stay. */
export function slugify(text: string): string {
  const words = text
    .toLowerCase()
    // The lower case of İ is an i with a second dot.
    .replaceAll("i\u0307", "i")
    .replace(/['’\u00ad]|\p{Variation_Selector}|\p{Me}/gu, "")
    // Normalising sorts a letter's marks in quadratic time, and a slug has no room for more than these.
    .replace(/\p{M}+/gu, (marks) => marks.slice(0, 200))
    .normalize("NFC")
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu)
  return [...(words ?? []).join("-")].slice(0, 100).join("").replace(/-$/, "")
}
