import { html } from "@quoin/render"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { startMailServer } from "../../../../test/support/mail.ts"
import { browser } from "../../../../test/support/servers.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"

test("a user who is limited to a subtree works in it, and on nothing else", async () => {
  const { quoin, publish, create, edit, api } = await startSite()
  const [mine, other, secret] = [
    await publish({ title: "Mine" }),
    await publish({ title: "Other" }),
    await create({ title: "Secret" }),
  ]
  await edit(other.id, { title: "Other secret" })
  await quoin.users.add("bo@example.com", "editor", { subtree: mine.id })
  const as = await quoin.users.createToken("bo@example.com")
  const call = (method, path, body?) => api(method, path, body, { as })

  const { id } = (await call("POST", "/pages", { title: "Child", parent: mine.id, staticPath: "/mine/x" })).body
  expect((await call("POST", `/pages/${id}/publish`)).status).toBe(200)
  const refused = [
    ...["", "/revisions", "/revisions/1", "/preview", "/translations"].map((path) => [
      "GET",
      `/pages/${secret.id}${path}`,
    ]),
    ["PATCH", `/pages/${other.id}`, { version: 1 }],
    ["POST", "/pages", { title: "Top" }],
    ["POST", "/pages", { title: "T", parent: mine.id, staticPath: "/elsewhere/" }],
    ["PATCH", `/pages/${id}`, { version: 1, staticPath: "/elsewhere/" }],
    ["POST", `/pages/${id}/move`, { parent: other.id }],
    ["POST", `/pages/${other.id}/move`, { parent: mine.id }],
    ["POST", `/pages/${mine.id}/duplicate`],
    ["POST", `/pages/${mine.id}/translate`, { language: "de" }],
    ["DELETE", `/pages/${mine.id}`],
  ]
  for (const [method, path, body] of refused)
    expect((await call(method, path, body)).status, `${method} ${path}`).toBe(403)
  const titles = async (path) => (await call("GET", path)).body.items.map(({ title }) => title)
  expect([await titles("/pages?parent="), await titles("/pages")]).toEqual([["Mine"], ["Mine", "Child", "Other"]])

  await api("DELETE", `/pages/${secret.id}`)
  await call("DELETE", `/pages/${id}`)
  expect(await titles("/trash")).toEqual(["Child"])
  expect([
    (await call("POST", `/trash/${secret.id}/restore`)).status,
    (await call("POST", `/trash/${id}/restore`)).status,
  ]).toEqual([403, 204])
})

test("raw HTML cannot be brought in by a merge either", async () => {
  const { create, edit, api } = await startSite()
  const code = (html) => ({ id: "code", type: "html", data: { html } })
  const { id } = await create({ content: { main: [code("<hr>")] } })
  await edit(id, { content: { main: [code("<br>")] } })
  const save = (...main) => api("PATCH", `/pages/${id}`, { version: 1, content: { main } }, { as: "editor" })
  expect((await save(code("<script>"))).status).toBe(403)
  expect((await save(code("<hr>"), text("New"))).body.content.main[0]).toEqual(code("<br>"))
})

describe("users", () => {
  test("an invitation is mailed, or handed over if no mail can be sent", async () => {
    const inbox = await startMailServer()
    const { api, url } = await startSite()
    const invite = (email) => api("POST", "/users", { email, role: "author" })
    expect((await invite(" New@Example.com")).body).not.toHaveProperty("link")
    expect(await browser()(inbox.mails[0].link, {})).toMatchObject({ status: 200, url: `${url}admin/` })
    inbox.down = true
    expect((await invite("other@example.com")).body.link).toContain("/admin/sign-in/")
    for (const email of ["NEW@example.com", "nobody"])
      expect((await invite(email)).body.errors[0].pointer).toBe("/email")
  })

  test("an invitation says who has sent it, and where to sign in next time", async () => {
    const inbox = await startMailServer()
    const { api, url } = await startSite()
    await api("PATCH", "/account", { name: "Ada Lovelace" })
    await api("POST", "/users", { email: "new@example.com", role: "author" })
    const lines = inbox.mails[0].text.trim().split(/[\r\n]+/)
    expect(lines[0]).toMatch(/^Ada Lovelace has invited you/)
    expect(lines.at(-1)).toBe(`${url}admin/`)
  })

  test("deactivating shuts someone out at once, and the last admin stays", async () => {
    const { api, quoin } = await startSite()
    const [admin, editor] = ["admin", "editor"].map(
      async (role) => (await quoin.users.list()).find((user) => user.role === role).id,
    )
    const link = await quoin.users.signInLink("editor@example.com")
    await api("PATCH", `/users/${await editor}`, { role: "admin", active: false })
    expect([
      (await api("GET", "/pages", undefined, { as: "editor" })).status,
      (await browser()(link, {})).status,
    ]).toEqual([401, 401])
    for (const change of [{ active: false }, { role: "editor" }])
      expect((await api("PATCH", `/users/${await admin}`, change)).status).toBe(409)
    await api("PATCH", `/users/${await editor}`, { active: true })
    expect((await api("PATCH", `/users/${await admin}`, { role: "editor" })).status).toBe(200)
  })

  test("sessions and tokens are listed and revoked, by their owner and by an admin", async () => {
    const { api, quoin, url } = await startSite()
    const go = browser()
    await go(await quoin.users.signInLink("author@example.com"), {})
    const own = (method, path, body?) => api(method, `/account${path}`, body, { as: "author" })
    const { token } = (await own("POST", "/tokens", { label: "Import" })).body
    const [made, session] = (await own("GET", "/credentials")).body.items
    expect([made, session]).toMatchObject([{ kind: "token", label: "Import" }, { kind: "session" }])
    expect((await api("DELETE", `/account/credentials/${made.id}`, undefined, { as: "editor" })).status).toBe(404)
    await own("DELETE", `/credentials/${made.id}`)
    await api("DELETE", `/users/${(await own("GET", "")).body.id}/credentials/${session.id}`)
    expect([(await api("GET", "/pages", undefined, { as: token })).status, (await go(`${url}admin/`)).status]).toEqual([
      401, 401,
    ])
  })

  test("the log says who published, moved or deleted what, and holds nothing that was refused", async () => {
    const { api, create } = await startSite()
    const [a, b] = [await create({ title: "A" }), await create({ title: "B" })]
    for (const [method, path, body] of [
      ["POST", "/publish"],
      ["POST", "/move", { parent: a.id }],
      ["POST", "/move", { parent: b.id }],
      ["DELETE", ""],
    ]) {
      await api(method, `/pages/${b.id}${path}`, body, { as: "editor" })
    }
    expect(
      (await api("GET", "/log")).body.items
        .slice(0, 4)
        .map(({ by, action, title, detail = "" }) => `${by} ${action} ${title} ${detail}`),
    ).toEqual([
      "editor@example.com deleted B /a/b/",
      "editor@example.com moved B /b/ → /a/b/",
      "editor@example.com published B ",
      "admin@example.com created B ",
    ])
  })
})

