import { msg, type VisitorGroup } from "@quoin/core"
import type { Store } from "@quoin/store"
import { fieldRefusal } from "../model/refusal.ts"

/** The groups of visitors that an input names by their ids, each once and by name. */
export async function namedGroups(store: Store, ids: readonly string[], pointer: string): Promise<VisitorGroup[]> {
  const all = await store.visitors.groups()
  const unknown = ids.find((id) => !all.some((group) => group.id === id))
  if (unknown !== undefined) throw fieldRefusal(pointer, msg`There is no group with the id “${unknown}”`)
  return all.filter(({ id }) => ids.includes(id))
}
