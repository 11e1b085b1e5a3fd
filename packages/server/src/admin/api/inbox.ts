import { inboxOf, pagedByCount, permissionTo } from "@quoin/engine"
import type { Site } from "@quoin/site"
import { CURSOR, type Route, route, SEARCH } from "./route.ts"

/** Submissions are exported and deleted, and their files fetched, through the routes of their collection. */
export function inboxRoutes(site: Site): Route[] {
  const collection = inboxOf(site)
  if (!collection) return []
  const needs = permissionTo("read", collection.name)
  return [
    route({
      at: "GET /inbox",
      needs,
      summary: "What visitors have sent, the newest first",
      query: {
        form: "Only those of the form with this name",
        unread: "“true” for only the unread",
        ...SEARCH,
        ...CURSOR,
      },
      answer: "Submissions",
      async run({ query: { form, unread, search, cursor }, quoin }) {
        let total = 0
        const read = async (offset: number, limit: number) => {
          const found = await quoin.inbox.list({ form, unread: unread === "true", search, offset, limit })
          total = found.total
          return found.items
        }
        return { ...(await pagedByCount(cursor, read)), total }
      },
    }),
    route({
      at: "GET /inbox/overview",
      needs,
      summary: "The forms with their counts, and for how long submissions are kept",
      answer: "InboxOverview",
      run: ({ quoin }) => quoin.inbox.overview(),
    }),
    route({
      at: "POST /inbox/marks",
      needs,
      summary: "Mark submissions as read or unread",
      body: "ReadMarks",
      answer: "Marked",
      run: ({ body, quoin }) => quoin.inbox.mark(body),
    }),
    route({
      at: "POST /inbox/retention",
      needs: "trash.purge",
      summary: "Set for how long submissions are kept. Older ones are deleted for good",
      query: { dryRun: "With any value, it only counts them" },
      body: "Retention",
      answer: "Expired",
      run: ({ body, query, quoin }) => quoin.inbox.setRetention(body, { dryRun: query.dryRun !== undefined }),
    }),
    route({
      at: "GET /inbox/:id",
      needs,
      summary: "A submission with its labels, files and replies",
      answer: "Submission",
      run: ({ id, quoin }) => quoin.inbox.get(id),
    }),
    route({
      at: "POST /inbox/:id/replies",
      needs: "inbox.reply",
      summary: "Reply to its sender by mail",
      body: "NewReply",
      answer: "Submission",
      created: true,
      run: ({ id, body, quoin }) => quoin.inbox.reply(id, body),
    }),
  ]
}
