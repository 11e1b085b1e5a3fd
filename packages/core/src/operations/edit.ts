// What all operations share: finding places and blocks, keeping sections balanced, and enforcing the placement rules.
import { type Block, blocksOf, type Content } from "../content.ts"
import { EditError } from "../errors.ts"
import { msg } from "../i18n.ts"
import type { ContentModel } from "../model.ts"
import { newViolations } from "../placement.ts"
import { type BlockNode, createBlock } from "../plugin.ts"
import { findNode, isSection, isStray, sectionTree } from "../sections.ts"

/**
 * A gap between blocks. `after` a section is behind its closer. `into` a section and `region` mean the end, unless
 * `at` says otherwise.
 */
export type Place =
  | { readonly before: string }
  | { readonly after: string }
  | { readonly into: string; readonly at?: "start" | "end" }
  | { readonly region: string; readonly at?: "start" | "end" }

export interface Found {
  readonly region: string
  readonly node: BlockNode
}

export function find(model: ContentModel, content: Content, id: string): Found {
  const found = findNode(model.plugins, content, id)
  if (!found) throw new EditError(msg`There is no block with the id “${id}”`)
  return found
}

/** The blocks with these ids in document order, less those that lie inside another of them. */
export function outermost(model: ContentModel, content: Content, ids: readonly string[]): Found[] {
  const regions = Object.keys(content)
  const found = ids.map((id) => find(model, content, id))
  let last: Found | undefined
  return found
    .sort((a, b) => regions.indexOf(a.region) - regions.indexOf(b.region) || a.node.start - b.node.start)
    .filter((next) => {
      const covered = last?.region === next.region && next.node.start < last.node.end
      if (!covered) last = next
      return !covered
    })
}

/** A block with its contents and its closer. */
export function span(content: Content, { region, node }: Found): Block[] {
  return blocksOf(content, region).slice(node.start, node.end)
}

export function splice(
  content: Content,
  region: string,
  start: number,
  end: number,
  blocks: readonly Block[],
): Content {
  const old = blocksOf(content, region)
  return { ...content, [region]: [...old.slice(0, start), ...blocks, ...old.slice(end)] }
}

/** Filters every region. Regions that lose nothing keep their identity, and with it their section tree. */
export function without(content: Content, gone: ReadonlySet<Block>): Content {
  return Object.fromEntries(
    Object.entries(content).map(([region, blocks]) => {
      const kept = blocks.filter((block) => !gone.has(block))
      return [region, kept.length === blocks.length ? blocks : kept]
    }),
  )
}

export function closers(model: ContentModel, count: number): Block[] {
  const closer = [...model.plugins.values()].find((plugin) => plugin.sections < 0)
  return closer ? Array.from({ length: count }, () => createBlock(closer)) : []
}

/** Makes blocks safe to put anywhere: drops the closers that close nothing, and adds those that are missing. */
export function balanced(model: ContentModel, blocks: readonly Block[]): Block[] {
  const { nodes, unclosed } = sectionTree(model.plugins, blocks)
  const strays = new Set(nodes.filter(isStray).map((node) => node.block))
  return [...blocks.filter((block) => !strays.has(block)), ...closers(model, unclosed)]
}

/**
 * The region and index of a place. Sections that end with that region get their closers first, which leaves the tree
 * as it is but makes room behind them.
 */
export function openGap(model: ContentModel, original: Content, place: Place) {
  const anchor = "before" in place ? place.before : "after" in place ? place.after : "into" in place ? place.into : ""
  const region = "region" in place ? place.region : find(model, original, anchor).region
  const { unclosed } = sectionTree(model.plugins, blocksOf(original, region))
  const { length } = blocksOf(original, region)
  const content = unclosed ? splice(original, region, length, length, closers(model, unclosed)) : original
  const gap = (index: number) => ({ content, region, index })
  if ("region" in place) return gap(place.at === "start" ? 0 : length + unclosed)

  const { node } = find(model, content, anchor)
  if ("before" in place) return gap(node.block.id === anchor ? node.start : node.end - 1)
  if ("after" in place) return gap(node.end)
  if (!isSection(node)) throw new EditError(msg`Only a section can hold other blocks`)
  return gap(place.at === "start" ? node.start + 1 : node.end - 1)
}

/** Returns `after`, unless it breaks a placement rule that `before` kept. */
export function allowed(model: ContentModel, before: Content, after: Content): Content {
  const [violation] = newViolations(model, before, after)
  if (violation) throw new EditError(violation.i18n ?? violation.detail)
  return after
}
