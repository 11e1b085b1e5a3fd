import { type Route, route } from "./route.ts"

export const consequencesRoute: Route = route({
  at: "POST /consequences",
  needs: "account",
  summary: "What publishing, unpublishing, moving, trashing or restoring would do beyond the obvious. Nothing changes",
  body: "Plan",
  answer: "Consequences",
  run: async ({ body, quoin }) => ({ items: await quoin.consequences(body) }),
})
