// The table is written by hand. One that was read from the routes' declarations could not find a wrong declaration.
import { formBuilder } from "@quoin/forms/builder"
import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { failedJob, failingMail } from "../../../../test/support/jobs.ts"
import { quadrants } from "../../../../test/support/pictures.ts"
import { bodyOf, routesOf } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"

const ANYONE = ["author", "editor", "admin", "limited author", "limited editor", "stranger"]
const USERS = ["author", "editor", "admin", "limited author", "limited editor"]
const UNLIMITED_USERS = ["author", "editor", "admin"]
const EDITORS = ["editor", "admin", "limited editor"]
const UNLIMITED_EDITORS = ["editor", "admin"]
const ADMINS = ["admin"]

const LET_IN = {
  "GET /sign-in": ANYONE,
  "POST /sign-in": ANYONE,
  "GET /sign-in/:link": ANYONE,
  "POST /sign-in/:link": ANYONE,
  "POST /sign-out": ANYONE,

  "GET /api/pages": USERS,
  "GET /api/links": USERS,
  "GET /api/reviews": USERS,
  "POST /api/pages": USERS,
  "GET /api/pages/:id": USERS,
  "PATCH /api/pages/:id": USERS,
  "DELETE /api/pages/:id": EDITORS,
  "POST /api/consequences": EDITORS,
  "POST /api/pages/:id/move": EDITORS,
  "POST /api/pages/:id/duplicate": USERS,
  "GET /api/pages/:id/translations": USERS,
  "POST /api/pages/:id/translate": USERS,
  "GET /api/pages/:id/original": USERS,
  "GET /api/pages/:id/uses": USERS,
  "POST /api/pages/:id/presence": USERS,
  "GET /api/pages/:id/live": USERS,
  "POST /api/pages/:id/live": USERS,
  "POST /api/pages/:id/publish": EDITORS,
  "POST /api/pages/:id/unpublish": EDITORS,
  "POST /api/pages/:id/republish": EDITORS,
  "POST /api/pages/:id/schedule": EDITORS,
  "GET /api/pages/:id/review": USERS,
  "POST /api/pages/:id/request-review": USERS,
  "POST /api/pages/:id/withdraw-review": USERS,
  "POST /api/pages/:id/approve": EDITORS,
  "POST /api/pages/:id/send-back": EDITORS,
  "POST /api/pages/:id/discard": USERS,
  "GET /api/pages/:id/revisions": USERS,
  "GET /api/pages/:id/revisions/:version": USERS,
  "GET /api/pages/:id/revisions/:version/changes": USERS,
  "POST /api/pages/:id/restore": USERS,
  "GET /api/pages/:id/warnings": USERS,
  "GET /api/pages/:id/threads": USERS,
  "POST /api/pages/:id/threads": USERS,
  "GET /api/pages/:id/readers": USERS,
  "GET /api/pages/:id/preview": USERS,
  "POST /api/pages/:id/preview": USERS,
  "POST /api/pages/:id/share": USERS,
  "GET /api/pages/:id/shares": USERS,
  "DELETE /api/pages/:id/shares/:share": USERS,

  "GET /api/shared": USERS,
  "POST /api/shared": UNLIMITED_USERS,
  "GET /api/shared/export.csv": USERS,
  "GET /api/shared/:id": USERS,
  "PATCH /api/shared/:id": UNLIMITED_USERS,
  "DELETE /api/shared/:id": UNLIMITED_EDITORS,
  "GET /api/shared/:id/uses": USERS,
  "POST /api/shared/:id/presence": USERS,
  "GET /api/shared/:id/live": USERS,
  "POST /api/shared/:id/live": USERS,
  "POST /api/shared/:id/publish": UNLIMITED_EDITORS,
  "POST /api/shared/:id/unpublish": UNLIMITED_EDITORS,
  "POST /api/shared/:id/republish": UNLIMITED_EDITORS,
  "POST /api/shared/:id/schedule": UNLIMITED_EDITORS,
  "GET /api/shared/:id/review": USERS,
  "POST /api/shared/:id/request-review": UNLIMITED_USERS,
  "POST /api/shared/:id/withdraw-review": UNLIMITED_USERS,
  "POST /api/shared/:id/approve": UNLIMITED_EDITORS,
  "POST /api/shared/:id/send-back": UNLIMITED_EDITORS,
  "POST /api/shared/:id/discard": UNLIMITED_USERS,
  "GET /api/shared/:id/revisions": USERS,
  "GET /api/shared/:id/revisions/:version": USERS,
  "GET /api/shared/:id/revisions/:version/changes": USERS,
  "POST /api/shared/:id/restore": UNLIMITED_USERS,
  "GET /api/shared/:id/warnings": USERS,
  "GET /api/shared/:id/threads": USERS,
  "POST /api/shared/:id/threads": USERS,
  "GET /api/shared/:id/readers": USERS,
  "GET /api/shared/:id/preview": USERS,
  "POST /api/shared/:id/preview": UNLIMITED_USERS,
  "POST /api/shared/:id/share": UNLIMITED_USERS,
  "GET /api/shared/:id/shares": UNLIMITED_USERS,
  "DELETE /api/shared/:id/shares/:share": UNLIMITED_USERS,

  "GET /api/starters": USERS,
  "GET /api/starters/offered": USERS,
  "POST /api/starters": UNLIMITED_EDITORS,
  "GET /api/starters/:id": USERS,
  "PATCH /api/starters/:id": UNLIMITED_EDITORS,
  "DELETE /api/starters/:id": UNLIMITED_EDITORS,
  "GET /api/starters/:id/uses": USERS,
  "POST /api/starters/:id/presence": USERS,
  "GET /api/starters/:id/live": USERS,
  "POST /api/starters/:id/live": USERS,
  "GET /api/starters/:id/revisions": USERS,
  "GET /api/starters/:id/revisions/:version": USERS,
  "GET /api/starters/:id/revisions/:version/changes": USERS,
  "POST /api/starters/:id/restore": UNLIMITED_EDITORS,
  "GET /api/starters/:id/preview": USERS,
  "POST /api/starters/:id/preview": UNLIMITED_EDITORS,

  "GET /api/collections/contracts": ADMINS,
  "POST /api/collections/contracts": ADMINS,
  "GET /api/collections/contracts/export.csv": ADMINS,
  "POST /api/collections/contracts/import": ADMINS,
  "GET /api/collections/contracts/:id": ADMINS,
  "PATCH /api/collections/contracts/:id": ADMINS,
  "DELETE /api/collections/contracts/:id": ADMINS,
  "GET /api/collections/contracts/:id/translations": ADMINS,
  "POST /api/collections/contracts/:id/translate": ADMINS,
  "GET /api/collections/contracts/:id/original": ADMINS,
  "GET /api/collections/contracts/:id/uses": ADMINS,
  "POST /api/collections/contracts/:id/presence": ADMINS,
  "GET /api/collections/contracts/:id/live": ADMINS,
  "POST /api/collections/contracts/:id/live": ADMINS,
  "POST /api/collections/contracts/:id/publish": ADMINS,
  "POST /api/collections/contracts/:id/unpublish": ADMINS,
  "POST /api/collections/contracts/:id/republish": ADMINS,
  "POST /api/collections/contracts/:id/schedule": ADMINS,
  "GET /api/collections/contracts/:id/review": ADMINS,
  "POST /api/collections/contracts/:id/request-review": ADMINS,
  "POST /api/collections/contracts/:id/withdraw-review": ADMINS,
  "POST /api/collections/contracts/:id/approve": ADMINS,
  "POST /api/collections/contracts/:id/send-back": ADMINS,
  "POST /api/collections/contracts/:id/discard": ADMINS,
  "GET /api/collections/contracts/:id/revisions": ADMINS,
  "GET /api/collections/contracts/:id/revisions/:version": ADMINS,
  "GET /api/collections/contracts/:id/revisions/:version/changes": ADMINS,
  "POST /api/collections/contracts/:id/restore": ADMINS,
  "GET /api/collections/contracts/:id/warnings": ADMINS,
  "GET /api/collections/contracts/:id/threads": ADMINS,
  "POST /api/collections/contracts/:id/threads": ADMINS,
  "GET /api/collections/contracts/:id/readers": ADMINS,
  "GET /api/collections/contracts/:id/preview": ADMINS,
  "POST /api/collections/contracts/:id/preview": ADMINS,
  "POST /api/collections/contracts/:id/share": ADMINS,
  "GET /api/collections/contracts/:id/shares": ADMINS,
  "DELETE /api/collections/contracts/:id/shares/:share": ADMINS,

  "GET /api/collections/rooms": USERS,
  "POST /api/collections/rooms": UNLIMITED_EDITORS,
  "GET /api/collections/rooms/export.csv": USERS,
  "POST /api/collections/rooms/import": UNLIMITED_EDITORS,
  "GET /api/collections/rooms/:id": USERS,
  "PATCH /api/collections/rooms/:id": UNLIMITED_EDITORS,
  "DELETE /api/collections/rooms/:id": UNLIMITED_EDITORS,
  "GET /api/collections/rooms/:id/uses": USERS,
  "POST /api/collections/rooms/:id/presence": USERS,
  "GET /api/collections/rooms/:id/live": USERS,
  "POST /api/collections/rooms/:id/live": USERS,

  "GET /api/collections/submissions": EDITORS,
  "GET /api/collections/submissions/export.csv": EDITORS,
  "GET /api/collections/submissions/:id": EDITORS,
  "GET /api/collections/submissions/:id/attachments": EDITORS,
  "GET /api/collections/submissions/:id/attachments/:file": EDITORS,
  "DELETE /api/collections/submissions/:id": UNLIMITED_EDITORS,
  "GET /api/collections/submissions/:id/uses": EDITORS,
  "POST /api/collections/submissions/:id/presence": EDITORS,
  "GET /api/collections/submissions/:id/live": EDITORS,
  "POST /api/collections/submissions/:id/live": EDITORS,

  "GET /api/inbox": EDITORS,
  "GET /api/inbox/overview": EDITORS,
  "POST /api/inbox/marks": EDITORS,
  "POST /api/inbox/retention": UNLIMITED_EDITORS,
  "GET /api/inbox/:id": EDITORS,
  "POST /api/inbox/:id/replies": EDITORS,
  "GET /api/mentions": USERS,
  "PATCH /api/threads/:id": USERS,
  "POST /api/threads/:id/comments": USERS,
  "PATCH /api/threads/:id/comments/:comment": USERS,
  "DELETE /api/threads/:id/comments/:comment": USERS,
  "GET /api/releases": USERS,
  "POST /api/releases": USERS,
  "GET /api/releases/:id": USERS,
  "PATCH /api/releases/:id": USERS,
  "DELETE /api/releases/:id": USERS,
  "POST /api/releases/:id/items": USERS,
  "DELETE /api/releases/:id/items/:item": USERS,
  "POST /api/releases/:id/check": EDITORS,
  "POST /api/releases/:id/publish": EDITORS,
  "POST /api/releases/:id/schedule": EDITORS,

  "GET /api/redirects": UNLIMITED_EDITORS,
  "POST /api/redirects": UNLIMITED_EDITORS,
  "POST /api/redirects/import": UNLIMITED_EDITORS,
  "DELETE /api/redirects/:id": UNLIMITED_EDITORS,
  "GET /api/trash": EDITORS,
  "POST /api/trash/:id/restore": EDITORS,
  "DELETE /api/trash/:id": UNLIMITED_EDITORS,

  "GET /api/media": USERS,
  "POST /api/images": USERS,
  "POST /api/files": USERS,
  "GET /api/media/:id": USERS,
  "GET /api/images/:id": USERS,
  "PATCH /api/media/:id": UNLIMITED_EDITORS,
  "DELETE /api/media/:id": UNLIMITED_EDITORS,
  "DELETE /api/images/:id": UNLIMITED_EDITORS,
  "POST /api/media/:id/replace": UNLIMITED_EDITORS,
  "POST /api/media/move": UNLIMITED_EDITORS,
  "POST /api/media-folders": USERS,
  "DELETE /api/media-folders": UNLIMITED_EDITORS,
  "GET /api/media/:id/versions": USERS,
  "POST /api/media/:id/versions/:earlier/restore": UNLIMITED_EDITORS,
  "DELETE /api/media/:id/versions/:earlier": UNLIMITED_EDITORS,
  "GET /api/media/:id/address": USERS,
  "GET /api/media/:id/reach": UNLIMITED_EDITORS,
  "GET /api/media/:id/uses": USERS,
  "GET /api/media/:id/original": USERS,
  "GET /api/media/:id/preview": USERS,
  "POST /api/formats": USERS,

  "GET /api/account": USERS,
  "GET /api/names": USERS,
  "GET /api/search": USERS,
  "GET /api/recent": USERS,
  "GET /api/scheduled": USERS,
  "GET /api/broken-links": USERS,
  "PATCH /api/account": USERS,
  "POST /api/account/tokens": USERS,
  "GET /api/account/credentials": USERS,
  "DELETE /api/account/credentials/:credential": USERS,
  "POST /api/pages/:id/restrict": EDITORS,
  "GET /api/visitors": ADMINS,
  "POST /api/visitors": ADMINS,
  "POST /api/visitors/invite": ADMINS,
  "PATCH /api/visitors/:id": ADMINS,
  "DELETE /api/visitors/:id": ADMINS,
  "GET /api/visitor-groups": USERS,
  "POST /api/visitor-groups": ADMINS,
  "PATCH /api/visitor-groups/:id": ADMINS,
  "DELETE /api/visitor-groups/:id": ADMINS,

  "GET /api/users": ADMINS,
  "POST /api/users": ADMINS,
  "PATCH /api/users/:id": ADMINS,
  "GET /api/users/:id/credentials": ADMINS,
  "DELETE /api/users/:id/credentials/:credential": ADMINS,
  "GET /api/log": ADMINS,
  "GET /api/jobs": ADMINS,
  "POST /api/jobs/:id/retry": ADMINS,
  "DELETE /api/jobs/:id": ADMINS,
  "GET /api/sites": USERS,
  "GET /api/openapi.json": USERS,
  "POST /api/actions/toolbar/stamp": UNLIMITED_EDITORS,
  "POST /api/actions/bulk/stamp": UNLIMITED_EDITORS,

  "GET /": USERS,
  "GET /assets/:name": USERS,
  "GET /edit-link.js": USERS,
  "GET /pages": USERS,
  "GET /pages/:id": USERS,
  "GET /media": USERS,
  "GET /releases": USERS,
  "GET /releases/:id": USERS,
  "GET /releases/:id/preview": USERS,
  "GET /redirects": UNLIMITED_EDITORS,
  "GET /trash": EDITORS,
  "GET /users": ADMINS,
  "GET /visitors": ADMINS,
  "GET /visitor-groups": ADMINS,
  "GET /log": ADMINS,
  "GET /jobs": ADMINS,
  "GET /account": USERS,
  "GET /shared": USERS,
  "GET /shared/:id": USERS,
  "GET /starters": USERS,
  "GET /starters/:id": USERS,
  "GET /collections/contracts": ADMINS,
  "GET /collections/contracts/:id": ADMINS,
  "GET /collections/rooms": USERS,
  "GET /collections/rooms/:id": USERS,
  "GET /collections/submissions": EDITORS,
  "GET /collections/submissions/:id": EDITORS,
  "GET /screens/report": ADMINS,
  "POST /screens/report": ADMINS,
}

