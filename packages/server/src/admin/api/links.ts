import type { Delivery } from "@quoin/engine"
import type { Site } from "@quoin/site"
import { LinkTargets } from "../link-targets.ts"
import { type Route, route, SEARCH } from "./route.ts"

export function linkRoute(site: Site, delivery: Delivery): Route {
  return route({
    at: "GET /links",
    needs: "pages.read",
    summary: "Pages, headings in them, entries and files to link to, the best matches first",
    query: { ...SEARCH, link: "Only what this link leads to, such as “page:ID”" },
    answer: "LinkTargets",
    async run(call) {
      const { search = "", link } = call.query
      const targets = new LinkTargets(site, delivery, call)
      return { items: await (link === undefined ? targets.search(search) : targets.find(link)) }
    },
  })
}
