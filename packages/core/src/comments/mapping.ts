// Where a range of one text is in another version of that text.
import { diffArrays } from "diff"

export interface Range {
  readonly from: number
  readonly to: number
}

/** Characters that both versions have: at `from` in the old one, and at `at` in the new. */
interface Run {
  readonly from: number
  readonly at: number
  readonly length: number
}

/** A diff's time grows with the square of this. Texts that differ in more words count as rewritten. */
const MAX_EDITS = 500

/** Two unrelated texts share spaces and small words. A run of this length is no such chance. */
const SOLID = 8

const TOKEN = /[\p{L}\p{N}\p{M}]+|./gsu

/** From the first character of the range that is still there to the last, with how many are. */
export function mapRange(old: string, now: string, { from, to }: Range): (Range & { kept: number }) | undefined {
  const shared = runsOf(old, now).flatMap((run) => {
    const start = Math.max(from, run.from)
    const end = Math.min(to, run.from + run.length)
    const isAtEdge = run.from === 0 || run.from + run.length === old.length
    const shift = run.at - run.from
    if (start >= end || !old.slice(start, end).trim()) return []
    return { from: start + shift, to: end + shift, isSolid: run.length >= SOLID || isAtEdge }
  })
  const isMostlyThere = 2 * lengthOf(shared) >= to - from
  const pieces = isMostlyThere ? shared : shared.filter(({ isSolid }) => isSolid)
  const [first, last] = [pieces[0], pieces.at(-1)]
  return first && last && { from: first.from, to: last.to, kept: lengthOf(pieces) }
}

const lengthOf = (ranges: readonly Range[]): number => ranges.reduce((sum, { from, to }) => sum + to - from, 0)

export function sharedStart(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

export function sharedEnd(a: string, b: string): number {
  let length = 0
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++
  return length
}

/** Words are compared, and then the letters at both ends of those that were replaced. */
function runsOf(old: string, now: string): Run[] {
  const changes = diffArrays(old.match(TOKEN) ?? [], now.match(TOKEN) ?? [], { maxEditLength: MAX_EDITS })
  const runs: Run[] = []
  let [from, at] = [0, 0]
  let [removed, added] = ["", ""]

  function keep(run: Run): void {
    const last = runs.at(-1)
    const continues = last && last.from + last.length === run.from && last.at + last.length === run.at
    if (continues) runs[runs.length - 1] = { ...last, length: last.length + run.length }
    else if (run.length) runs.push(run)
  }

  function passReplacement(): void {
    const start = sharedStart(removed, added)
    const end = sharedEnd(removed.slice(start), added.slice(start))
    // “fox” and “fish” are different words, though they start alike.
    const isRelated = 2 * (start + end) >= Math.min(removed.length, added.length, 2 * SOLID)
    if (isRelated) keep({ from, at, length: start })
    from += removed.length
    at += added.length
    if (isRelated) keep({ from: from - end, at: at - end, length: end })
    ;[removed, added] = ["", ""]
  }

  if (!changes) [removed, added] = [old, now]
  for (const change of changes ?? []) {
    const text = change.value.join("")
    if (change.removed) removed += text
    else if (change.added) added += text
    else {
      passReplacement()
      keep({ from, at, length: text.length })
      from += text.length
      at += text.length
    }
  }
  passReplacement()
  return runs
}
