import { type Block, type Content, newId } from "../content.ts"
import type { Draft } from "../document.ts"
import { own, sameJson } from "../json.ts"
import type { Plugins } from "../plugin.ts"
import type { Choice, Conflict, Settle } from "./conflict.ts"
import { type Holder, type Layout, layoutOf, type Placed, unmoved } from "./layout.ts"
import { byWordAndItem, mergeValues } from "./merge-values.ts"

/** Settles a conflict. */
type Choose = (conflict: Conflict) => Choice

/**
 * Merges two drafts that were made of one: by block id and field, rich text by paragraph and word, and lists by item.
 * Edits to different things, inserts and moves all survive. `choose` settles the rest, and without it `mine` does;
 * either way they are listed.
 */
export function mergeDrafts<D extends Draft>(
  plugins: Plugins,
  base: D,
  mine: D,
  theirs: D,
  choose: Choose = () => "mine",
): { draft: D; conflicts: Conflict[] } {
  const conflicts: Conflict[] = []
  const note: Choose = (conflict) => {
    conflicts.push(conflict)
    return choose(conflict)
  }
  return { draft: settleDrafts(plugins, base, mine, theirs, byWordAndItem(note)), conflicts }
}

/** The same for content alone. A block that comes out as it is in `mine` keeps its identity. */
export function mergeContent(
  plugins: Plugins,
  base: Content,
  mine: Content,
  theirs: Content,
  choose: Choose = () => "mine",
): Content {
  return settleContent(
    plugins,
    base,
    mine,
    theirs,
    byWordAndItem((conflict) => choose(conflict)),
  )
}

/** Merges by block id and field, and leaves each value that both sides have changed to `settle`. */
export function settleDrafts<D extends Draft>(plugins: Plugins, base: D, mine: D, theirs: D, settle: Settle): D {
  const [a, b, c] = [base, mine, theirs].map(({ content: _, ...properties }) => properties)
  const properties = mergeValues(a, b, c, "", settle) as D
  return { ...properties, content: settleContent(plugins, base.content, mine.content, theirs.content, settle) }
}

export function settleContent(
  plugins: Plugins,
  base: Content,
  mine: Content,
  theirs: Content,
  settle: Settle,
): Content {
  const mergeBlock = (id: string, a: unknown, b: unknown, c: unknown) =>
    mergeValues(a, b, c, "", (conflict, old) => settle({ block: id, ...conflict }, old)) as Block | undefined
  if (sameJson(base, theirs) || sameJson(mine, theirs)) return mine
  // While people only type, no block changes its place.
  if (isArrangedAlike(base, mine) && isArrangedAlike(base, theirs)) {
    const regions = Object.entries(mine).map(([key, blocks]) => {
      const [old, their] = [own(base, key), own(theirs, key)]
      return [key, blocks.map((block, index) => mergeBlock(block.id, old?.[index], block, their?.[index]))]
    })
    return Object.fromEntries(regions)
  }
  const [was, my, their] = [base, mine, theirs].map((content) => layoutOf(plugins, content)) as [Layout, Layout, Layout]

  // Their tree, with what they deleted put back to mark its place, and then my inserts and moves.
  const tree = new Tree(their)
  for (const id of was.nodes.keys()) if (!their.nodes.has(id)) tree.place(id, was)
  const stayed = unmoved(was, my)
  for (const id of my.nodes.keys()) if (!stayed.has(id)) tree.place(id, my)

  /** Whether one side took the block out of a section that the other deleted. It was the section that was meant. */
  const isRescued = (id: string, deleter: Layout, keeper: Layout) => {
    const { holder } = was.nodes.get(id) as Placed
    const section = holder.slice(1)
    return (
      was.nodes.has(section) &&
      !deleter.nodes.has(section) &&
      keeper.nodes.has(section) &&
      keeper.nodes.get(id)?.holder !== holder
    )
  }
  const blockOf = (id: string) => {
    const [a, b, c] = [was, my, their].map((side) => side.nodes.get(id)?.block)
    if (a && !b !== !c && (b ? isRescued(id, their, my) : isRescued(id, my, their))) return b ?? c
    return mergeBlock(id, a, b, c)
  }

  const taken = new Set([...my.nodes.keys(), ...their.nodes.keys()])
  const closerOf = (id: string): Block[] => {
    const closer = my.nodes.get(id)?.closer ?? their.nodes.get(id)?.closer
    if (!closer) return []
    // Edits from elsewhere may have paired one closer with another opener on each side.
    const unique = taken.has(closer.id) ? { ...closer, id: newId() } : closer
    taken.add(unique.id)
    return [unique]
  }
  // What a deleted section still holds, such as a block that the other side added, takes its place.
  const flatten = (holder: Holder): Block[] =>
    tree.heldBy(holder).flatMap((id) => {
      const block = blockOf(id)
      const opens = block && plugins.get(block.type)?.sections === 1
      return [...(block ? [block] : []), ...flatten(`#${id}`), ...(opens ? closerOf(id) : [])]
    })
  const regions = [...new Set([mine, theirs, base].flatMap(Object.keys))].map(
    (key) => [key, flatten(`/${key}`)] as const,
  )
  return Object.fromEntries(regions.filter(([key, blocks]) => blocks.length || own(mine, key) || own(theirs, key)))
}

function isArrangedAlike(a: Content, b: Content): boolean {
  const isAlike = ([key, blocks]: [string, readonly Block[]]) => {
    const others = own(b, key)
    const isSame = ({ id, type }: Block, index: number) => id === others?.[index]?.id && type === others[index].type
    return blocks.length === others?.length && blocks.every(isSame)
  }
  return Object.keys(a).length === Object.keys(b).length && Object.entries(a).every(isAlike)
}

/** The places of blocks, by id, while they are being merged. */
class Tree {
  readonly #held: Map<Holder, string[]>
  readonly #holders: Map<string, Holder>

  constructor({ nodes, held }: Layout) {
    this.#held = new Map([...held].map(([holder, ids]) => [holder, [...ids]]))
    this.#holders = new Map([...nodes].map(([id, { holder }]) => [id, holder]))
  }

  heldBy(holder: Holder): string[] {
    const ids = this.#held.get(holder) ?? []
    this.#held.set(holder, ids)
    return ids
  }

  /** Puts a block where one side has it: in the same holder, behind the nearest earlier neighbour that is still there. */
  place(id: string, side: Layout): void {
    const { holder, index } = side.nodes.get(id) as Placed
    // Each side may have moved a section into the other's.
    for (let at = holder; at.startsWith("#"); at = this.#holders.get(at.slice(1)) ?? "") if (at === `#${id}`) return
    const from = this.#holders.get(id)
    if (from) this.heldBy(from).splice(this.heldBy(from).indexOf(id), 1)
    const neighbours = side.held.get(holder) as string[]
    let before = index - 1
    while (before >= 0 && this.#holders.get(neighbours[before] as string) !== holder) before--
    const siblings = this.heldBy(holder)
    siblings.splice(before < 0 ? 0 : siblings.lastIndexOf(neighbours[before] as string) + 1, 0, id)
    this.#holders.set(id, holder)
  }
}
