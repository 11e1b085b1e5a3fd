import { html } from "@quoin/render"
import { expect, test, vi } from "vitest"
import { startMembersSite } from "../../../../test/support/members.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"

const SIGNED_IN = { groups: [] }
const statuses = (path: string, ...visits) => Promise.all(visits.map(async (visit) => (await visit(path)).status))
const textOf = async (response: Promise<Response>) => (await response).text()
const withTemplate = (template) => ({ pageTypes: [{ ...config.pageTypes[0], template }] })

test("a stranger is led to sign in and back, under a prefix too, and a visitor outside the group gets the 403 page", async () => {
  const mails = []
  const forbidden = async ({ visitor, url }) => html`Not for ${(await visitor()).email}. ${url("/")}`
  const services = { mail: () => async (mail) => void mails.push(mail) }
  const site = await startSite({ url: "https://example.com/club/", signIn: { visitors: true }, forbidden, services })
  const { quoin, publish, visit } = site
  const local = (link: string) => new URL(new URL(link).pathname, site.url)
  const area = await publish({ title: "Über uns" })
  await publish({ title: "Minutes", parent: area.id, staticPath: "/minutes/", content: { main: [text("Secret")] } })
  expect((await visit("/minutes/")).status).toBe(200)
  await quoin.pages.restrict(area.id, SIGNED_IN)

  const turned = await visit("/minutes/?year=2026")
  expect(turned.status).toBe(302)
  expect(turned.headers.get("cache-control")).toBe("private, no-store")
  const form = new URL(turned.headers.get("location"), site.url)
  expect(form.pathname).toBe("/club/_auth/sign-in")
  const body = new URLSearchParams({ email: "new@example.com", next: form.searchParams.get("next") })
  await fetch(form, { method: "POST", body })
  await vi.waitFor(() => expect(mails).toHaveLength(1), 10_000)
  const entered = await fetch(local(/https:\S+/.exec(mails[0].text)[0]), { method: "POST", redirect: "manual" })
  expect(entered.headers.get("location")).toBe("/club/minutes/?year=2026")
  const headers = { cookie: entered.headers.getSetCookie()[0].split(";")[0] }
  expect(await textOf(visit("/minutes/", { headers }))).toContain("Secret")

  await quoin.pages.restrict(area.id, { groups: [(await quoin.visitorGroups.add("Board")).id] })
  const refused = await visit("/minutes/", { headers })
  expect([refused.status, await refused.text()]).toEqual([403, "Not for new@example.com. /club/"])
})

test("every rule on the way down holds, and a change to a visitor or a group holds at once", async () => {
  const { quoin, publish, visit, board, forBoard, signIn, asMember, asVisitor } = await startMembersSite()
  const choir = await quoin.visitorGroups.add("Choir")
  const area = await publish({ title: "Area" })
  const inner = await publish({ title: "Inner", parent: area.id })
  await quoin.pages.restrict(area.id, { groups: [board.id, choir.id] })
  await quoin.pages.restrict(inner.id, SIGNED_IN)
  const asSinger = await signIn("singer@example.com", [choir.id])
  expect(await statuses("/area/inner/", visit, asVisitor, asMember, asSinger)).toEqual([302, 403, 200, 200])
  await quoin.pages.restrict(inner.id, forBoard)
  expect(await statuses("/area/inner/", asMember, asSinger)).toEqual([200, 403])

  await quoin.visitors.update(asSinger.id, forBoard)
  await quoin.visitors.remove(asMember.id)
  expect(await statuses("/area/inner/", asMember, asSinger)).toEqual([302, 200])
  // The old session does not come back with a new account.
  await quoin.visitors.add({ email: "member@example.com", ...forBoard })
  expect(await statuses("/area/inner/", asMember)).toEqual([302])

  await quoin.visitorGroups.delete(board.id)
  const namesake = await quoin.visitorGroups.add("Board")
  await quoin.visitors.update(asSinger.id, { groups: [namesake.id, choir.id] })
  expect(await statuses("/area/inner/", visit, asVisitor, asSinger)).toEqual([302, 403, 403])

  const { id } = await quoin.users.add("limited@example.com", "editor", { subtree: (await publish({})).id })
  const staff = [await signIn("author@example.com"), await signIn("limited@example.com")]
  expect(await statuses("/area/inner/", ...staff)).toEqual([200, 403])
  await quoin.visitors.remove(id)
  expect((await quoin.users.get(id)).role).toBe("editor")
})

