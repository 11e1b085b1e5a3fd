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

/** Within replaced words, so many letters in a row count as the same. They are sought where that takes few steps. */
const LETTERS = 3
const MAX_STEPS = 50_000

/** A word takes its spaces along, or a diff would pair any two of those. */
const TOKEN = /[\p{L}\p{N}\p{M}]+ *|./gsu

/** From the first character of the range that is still there to the last, with how many are. */
export function mapRange(old: string, now: string, { from, to }: Range): (Range & { kept: number }) | undefined {
  const shared = (typedRuns(old, now) ?? runsOf(old, now)).flatMap((run) => {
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

/** If letters were only added or only removed, at one place or at two. Words that are half typed would mislead a diff. */
function typedRuns(old: string, now: string): Run[] | undefined {
  if (old.length > now.length) return typedRuns(now, old)?.map((run) => ({ ...run, from: run.at, at: run.from }))
  const start = sharedStart(old, now)
  const end = sharedEnd(old.slice(start), now.slice(start))
  const middle = old.slice(start, old.length - end)
  const at = now.slice(start, now.length - end).indexOf(middle)
  if (at < 0) return undefined
  return joined([
    { from: 0, at: 0, length: start },
    { from: start, at: start + at, length: middle.length },
    { from: old.length - end, at: now.length - end, length: end },
  ])
}

/** Words are compared, and then the letters of those that were replaced. */
function runsOf(old: string, now: string): Run[] {
  const changes = diffArrays(old.match(TOKEN) ?? [], now.match(TOKEN) ?? [], { maxEditLength: MAX_EDITS })
  if (!changes) return joined(lettersOf(old, now, 0, 0))
  const runs: Run[] = []
  let [from, at] = [0, 0]
  let [removed, added] = ["", ""]
  for (const change of [...changes, { value: [], removed: false, added: false }]) {
    const text = change.value.join("")
    if (change.removed) removed += text
    else if (change.added) added += text
    else {
      runs.push(...lettersOf(removed, added, from, at))
      from += removed.length
      at += added.length
      runs.push({ from, at, length: text.length })
      from += text.length
      at += text.length
      ;[removed, added] = ["", ""]
    }
  }
  return joined(runs)
}

/** What two pieces share at their ends, or else in the middle. They start at `from` and `at` in their texts. */
function lettersOf(old: string, now: string, from: number, at: number): Run[] {
  if (!old || !now) return []
  const start = sharedStart(old, now)
  const end = sharedEnd(old.slice(start), now.slice(start))
  // “fox” and “fish” are different words, though they start alike.
  if (start + end >= Math.min(LETTERS, old.length, now.length)) {
    const between = (text: string) => text.slice(start, text.length - end)
    return [
      { from, at, length: start },
      ...lettersOf(between(old), between(now), from + start, at + start),
      { from: from + old.length - end, at: at + now.length - end, length: end },
    ]
  }
  const run = longestRun(old, now)
  if (run.length < LETTERS) return []
  const [oldEnd, nowEnd] = [run.from + run.length, run.at + run.length]
  return [
    ...lettersOf(old.slice(0, run.from), now.slice(0, run.at), from, at),
    { from: from + run.from, at: at + run.at, length: run.length },
    ...lettersOf(old.slice(oldEnd), now.slice(nowEnd), from + oldEnd, at + nowEnd),
  ]
}

function longestRun(old: string, now: string): Run {
  let best: Run = { from: 0, at: 0, length: 0 }
  if (old.length * now.length > MAX_STEPS) return best
  for (let from = 0; from + best.length < old.length; from++) {
    while (from + best.length < old.length) {
      const at = now.indexOf(old.slice(from, from + best.length + 1))
      if (at < 0) break
      best = { from, at, length: best.length + 1 }
    }
  }
  return best
}

/** Runs that continue each other become one. */
function joined(pieces: readonly Run[]): Run[] {
  const runs: Run[] = []
  for (const run of pieces) {
    const last = runs.at(-1)
    const continues = last && last.from + last.length === run.from && last.at + last.length === run.at
    if (continues) runs[runs.length - 1] = { ...last, length: last.length + run.length }
    else if (run.length) runs.push(run)
  }
  return runs
}
