import { msg } from "@quoin/core"
import { type Engine, LinkCheck, Overview, Refusal } from "@quoin/engine"
import type { Site } from "@quoin/site"
import { translatorFor } from "../../sign-in.ts"
import { AdminSearch } from "../search.ts"
import { type Call, type Route, route, SEARCH } from "./route.ts"

const LIMIT = { limit: "How many to list, up to 1000. 10 unless given" }

function limitOf({ query: { limit = "10" } }: Call): number {
  if (/^\d{1,9}$/.test(limit)) return Math.min(Number(limit), 1000)
  throw new Refusal(400, msg`A limit and an offset are whole numbers from 0 up.`)
}

/** What looks across the whole site: the start screen's lists, and the search. */
export function overviewRoutes(site: Site, engine: Engine): Route[] {
  const linkCheck = new LinkCheck(engine)
  const overviewOf = ({ user }: Call) => new Overview(engine.operations, linkCheck, user)
  return [
    route({
      at: "GET /search",
      needs: "account",
      summary: "The best few matches among each sort of thing that the user may see",
      query: SEARCH,
      answer: "SearchResults",
      async run(call) {
        const translator = translatorFor(site, call.request, call.user.language)
        const search = new AdminSearch(site, { ...call, overview: overviewOf(call) }, translator)
        return { items: await search.find(call.query.search ?? "") }
      },
    }),
    route({
      at: "GET /recent",
      needs: "account",
      summary: "The pages and entries that the user has lately saved, the latest first",
      answer: "RecentWork",
      run: async (call) => ({ items: await overviewOf(call).recent() }),
    }),
    route({
      at: "GET /scheduled",
      needs: "account",
      summary: "The pages and entries whose schedule has failed, and then the scheduled ones, the next first",
      query: LIMIT,
      answer: "ScheduledDocuments",
      run: (call) => overviewOf(call).scheduled(limitOf(call)),
    }),
    route({
      at: "GET /broken-links",
      needs: "account",
      summary: "The live pages and entries with links that lead nowhere on the site. Ask again while “isChecking”",
      query: LIMIT,
      answer: "BrokenLinks",
      run: (call) => overviewOf(call).brokenLinks(limitOf(call)),
    }),
  ]
}
