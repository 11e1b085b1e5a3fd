// What the index holds of a document. All that ranking needs is in the tokens, so that a search never has to score every match.
import { yieldIfDue } from "@quoin/store"
import type { Passage } from "./passages.ts"
import type { Stemmer } from "./stemmers.ts"
import { beginningsOf, compoundsOf, joined, wordsIn } from "./words.ts"

/** A stem gets a token for each of these that its weight in the document reaches. */
export const WEIGHTS = [16, 8, 4, 2]
/** What a word in the title, a heading or the description weighs. Any other weighs 1. */
const PROMINENT = 4
/** In a longer text, each word weighs less. */
const USUAL_WORDS = 1000
const MAX_TITLE_WORDS = 10
/** Below what PostgreSQL takes for one document. */
const MAX_BYTES = 900_000

export type Field = "title" | "text"

/** Stands for the site of an entry that all sites show. No site has such a key. */
export const EVERY_SITE = "_"

export interface Scope {
  readonly site: string
  readonly language: string
}

/** The tokens of one language on one site. No other has the same, so none costs another anything. */
export function tokensIn({ site, language }: Scope) {
  const start = `${site}:${language}`.toLowerCase()
  const token = (sort: string | number, value: string) => `${start}:${sort}:${value}`
  const sorts = { title: "t", text: "w" }
  return {
    /** The text includes the title. */
    word: (field: Field, word: string) => token(sorts[field], word),
    /** Only for a word that is not its own stem. */
    stem: (field: Field, stem: string) => token(sorts[field], `~${stem}`),
    /** The databases can search by a prefix, but then read every match, however low the limit. */
    beginning: (field: Field, letters: string) => token(sorts[field], `-${letters}`),
    weight: (weight: number, stem: string) => token(weight, stem),
    /** Two words in a row. Phrases are found by these, since the two databases differ in how they keep positions. */
    pair: (first: string, second: string) => token("p", `${first}_${second}`),
    wholeTitle: (words: readonly string[]) => token("is", words.slice(0, MAX_TITLE_WORDS).join("_")),
  }
}

export const pairsOf = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.slice(1).map((item, index) => [items[index] as Item, item])

export async function tokensOf(
  title: string,
  passages: readonly Passage[],
  scope: Scope,
  stem: Stemmer,
): Promise<string[]> {
  const token = tokensIn(scope)
  const forms = (field: Field, word: string) =>
    stem(word) === word ? [token.word(field, word)] : [token.word(field, word), token.stem(field, stem(word))]
  const beginnings = (field: Field, word: string) => beginningsOf(word).map((part) => token.beginning(field, part))
  const weights = new Map<string, number>()
  const vocabulary = new Set<string>()
  const pairs = new Set<string>()
  let length = 0
  for (const { text, isProminent } of [{ text: title, isProminent: true }, ...passages]) {
    await yieldIfDue()
    const { words, compounds } = foldedIn(text)
    for (const word of [...words, ...compounds]) {
      vocabulary.add(word)
      weights.set(stem(word), (weights.get(stem(word)) ?? 0) + (isProminent ? PROMINENT : 1))
    }
    for (const pair of pairsOf(words)) pairs.add(token.pair(...pair))
    length += words.length
  }

  const inTitle = foldedIn(title)
  const titleWords = [...inTitle.words, ...inTitle.compounds]
  const scale = Math.sqrt(Math.max(1, length / USUAL_WORDS))
  const reached = (weight: number) => WEIGHTS.filter((least) => weight / scale >= least)
  function* byImportance(): Generator<string> {
    yield token.wholeTitle(inTitle.words)
    for (const field of ["title", "text"] as const) {
      for (const word of titleWords) yield* [...forms(field, word), ...beginnings(field, word)]
    }
    for (const word of vocabulary) yield* forms("text", word)
    for (const [stem, weight] of weights) yield* reached(weight).map((least) => token.weight(least, stem))
    for (const word of vocabulary) yield* beginnings("text", word)
    yield* pairs
  }
  return fitting(byImportance())
}

function foldedIn(text: string): { words: string[]; compounds: string[] } {
  const words = wordsIn(text)
  const compounds = compoundsOf(text, words).filter(({ length }) => length > 1)
  return { words: words.map(({ folded }) => folded), compounds: compounds.map(joined) }
}

/** The first of the tokens, as many as there is room for. */
async function fitting(tokens: Iterable<string>): Promise<string[]> {
  const taken = new Set<string>()
  let room = MAX_BYTES
  for (const token of tokens) {
    if (taken.has(token)) continue
    room -= Buffer.byteLength(token) + 4
    if (room < 0) break
    taken.add(token)
    if (taken.size % 1000 === 0) await yieldIfDue()
  }
  return [...taken]
}
