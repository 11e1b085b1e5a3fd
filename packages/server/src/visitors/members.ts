// Turns away those who may not read a page.
import { noticeScreen } from "@quoin/auth"
import { mayRead, type Ruled } from "@quoin/engine"
import { html } from "@quoin/render"
import { identify, type Visit } from "@quoin/site"
import type { Response } from "express"
import { forbidden } from "./error-pages.ts"
import { isRead, type Serving, secure, sendPrivate } from "./responses.ts"

/**
 * Whether the visitor may read one of these lineages. If a stranger may not, whatever is answered is for them alone,
 * whichever header the surrounding application has set.
 */
export async function admit(visit: Visit, response: Response, ...lines: (readonly Ruled[])[]): Promise<boolean> {
  if (lines.some((line) => mayRead({}, line))) return true
  visit.cacheable = false
  response.set({ "Cache-Control": "private, no-store", "X-Robots-Tag": "noindex" }).vary("Cookie")
  for (const name of response.getHeaderNames())
    if (/cdn-cache-control$|^surrogate-control$/.test(name)) response.removeHeader(name)
  if (!visit.reader) await identify(visit)
  return lines.some((line) => mayRead(visit, line))
}

/** Leads a stranger to signing in and back. Whoever is signed in, or cannot be, gets the site's page for a 403. */
export async function turnAway(serving: Serving, visit: Visit, response: Response): Promise<void> {
  const { host, request, base } = visit
  if (visit.reader && !host.site.config.forbidden) return sendNotForYou(visit, response)
  if (visit.reader || !host.identifyVisitor) return forbidden(serving, request, response, base)
  const signIn = `${base}/_auth/sign-in?next=${encodeURIComponent(request.originalUrl)}`
  if (isRead(request)) return secure(response).redirect(302, signIn)
  // A redirect would lose what has been typed.
  const { t, language } = host.site.translator(visit.language)
  const advice = html`<p>${t`Nothing has been sent. Sign in in another tab, then go back and send the form again.`}</p>
    <p><a href="${signIn}" target="_blank">${t`Open the sign-in page`}</a></p>`
  sendPrivate(response.status(403), noticeScreen(t`Not signed in`, advice, language))
}

/** They may have signed in with another address than the one that is in the group, so they need a way out. */
async function sendNotForYou(visit: Visit, response: Response): Promise<void> {
  const { host, base } = visit
  const { t, language } = host.site.translator(visit.language)
  const email = (await identify(visit))?.email ?? ""
  const advice = html`<p>${t`You are signed in as ${email}, and it is only for certain groups.`}</p>
    <form method="post" action="${base}/_auth/sign-out"><button>${t`Sign out`}</button></form>
    <p><a href="${base}/">${t`Go to the home page`}</a></p>`
  sendPrivate(response.status(403), noticeScreen(t`You may not see this page`, advice, language))
}

const warned = new WeakMap<Serving["host"], Set<string>>()

/** For `quoin dev`: hiding a page's HTML is no protection. It says so once for each page type. */
export function warnOfVisitor({ host, delivery }: Serving, { type, path }: { type: string; path: string }): void {
  const types = warned.get(host) ?? new Set()
  if (types.has(type)) return
  warned.set(host, types.add(type))
  delivery.log.warn(
    `The page ${path} reads visitor(), but has no access rule. Whatever its template hides, anyone still gets from ` +
      "/_api, the search and its downloads. To keep it for members, choose “Who can see it…” in the admin’s tree of pages.",
  )
}
