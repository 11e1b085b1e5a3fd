import { type Draft, sameJson } from "@quoin/core"
import { type Patch, textOf } from "@quoin/core/changes"
import type { Store } from "@quoin/store"
import type { Stored } from "./kind.ts"

/** Stands for the title and the other properties, among the ids of blocks. */
const PROPERTIES = ""

/**
 * Whether a save takes words out of a block on which someone else has worked in the present stretch of editing. That
 * stretch must then end, since no other revision may hold those words.
 */
export async function dropsOthersWords(
  { revisions, sharedTexts }: Store,
  { record: { id, version }, draft }: Stored,
  next: Draft,
  author: string | undefined,
): Promise<boolean> {
  const others = (await revisions.authorsOfOpen(id, version)).filter((one) => one !== author)
  const losers = others.length ? blocksThatLoseWords(draft, next) : []
  if (!losers.length) return false
  const patches = await revisions.patchesOfOpen(id, version, others)
  if (patches.some((patch) => losers.some((block) => touches(patch, block)))) return true
  // Words that are typed together may be saved by either of the two.
  for (const spot of await sharedTexts.spots(id)) {
    const text = losers.includes(spot.block ?? PROPERTIES) ? await sharedTexts.find(id, spot) : undefined
    if (text?.authors.some((one) => others.includes(one))) return true
  }
  return false
}

function blocksThatLoseWords(before: Draft, after: Draft): string[] {
  const partsOf = ({ content, ...properties }: Draft) => {
    const blocks = Object.values(content).flat()
    return new Map<string, unknown>([[PROPERTIES, properties], ...blocks.map(({ id, data }) => [id, data] as const)])
  }
  const now = partsOf(after)
  const loses = ([id, old]: [string, unknown]) =>
    !sameJson(old, now.get(id)) && !isWithin(textOf(old), textOf(now.get(id)))
  return [...partsOf(before)].filter(loses).map(([id]) => id)
}

/** Whether all letters of one text are in the other, in their order. */
function isWithin(part: string, whole: string): boolean {
  let at = 0
  for (const letter of part.replace(/\s/g, "")) {
    at = whole.indexOf(letter, at) + 1
    if (!at) return false
  }
  return true
}

/** A patch leads back, so it does not name the blocks that its save has added. */
function touches({ properties, blocks, regions }: Patch, id: string): boolean {
  if (id === PROPERTIES) return Object.keys(properties).length > 0
  return blocks.some((block) => block.id === id) || Object.values(regions).some((ids) => ids !== true)
}
