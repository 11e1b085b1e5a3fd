// Setting access rules, and keeping them with pages that are moved, copied or restored.
import { type AccessRule, msg } from "@quoin/core"
import type { Place } from "@quoin/store"
import { check } from "../model/inputs.ts"
import { Refusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import { namedGroups } from "../operations/groups.ts"
import { invalidate, locks, type Operation, recordEvent } from "../operations/operation.ts"
import { tags } from "../operations/tags.ts"

export type Ruled = Pick<Place, "accessRule">

/** A page after those above it, out of nodes that are at hand. */
export function lineIn<Node extends Place>(nodes: ReadonlyMap<string, Node>, id: string): Node[] {
  const line: Node[] = []
  for (let node = nodes.get(id); node; node = nodes.get(node.parent ?? "")) line.unshift(node)
  return line
}

/** The rules that held for one of the places in an entry of the trash. */
export function lineInTrash(places: readonly Place[], id: string): Ruled[] {
  return [{ accessRule: places[0]?.formerRule }, ...lineIn(new Map(places.map((place) => [place.id, place])), id)]
}

/** The lowest rule on the way down to a page. A page that leaves those above it behind takes that one along. */
export const nearestRule = (line: readonly Ruled[]): AccessRule | undefined =>
  line.findLast(({ accessRule }) => accessRule)?.accessRule

/** The same for two lines if they let in the same visitors, and empty if that is everyone. */
export function readersOf(line: readonly Ruled[]): string {
  const rules = line.flatMap(({ accessRule }) => accessRule ?? [])
  const choices = rules.filter(({ groups }) => groups.length).map(({ groups }) => groups.toSorted().join(" or "))
  return rules.length ? ["signed in", ...new Set(choices.sort())].join(" and ") : ""
}

/** A rule as it is stored, and the names of its groups. */
export async function acceptRule({ site, store }: Repository, given: AccessRule | null) {
  const { rule } = check("Restriction", { rule: given })
  if (!rule) return { rule: undefined, names: [] }
  if (!site.visitors)
    throw new Refusal(409, msg`Visitors cannot sign in to this site. Its configuration needs signIn.visitors.`)
  const groups = await namedGroups(store, rule.groups, "/rule/groups")
  return {
    rule: { groups: groups.map(({ id }) => id), ...(rule.listed && { listed: true }) },
    names: groups.map(({ name }) => name),
  }
}

export async function restrict(operation: Operation, id: string, title: string, given: AccessRule | null) {
  const { store } = operation
  await store.lock(locks.tree)
  const { rule, names } = await acceptRule(operation, given)
  await store.tree.restrict(id, rule)
  await recordEvent(
    operation,
    rule ? "restricted" : "opened",
    { kind: "page", id, title },
    { detail: names.join(", ") },
  )
  // A CDN also holds the pages' JSON and their downloads, and lists of every kind name them.
  invalidate(store, [tags.place(id), tags.everything])
}
