// Which elements the `<style>` elements in some markup hide.

interface Rule {
  /** What the element itself must have, such as `p`, `.note` and `#first`. */
  readonly names: readonly string[]
  readonly property: string
  readonly hides: boolean
  /** The highest wins. */
  readonly weight: number
}

export const HIDING = /display\s*:\s*none|visibility\s*:\s*hidden/gi
/** Each element is compared with each rule. */
const MAX_RULES = 2000

/** A rule hides only if it does so everywhere. One that shows an element anywhere, such as on wide screens, counts. */
function* rulesIn(sheet: string): Generator<Rule> {
  const open: string[] = []
  for (const [, text = "", brace] of sheet.replace(/\/\*[\s\S]*?(\*\/|$)/g, "").matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === "{") open.push(text.slice(text.lastIndexOf(";") + 1))
    const selectors = brace === "}" ? (open.pop() ?? "").split(",", MAX_RULES) : []
    for (const [declaration, property = ""] of text
      .toLowerCase()
      .matchAll(/(?<![\w-])(display|visibility)\s*:[^;]*/g)) {
      const hides = declaration.search(HIDING) === 0
      for (const selector of selectors.map((one) => one.trim())) {
        if (hides && (open.length || /[^\w.#-]/.test(selector))) continue
        const last = selector.split(/[\s>+~]/).at(-1) as string
        const names = /^[\w.#-]*/.exec(last)?.[0].match(/[.#]?[\w-]+/g)
        const count = (pattern: RegExp) => selector.match(pattern)?.length ?? 0
        const specificity = count(/#/g) * 1e4 + count(/[.:[]/g) * 100 + count(/(^|[\s>+~])[a-z]/gi)
        const weight = specificity + (declaration.includes("important") ? 1e6 : 0)
        if (names && !/::|:(before|after)/.test(last)) yield { names, property, hides, weight }
      }
    }
  }
}

export function hiddenBySheets(markup: string): (tag: string, attributes: Record<string, string>) => boolean {
  const rules: Rule[] = []
  for (const [, sheet = ""] of markup.matchAll(/<style\b[^<>]*>([^<]*)/gi)) {
    for (const rule of rulesIn(sheet)) if (rules.push(rule) > MAX_RULES) break
  }
  rules.sort((a, b) => a.weight - b.weight)
  return (tag, { id, class: classes = "", style = "" }) => {
    const own = new Set([tag, `#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)])
    const matching = rules.filter(({ names }) => names.every((name) => own.has(name)))
    const isHiddenBy = (name: string) => matching.findLast(({ property }) => property === name)?.hides
    return ["display", "visibility"].some((name) => isHiddenBy(name) && !style.includes(name))
  }
}
