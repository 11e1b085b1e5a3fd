// Who may read which pages. Whatever hands out something of a page to visitors asks here.
import type { Place } from "@quoin/store"
import type { View } from "./view.ts"

type Asking = Pick<View, "reader">
type Ruled = Pick<Place, "accessRule">

/** Whether a page's own rule, if it has one, lets the view's reader in. */
export function passes({ reader }: Asking, { accessRule }: Ruled): boolean {
  if (!accessRule) return true
  if (!reader) return false
  const { groups } = accessRule
  return reader.readsAll || !groups.length || groups.some((id) => reader.groups.includes(id))
}

/** Whether a view may read a page. `line` has that page and all above it. */
export const mayRead = (view: Asking, line: readonly Ruled[]): boolean => line.every((node) => passes(view, node))

/** The ids of the pages at and below which a view may read nothing, for a query that must filter before it cuts. */
export async function closedTo(view: View): Promise<string[]> {
  const restricted = await view.delivery.store.tree.restricted()
  return restricted.filter((node) => !passes(view, node)).map(({ id }) => id)
}

/** For the key of whatever is cached and depends on the reader. It is the same for all who may read the same. */
export function readerKey({ reader }: Asking): string {
  if (!reader) return ""
  return reader.readsAll ? "staff" : `member of ${reader.groups}`
}
