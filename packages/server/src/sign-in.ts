import { SignIn } from "@quoin/auth"
import { tidyName } from "@quoin/auth/accounts"
import type { User, Visitor } from "@quoin/core"
import type { Translator } from "@quoin/core/words"
import { type Engine, SIGN_IN_MAIL, urlsOf } from "@quoin/engine"
import type { Site } from "@quoin/site"
import type { Store } from "@quoin/store"
import type { Request } from "express"

/** In the language that a user has chosen, or else the browser's. */
export function translatorFor(site: Site, request: Request, chosen?: string | null): Translator {
  return site.translator(chosen ?? (request.acceptsLanguages(...site.adminLanguages) || "en"))
}

export function signInsOf(
  site: Site,
  { store, jobs, signInLinks, log }: Pick<Engine, "store" | "jobs" | "signInLinks" | "log">,
): { staff: SignIn; visitors?: SignIn } {
  const { providers, patterns, visitors } = site.config.signIn ?? {}
  const optionsFor = (audience: "staff" | "visitors") => ({
    audience,
    providers,
    patterns,
    name: site.name,
    accounts: signInLinks.accounts,
    send: signInLinks.send,
    queue: (request: { email: string; next: string; language: string }) =>
      jobs.add(SIGN_IN_MAIL, { ...request, purpose: audience, site: site.key }, { title: request.email }),
    translator: (request: Request) => translatorFor(site, request),
    // Only the message: a provider's error may carry the codes that were exchanged.
    onError: (error: unknown) => log.error(`Signing in failed: ${error}`),
  })
  const staff = new SignIn({ ...optionsFor("staff"), url: async () => (await urlsOf({ site, store })).admin })
  if (!visitors) return { staff }
  const url = async () => new URL("_auth/", (await urlsOf({ site, store })).site)
  const home = ({ baseUrl }: Request) => baseUrl.slice(0, -"_auth".length)
  return { staff, visitors: new SignIn({ ...optionsFor("visitors"), url, home, registers: visitors !== "invited" }) }
}

/** Who is behind a request to the site. It is read anew each time, so that a removal holds at once in every process. */
export async function identifyVisitor(store: Store, signIn: SignIn, request: Request): Promise<Visitor | undefined> {
  const user = await signIn.identify(request)
  return user && (await store.visitors.withGroups([user]))[0]
}

/** Who is behind a request to the admin. */
export async function identify(site: Site, store: Store, signIn: SignIn, request: Request): Promise<User | undefined> {
  const { currentUser } = site.config.signIn ?? {}
  if (!currentUser) return signIn.identify(request)
  const byToken = /^Bearer /i.test(request.get("authorization") ?? "") && (await signIn.identify(request))
  if (byToken) return byToken
  const own = await currentUser(request)
  if (!own || own.sites?.length === 0) return undefined
  const { email, role, subtree = null } = own
  const [page] = await store.tree.find("id", subtree && site.sites.size > 1 ? [subtree] : [])
  const sites = page ? [page.site] : own.sites
  const name = tidyName(own.name)
  if (name) await store.users.noteName(email, name)
  return {
    id: email,
    email,
    ...(name && { name }),
    role,
    subtree,
    ...(sites && { sites }),
    active: true,
    language: null,
  }
}
