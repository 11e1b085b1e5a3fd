// Conditions on a page's ancestors, for the queries that must filter before they count or cut a list.
import { type RawBuilder, sql } from "kysely"

const ancestorsOf = (column: string) => sql`with recursive up(id, parent_id) as (
  select own.id, own.parent_id from pages own where own.id = ${sql.ref(column)}
  union all select above.id, above.parent_id from pages above join up on above.id = up.parent_id
)`

/** Some of the pages: one, by its id, with all below it; or all those of some sites. */
export type Subtree = string | { readonly sites: readonly string[] }

/** Whether the page whose id is in a column is one of those. */
export function isWithin(column: string, root: Subtree): RawBuilder<boolean> {
  if (typeof root !== "string") {
    return sql`exists (select 1 from pages own where own.id = ${sql.ref(column)} and own.site in (${sql.join(root.sites)}))`
  }
  return sql`exists (${ancestorsOf(column)} select 1 from up where up.id = ${root})`
}

/** Whether it is published, as all above it are. */
export function isLive(column: string): RawBuilder<boolean> {
  return sql`not exists (${ancestorsOf(column)}
    select 1 from up cross join documents state where state.id = up.id and state.live_version is null)`
}

/** Whether it is none of these pages, and below none of them. */
export function isOutside(column: string, roots: readonly string[]): RawBuilder<boolean> {
  if (!roots.length) return sql`true`
  return sql`not exists (${ancestorsOf(column)} select 1 from up where up.id in (${sql.join(roots)}))`
}
