// Text from a PDF or a mail has a line break wherever a line was full. Only those breaks go.

/** In characters. Shorter lines are an address, a poem or a list, and longer ones are whole paragraphs. */
const NARROWEST = 24
const WIDEST = 140
/** Few verses are as long. */
const WIDE = 50

const STARTS_ITEM = /^([-*+•◦▪‣●■–—>|]\s|#{1,6}\s|\(?(\d{1,3}|[a-z])[.)]\s|[-=*_|:]{3})/
const STARTS_ADDRESS = /^(https?:|www\.|[^\s@]+@)/
/** A word with a scheme, an @ or a domain. */
const ADDRESS = /:\/\/|@|[\p{L}\d]{2}\.[a-z]{2}/u
const NOT_PROSE = /\t|^#{1,6}\s|^\||[{}]$|\);$| = /
const ENDS_SENTENCE = /[.!?…:。！？؟]["'’”»«)\]]?$/
const ENDS_PHRASE = /[.!?…:;,。！？؟—]["'’”»«)\]]?$/
const HAS_SENTENCE = /[.!?…؟]["'’”»«)\]]?(\s|$)|[。！？]/
/** Words that end no verse and no item of a list. */
const LEADS_ON =
  / (the|an?|of|and|or|for|from|with|für|mit|pour|der|die|das|den|dem|des|eine[mnrs]?|und|oder|von|vom|zum|zur|im|les?|la|du|de|et|une?)$/
const BROKEN_WORD = /[\p{L}\d][-\u00ad\u2010]$/u
const WITHOUT_SPACES = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/g

const widthOf = (line: string) => line.length + (line.match(WITHOUT_SPACES)?.length ?? 0)
/** With a small letter, or one of a script that has no capitals. */
const startsSmall = (line: string) => /^[\p{Ll}\p{Lo}]/u.test(line)

/** Joins the lines of each paragraph. Text that has no such lines is returned as it is. */
export function joinWrappedLines(text: string): string {
  const words = new Set(
    text
      .toLowerCase()
      .replaceAll("\u2010", "-")
      .split(/[^\p{L}-]+/u),
  )
  const runs = text.split(/(\n(?:[^\S\n]*\n)+)/)
  return runs.map((run) => joinRun(run, words)).join("")
}

/** A run is the lines between two empty ones. */
function joinRun(run: string, words: ReadonlySet<string>): string {
  const lines = run.trimEnd().split("\n")
  const trimmed = lines.map((line) => line.trim())
  const width = trimmed.reduce((widest, line) => Math.max(widest, widthOf(line)), 0)
  if (width < NARROWEST || width > WIDEST || !isWrapped(trimmed, width)) return run
  const joined = [lines[0] ?? ""]
  for (const [index, [line, next]] of pairsOf(trimmed).entries()) {
    const isSoft = wraps(line, next, width) || (index === 0 && continues(line, next))
    if (isSoft) joined.push(join((joined.pop() ?? "").trimEnd(), next, words))
    else joined.push(lines[index + 1] ?? "")
  }
  return joined.join("\n") + run.slice(run.trimEnd().length)
}

const pairsOf = (lines: readonly string[]) => lines.slice(1).map((next, index) => [lines[index] ?? "", next] as const)

const mayJoin = (line: string, next: string) =>
  !STARTS_ITEM.test(next) &&
  (!STARTS_ADDRESS.test(next) || BROKEN_WORD.test(line)) &&
  !NOT_PROSE.test(line) &&
  !NOT_PROSE.test(next)

/** A selection may start in the middle of a line, which is then short and still goes on. */
const continues = (line: string, next: string) =>
  mayJoin(line, next) && !ENDS_PHRASE.test(line) && /^\p{Ll}/u.test(next)

/** Whether the next word had no room in a line. Letters differ in width, so the count is allowed some slack. */
function wraps(line: string, next: string, width: number): boolean {
  const [word = ""] = next.split(/[\s\u3000-\u9fff]/, 1)
  const slack = ENDS_SENTENCE.test(line) ? 0.95 : 0.75
  const isFull = widthOf(line) + 1 + word.length > width * slack
  return mayJoin(line, next) && (isFull || BROKEN_WORD.test(line))
}

/** Prose breaks its lines within sentences, where verses and items end with a phrase or start with a capital. */
function isWrapped(lines: readonly string[], width: number): boolean {
  const full = pairsOf(lines).filter(([line, next]) => wraps(line, next, width))
  const open = full.filter(([line]) => !ENDS_PHRASE.test(line))
  if (open.some(([line]) => LEADS_ON.test(line) || BROKEN_WORD.test(line))) return true
  if (!lines.some((line) => HAS_SENTENCE.test(line))) return false
  const allStart = (pattern: RegExp) => lines.length > 2 && lines.every((line) => pattern.test(line))
  if (allStart(/^\p{Lu}/u)) return false
  if (width >= WIDE && full.some(([, next]) => startsSmall(next))) return true
  if (width >= WIDE && open.some(([, next]) => HAS_SENTENCE.test(next))) return true
  const unfinished = lines.filter((line) => !ENDS_SENTENCE.test(line))
  const isRagged = full.length < unfinished.length * 0.6
  const mostlyOpen = open.length * 2 >= full.length
  return !isRagged && !allStart(/^\p{Ll}/u) && mostlyOpen && open.some(([, next]) => startsSmall(next))
}

function join(start: string, next: string, words: ReadonlySet<string>): string {
  const seam = start.slice(-1) + next.slice(0, 1)
  if (widthOf(seam) === 4) return start + next
  if (!BROKEN_WORD.test(start.slice(-2))) return /\S[-/—]$/.test(start.slice(-2)) ? start + next : `${start} ${next}`
  if (start.endsWith("\u00ad")) return start.slice(0, -1) + next
  const head = start.slice(-300, -1).split(/\s/).at(-1) ?? ""
  const [tail = ""] = next.split(/\s/, 1)
  if (ADDRESS.test(head + tail)) return start + next
  const before =
    head
      .toLowerCase()
      .split(/[^\p{L}-]/u)
      .at(-1) ?? ""
  const [after = ""] = next.split(/[^\p{L}-]/u, 1)
  // As in “Ein- und Ausgang”.
  if (/^(und|oder|bzw|sowie|and)$/.test(after) && !words.has(before + after)) return `${start} ${next}`
  const isCompound =
    !startsSmall(after) ||
    // A capital at the start says nothing: a sentence and a German noun have one too.
    /\d|\p{L}\p{Lu}|\p{Lu}$/u.test(head) ||
    /\p{Lu}/u.test(after) ||
    `${before}${after}`.includes("-") ||
    words.has(`${before}-${after}`) ||
    (/^(self|well|half|non|e)$/.test(before) && !/^(ish|ness|less|sense)/.test(after))
  return (isCompound ? start : start.slice(0, -1)) + next
}
