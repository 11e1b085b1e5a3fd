// The front end: a Hono application that keeps each page that it has made until a webhook names it.
import { type Context, Hono } from "hono"
import { html } from "hono/html"
import { ApiError, createClient, verifyWebhook, WebhookError } from "quoin/client"
import { content, draftNotice, layout, type Markup, note, noteList, type Site } from "./views.ts"

export function frontEnd(cms: string, webhookSecret: string): Hono {
  const quoin = createClient<Site>({ url: cms })
  const app = new Hono()
  /** By path. Each webhook starts a new map, so a page that was being made meanwhile is left in the old one. */
  let kept = new Map<string, string>()

  async function show(c: Context, title: string, body: Markup, noindex = false): Promise<Response> {
    return c.html(layout(await quoin.menu("main"), title, body, noindex))
  }

  app.post("/webhook", async (c) => {
    const { data } = await verifyWebhook(c.req.raw, webhookSecret)
    kept = new Map(data.all ? [] : kept)
    for (const url of data.urls) kept.delete(new URL(url).pathname)
    console.log(`Changed: ${[...data.urls, ...(data.all ? ["and maybe any other"] : [])].join(" ")}`)
    return c.body(null, 204)
  })

  app.get("/preview", async (c) => {
    c.header("Cache-Control", "private, no-store")
    c.header("X-Robots-Tag", "noindex")
    // The token is in the address.
    c.header("Referrer-Policy", "no-referrer")
    const draft = await quoin.preview(c.req.query("token") ?? "")
    if (!draft) return c.text("This preview link does not work. Ask for a new one.", 410)
    return draft.kind === "page"
      ? show(c, draft.page.title, html`${draftNotice}${content(draft.page)}`)
      : show(c, draft.entry.title, html`${draftNotice}${note(draft.entry)}`)
  })

  // Quoin's sitemap names the pages at their addresses here.
  app.get("/:file{sitemap(?:-\\d+)?\\.xml}", async (c) => {
    const sitemap = await fetch(new URL(c.req.param("file"), cms))
    if (sitemap.status === 404) return c.notFound()
    if (!sitemap.ok) throw new Error(`The sitemap has answered ${sitemap.status}.`)
    return c.body(await sitemap.text(), 200, { "Content-Type": "application/xml" })
  })

  app.get("*", async (c, next) => {
    const { pathname, search } = new URL(c.req.url)
    const pages = kept
    const known = !search && pages.get(pathname)
    if (known) return c.html(known)
    const redirect = await quoin.redirect(pathname + search)
    if (redirect) {
      // Browsers would keep a 301 for good, and a page may move back.
      c.header("Cache-Control", "no-cache")
      return c.redirect(redirect.to, redirect.status)
    }
    await next()
    if (c.res.ok && !search) pages.set(pathname, await c.res.clone().text())
    return c.res
  })

  app.get("/notes/:slug/", async (c) => {
    const [found] = (await quoin.entries("notes", { where: { slug: c.req.param("slug") } })).items
    return found ? show(c, found.title, note(found)) : c.notFound()
  })

  app.get("*", async (c) => {
    const { pathname, search } = new URL(c.req.url)
    const page = await quoin.page(pathname)
    if (!page) return c.notFound()
    // Webhooks name a page by its own spelling only.
    if (new URL(page.url).pathname !== pathname) return c.redirect(page.url + search)
    if (pathname !== "/notes/") return show(c, page.title, content(page), page.noindex)
    const { items, next } = await quoin.entries("notes", { limit: 10, cursor: c.req.query("cursor") })
    return show(c, page.title, html`${content(page)}${noteList(items, next)}`, page.noindex)
  })

  app.notFound((c) => {
    c.status(404)
    return show(c, "Not found", html`<p>There is no page at this address.</p>`)
  })

  app.onError((error, c) => {
    if (error instanceof WebhookError) return c.text(error.message, 401)
    if (error instanceof ApiError && error.status === 400) return c.text(error.message, 400)
    console.error(error)
    return c.text("The content is not available just now.", 502)
  })

  return app
}
