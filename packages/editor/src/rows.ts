import { type Block, type BlockNode, type Content, isSection, type Place, type Plugins, sectionTree } from "@quoin/core"

/** A block as the editor shows it. Closers are rows too, so every gap between two rows has exactly one depth. */
export interface Row {
  readonly block: Block
  /** For a closer, the node of its section. */
  readonly node: BlockNode
  /** An `opener` is an expanded section. A collapsed one is a `block`, and hides its other rows. */
  readonly kind: "block" | "opener" | "closer"
}

/** A place between two rows. */
export interface Gap {
  readonly place: Place
  readonly depth: number
}

/** Where something that is dragged would land. */
export interface Drop {
  readonly place: Place
  /** The operation, if it takes more than a move to get there. */
  readonly moved?: () => Content
  /** Draws a line there. */
  mark(line: HTMLElement): void
}

export function rowsOf(plugins: Plugins, blocks: readonly Block[], collapsed: ReadonlySet<string>): Row[] {
  const { byId } = sectionTree(plugins, blocks)
  const rows: Row[] = []
  for (let index = 0; index < blocks.length; ) {
    const block = blocks[index] as Block
    const node = byId.get(block.id) as BlockNode
    const kind = node.block !== block ? "closer" : isSection(node) && !collapsed.has(block.id) ? "opener" : "block"
    rows.push({ block, node, kind })
    index = kind === "block" ? node.end : index + 1
  }
  return rows
}

/** The gap below a row, or at the top of the region if there is no row. */
export function gapAfter(row: Row | undefined, region: string): Gap {
  if (!row) return { place: { region, at: "start" }, depth: 0 }
  const { block, depth } = row.node
  return row.kind === "opener"
    ? { place: { into: block.id, at: "start" }, depth: depth + 1 }
    : { place: { after: block.id }, depth }
}

/** The first index for which `test` holds, given that it holds for all later ones; `length` if there is none. */
export function firstWhere(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** Whether a row belongs to one of these blocks of its region, or to what they contain. */
export function isWithin({ node }: Row, nodes: readonly BlockNode[]): boolean {
  return nodes.some(({ start, end }) => start <= node.start && node.start < end)
}
