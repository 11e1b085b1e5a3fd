import { rootOf } from "@quoin/admin"
import { type Delivery, type DraftInput, type PreviewLink, type PreviewLinks, permissionTo } from "@quoin/engine"
import { frontEndPreviewOf, type Host, renderDraft } from "@quoin/site"
import type { Request } from "express"
import type { ShareLink } from "./answers.ts"
import { type Call, type Route, route } from "./route.ts"

/** Previews of one kind of document, and links to them. */
export function previewRoutes(host: Host, delivery: Delivery, links: PreviewLinks, kind: string): Route[] {
  const { site } = host
  const one = `${rootOf(kind)}/:id` as const
  const write = permissionTo("write", kind)

  async function render({ id, editing, request }: Call, change?: DraftInput, version?: number): Promise<string> {
    const { site: url, admin } = site.urls()
    const base = (url.origin === admin.origin ? url.pathname : url.href).slice(0, -1)
    const preview = await editing.preview(kind, id, change, version)
    return String(await renderDraft({ host, delivery, request, base }, preview, version === undefined))
  }

  function withUrl({ path, ...link }: PreviewLink, request: Request): ShareLink {
    const frontEnd = frontEndPreviewOf(site, kind)
    frontEnd?.searchParams.set("token", link.token)
    if (frontEnd) return { ...link, url: frontEnd.href }
    return { ...link, url: site.urls(`${request.protocol}://${request.host}`).site.href + path.slice(1) }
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
      async run({ id, user, request, query }) {
        return withUrl(await links.create(user, kind, id, { brief: query.brief !== undefined }), request)
      },
    }),
    route({
      at: `GET ${one}/shares`,
      needs: write,
      summary: "Those links, the newest first",
      answer: "ShareLinks",
      async run({ id, user, request }) {
        const all = await links.list(user, kind, id)
        return { items: all.map((link) => withUrl(link, request)) }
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
