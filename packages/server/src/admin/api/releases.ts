import type { ReleaseSummary } from "@quoin/core"
import { CURSOR, type Route, route } from "./route.ts"

export const releaseRoutes: Route[] = [
  route({
    at: "GET /releases",
    needs: "releases.read",
    summary:
      "Releases: those that have failed, the scheduled ones by their time, and then the open and the published ones",
    query: {
      status: "Any of open, scheduled, failed and published, with commas between them",
      document: "Only those that hold the page or the entry with this id",
      ...CURSOR,
    },
    answer: "Releases",
    run({ query: { status, document, cursor }, quoin }) {
      const statuses = status?.split(",") as ReleaseSummary["status"][] | undefined
      return quoin.releases.list({ status: statuses, document, cursor })
    },
  }),
  route({
    at: "POST /releases",
    needs: "releases.write",
    summary: "Start a release",
    body: "NewRelease",
    answer: "Release",
    created: true,
    run: ({ body, quoin }) => quoin.releases.create(body),
  }),
  route({
    at: "GET /releases/:id",
    needs: "releases.read",
    summary: "A release, with the items that the user may read",
    answer: "Release",
    run: ({ id, quoin }) => quoin.releases.get(id),
  }),
  route({
    at: "PATCH /releases/:id",
    needs: "releases.write",
    summary: "Rename a release",
    body: "ReleaseChange",
    answer: "Release",
    run: ({ id, body, quoin }) => quoin.releases.update(id, body),
  }),
  route({
    at: "DELETE /releases/:id",
    needs: "releases.write",
    summary: "Delete a release. Its pages and entries stay as they are",
    run: ({ id, quoin }) => quoin.releases.delete(id),
  }),
  route({
    at: "POST /releases/:id/items",
    needs: "releases.write",
    summary: "Add pages and entries. A scheduled release takes their drafts as they are now",
    body: "ReleaseItems",
    answer: "Release",
    run: ({ id, body, quoin }) => quoin.releases.add(id, body.items),
  }),
  route({
    at: "DELETE /releases/:id/items/:item",
    needs: "releases.write",
    summary: "Take a page or an entry out of a release",
    run: ({ id, request, quoin }) => quoin.releases.remove(id, String(request.params.item)),
  }),
  route({
    at: "POST /releases/:id/check",
    needs: "releases.publish",
    summary: "What publishing it now would do, and what stands in the way. It changes nothing",
    answer: "ReleaseCheck",
    run: ({ id, quoin }) => quoin.releases.check(id),
  }),
  route({
    at: "POST /releases/:id/publish",
    needs: "releases.publish",
    summary: "Make all its items live, or none",
    body: "ReleaseVersions",
    answer: "Release",
    run: ({ id, body, quoin }) => quoin.releases.publish(id, body),
  }),
  route({
    at: "POST /releases/:id/schedule",
    needs: "releases.publish",
    summary: "Have its items, as they are now, go live at a time; or cancel that",
    body: "ReleaseSchedule",
    answer: "Release",
    run: ({ id, body, quoin }) => quoin.releases.schedule(id, body),
  }),
]
