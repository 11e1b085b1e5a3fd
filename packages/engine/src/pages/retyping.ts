// A page that is not published has the type of its draft, so a mere save can end the rule that its entries are under.
import { type EntryDraft, msg } from "@quoin/core"
import { slicesOf, type TreeNode } from "@quoin/store"
import { indexQuery } from "../model/queries.ts"
import { fieldRefusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import { restrictedInTrash, restrictingAmong, withTrashed } from "./entry-rules.ts"
import { liveMounts, mountsAmong, readMounts } from "./mounts.ts"

const BATCH = 200

/** No save is confirmed, so one that would make members' entries public is refused. `line` ends with the page. */
export async function assertOpensNoEntries(
  repository: Repository,
  line: readonly TreeNode[],
  type: string,
): Promise<void> {
  const node = line.at(-1) as TreeNode
  if (!repository.site.applications.has(node.type) || !line.some(({ accessRule }) => accessRule)) return
  const count = await countOpened(repository, node, type)
  if (!count) return
  throw fieldRefusal(
    "/type",
    msg`Another type would open members’ entries to everyone (${count}). If that is meant, lift the page’s access rule first`,
  )
}

async function countOpened(repository: Repository, node: TreeNode, type: string): Promise<number> {
  const { site, store } = repository
  const nodes = await readMounts(repository)
  const trashed = await restrictedInTrash(repository)
  const live = liveMounts(site, nodes)
  const mountsIf = (type: string) => {
    const placed = new Map(nodes.map((one) => [one.id, one])).set(node.id, { ...node, type })
    return { live, all: withTrashed(mountsAmong(site, placed), trashed) }
  }
  const [before, after] = [mountsIf(node.type), mountsIf(type)]
  const view = { delivery: repository, base: "", language: node.language }
  let count = 0
  for (const collection of site.collections.values()) {
    const ids = collection.url ? await store.indexes.all(collection.name, indexQuery(collection, {}, true)) : []
    for (const batch of slicesOf(ids, BATCH)) {
      for (const [id, entry] of await store.documents.live<EntryDraft>(collection.name, batch)) {
        const was = await restrictingAmong(before, view, collection, id, entry)
        if (was.length && !(await restrictingAmong(after, view, collection, id, entry)).length) count++
      }
    }
  }
  return count
}
