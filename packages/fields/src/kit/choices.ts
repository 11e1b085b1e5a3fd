import { foldText } from "@quoin/core/words"

export interface Choice {
  readonly label: string
  readonly icon: string
  readonly color?: string
  /** A description in the palette, a shortcut in a menu. */
  readonly hint?: string
  readonly group?: string
  /** Other words that a search finds it by. */
  readonly keywords?: readonly string[]
  run(): void
}

/** The choices that match a query, by group. While searching, the best matches come first instead. */
export function groupChoices<Item extends Choice>(choices: readonly Item[], typed: string): [string, Item[]][] {
  const query = foldText(typed.trim())
  const groups = new Map<string, Item[]>()
  for (const choice of query ? search(choices, query) : choices) {
    const name = query ? "" : (choice.group ?? "")
    groups.set(name, [...(groups.get(name) ?? []), choice])
  }
  return [...groups]
}

function search<Item extends Choice>(choices: readonly Item[], query: string): Item[] {
  return choices
    .map((choice) => ({ choice, rank: rankOf(choice, query) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ choice }) => choice)
}

/** 0 for the best match, and -1 for none. */
function rankOf({ label, keywords = [], hint = "", group = "" }: Choice, query: string): number {
  const name = foldText(label)
  const synonyms = keywords.map((keyword) => foldText(keyword))
  return [
    name === query,
    name.startsWith(query),
    synonyms.includes(query),
    synonyms.some((synonym) => synonym.startsWith(query)),
    name.includes(query),
    foldText([hint, group, ...keywords].join(" ")).includes(query),
  ].indexOf(true)
}