/** These need a provider. The tests of signing in have one. */
const OAUTH = ["GET /oauth/:provider", "GET /oauth/:provider/callback"]

const stamp = { title: "Stamp", kinds: ["page"], run: () => undefined }
const provides = {
  screens: { report: { title: "Report", role: "admin", render: () => html`` } },
  toolbarActions: { stamp },
  bulkActions: { stamp },
}

const start = () =>
  startSite({
    languages: ["en", "de"],
    collections: [
      { name: "contracts", translatable: true, access: { read: "admin" } },
      { name: "rooms", drafts: false },
    ],
    extensions: [formBuilder(), { name: "office", provides }],
    services: { mail: failingMail },
    signIn: { visitors: true },
  })

const emailOf = (who: string) => `${who.replace(" ", "-")}@example.com`

/** Gives a function that makes a request which succeeds for whoever is let in. Its pages are the limited users' own. */
async function requestsTo({ quoin, api, url, tokens }, root: string) {
  const picture = await quadrants(40, 20).png().toBuffer()
  let width = 40
  const newPicture = () =>
    quadrants(++width * 2, 20)
      .png()
      .toBuffer()
  const guest = await quoin.users.add("guest@example.com", "author")
  const documents = (kind) =>
    kind === "pages" ? quoin.pages : quoin.collection(kind === "starters" ? "_starters" : kind)
  const inputFor = (kind) => ({ title: "New", ...(kind === "pages" && { parent: root }) })

  async function add(kind: string): Promise<string> {
    if (kind === "media" || kind === "images") return (await quoin.media.addImage(await newPicture(), "photo.png")).id
    if (kind === "redirects") return (await quoin.redirects.set({ from: "/old/", to: "/new/" })).id
    if (kind === "releases") return (await quoin.releases.create({ title: "Spring", items: [await add("pages")] })).id
    if (kind === "visitors") return (await quoin.visitors.add({ email: "visitor@example.com" })).id
    if (kind === "visitor-groups") return (await quoin.visitorGroups.add(crypto.randomUUID())).id
    if (kind === "users") return guest.id
    if (kind === "threads") return (await api("POST", `/pages/${root}/threads`, { text: "Why?" })).body.id
    if (kind === "jobs") return String(await failedJob(quoin))
    if (kind === "inbox")
      return (await quoin.inbox.receive({ pageId: root, answers: { email: "v@example.com" } }, [])).id
    if (kind === "submissions") return (await documents(kind).create({ fields: { form: "Ask", pageId: root } })).id
    if (kind !== "trash") return (await documents(kind).create(inputFor(kind))).id
    const id = await add("pages")
    await quoin.pages.delete(id)
    return id
  }

  const kept = new Map<string, string>()
  async function idFor(route: string, kind: string): Promise<string> {
    if (/(-review|approve|send-back)$/.test(route)) return (await documents(kind).requestReview(await add(kind))).id
    const usesItUp = /^DELETE .*:id$|translate$|releases|trash|jobs/.test(route)
    if (usesItUp) return add(kind)
    if (!kept.has(kind)) kept.set(kind, await add(kind))
    if (/(discard|republish)$/.test(route)) await documents(kind).publish(kept.get(kind))
    if (route.endsWith("republish")) await documents(kind).unpublish(kept.get(kind))
    return kept.get(kind)
  }

  async function credentialOf(email: string): Promise<string> {
    await quoin.users.createToken(email, "Spare")
    return (await quoin.users.credentials(email)).find(({ label }) => label === "Spare").id
  }

  async function attachmentOf(id: string): Promise<string> {
    const attachments = quoin.attachments("submissions")
    await attachments.add([{ name: "photo.png", bytes: async () => picture }], async () => ({ id }))
    return (await attachments.list(id))[0].id
  }

  async function commentOf(thread: string, who: string): Promise<string> {
    const as = who === "stranger" ? "admin" : await quoin.users.createToken(emailOf(who))
    return (await api("POST", `/threads/${thread}/comments`, { text: "Mine" }, { as })).body.comments.at(-1).id
  }

  async function scriptName(): Promise<string> {
    const screen = await fetch(`${url}admin/`, { headers: { authorization: `Bearer ${tokens.admin}` } })
    return /src="\/admin\/assets\/(.*?)"/.exec(await screen.text())[1]
  }

  function bodyFor(route: string, kind: string, who: string): BodyInit | undefined {
    if (!/^(POST|PATCH)/.test(route)) return undefined
    if (!route.includes("/api/")) return new URLSearchParams({ email: emailOf(who) })
    if (/(images|files|replace)$/.test(route)) {
      const form = new FormData()
      form.append("file", new Blob([picture]), "photo.png")
      return form
    }
    if (route.endsWith("/import")) {
      const form = new FormData()
      form.append("file", new Blob(["title,from,to\n"]), "list.csv")
      return form
    }
    const bodies: [RegExp, object][] = [
      [/media\/move$/, { ids: [], folder: "Town" }],
      [/media-folders$/, { name: "Town" }],
      [/move$/, { parent: root }],
      [/consequences$/, { action: "unpublish", ids: [root] }],
      [/translate$/, { language: "de" }],
      [/inbox\/marks$/, { unread: false }],
      [/inbox\/retention$/, { days: 30, forms: [] }],
      [/inbox\/:id\/replies$/, { subject: "Re", text: "Yes" }],
      [/(approve|send-back)$/, { version: 1, note: "Seen" }],
      [/(threads|comments|:comment)$/, { text: "Why?" }],
      [/threads\/:id$/, { resolved: true }],
      [/presence$/, { client: "tab" }],
      [/live$/, { client: "tab", caret: {}, texts: [] }],
      [/schedule$/, { publishAt: "2999-01-01T00:00:00Z" }],
      [/releases(\/:id)?$/, { title: "Spring" }],
      [/items$/, { items: [root] }],
      [/redirects$/, { from: "/old/", to: "/new/" }],
      [/account$/, { language: "en" }],
      [/users$/, { email: "new@example.com", role: "author" }],
      [/restrict$/, { rule: null }],
      [/visitors(\/invite)?$/, { email: "visitor@example.com" }],
      [/visitor-groups(\/:id)?$/, { name: crypto.randomUUID() }],
      [/stamp$/, { kind: "page", ids: [root] }],
      [/(pages|shared|starters|contracts|rooms)$/, inputFor(kind)],
      [/(pages|shared|starters|contracts|rooms)\/:id(\/restore|\/preview)?$/, { version: 1 }],
    ]
    const [, body = {}] = bodies.find(([pattern]) => pattern.test(route)) ?? []
    return new Blob([JSON.stringify(body)], { type: "application/json" })
  }

  return async (route: string, who: string) => {
    const [method, pattern] = route.split(" ")
    const [, kind] = /^(?:\/api)?(?:\/collections)?\/([\w-]*)/.exec(pattern)
    const id = pattern.includes(":id") && (await idFor(route, kind))
    const values = {
      ":id": () => id,
      ":version": () => 1,
      ":item": async () => (await quoin.releases.get(id)).items[0].id,
      ":name": scriptName,
      ":comment": () => commentOf(id, who),
      ":earlier": async () => (await quoin.media.replace(id, await newPicture(), "new.png")).previousVersion,
      ":file": () => attachmentOf(id),
      ":link": async () => (await quoin.users.signInLink(guest.email)).split("/").at(-1),
      ":credential": () => credentialOf(id || who === "stranger" ? guest.email : emailOf(who)),
      ":share": async () => (await api("POST", `${pattern.slice(4, pattern.indexOf(":"))}${id}/share`)).body.id,
    }
    let path = route === "DELETE /api/media-folders" ? `${pattern}?name=Town` : pattern
    if (route.endsWith("/live")) path += "?client=tab"
    for (const name of pattern.match(/:\w+/g) ?? []) path = path.replace(name, await values[name]())
    return { method, path, body: bodyFor(route, kind, who) }
  }
}

