import { type Html, html } from "@quoin/render"
import { yieldIfDue } from "@quoin/store"
import type { Term } from "./query.ts"
import type { Stemmer } from "./stemmers.ts"
import { compoundsOf, isBeginning, joined, type Word, wordsIn } from "./words.ts"

/** In characters, roughly: the whole excerpt, and what it shows before the first match. */
const LENGTH = 200
const LEAD = 60

interface Span {
  readonly start: number
  readonly end: number
}

interface Mark extends Span {
  readonly term: Term
}

/** The part of a text in which most of the terms stand close together, with those in `<mark>`. Without any, its start. */
export async function excerptOf(text: string, terms: readonly Term[], stem: Stemmer): Promise<Html> {
  const first = await bestMatch(text, terms, stem)
  const lineStart = text.lastIndexOf("\n", first) + 1
  const start = first - lineStart <= LEAD ? lineStart : boundary(text, first - LEAD, first)
  const end = boundary(text, start + LENGTH, start + LENGTH + 30)
  // A heading or the item of a list has no full stop to part it from what follows.
  const shown = text
    .slice(start, end)
    .trimEnd()
    .replace(/(?<![.!?:…。！？])\n/g, " · ")
    .replaceAll("\n", " ")

  const pieces: Html[] = []
  let done = 0
  for (const mark of marksIn(shown, terms, stem)) {
    if (mark.start < done) continue
    pieces.push(html`${shown.slice(done, mark.start)}<mark>${shown.slice(mark.start, mark.end)}</mark>`)
    done = mark.end
  }
  return html`${start > lineStart && "… "}${pieces}${shown.slice(done)}${end < text.length && " …"}`
}

/** Where the best run of matches starts. */
async function bestMatch(text: string, terms: readonly Term[], stem: Stemmer): Promise<number> {
  let best = { start: 0, count: 0 }
  let offset = 0
  for (const line of text.split("\n")) {
    await yieldIfDue()
    const marks = marksIn(line, terms, stem)
    for (const [index, { start }] of marks.entries()) {
      const near = marks.slice(index, index + LENGTH / 2).filter(({ end }) => end <= start + LENGTH - LEAD)
      const count = Math.max(1, new Set(near.map(({ term }) => term)).size)
      if (count > best.count) best = { start: offset + start, count }
      if (count === terms.length) return best.start
    }
    offset += line.length + 1
  }
  return best.start
}

/** The first place from `at` that is behind a space. If there is none before `limit`, the first that is between characters. */
function boundary(text: string, at: number, limit: number): number {
  if (at >= text.length) return text.length
  const ahead = text.slice(at, limit)
  const space = ahead.search(/\s/)
  if (space >= 0) return at + space + 1
  return limit >= text.length ? text.length : at + Math.max(0, ahead.search(/[^\p{M}\p{Cs}]/u))
}

/** In the order of the text. Of two that start together, the longer comes first. */
function marksIn(text: string, terms: readonly Term[], stem: Stemmer): Mark[] {
  const words = wordsIn(text)
  const compounds = compoundsOf(text, words).filter(({ length }) => length > 1)
  const candidates = [...words, ...compounds.map((parts) => ({ ...spanOf(parts), folded: joined(parts) }))]
  const isForm = (found: string, typed: string) =>
    found[0] === typed[0] && ((isBeginning(typed) && found.startsWith(typed)) || stem(found) === stem(typed))

  function spansOf({ words: typed, isPhrase }: Term): Span[] {
    if (isPhrase) return phrasesIn(words, typed)
    const forms = [...typed.map(({ folded }) => folded), joined(typed)]
    return candidates.filter(({ folded }) => forms.some((form) => isForm(folded, form)))
  }
  const marks = terms.flatMap((term) => spansOf(term).map(({ start, end }) => ({ start, end, term })))
  return marks.sort((a, b) => a.start - b.start || b.end - a.end)
}

function phrasesIn(words: readonly Word[], phrase: readonly Word[]): Span[] {
  return words.flatMap((_, index) => {
    const isHere = phrase.every(({ folded }, step) => words[index + step]?.folded === folded)
    return isHere ? spanOf(words.slice(index, index + phrase.length)) : []
  })
}

const spanOf = (words: readonly Word[]): Span => ({ start: (words[0] as Word).start, end: (words.at(-1) as Word).end })
