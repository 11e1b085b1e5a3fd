// Markdown throws away what an item starts with, so a line is an item only if that says nothing of its own.

interface Item {
  readonly line: number
  readonly marker: string
  readonly text: string
}

const ITEM = /^([ \t]*)([-*+]|\d{1,9}[.)])[ \t]+(\S.*)/
const MONTH = /^(Januar|Jänner|Februar|März|April|Mai|Ju[nl]i|August|September|Oktober|November|Dezember)\b/
const AMOUNT = /^\d[\d.,]{0,20} ?(°|[%€$£]?$)/

/** The lines that look like items, by their index, in the groups that would each become a list. */
function groupsOf(lines: readonly string[]): Item[][] {
  const groups: Item[][] = []
  const bullets = new Map<number, Item[]>()
  const numbers = new Map<number, Item[]>()
  for (const [line, content] of lines.entries()) {
    const [, indent = "", marker, text = ""] = ITEM.exec(content) ?? []
    // Pros and cons belong together, also with a line between them.
    if (/^#{1,6} /.test(content)) bullets.clear()
    if (!marker) {
      if (/^\S/.test(content)) numbers.clear()
      continue
    }
    for (const depth of numbers.keys()) if (depth > indent.length + 1) numbers.delete(depth)
    const open = /\d/.test(marker) ? numbers : bullets
    // Numbers may be aligned at their right.
    const group = open.get(indent.length) ?? open.get(indent.length + 1) ?? []
    if (!group.length) groups.push(group)
    group.push({ line, marker, text })
    open.set(indent.length, group)
  }
  return groups
}

const numberOf = ({ marker }: Item) => Number.parseInt(marker, 10)

/** Not so dates and ranks, which a list would renumber, nor a plus and a minus. */
function isList(items: readonly Item[]): boolean {
  const numbers = items.map(numberOf)
  const [first = Number.NaN] = numbers
  if (!Number.isNaN(first)) {
    const areOnes = numbers.every((number) => number === 1) && !items.every(({ text }) => MONTH.test(text))
    return areOnes || numbers.every((number, index) => number === first + index)
  }
  const plus = items.filter(({ marker }) => marker === "+")
  const minus = items.filter(({ marker }) => marker === "-")
  if (plus.length) return !minus.length && !plus.some(({ text }) => /^[€$£]?\d/.test(text))
  return !minus.length || !items.every(({ text }) => AMOUNT.test(text))
}

/** Whether there are several items, in lists that start at their beginning. */
export function hasList(text: string): boolean {
  const lists = groupsOf(text.split("\n")).filter(isList)
  return lists.filter(([first]) => first && !(numberOf(first) > 1)).flat().length > 1
}

/** Rewrites Markdown so that what is no item stays text, and a line that is not indented ends the list above it. */
export function delimitLists(markdown: string): string {
  const lines = markdown.split("\n")
  const groups = groupsOf(lines)
  const linesOf = (some: Item[][]) => new Set(some.flat().map(({ line }) => line))
  const items = linesOf(groups.filter(isList))
  const lookalikes = linesOf(groups.filter((group) => !isList(group)))
  let place: "before" | "within" | "after" = "before"
  const delimited = lines.map((line, index) => {
    const previous = place
    if (items.has(index)) place = "within"
    else if (place === "within" && /^\S/.test(line)) place = "after"
    const text = lookalikes.has(index) ? line.replace(/[-*+.)]/, (sign) => `&#${sign.charCodeAt(0)};`) : line
    return previous === place || previous === "before" ? text : `\n${text}`
  })
  return delimited.join("\n")
}