test("the table has every route of the admin, and no other", async () => {
  const { quoin } = await start()
  const routes = new Set(routesOf(quoin.admin).map(({ method, path }) => `${method} ${path}`))
  expect([...routes].sort()).toEqual([...Object.keys(LET_IN), ...OAUTH].sort())
})

test("each route works for those whom the table lets in, and refuses all others", { timeout: 180_000 }, async () => {
  const site = await start()
  const { quoin, url, publish } = site
  const root = await publish({ title: "Mine" })
  const tokens = { ...site.tokens, stranger: "none" }
  for (const role of ["author", "editor"]) {
    const { email } = await quoin.users.add(emailOf(`limited ${role}`), role, { subtree: root.id })
    tokens[`limited ${role}`] = await quoin.users.createToken(email)
  }
  const requestFor = await requestsTo(site, root.id)

  async function verdictOn({ method, path, body }, who: string) {
    const headers = { authorization: `Bearer ${tokens[who]}` }
    const response = await fetch(`${url}admin${path}`, { method, body, headers, redirect: "manual" })
    await bodyOf(response)
    return response.status < 400 ? "let in" : response.status
  }

  for (const [route, letIn] of Object.entries(LET_IN)) {
    const refused = ANYONE.filter((who) => !letIn.includes(who))
    const request = await requestFor(route, "stranger")
    for (const who of refused) {
      expect.soft(await verdictOn(request, who), `${route} as ${who}`).toBe(who === "stranger" ? 401 : 403)
    }
    for (const who of letIn) {
      expect.soft(await verdictOn(await requestFor(route, who), who), `${route} as ${who}`).toBe("let in")
    }
  }
})
