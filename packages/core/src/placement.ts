import { type Block, blocksOf, type Content } from "./content.ts"
import { described, type Message, msg, term } from "./i18n.ts"
import { pointerTo } from "./json.ts"
import { type ContentModel, type Region, titleOf } from "./model.ts"
import type { BlockNode, Filter, Limits, Plugin } from "./plugin.ts"
import type { Problem } from "./problem.ts"
import { isSection, isStray, sectionTree } from "./sections.ts"

const MAX_DEPTH = 32

/** A placement rule that content breaks. */
export interface Violation extends Problem {
  /**
   * - `forbidden`: no edit may bring it about, and it stops publishing.
   * - `incomplete`: fine in a draft, but it stops publishing.
   * - `orphaned`: its plugin or region is gone. No edit may bring it about, but it is kept and stops nothing.
   */
  readonly kind: "forbidden" | "incomplete" | "orphaned"
  /** The same for the same fault in two versions of the content. */
  readonly key: string
  /** How many blocks are over the limit, for rules that count. */
  readonly excess?: number
}

const known = new WeakMap<Content, { model: ContentModel; violations: readonly Violation[] }>()

/** Every placement rule that the content breaks. */
export function violationsOf(model: ContentModel, content: Content): readonly Violation[] {
  const cached = known.get(content)
  if (cached?.model === model) return cached.violations
  const violations = [...inRegions(model, content), ...inDocument(model, content)]
  known.set(content, { model, violations })
  return violations
}

/**
 * The violations that a change brings about or makes worse. Faults that were already there do not count, so content
 * that predates a rule can still be edited and saved.
 */
export function newViolations(model: ContentModel, before: Content, after: Content): Violation[] {
  const found = violationsOf(model, after).filter((violation) => violation.kind !== "incomplete")
  if (!found.length) return found
  const old = new Map(violationsOf(model, before).map(({ key, excess = 1 }) => [key, excess]))
  return found.filter(({ key, excess = 1 }) => excess > (old.get(key) ?? 0))
}

function inRegions(model: ContentModel, content: Content): Violation[] {
  const found: Violation[] = []
  for (const key of new Set([...model.regions.keys(), ...Object.keys(content)])) {
    const region = model.regions.get(key)
    const { roots, nodes } = sectionTree(model.plugins, blocksOf(content, key))
    for (const node of nodes) {
      const wrong = isStray(node) ? undefined : misplaced(node, key, region)
      if (wrong) found.push({ ...wrong, ...at(key, node) })
      const section = region && isSection(node) ? node.plugin : undefined
      const count =
        section?.children && miscount(section.children, node.children, node.hidden, containerMessages(section.title))
      if (count) found.push({ ...count, ...at(key, node), key: `children ${count.kind} ${node.block.id}` })
    }
    const inherits = Boolean(region?.inherited && !roots.length)
    const count = region && miscount(region, roots, inherits, containerMessages(titleOf(region)))
    if (count) found.push({ ...count, pointer: pointerTo(key), region: key, key: `region ${count.kind} ${key}` })
  }
  return found
}

function inDocument(model: ContentModel, content: Content): Violation[] {
  const limited = [...model.plugins.values()].filter((plugin) => plugin.min || plugin.max !== undefined)
  return limited.flatMap((plugin) => {
    const uses = [...model.regions.keys()].flatMap((region) =>
      sectionTree(model.plugins, blocksOf(content, region))
        .nodes.filter((node) => node.plugin === plugin)
        .map((node) => ({ ...node, region })),
    )
    const count = miscount(plugin, uses, false, pageMessages(plugin))
    const last = count?.excess ? uses.at(-1) : undefined
    const place = last ? at(last.region, last) : { pointer: "" }
    return count ? { ...count, ...place, key: `plugin ${count.kind} ${plugin.type}` } : []
  })
}

function misplaced({ block, plugin, parent, depth }: BlockNode, key: string, region: Region | undefined) {
  if (!plugin) return fault(block, "orphaned", `type ${block.type}`, msg`There is no block type “${block.type}”`)
  if (!region) return fault(block, "orphaned", `region ${key}`, msg`This page has no region “${key}”`)
  if (!passes(region, plugin.type) || !passes(plugin.regions, key)) {
    const message = msg`“${term(plugin.title)}” is not allowed in “${term(titleOf(region))}”`
    return fault(block, "forbidden", `region ${key}`, message)
  }
  if (parent?.plugin && !passes(parent.plugin.children, plugin.type)) {
    const message = msg`“${term(plugin.title)}” is not allowed inside “${term(parent.plugin.title)}”`
    return fault(block, "forbidden", `parent ${parent.block.id}`, message)
  }
  if (plugin.sections > 0 && depth >= MAX_DEPTH) {
    return fault(block, "forbidden", "depth", msg`Sections can be nested ${MAX_DEPTH} deep at most`)
  }
  return undefined
}

function fault(block: Block, kind: Violation["kind"], rule: string, message: Message) {
  return { kind, ...described(message), key: `${rule} ${block.id}` }
}

function miscount(
  { min = 0, max = Infinity }: Limits,
  nodes: readonly BlockNode[],
  mayBeEmpty: boolean,
  messages: LimitMessages,
): Pick<Violation, "kind" | "detail" | "i18n" | "excess"> | undefined {
  if (nodes.length > max) {
    return { kind: "forbidden", ...described(messages.tooMany(max)), excess: nodes.length - max }
  }
  if (min && !mayBeEmpty && nodes.filter((node) => !node.hidden).length < min) {
    return { kind: "incomplete", ...described(messages.tooFew(min)) }
  }
  return undefined
}

function passes(filter: Filter | undefined, name: string): boolean {
  return !filter || ((filter.allow?.includes(name) ?? true) && !filter.deny?.includes(name))
}

interface LimitMessages {
  tooMany(max: number): Message
  tooFew(min: number): Message
}

/** For the blocks of a region or a section. */
function containerMessages(title: string): LimitMessages {
  const owner = term(title)
  return {
    tooMany: (max) =>
      max === 1 ? msg`“${owner}” can hold at most 1 block` : msg`“${owner}” can hold at most ${max} blocks`,
    tooFew: (min) =>
      min === 1 ? msg`“${owner}” needs at least 1 block` : msg`“${owner}” needs at least ${min} blocks`,
  }
}

/** For the blocks of one type in a whole page. */
function pageMessages(plugin: Plugin): LimitMessages {
  const type = term(plugin.title)
  return {
    tooMany: (max) =>
      max === 1 ? msg`A page can hold at most 1 “${type}” block` : msg`A page can hold at most ${max} “${type}” blocks`,
    tooFew: (min) =>
      min === 1 ? msg`A page needs at least 1 “${type}” block` : msg`A page needs at least ${min} “${type}” blocks`,
  }
}

function at(region: string, node: BlockNode) {
  return { pointer: pointerTo(region, node.start), region, block: node.block.id }
}