describe("ways in", () => {
  test("the admin asks a stranger for an address, in the browser's language, and then leads back", async () => {
    const { mails } = await startMailServer()
    const { url } = await startSite()
    const go = browser()
    const headers = { "accept-language": "fr-CH, en;q=0.5" }
    const { text } = await go(`${url}admin/media`, undefined, { headers })
    expect(text).toContain("M’envoyer un lien")
    await go(
      `${url}admin/sign-in`,
      { email: "author@example.com", next: /name="next" value="(.*?)"/.exec(text)[1] },
      { headers },
    )
    await expect.poll(() => mails[0]?.text).toContain("Ce lien vous connecte")
    expect(await go(mails[0].link, {})).toMatchObject({ status: 200, url: `${url}admin/media` })
  })

  test("without a mail server the link is printed in development, and never in production", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {})
    onTestFinished(() => printed.mockRestore())
    const [live, dev] = [await startSite(), await startSite({}, { development: true })]
    for (const { url } of [live, dev]) await browser()(`${url}admin/sign-in`, { email: "admin@example.com" })
    await expect.poll(() => printed.mock.calls).toEqual([[expect.stringContaining(`${dev.url}admin/sign-in/`)]])
    expect((await browser()(`${live.url}admin/`)).text).toContain("quoin user link")
  })

  test("a visitor registers on the site, is known to its pages alone, and gets nowhere in the admin", async () => {
    const { mails } = await startMailServer()
    const template = async ({ visitor }) => html`${(await visitor())?.email ?? "nobody"}`
    const { url, publish, quoin } = await startSite({
      signIn: { visitors: true },
      pageTypes: [{ ...config.pageTypes[0], template }],
    })
    await publish({ staticPath: "/" })
    const go = browser()
    await go(`${url}_auth/sign-in`, { email: "guest@example.com" })
    await expect.poll(() => mails).toHaveLength(1)
    expect((await go(mails[0].link.replace("_auth", "admin"), {})).status).toBe(401)
    expect([(await go(mails[0].link, {})).text, (await browser()(url)).text]).toEqual(["guest@example.com", "nobody"])
    go.jar.set("quoin_session", go.jar.get("quoin_visitor"))
    expect((await go(`${url}admin/api/pages`)).status).toBe(401)
    await expect(quoin.users.createToken("guest@example.com")).rejects.toThrow("There is no user")
  })

  test("a site with its own sign-in says who is there", async () => {
    const currentUser = (request) => request.get("x-user") && { email: request.get("x-user"), role: "author" }
    const { url, api, visit } = await startSite({ signIn: { currentUser, url: (next) => `/login?next=${next}` } })
    const { body } = await api("POST", "/pages", { title: "T" }, { as: "", headers: { "x-user": "own@example.com" } })
    expect((await api("GET", `/pages/${body.id}/revisions`)).body.items[0].authors).toEqual(["own@example.com"])
    expect((await visit("/admin/media")).headers.get("location")).toBe("/login?next=/admin/media")
    expect((await browser()(`${url}admin/sign-in`, undefined, { follow: false })).status).toBe(302)
  })
})
