import { encodePath, pathInUrl, redirectFromPath } from "@quoin/engine"
import { pageAsJson } from "@quoin/site"
import type { RequestHandler } from "express"
import { CachedResponse, type Serving, sendPrivate } from "./responses.ts"

/** Serves each live page as JSON, to anyone and to any origin. */
export function headless({ delivery, cacheControl }: Serving): RequestHandler {
  const { site, cache } = delivery
  return async (request, response) => {
    const base = site.url ? site.urls().site.href.slice(0, -1) : request.baseUrl.slice(0, -"/_api/pages".length)
    const path = pathInUrl(request.path) ?? ""
    response.set("Access-Control-Allow-Origin", "*")
    const answer = await cache.through(`json ${base} ${path}`, undefined, async (reads) => {
      const json = await pageAsJson({ delivery, base, language: "", reads }, path)
      if (!json) return undefined
      const value = new CachedResponse(json, "application/json; charset=utf-8", cacheControl)
      return { value, size: value.size }
    })
    if (answer) return answer.send(request, response)
    const moved = await redirectFromPath({ delivery, base: request.baseUrl, language: "" }, { path, query: "" })
    if (moved?.startsWith(request.baseUrl)) return response.set("Cache-Control", "no-cache").redirect(301, moved)
    const problem = { title: "Not Found", status: 404, detail: `There is no live page at ${encodePath(path)}.` }
    sendPrivate(response.status(404), JSON.stringify(problem), "application/problem+json")
  }
}
