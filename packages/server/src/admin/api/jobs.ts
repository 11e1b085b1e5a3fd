import { CURSOR, type Route, route } from "./route.ts"

export const jobRoutes: Route[] = [
  route({
    at: "GET /jobs",
    needs: "jobs.manage",
    summary: "The jobs that have failed or that no process takes, the latest first",
    query: CURSOR,
    answer: "Jobs",
    run: ({ query, quoin }) => quoin.jobs.list(query.cursor),
  }),
  route({
    at: "POST /jobs/:id/retry",
    needs: "jobs.manage",
    summary: "Run a job that has failed again",
    run: ({ id, quoin }) => quoin.jobs.retry(Number(id)),
  }),
  route({
    at: "DELETE /jobs/:id",
    needs: "jobs.manage",
    summary: "Drop a job",
    run: ({ id, quoin }) => quoin.jobs.delete(Number(id)),
  }),
]
