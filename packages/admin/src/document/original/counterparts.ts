import { type Block, blocksOf, type Content } from "@quoin/core"

const idsIn = (content: Content) => new Set(Object.values(content).flatMap((blocks) => blocks.map(({ id }) => id)))

/**
 * The id of the original's block for each block of a translation that has one. A translation starts as a copy, so most
 * have the same id. The others, as in one that was imported, pair off by region, type and order. `earlier` is the
 * original as it was translated: a block that it has lost since is still the counterpart of its copy.
 */
export function counterpartsOf(translation: Content, original: Content, earlier: Content = {}): Map<string, string> {
  const own = idsIn(translation)
  const known = new Set([...idsIn(original), ...idsIn(earlier)])
  const counterparts = new Map([...own].filter((id) => known.has(id)).map((id) => [id, id]))
  for (const [region, blocks] of Object.entries(translation)) {
    const spare = new Map<string, Block[]>()
    for (const block of blocksOf(original, region).filter(({ id }) => !own.has(id))) {
      if (!spare.has(block.type)) spare.set(block.type, [])
      spare.get(block.type)?.push(block)
    }
    for (const { id, type } of blocks) {
      const counterpart = !known.has(id) && spare.get(type)?.shift()
      if (counterpart) counterparts.set(id, counterpart.id)
    }
  }
  return counterparts
}
