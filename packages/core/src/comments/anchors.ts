// An anchor is kept outside the content. It holds the text as it last saw it, and finds its way from there by a diff.
import { mapRange, type Range, sharedEnd, sharedStart } from "./mapping.ts"
import { keyOfField, type Passage, type Passages } from "./passages.ts"

export interface BlockAnchor {
  readonly block: string
  /** The block that was commented on, once its text has been joined to `block`. */
  readonly origin?: string
  /** What the block was called when the comment was made. */
  readonly quote: string
}

/** Words in a rich text. `from` and `to` count UTF-16 units of `text`. */
export interface Stretch extends Passage, Range {
  /** The words as they were when the comment was made, and a little of what stood around them. */
  readonly quote: string
  readonly before: string
  readonly after: string
}

export type Anchor = BlockAnchor | Stretch

/** Words that turn up elsewhere are the same ones if they have so many characters, with what agrees around them. */
const CERTAIN = 16

/** Fewer characters than these are what a deletion has left, unless the quote itself is as short. */
const REMNANT = 3

/** When more texts than these change at once, only exact words are looked for in them. */
const FEW = 4

/** How many characters are compared on either side of the words. */
const CONTEXT = 40

export function stretchOf(passage: Passage, { from, to }: Range): Stretch {
  return { ...passage, from, to, quote: passage.text.slice(from, to), ...contextOf({ ...passage, from, to }) }
}

export const isStretch = (anchor: Anchor): anchor is Stretch => "text" in anchor

/**
 * Where an anchor is in a draft: the same object if nothing has moved, and nothing if what it is attached to is gone.
 * Keep the old anchor in that case, since an undo may bring the words back.
 *
 * @param before The draft before the edit. It tells words that have moved from a copy that was there all along.
 */
export function follow(anchor: Anchor, now: Passages, before: Passages = now): Anchor | undefined {
  return isStretch(anchor) ? followStretch(anchor, now, before) : followBlock(anchor, now, before)
}

function followBlock(anchor: BlockAnchor, now: Passages, before: Passages): BlockAnchor | undefined {
  const { block, origin, quote } = anchor
  if (origin && now.blocks.has(origin)) return { block: origin, quote }
  if (now.blocks.has(block)) return anchor
  const old = [...before.texts.values()].find((passage) => passage.block === block && passage.text)
  const joined = old && changedTexts(now, before).find((passage) => hasGained(passage, old.text, before))
  return joined?.block ? { block: joined.block, origin: origin ?? block, quote } : undefined
}

function followStretch(last: Stretch, now: Passages, before: Passages): Stretch | undefined {
  const own = now.texts.get(keyOfField(last))
  if (own?.text === last.text) return last
  const others = changedTexts(now, before).filter((passage) => passage !== own)

  // The items of a list have changed places, and the text has another pointer.
  const twin = others.find(({ block, text }) => block === last.block && text === last.text)
  if (twin) return { ...last, ...twin }

  const length = last.to - last.from
  const stayed = own && mapInto(own, last)
  if (stayed && 2 * stayed.kept >= length) return stayed.stretch

  const wasAttached = before.texts.get(keyOfField(last))?.text === last.text
  const moved = findMoved(last, own, others, before, wasAttached)
  if (moved) return moved

  // A split through the words, or a split and more typing in one save.
  const gained = wasAttached && others.length <= FEW ? others : []
  for (const passage of gained) {
    const found = mapInto(passage, last)
    if (!found || 2 * found.kept < length || found.kept + sharedContext(last, found.stretch) < CERTAIN / 2) continue
    if (hasGained(passage, wordsOf(found.stretch), before)) return found.stretch
  }
  return stayed?.stretch
}

function mapInto(passage: Passage, last: Stretch): { stretch: Stretch; kept: number } | undefined {
  const mapped = mapRange(last.text, passage.text, last)
  if (!mapped) return undefined
  // A diff cannot tell which “the” of “the the” is new, nor that an undo has put words back at the edge.
  for (const words of [last.quote, wordsOf(last)]) {
    const from = passage.text.indexOf(words, mapped.from - words.length + 1)
    const isSame = passage.text.slice(mapped.from, mapped.to) === words
    if (!isSame && (from < 0 || from >= mapped.to)) continue
    const start = isSame ? mapped.from : from
    return { stretch: { ...last, ...passage, from: start, to: start + words.length }, kept: last.to - last.from }
  }
  const rest = passage.text.slice(mapped.from, mapped.to)
  const { length } = rest.trim()
  if (length < Math.min(REMNANT, last.quote.length)) return undefined
  const from = mapped.to - rest.trimStart().length
  return { stretch: { ...last, ...passage, from, to: from + length }, kept: mapped.kept }
}

/** The very words, in a text that has gained them or elsewhere in their own. */
function findMoved(
  last: Stretch,
  own: Passage | undefined,
  others: readonly Passage[],
  before: Passages,
  wasAttached: boolean,
): Stretch | undefined {
  for (const words of new Set([last.quote, wordsOf(last)])) {
    const copies = countOf(words, last.text.slice(0, last.from)) + countOf(words, last.text.slice(last.to))
    const keepsThem = own && countOf(words, own.text) > copies
    const passages = [...(keepsThem ? [own] : []), ...others.filter((other) => hasGained(other, words, before))]
    const found = passages.flatMap((passage) =>
      startsOf(words, passage.text).map((from) => {
        const stretch = { ...last, ...passage, from, to: from + words.length }
        return { stretch, score: words.length + sharedContext(last, stretch) }
      }),
    )
    const [best] = found.sort((a, b) => b.score - a.score)
    const isCertain = best && best.score >= Math.min(CERTAIN, last.text.length)
    if (isCertain || (wasAttached && found.length === 1)) return best?.stretch
  }
  return undefined
}

function contextOf({ text, from, to }: Passage & Range): Pick<Stretch, "before" | "after"> {
  return { before: text.slice(Math.max(0, from - CONTEXT), from), after: text.slice(to, to + CONTEXT) }
}

/** With where the words last were, or with where they first were, since an old version may have been restored. */
function sharedContext(last: Stretch, found: Stretch): number {
  const here = contextOf(found)
  const lengths = [contextOf(last), last].map(
    ({ before, after }) => sharedEnd(before, here.before) + sharedStart(after, here.after),
  )
  return Math.max(...lengths)
}

function changedTexts(now: Passages, before: Passages): Passage[] {
  if (now === before) return []
  return [...now.texts].flatMap(([key, passage]) => (before.texts.get(key)?.text === passage.text ? [] : passage))
}

function hasGained(passage: Passage, words: string, before: Passages): boolean {
  return countOf(words, passage.text) > countOf(words, before.texts.get(keyOfField(passage))?.text ?? "")
}

function startsOf(words: string, text: string): number[] {
  const starts: number[] = []
  for (let at = text.indexOf(words); at >= 0; at = text.indexOf(words, at + words.length)) starts.push(at)
  return starts
}

const countOf = (words: string, text: string): number => startsOf(words, text).length

const wordsOf = ({ text, from, to }: Stretch): string => text.slice(from, to)
