import { startSite } from "./site.ts"

/** A site that visitors can sign in to, with the group “Board”, one of its members, and a visitor who is in no group. */
export async function startMembersSite(overrides = {}, options = {}) {
  const site = await startSite({ signIn: { visitors: true }, ...overrides }, options)
  const { quoin } = site

  /** Follows a sign-in link on this server, whatever `url` the site has, and gives a `visit` that sends the session's cookie. */
  async function enter(link: string) {
    const response = await fetch(new URL(new URL(link).pathname, site.url), { method: "POST", redirect: "manual" })
    const [cookie] = response.headers.getSetCookie()[0].split(";")
    return (path: string, init = {}) => site.visit(path, { ...init, headers: { cookie, ...init.headers } })
  }

  async function signIn(email: string, groups: string[] = []) {
    const { id } = await quoin.visitors.add({ email, groups })
    return Object.assign(await enter(await quoin.visitors.signInLink(id)), { id })
  }

  const board = await quoin.visitorGroups.add("Board")
  const asMember = await signIn("member@example.com", [board.id])
  const asVisitor = await signIn("visitor@example.com")
  return { ...site, board, forBoard: { groups: [board.id] }, enter, signIn, asMember, asVisitor }
}
