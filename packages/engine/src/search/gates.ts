// A record's gate names what decides who may find it. So a search leaves out what is closed to its visitor before it counts or
// cuts, and a change above a page alters only its gate.
import type { EntryDraft } from "@quoin/core"
import { alongLineage, type TreeNode } from "@quoin/store"
import { mountsOf } from "../delivery/applications.ts"
import { passes } from "../delivery/readers.ts"
import type { View } from "../delivery/view.ts"
import type { Reverse } from "../model/application.ts"
import { type CollectionModel, isPerSite } from "../model/collection.ts"
import type { SiteModel } from "../model/site-model.ts"
import { entryUrl } from "../pages/mounts.ts"
import { EVERY_SITE } from "./tokens.ts"

const OPEN = ""

/** By id: the nearest page with an access rule, or `null` for a page that is not live. `nodes` must hold the ancestors of each. */
export function gatesOfPages(nodes: readonly TreeNode[]): Map<string, string | null> {
  const live = alongLineage(nodes)
  const gateOf = ({ id, parent, accessRule }: TreeNode): string => {
    if (accessRule) return id
    return parent ? gateOf(live.get(parent) as TreeNode) : OPEN
  }
  return new Map(nodes.map((node) => [node.id, live.has(node.id) ? gateOf(node) : null]))
}

const mountGate = (application: string, language: string, exact = false) =>
  `${application} ${language} ${exact ? "only" : "first"}`

/**
 * The gate for the application that an entry's URL is made from, wherever that may be mounted, and the site that the URL
 * is on. Nothing if the entry has no URL.
 */
export async function placeOfEntry(
  site: SiteModel,
  collection: CollectionModel,
  { id, draft, owner, language }: { id: string; draft: EntryDraft; owner: string; language: string },
): Promise<{ gate: string; site: string } | undefined> {
  let gate = OPEN
  const reached = new Set<string>()
  const noting: Reverse = async (application, _route, _params, options = {}) => {
    if (options.fallback === undefined) gate = mountGate(application, options.language ?? language, options.exact)
    reached.add(options.site ?? owner)
    return "/"
  }
  for (const asking of site.sites.values()) {
    if (isPerSite(collection) && asking.key !== owner) continue
    if (!(await entryUrl(asking, collection, id, draft, noting))) return undefined
    if (gate === OPEN) reached.add(asking.key)
  }
  const [first] = reached
  return first ? { gate, site: reached.size > 1 ? EVERY_SITE : first } : undefined
}

export async function closedGates(view: View): Promise<string[]> {
  const { site, store } = view.delivery
  const mounts = await mountsOf(view)
  const restricted = await store.tree.restricted()
  const nodes = await store.tree.withAncestors(
    "id",
    restricted.length ? [...restricted, ...mounts].map(({ id }) => id) : [],
  )
  const open = alongLineage(nodes, (node) => passes(view, node))
  const isOpen = ({ id }: { id: string }) => !restricted.length || open.has(id)

  const closed = restricted.filter((node) => !isOpen(node)).map(({ id }) => id)
  const closeUnless = (gate: string, pages: readonly TreeNode[]) => {
    const areOpen = pages.length > 0 && pages.every((node) => isOpen(node) && !node.noindex)
    if (!areOpen) closed.push(gate)
  }
  for (const application of site.applications.keys()) {
    const all = mounts.filter(({ type }) => type === application)
    for (const language of site.allLanguages) {
      const own = all.filter((node) => node.language === language)
      closeUnless(mountGate(application, language, true), own)
      closeUnless(mountGate(application, language, false), own.length ? own : all)
    }
  }
  return closed
}
