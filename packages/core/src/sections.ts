import type { Block, Content } from "./content.ts"
import type { BlockNode, Plugins } from "./plugin.ts"

export interface SectionTree {
  /** The top level, without closers that close nothing. */
  readonly roots: readonly BlockNode[]
  /** Every node in the region's order, with closers that close nothing. */
  readonly nodes: readonly BlockNode[]
  /** Nodes by block id. A closer's id finds its section. */
  readonly byId: ReadonlyMap<string, BlockNode>
  /** How many sections are still open where the region ends. */
  readonly unclosed: number
}

type Growing = { -readonly [Key in keyof BlockNode]: BlockNode[Key] } & { children: BlockNode[] }

const trees = new WeakMap<readonly Block[], { plugins: Plugins; tree: SectionTree }>()

/** Derives the nesting of a region. Lists of blocks are immutable, so each one's tree is built once. */
export function sectionTree(plugins: Plugins, blocks: readonly Block[]): SectionTree {
  const known = trees.get(blocks)
  if (known?.plugins === plugins) return known.tree
  const tree = grow(plugins, blocks)
  trees.set(blocks, { plugins, tree })
  return tree
}

function grow(plugins: Plugins, blocks: readonly Block[]): SectionTree {
  const roots: BlockNode[] = []
  const nodes: BlockNode[] = []
  const byId = new Map<string, BlockNode>()
  const open: Growing[] = []
  blocks.forEach((block, start) => {
    const plugin = plugins.get(block.type)
    const sections = plugin?.sections ?? 0
    const parent = open.at(-1)
    if (sections < 0 && parent) {
      parent.closer = block
      parent.end = start + 1
      byId.set(block.id, parent)
      open.pop()
      return
    }
    const node: Growing = {
      block,
      plugin,
      parent,
      children: [],
      depth: open.length,
      start,
      end: sections > 0 ? blocks.length : start + 1,
      closer: undefined,
      hidden: Boolean(block.hidden || parent?.hidden),
    }
    nodes.push(node)
    byId.set(block.id, node)
    if (sections >= 0) (parent?.children ?? roots).push(node)
    if (sections > 0) open.push(node)
  })
  return { roots, nodes, byId, unclosed: open.length }
}

/** Finds a block in any region. A closer's id finds its section. */
export function findNode(
  plugins: Plugins,
  content: Content,
  id: string,
): { readonly region: string; readonly node: BlockNode } | undefined {
  for (const [region, blocks] of Object.entries(content)) {
    const node = sectionTree(plugins, blocks).byId.get(id)
    if (node) return { region, node }
  }
  return undefined
}

export function isSection(node: BlockNode): boolean {
  return node.plugin?.sections === 1
}

/** Whether the node is a closer with nothing to close. */
export function isStray(node: BlockNode): boolean {
  return node.plugin?.sections === -1
}
