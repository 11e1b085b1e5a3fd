// The tree as it is, beside the tree as a plan would leave it. Nothing is written.
import { type AccessRule, msg, type PageDraft, type Plan } from "@quoin/core"
import { alongLineage, type DocumentRecord, type TreeNode } from "@quoin/store"
import { draftAt } from "../documents/versions.ts"
import { fieldRefusal } from "../model/refusal.ts"
import type { Reading } from "../operations/operation.ts"
import { acceptRule } from "../pages/access-rules.ts"
import { readMounts } from "../pages/mounts.ts"
import { pathOf } from "../pages/paths.ts"
import { parentLine } from "../pages/placing.ts"

type Nodes = Map<string, TreeNode>

export interface TreeState {
  /** The pages that a plan may touch and those with an application, each with all above it. */
  readonly nodes: ReadonlyMap<string, TreeNode>
  /** Those of them that visitors can see. */
  readonly visible: ReadonlyMap<string, TreeNode>
}

export interface Forecast {
  readonly before: TreeState
  readonly after: TreeState
}

/** `pages` are the plan's documents that are pages. */
export async function forecastOf(reading: Reading, plan: Plan, pages: readonly DocumentRecord[]): Promise<Forecast> {
  const { store } = reading
  const ids = pages.map(({ id }) => id)
  const restored = plan.action === "restore" ? await nodesInTrash(reading, ids) : []
  const before: Nodes = new Map()
  const add = (nodes: readonly TreeNode[]) => {
    for (const node of nodes) before.set(node.id, node)
  }
  add(await store.tree.withAncestors("id", [...ids, ...restored.flatMap(({ parent }) => parent ?? [])]))

  const changed = await changedNodes(reading, plan, pages, before)
  const walked = new Set<string>()
  for (const id of ids) {
    const node = before.get(id)
    if (!node?.hasChildren || walked.has(id) || leavesPagesBelowAlone(node, changed.get(id))) continue
    const subtree = await store.tree.subtree(id)
    add(subtree)
    for (const below of subtree) walked.add(below.id)
  }
  if (plan.action === "move") add(await parentLine(reading, plan.parent))
  add(await readMounts(reading))

  const after: Nodes = new Map([...before, ...changed])
  if (plan.action === "trash") for (const id of [...ids, ...walked]) after.delete(id)
  for (const node of restored) after.set(node.id, node)
  return { before: stateOf(before), after: stateOf(withPaths(after)) }
}

/** The plan's own pages as it leaves them, their paths aside. */
async function changedNodes(
  reading: Reading,
  plan: Plan,
  pages: readonly DocumentRecord[],
  before: Nodes,
): Promise<Nodes> {
  const changed: Nodes = new Map()
  const line = plan.action === "move" ? await parentLine(reading, plan.parent) : []
  const accessRule = plan.action === "restrict" ? (await acceptRule(reading, plan.rule as AccessRule)).rule : undefined
  for (const { id, version } of pages) {
    const node = before.get(id)
    if (!node) continue
    if (line.some((above) => above.id === id)) throw fieldRefusal("/parent", msg`A page cannot be moved into itself`)
    if (plan.action === "move") changed.set(id, { ...node, parent: plan.parent ?? null })
    if (plan.action === "restrict") changed.set(id, { ...node, accessRule })
    if (plan.action === "unpublish") changed.set(id, { ...node, liveVersion: null })
    if (plan.action === "publish") {
      const { slug, staticPath, type, language } = (await draftAt<PageDraft>(reading, id, version)) as PageDraft
      changed.set(id, { ...node, slug, staticPath, type, language, liveVersion: node.version })
    }
  }
  return changed
}

/** Most publishes change only content, and a home page may have the whole site below it. */
function leavesPagesBelowAlone(node: TreeNode, next: TreeNode | undefined): boolean {
  if (!next || Boolean(node.liveVersion) !== Boolean(next.liveVersion)) return false
  return node.parent === next.parent && node.accessRule === next.accessRule && pathOf(node) === pathOf(next)
}

async function nodesInTrash({ store }: Reading, ids: readonly string[]): Promise<TreeNode[]> {
  const nodes: TreeNode[] = []
  for (const id of ids) {
    const places = (await store.trash.places(id)) ?? []
    const records = await store.documents.find(places.map((place) => place.id))
    const byId = new Map(records.map((record) => [record.id, record]))
    for (const place of places) {
      const record = byId.get(place.id)
      if (record) nodes.push({ ...record, ...place, draftTitle: record.title, hasChildren: false })
    }
  }
  return nodes
}

/** A page whose parent is gone for good goes to the top level. */
function withPaths(nodes: Nodes): Nodes {
  const placed: Nodes = new Map()
  const place = (node: TreeNode): TreeNode => {
    const known = placed.get(node.id)
    if (known) return known
    const above = nodes.get(node.parent ?? "")
    const next = { ...node, parent: above?.id ?? null, path: pathOf(node, above && place(above).path) }
    placed.set(node.id, next)
    return next
  }
  for (const node of nodes.values()) place(node)
  return placed
}

const stateOf = (nodes: Nodes): TreeState => ({ nodes, visible: alongLineage([...nodes.values()]) })