test("public pages stay cached for all, and name a members' page only if its rule says so", async () => {
  let renders = 0
  const template = async ({ menu, children }) => {
    renders++
    const titles = (items) => items.flatMap((item) => [item.title, ...titles(item.children ?? [])])
    return html`${titles(await menu("main")).join()} / ${titles(await children()).join()}`
  }
  const purged = []
  const cache = { control: "public, max-age=600", onChange: (changed) => void purged.push(changed) }
  const site = await startMembersSite({ ...withTemplate(template), cache, editLink: false })
  const { quoin, publish, visit, asMember, asVisitor, forBoard } = site
  const home = await publish({ title: "Home", staticPath: "/" })
  const area = await publish({ title: "Area", parent: home.id, menu: "main" })
  const inner = await publish({ title: "Inner", parent: area.id, menu: "main" })
  expect(await textOf(visit("/"))).toBe("Area,Inner / Area")
  await quoin.pages.restrict(area.id, SIGNED_IN)
  await quoin.pages.restrict(inner.id, forBoard)

  expect(await textOf(asMember("/area/"))).toBe("Area,Inner / Inner")
  expect(await textOf(asVisitor("/area/"))).toBe("Area / ")
  renders = 0
  for (const as of [asMember, visit, asVisitor]) expect(await textOf(as("/"))).toBe(" / ")
  expect(renders).toBe(1)

  await quoin.pages.restrict(area.id, { ...SIGNED_IN, listed: true })
  await quoin.pages.restrict(inner.id, { ...forBoard, listed: true })
  expect(await textOf(visit("/"))).toBe("Area / Area")
  expect(await textOf(asVisitor("/area/"))).toBe("Area,Inner / Inner")
  await vi.waitFor(() => expect(purged).toContainEqual({ all: true, urls: [] }), 10_000)
})

