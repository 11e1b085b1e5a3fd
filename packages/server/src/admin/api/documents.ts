import { rootOf } from "@quoin/admin"
import type { SharedInput } from "@quoin/core/changes"
import { type Delivery, type Documents, permissionTo } from "@quoin/engine"
import type { Host, SiteData } from "@quoin/site"
import { lostAnchors } from "../lost-anchors.ts"
import { TEXTS_SINCE, versionIn } from "./live.ts"
import { type Route, route } from "./route.ts"

export const documentsOf = (quoin: SiteData, kind: string): Documents =>
  kind === "page" ? quoin.pages : quoin.collection(kind)

/** The routes that every kind of document has. `change` and `answer` name its definitions. */
export function documentRoutes(
  kind: string,
  change: "PageChange" | "EntryChange",
  answer: "Page" | "Document",
  hasDrafts: boolean,
): Route[] {
  const one = `${rootOf(kind)}/:id` as const
  const read = permissionTo("read", kind)
  const write = permissionTo("write", kind)
  const publish = permissionTo("publish", kind)
  const of = (quoin: SiteData) => documentsOf(quoin, kind)

  const always = [
    route({
      at: `GET ${one}`,
      needs: read,
      summary: "The draft",
      query: TEXTS_SINCE,
      answer,
      run: ({ id, query, quoin, editing }) =>
        query.textsSince ? editing.together(kind, id).get(versionIn(query)) : of(quoin).get(id),
    }),
    route({
      at: `PATCH ${one}`,
      needs: write,
      summary: "Change the draft. It is merged with what others have saved since its version; a clash gives 409",
      body: change,
      answer,
      run({ id, body, quoin, editing }) {
        if (!("shared" in body)) return of(quoin).update(id, body)
        const { shared, ...change } = body
        return editing.together(kind, id).save(change, shared as SharedInput)
      },
    }),
    route({
      at: `DELETE ${one}`,
      needs: publish,
      summary: "Put it in the trash; 409 with the uses if anything else needs it",
      run: ({ id, quoin }) => of(quoin).delete(id),
    }),
    route({
      at: `GET ${one}/uses`,
      needs: read,
      summary: "The documents that link to it or include it",
      answer: "Uses",
      run: async ({ id, quoin }) => ({ items: await of(quoin).uses(id) }),
    }),
    route({
      at: `POST ${one}/presence`,
      needs: read,
      summary: "Say that it is open here, and learn its version and who else has it open",
      body: "Visit",
      answer: "Presence",
      run: ({ id, body, editing }) => editing.visit(kind, id, body),
    }),
  ]
  if (!hasDrafts) return always
  return [
    ...always,
    route({
      at: `POST ${one}/publish`,
      needs: publish,
      summary: "Make the draft live, with its renditions; 422 with the problems if it has any",
      body: "AtVersion",
      answer,
      run: ({ id, body, quoin }) => of(quoin).publish(id, body),
    }),
    route({
      at: `POST ${one}/unpublish`,
      needs: publish,
      summary: "Take it off the site",
      answer,
      run: ({ id, quoin }) => of(quoin).unpublish(id),
    }),
    route({
      at: `POST ${one}/republish`,
      needs: publish,
      summary: "Take that back: the version that was live last goes live again",
      answer,
      run: ({ id, quoin }) => of(quoin).republish(id),
    }),
    route({
      at: `POST ${one}/schedule`,
      needs: publish,
      summary: "Set when it is published or unpublished",
      body: "Schedule",
      answer,
      run: ({ id, body, quoin }) => of(quoin).schedule(id, body),
    }),
    route({
      at: `POST ${one}/discard`,
      needs: write,
      summary: "Set the draft back to the live version",
      answer,
      run: ({ id, quoin }) => of(quoin).discard(id),
    }),
    route({
      at: `GET ${one}/revisions`,
      needs: read,
      summary: "The history, the newest first",
      answer: "Revisions",
      run: async ({ id, quoin }) => ({ items: await of(quoin).revisions(id) }),
    }),
    route({
      at: `GET ${one}/revisions/:version`,
      needs: read,
      summary: "The draft as it was at a version",
      answer: "Draft",
      run: ({ id, request, quoin }) => of(quoin).revision(id, Number(request.params.version)),
    }),
    route({
      at: `GET ${one}/revisions/:version/changes`,
      needs: read,
      summary: "What a version has changed since the revision before it, in short",
      answer: "ChangeSummary",
      run: ({ id, request, quoin }) => of(quoin).changes(id, Number(request.params.version)),
    }),
    route({
      at: `POST ${one}/restore`,
      needs: write,
      summary: "Make an earlier version, or one block of it, part of the draft again",
      body: "Restore",
      answer,
      run: ({ id, body, quoin }) => of(quoin).restore(id, body),
    }),
  ]
}

export function warningsRoute(host: Host, delivery: Delivery, kind: string): Route {
  return route({
    at: `GET ${rootOf(kind)}/:id/warnings`,
    needs: permissionTo("read", kind),
    summary: "What deserves a look before publishing",
    answer: "Warnings",
    async run(call) {
      const warnings = await documentsOf(call.quoin, kind).warnings(call.id)
      return { items: [...warnings, ...(await lostAnchors(host, delivery, call, kind))] }
    },
  })
}
