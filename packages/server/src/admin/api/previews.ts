import { rootOf } from "@quoin/admin"
import { originOf } from "@quoin/auth/origin"
import { MAIN_SITE } from "@quoin/core"
import { type DraftInput, type Engine, type PreviewLink, type PreviewLinks, permissionTo } from "@quoin/engine"
import { frontEndPreviewOf, type Host, renderDraft, type Site } from "@quoin/site"
import { adminBase, SITE_FILES } from "../sites.ts"
import type { ShareLink } from "./answers.ts"
import { type Call, type Route, route } from "./route.ts"

/** Previews of one kind of document, and links to them. */
export function previewRoutes(host: Host, engine: Engine, links: PreviewLinks, kind: string): Route[] {
  const one = `${rootOf(kind)}/:id` as const
  const write = permissionTo("write", kind)

  /** An id finds its document in any site's part of the API. */
  const siteOf = async ({ id, editing }: Call) => host.site.sites.get(await editing.siteOf(kind, id)) as Site

  async function render(call: Call, change?: DraftInput, version?: number): Promise<string> {
    const { id, editing, request } = call
    const preview = await editing.preview(kind, id, change, version)
    const site = await siteOf(call)
    const own = { ...host, site, quoin: host.quoin.forSite(site.key) }
    const base =
      site.key === MAIN_SITE ? baseOfMain(site) : adminBase(host.site, request, site.key, "/api") + SITE_FILES
    return String(
      await renderDraft(
        { host: own, delivery: engine.forSite(site.key), request, base },
        preview,
        version === undefined,
      ),
    )
  }

  async function withUrl({ path, ...link }: PreviewLink, call: Call): Promise<ShareLink> {
    const { request } = call
    const site = await siteOf(call)
    const frontEnd = frontEndPreviewOf(site, kind)
    frontEnd?.searchParams.set("token", link.token)
    if (frontEnd) return { ...link, url: frontEnd.href }
    return { ...link, url: site.urls(originOf(request)).site.href + path.slice(1) }
  }

  return [
    route({
      at: `GET ${one}/preview`,
      needs: permissionTo("read", kind),
      summary: "The draft through the site's renderers, with a comment around each block",
      query: { version: "That version from the history instead, without the comments" },
      answer: "text/html",
      async run(call) {
        const version = call.query.version === undefined ? undefined : Number(call.query.version)
        const markup = await render(call, undefined, version)
        // The site's scripts change the page before the admin can read it, and updates start from what was sent.
        const source = version ? "" : `<!--quoin-source ${Buffer.from(markup).toString("base64")}-->`
        // It is a page of the site, and loads what the site does.
        call.response.set("Content-Security-Policy", "frame-ancestors 'self'").send(markup + source)
      },
    }),
    route({
      at: `POST ${one}/preview`,
      needs: write,
      summary: "The same with a change, which is not saved",
      body: kind === "page" ? "PageChange" : "EntryChange",
      answer: "Preview",
      run: async (call) => ({ html: await render(call, call.body) }),
    }),
    route({
      at: `POST ${one}/share`,
      needs: write,
      summary: "A link at which anyone can see the draft for a week, while its maker can",
      query: { brief: "Any value gives a link for an hour, which is not listed" },
      answer: "ShareLink",
      async run(call) {
        const { id, user, query } = call
        return withUrl(await links.create(user, kind, id, { brief: query.brief !== undefined }), call)
      },
    }),
    route({
      at: `GET ${one}/shares`,
      needs: write,
      summary: "Those links, the newest first",
      answer: "ShareLinks",
      async run(call) {
        const all = await links.list(call.user, kind, call.id)
        return { items: await Promise.all(all.map((link) => withUrl(link, call))) }
      },
    }),
    route({
      at: `DELETE ${one}/shares/:share`,
      needs: write,
      summary: "End one of them",
      run: ({ id, user, request }) => links.revoke(user, kind, id, String(request.params.share)),
    }),
  ]
}

/** What the main site's URLs start with in a preview. */
function baseOfMain(site: Site): string {
  const { site: url, admin } = site.urls()
  return (url.origin === admin.origin ? url.pathname : url.href).slice(0, -1)
}
