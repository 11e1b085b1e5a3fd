import { rootOf } from "@quoin/admin"
import { permissionTo } from "@quoin/engine"
import type { SiteData } from "@quoin/site"
import { documentsOf } from "./documents.ts"
import { type Route, route } from "./route.ts"

export const waitingReviewsRoute = route({
  at: "GET /reviews",
  needs: "account",
  summary: "The pages and entries that wait for your review, the longest first",
  answer: "ReviewRequests",
  run: async ({ quoin }) => ({ items: await quoin.reviews.waiting() }),
})

/** For a kind of document that has drafts. */
export function reviewRoutes(kind: string): Route[] {
  const one = `${rootOf(kind)}/:id` as const
  const answer = (kind === "page" ? "Page" : "Document") as "Document"
  const of = (quoin: SiteData) => documentsOf(quoin, kind)
  return [
    route({
      at: `GET ${one}/review`,
      needs: permissionTo("read", kind),
      summary: "Whether the draft needs approval, who wrote and who approved it, and the steps of its reviews",
      answer: "Review",
      run: ({ id, quoin }) => of(quoin).review(id),
    }),
    route({
      at: `POST ${one}/request-review`,
      needs: permissionTo("write", kind),
      summary: "Ask those who may publish it for a review",
      body: "NewReview",
      answer,
      run: ({ id, body, quoin }) => of(quoin).requestReview(id, body),
    }),
    route({
      at: `POST ${one}/withdraw-review`,
      needs: permissionTo("write", kind),
      summary: "Take that request back",
      answer,
      run: ({ id, quoin }) => of(quoin).withdrawReview(id),
    }),
    route({
      at: `POST ${one}/approve`,
      needs: permissionTo("publish", kind),
      summary: "Approve one version; 409 if the draft is at another, and 403 if you alone wrote it",
      body: "Approval",
      answer,
      run: ({ id, body, quoin }) => of(quoin).approve(id, body),
    }),
    route({
      at: `POST ${one}/send-back`,
      needs: permissionTo("publish", kind),
      summary: "Send it back with a note. That ends the approvals of this version, and a schedule to publish it",
      body: "SendBack",
      answer,
      run: ({ id, body, quoin }) => of(quoin).sendBack(id, body),
    }),
  ]
}