test("a download is for those who may read a page that has it, also once that page is gone", async () => {
  const { quoin, publish, visit, asMember, asVisitor, forBoard } = await startMembersSite()
  const file = await quoin.media.addFile(Buffer.from("Accounts"), "accounts.txt")
  const content = { main: [{ type: "download", data: { file: file.id } }] }
  const shared = await quoin.shared.publish((await quoin.shared.create({ title: "Files", content })).id)
  const area = await publish({ title: "Area" })
  const blocks = [{ type: "shared", data: { content: shared.id } }]
  const page = await publish({ title: "Files", parent: area.id, content: { main: blocks } })
  const [path] = /\/media\/[^"]+/.exec(await textOf(visit("/area/files/")))
  const verdicts = () => statuses(path, visit, asVisitor, asMember)
  expect((await visit(path)).headers.get("cache-control")).toContain("immutable")

  await quoin.pages.restrict(area.id, forBoard)
  expect(await verdicts()).toEqual([302, 403, 200])
  const part = await asMember(path, { headers: { range: "bytes=0-2" } })
  expect([await part.text(), part.headers.get("cache-control")]).toEqual(["Acc", "private, no-store"])
  expect((await visit(`/media/${file.id}/old/x`)).headers.get("location")).toContain("/_auth/sign-in")

  const open = await quoin.pages.create({ title: "Open", content })
  expect(await verdicts()).toEqual([302, 403, 200])
  await quoin.pages.publish(open.id)
  expect(await verdicts()).toEqual([200, 200, 200])
  await quoin.pages.unpublish(open.id)
  await quoin.pages.unpublish(area.id)
  expect(await verdicts()).toEqual([302, 403, 200])
  await quoin.pages.delete(page.id)
  expect(await verdicts()).toEqual([302, 403, 200])
})

test("a copy, a translation and a page back from the trash are no more open than the page was", async () => {
  const { quoin, publish, visit, asMember, forBoard } = await startMembersSite({ languages: ["en", "de"] })
  const { pages, trash } = quoin
  const home = await publish({ title: "en" })
  await pages.publish((await pages.translate(home.id, { language: "de" })).id)
  const area = await publish({ title: "Area", parent: home.id })
  const child = await publish({ title: "Child", parent: area.id })
  await pages.restrict(area.id, forBoard)
  const isClosed = async ({ id }) => {
    expect(await statuses((await pages.publish(id)).livePath, visit, asMember)).toEqual([302, 200])
  }
  await isClosed(await pages.duplicate(area.id))
  const translation = await pages.translate(area.id, { language: "de" })
  await isClosed(translation)
  expect(await pages.translate(child.id, { language: "de" })).toMatchObject({ restrictedBy: { id: translation.id } })

  await pages.delete(child.id)
  await pages.delete(area.id)
  await trash.restore(area.id)
  await isClosed(area)
  await pages.delete(area.id)
  await trash.purge(area.id)
  await trash.restore(child.id)
  await isClosed(child)
})

test("editors are told what a rule or a move opens and closes, and the site follows at once", async () => {
  const { quoin, api, publish, visit, forBoard } = await startMembersSite({ languages: ["en", "de"] })
  const { id: file } = await quoin.media.addFile(Buffer.from("Prices"), "prices.txt")
  const download = { type: "download", data: { file } }
  const area = await publish({ title: "Area", content: { main: [download] } })
  const child = await publish({ title: "Child", parent: area.id })
  await publish({ title: "Bereich", language: "de", translationOf: area.id })
  await publish({ title: "Links", content: { main: [text(`<p><a href="page:${child.id}">More</a></p>`)] } })
  const prices = await publish({ title: "Prices", content: { main: [download] } })
  async function told(plan: object) {
    const { items } = (await api("POST", "/consequences", plan, { as: "editor" })).body
    return Object.fromEntries(items.map(({ type, items }) => [type, items.map(({ title }) => title).join()]))
  }
  const restricting = (rule) => told({ action: "restrict", ids: [area.id], rule })

  expect(await restricting(forBoard)).toEqual({
    closed: "Area,Child",
    closedLinks: "Links",
    openTranslations: "Bereich",
    openDownloads: "Prices",
  })
  await api("POST", `/pages/${area.id}/restrict`, { rule: forBoard }, { as: "editor" })
  expect(await restricting({ ...forBoard, listed: true })).toEqual({})
  expect(await restricting(SIGNED_IN)).toEqual({ otherReaders: "Area,Child" })
  expect(await restricting(null)).toEqual({ opened: "Area,Child" })
  expect(await told({ action: "move", ids: [child.id], parent: null })).toMatchObject({ opened: "Child" })
  expect(await told({ action: "move", ids: [prices.id], parent: child.id })).toMatchObject({ closed: "Prices" })
  expect((await api("GET", "/pages?parent=")).body.items[0].accessRule).toEqual(forBoard)
  expect((await api("GET", `/pages?parent=${area.id}`)).body.items[0].restrictedBy.title).toBe("Area")

  await quoin.pages.publish((await quoin.pages.update(prices.id, { version: 1, staticPath: "/prices/" })).id)
  expect((await visit("/prices/")).status).toBe(200)
  await quoin.pages.move(prices.id, { parent: child.id })
  expect((await visit("/prices/")).status).toBe(302)

  for (const body of [{}, { rule: {} }, { rule: { groups: [], group: "x" } }, { rule: { groups: ["Board"] } }]) {
    expect((await api("POST", `/pages/${area.id}/restrict`, body)).status, JSON.stringify(body)).toBe(422)
  }
})

test("previews show a members' page as members get it, to the staff who may work on it", async () => {
  const template = async ({ page, children }) => html`${page.title}: ${(await children()).map(({ title }) => title)}`
  const { quoin, api, url, tokens, publish, forBoard } = await startMembersSite(withTemplate(template))
  const area = await publish({ title: "Area" })
  await publish({ title: "Child", parent: area.id })
  await quoin.pages.restrict(area.id, forBoard)
  expect((await api("POST", `/pages/${area.id}/preview`, { version: 1 })).body.html).toContain("Area: Child")

  const mine = await publish({ title: "Mine" })
  const release = await quoin.releases.create({ title: "Spring", items: [mine.id] })
  const { email } = await quoin.users.add("limited@example.com", "editor", { subtree: mine.id })
  const preview = (token: string) => {
    const headers = { authorization: `Bearer ${token}` }
    return fetch(`${url}admin/releases/${release.id}/site/area/`, { headers, redirect: "manual" })
  }
  expect(await textOf(preview(tokens.author))).toContain("Area: Child")
  expect((await preview(await quoin.users.createToken(email))).status).toBe(302)
})

test("without a sign-in for visitors no rule can be set, and those that there are stay closed", async () => {
  const before = await startMembersSite()
  const area = await before.publish({ title: "Area" })
  await before.quoin.pages.restrict(area.id, SIGNED_IN)
  await before.quoin.close()
  const { quoin, visit } = await startSite({}, { data: before.data })
  expect((await visit("/area/")).status).toBe(403)
  await expect(quoin.pages.restrict(area.id, SIGNED_IN)).rejects.toThrow("signIn.visitors")
  await quoin.pages.restrict(area.id, null)
  expect((await visit("/area/")).status).toBe(200)
})

test("in development, a template that reads visitor() on a page without a rule is warned of once", async () => {
  const template = async ({ visitor }) => html`${(await visitor())?.groups.map(({ name }) => name)}`
  const site = await startMembersSite({ ...withTemplate(template), editLink: false }, { development: true })
  const { quoin, publish, asMember, logs } = site
  const warnings = () => logs.filter(({ msg }) => msg.includes("visitor()")).map(({ msg }) => msg)
  await quoin.pages.restrict((await publish({ title: "Closed" })).id, SIGNED_IN)
  await publish({ title: "Open" })
  expect(await textOf(asMember("/closed/"))).toBe("Board")
  expect(warnings()).toEqual([])
  await statuses("/open/", asMember, asMember)
  expect(warnings()).toEqual([expect.stringContaining("The page /open/ reads visitor(), but has no access rule")])
})

test("without a template, the 403 page names the account and signs out, in the page's language", async () => {
  const { quoin, publish, asVisitor, forBoard } = await startMembersSite({ languages: ["en", "de"] })
  await quoin.pages.restrict((await publish({ title: "Vorstand", language: "de" })).id, forBoard)
  const refused = await asVisitor("/vorstand/")
  expect([refused.status, refused.headers.get("cache-control")]).toEqual([403, "private, no-store"])
  const page = await refused.text()
  expect(page).toContain("Sie sind als visitor@example.com angemeldet")
  await asVisitor(/action="([^"]+)"/.exec(page)[1], { method: "POST" })
  expect((await asVisitor("/vorstand/")).status).toBe(302)
})

test("on a site without mail, visitors are told to ask for an invitation, and not for the staff's command", async () => {
  const { visit } = await startSite({ signIn: { visitors: "invited" } })
  const page = await textOf(visit("/_auth/sign-in"))
  expect(page).toContain("an invitation link")
  expect(page).not.toContain("quoin user link")
})
