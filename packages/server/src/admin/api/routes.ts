import { type Engine, type PreviewLinks, STARTERS } from "@quoin/engine"
import type { Host } from "@quoin/site"
import { actionRoutes } from "./actions.ts"
import { attachmentRoutes } from "./attachments.ts"
import { collectionRoutes } from "./collections.ts"
import { commentRoutes, threadRoutes } from "./comments.ts"
import { consequencesRoute } from "./consequences.ts"
import { documentRoutes, warningsRoute } from "./documents.ts"
import { inboxRoutes } from "./inbox.ts"
import { jobRoutes } from "./jobs.ts"
import { linkRoute } from "./links.ts"
import { liveRoutes } from "./live.ts"
import { mediaRoutes } from "./media.ts"
import { openApi } from "./openapi.ts"
import { overviewRoutes } from "./overview.ts"
import { pageRoutes } from "./pages.ts"
import { previewRoutes } from "./previews.ts"
import { releaseRoutes } from "./releases.ts"
import { reviewRoutes, waitingReviewsRoute } from "./reviews.ts"
import { type Route, route } from "./route.ts"
import { importRoute } from "./spreadsheets.ts"
import { starterRoutes } from "./starters.ts"
import { translationRoutes } from "./translations.ts"
import { userRoutes } from "./users.ts"
import { visitorRoutes } from "./visitors.ts"

/** The JSON API. */
export function apiRoutes(host: Host, delivery: Engine, previewLinks: PreviewLinks): Route[] {
  const { site } = host
  const collections = [...site.collections.values()].filter(({ name }) => name !== STARTERS.name)
  const withDrafts = ["page", ...collections.filter(({ drafts }) => drafts !== false).map(({ name }) => name)]
  const routes: Route[] = [
    ...pageRoutes,
    consequencesRoute,
    // A collection of that name would take the rows.
    ...(site.collections.has("redirects") ? [] : [importRoute("/redirects", "redirects", "redirects.manage")]),
    ...documentRoutes("page", "PageChange", "Page", true),
    ...collections.flatMap((collection) => [
      ...collectionRoutes(site, collection),
      ...documentRoutes(collection.name, "EntryChange", "Document", collection.drafts !== false),
    ]),
    ...withDrafts.flatMap((kind) => previewRoutes(host, delivery, previewLinks, kind)),
    ...withDrafts.map((kind) => warningsRoute(host, delivery, kind)),
    ...withDrafts.flatMap(reviewRoutes),
    waitingReviewsRoute,
    ...translationRoutes(site),
    ...withDrafts.flatMap(commentRoutes),
    ...threadRoutes,
    ...releaseRoutes,
    ...starterRoutes(host, delivery, previewLinks),
    ...[...delivery.kinds.keys()].flatMap((kind) => liveRoutes(delivery.channels, kind)),
    linkRoute(site, delivery),
    ...attachmentRoutes(delivery),
    ...inboxRoutes(site),
    ...mediaRoutes(delivery),
    ...overviewRoutes(site, delivery),
    ...userRoutes,
    ...visitorRoutes,
    ...jobRoutes,
    ...actionRoutes(host),
    route({
      at: "GET /openapi.json",
      needs: "account",
      summary: "This document",
      answer: "application/json",
      run: ({ request, response }) => response.json(openApi(routes, request.baseUrl, site)),
    }),
    // What only scripts can do has no route.
  ].filter(({ needs }) => site.policy.ruleOf(needs).role)
  return routes
}
