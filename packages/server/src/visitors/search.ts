import { searchLive } from "@quoin/engine"
import { queryOf } from "@quoin/site"
import type { RequestHandler } from "express"
import { type Serving, sendPrivate } from "./responses.ts"

const MAX_LIMIT = 100

/** Serves results as JSON, to anyone and to any origin. So they are a stranger's, whoever is signed in. */
export function search({ delivery }: Serving): RequestHandler {
  const { site } = delivery
  return async (request, response, next) => {
    if (!site.hasSearch) return next()
    response.set("Access-Control-Allow-Origin", "*")
    const refuse = (detail: string) => {
      const problem = { title: "Bad Request", status: 400, detail }
      sendPrivate(response.status(400), JSON.stringify(problem), "application/problem+json")
    }
    const query = queryOf(request)
    const language = query.get("language") || "all"
    const limit = countOf(query.get("limit") || "10")
    const offset = countOf(query.get("offset") || "0")
    if (language !== "all" && !site.languages.includes(language)) {
      return refuse(`There is no such language. Choose from: ${site.languages.join(", ")}.`)
    }
    if (!limit || limit > MAX_LIMIT) return refuse(`The limit is a whole number from 1 to ${MAX_LIMIT}.`)
    if (offset === undefined) return refuse("The offset is a whole number from 0.")

    const base = site.url ? site.urls().site.href.slice(0, -1) : request.baseUrl
    const view = { delivery, base, language: site.languages[0] }
    const found = await searchLive(view, query.get("q") ?? "", { language, limit, offset })
    const items = found.items.map((item) => ({ ...item, excerpt: String(item.excerpt) }))
    sendPrivate(response, JSON.stringify({ ...found, items }), "application/json; charset=utf-8")
  }
}

const countOf = (text: string) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined)
