import { type Engine, type PreviewLinks, permissionTo, STARTERS } from "@quoin/engine"
import type { Host } from "@quoin/site"
import { collectionRoutes } from "./collections.ts"
import { documentRoutes } from "./documents.ts"
import { previewRoutes } from "./previews.ts"
import { type Route, route } from "./route.ts"

/** A starter is never published, no link shows it to visitors, and a spreadsheet cannot hold it. */
const POINTLESS = /\/(publish|unpublish|republish|schedule|discard|shares?|:share|import|export\.csv)$/

/** The routes of a collection, as far as they concern starters, and the list for the palette and for new pages. */
export function starterRoutes(host: Host, delivery: Engine, links: PreviewLinks): Route[] {
  const { name } = STARTERS
  const collection = host.site.collections.get(name)
  if (!collection) return []
  return [
    route({
      at: "GET /starters/offered",
      needs: permissionTo("read", name),
      summary: "The starters that the user can use, by title: those that are a selection of blocks",
      query: { type: "Those for a page of this type instead" },
      answer: "OfferedStarters",
      run: async ({ query, editing }) => ({ items: await editing.starters(query.type || undefined) }),
    }),
    ...collectionRoutes(host.site, collection),
    ...documentRoutes(name, "EntryChange", "Document", true),
    ...previewRoutes(host, delivery, links, name),
  ].filter(({ at }) => !POINTLESS.test(at))
}
