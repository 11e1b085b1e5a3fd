import { originOf } from "@quoin/auth/origin"
import { xml } from "@quoin/render"
import { type Site, sitemapOf } from "@quoin/site"
import type { Request, RequestHandler } from "express"
import { type Serving, secure } from "./responses.ts"

/** The most that the sitemap protocol allows in one file. */
const PER_FILE = 50_000
const NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"

/** Serves `/sitemap.xml`. On a very large site that is an index of `/sitemap-1.xml` and so on. */
export function sitemap({ host: { site }, delivery }: Serving): RequestHandler {
  return async (request, response, next) => {
    const [isSitemap, part] = /^\/sitemap(?:-([1-9]\d{0,3}))?\.xml$/.exec(request.path) ?? []
    if (!isSitemap) return next()
    const pages = await sitemapOf(site, delivery)
    const files = Math.ceil(pages.length / PER_FILE)
    if (part && Number(part) > files) return next()

    const root = site.frontEnd ?? rootUrl(site, request)
    const start = (Number(part ?? 1) - 1) * PER_FILE
    const content =
      files > 1 && !part
        ? xml`<sitemapindex xmlns="${NAMESPACE}">${Array.from(
            { length: files },
            (_, index) => xml`<sitemap><loc>${root}/sitemap-${index + 1}.xml</loc></sitemap>`,
          )}</sitemapindex>`
        : xml`<urlset xmlns="${NAMESPACE}">${pages
            .slice(start, start + PER_FILE)
            .map(
              ({ url, publishedAt }) =>
                xml`<url><loc>${root + url}</loc>${publishedAt && xml`<lastmod>${publishedAt}</lastmod>`}</url>`,
            )}</urlset>`
    secure(response).type("xml").send(`<?xml version="1.0" encoding="UTF-8"?>\n${content}`)
  }
}

/** The site's full address, without a slash at the end. */
export function rootUrl(site: Site, request: Request): string {
  return site.config.url ? site.urls().site.href.slice(0, -1) : originOf(request) + request.baseUrl
}
