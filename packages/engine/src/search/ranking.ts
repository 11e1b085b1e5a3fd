// A query becomes a list of conditions, from that for the best matches to that for any. The index answers each up to a
// limit, so a search reads no more on a large site than on a small one, and still misses no better match.
import type { Match } from "@quoin/store"
import type { SearchQuery, Term } from "./query.ts"
import type { Stemmer } from "./stemmers.ts"
import { type Field, pairsOf, type Scope, tokensIn, WEIGHTS } from "./tokens.ts"
import { isBeginning, joined } from "./words.ts"

/** The condition for one word. */
type Find = (word: string) => Match

/** Which ranks there are depends on the query alone, so the lists of two scopes are in step. The last holds all others. */
export function ranksOf({ required, excluded }: SearchQuery, scope: Scope, stem: Stemmer): Match[] {
  const token = tokensIn(scope)
  const whole = (field: Field) => (word: string) => ({
    any: [token.word(field, stem(word)), token.stem(field, stem(word))],
  })
  const begun = (field: Field) => (word: string) =>
    isBeginning(word) ? { any: [whole(field)(word), token.beginning(field, word)] } : whole(field)(word)
  const inRow = (words: readonly string[]): Match[] =>
    words.length > 1 ? pairsOf(words).map((pair) => token.pair(...pair)) : words.map((word) => token.word("text", word))

  function termBy(find: Find, inPhrase: Find, term: Term): Match {
    const words = foldedOf([term])
    if (term.isPhrase) return { all: [...words.map(inPhrase), ...inRow(words)] }
    const apart = { all: words.map(find) }
    return words.length > 1 ? { any: [apart, find(joined(term.words))] } : apart
  }
  const allBy = (find: Find, inPhrase = find): Match => ({
    all: required.map((terms) => ({ any: terms.map((term) => termBy(find, inPhrase, term)) })),
  })

  const terms = required.flat()
  const words = foldedOf(terms)
  const anywhere = allBy(whole("text"))
  const telling = required.length > 1 ? terms.filter(isTelling) : []
  const oneInTitle = { any: telling.map((term) => termBy(whole("title"), whole("title"), term)) }
  const hasBeginnings = foldedOf(terms.filter(({ isPhrase }) => !isPhrase)).some(isBeginning)
  const ranks = [
    { all: [token.wholeTitle(words), anywhere] },
    allBy(whole("title")),
    hasBeginnings && allBy(begun("title"), whole("title")),
    telling.length > 0 && { all: [oneInTitle, anywhere] },
    words.length > 1 && !(terms.length === 1 && terms[0]?.isPhrase) && { all: [...inRow(words), anywhere] },
    ...WEIGHTS.map((weight) => allBy((word) => token.weight(weight, stem(word)))),
    anywhere,
    hasBeginnings && allBy(begun("text"), whole("text")),
  ].filter((rank) => rank !== false)
  if (!excluded.length) return ranks
  const without = { any: excluded.map((term) => termBy(whole("text"), whole("text"), term)) }
  return ranks.map((match) => ({ match, without }))
}

const foldedOf = (terms: readonly Term[]) => terms.flatMap(({ words }) => words.map(({ folded }) => folded))

/** That a title has “the” or “und” says nothing about its page. */
const isTelling = ({ words, isPhrase }: Term) => isPhrase || joined(words).length > 3
