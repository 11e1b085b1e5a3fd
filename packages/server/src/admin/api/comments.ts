import { rootOf } from "@quoin/admin"
import { permissionTo } from "@quoin/engine"
import { type Route, route } from "./route.ts"

/** The comments on one kind of document. */
export function commentRoutes(kind: string): Route[] {
  const one = `${rootOf(kind)}/:id` as const
  const needs = permissionTo("read", kind)
  return [
    route({
      at: `GET ${one}/threads`,
      needs,
      summary: "Its comments with their replies, the oldest first",
      answer: "Threads",
      run: async ({ id, comments }) => ({ items: await comments.list(kind, id) }),
    }),
    route({
      at: `POST ${one}/threads`,
      needs,
      summary: "Comment on it, on one of its blocks or on some words. The draft does not change",
      body: "NewThread",
      answer: "Thread",
      created: true,
      run: ({ id, body, comments }) => comments.start(kind, id, body),
    }),
    route({
      at: `GET ${one}/readers`,
      needs,
      summary: "The people who may read it, and so can be mentioned",
      answer: "Readers",
      run: async ({ id, comments }) => ({ items: await comments.readers(kind, id) }),
    }),
  ]
}

/** These take the permission to read the thread's document. */
export const threadRoutes: Route[] = [
  route({
    at: "GET /mentions",
    needs: "account",
    summary: "The open threads that mention the user, the latest mention first",
    answer: "Mentions",
    run: async ({ comments }) => ({ items: await comments.mentions() }),
  }),
  route({
    at: "PATCH /threads/:id",
    needs: "account",
    summary: "Resolve a thread, or open it again",
    body: "ThreadChange",
    answer: "Thread",
    run: ({ id, body, comments }) => comments.resolve(id, body),
  }),
  route({
    at: "POST /threads/:id/comments",
    needs: "account",
    summary: "Reply. That opens a resolved thread again",
    body: "NewComment",
    answer: "Thread",
    created: true,
    run: ({ id, body, comments }) => comments.reply(id, body),
  }),
  route({
    at: "PATCH /threads/:id/comments/:comment",
    needs: "account",
    summary: "Change a comment of one's own",
    body: "NewComment",
    answer: "Thread",
    run: ({ id, body, request, comments }) => comments.edit(id, String(request.params.comment), body),
  }),
  route({
    at: "DELETE /threads/:id/comments/:comment",
    needs: "account",
    summary: "Delete a comment of one's own. A thread goes with its last comment",
    run: ({ id, request, comments }) => comments.delete(id, String(request.params.comment)),
  }),
]
