import { join } from "node:path"
import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { browser } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"

const refund = { title: "Refund", permission: "orders.refund", kinds: ["orders"], run: () => ({ message: "Done" }) }
const SHOP = {
  collections: [{ name: "orders", access: { read: "admin" } }],
  permissions: {
    "orders.refund": { role: "admin", siteWide: true },
    "orders.count": { role: "editor" },
    "orders.erase": { role: false },
  },
  roles: {
    clerk: { permissions: ["orders.refund", "orders.erase", "collections.orders.read"] },
    reviewer: { extends: "author", permissions: ["pages.publish"] },
    auditor: { permissions: ["log.read", "jobs.manage", "users.manage", "site.manage"] },
    blind: { permissions: ["pages.write", "pages.publish"] },
  },
  screens: { refunds: { title: "Refunds", permission: "orders.refund", render: () => html`` } },
  bulkActions: { refund },
}

const startWith = (provides: object) => startSite({ extensions: [{ name: "shop", provides }] })

async function start() {
  const site = await startWith(SHOP)
  async function hire(role: string, subtree?: string) {
    const user = await site.quoin.users.add(`${role}${subtree ? "-limited" : ""}@example.com`, role, { subtree })
    const token = await site.quoin.users.createToken(user.email)
    const status = async (method, path, body?) => (await site.api(method, path, body, { as: token })).status
    return { user, token, status }
  }
  const open = (path: string, token: string) =>
    site.visit(`/admin${path}`, { headers: { authorization: `Bearer ${token}` } })
  return { ...site, hire, open }
}

test("a role has the permissions that it lists, its own account, and nothing else", async () => {
  const { hire } = await start()
  const { status } = await hire("clerk")
  for (const path of ["/collections/orders", "/account"]) expect(await status("GET", path), path).toBe(200)
  for (const path of ["/pages", "/media", "/shared", "/trash", "/users"]) {
    expect(await status("GET", path), path).toBe(403)
  }
  expect(await status("POST", "/collections/orders", { title: "New" })).toBe(403)
})

test("a role that extends another has that one's permissions too", async () => {
  const { hire, create } = await start()
  const { status } = await hire("reviewer")
  const { id } = await create({})
  expect(await status("PATCH", `/pages/${id}`, { version: 1, title: "Checked" })).toBe(200)
  expect(await status("POST", `/pages/${id}/publish`)).toBe(200)
  expect(await status("GET", "/redirects")).toBe(403)
})

test("a role that may not read pages may not change them", async () => {
  const { hire, create } = await start()
  const { status } = await hire("blind")
  const { id } = await create({})
  expect(await status("PATCH", `/pages/${id}`, { version: 1 })).toBe(403)
  expect(await status("POST", `/pages/${id}/unpublish`)).toBe(403)
})

test("no role gives a limited user what concerns the whole site", async () => {
  const { quoin, hire, create } = await start()
  const [free, limited] = [await hire("auditor"), await hire("auditor", (await create({})).id)]
  for (const path of ["/log", "/jobs", "/users"]) {
    expect([await free.status("GET", path), await limited.status("GET", path)], path).toEqual([200, 403])
  }
  expect([quoin.may(free.user, "site.manage"), quoin.may(limited.user, "site.manage")]).toEqual([true, false])
})

test("quoin.may() goes by the lowest role, by the roles' lists and by the subtree", async () => {
  const { quoin, hire, create } = await start()
  const { id } = await create({})
  for (const role of ["clerk", "editor"]) await hire(role, id)
  const { user: clerk } = await hire("clerk")
  const users = await quoin.users.list()
  const holdersOf = (permission) => users.filter((user) => quoin.may(user, permission)).map(({ email }) => email)
  expect(holdersOf("orders.refund").sort()).toEqual(["admin@example.com", "clerk@example.com"])
  expect(holdersOf("orders.count").sort()).toEqual([
    "admin@example.com",
    "editor-limited@example.com",
    "editor@example.com",
  ])
  expect(holdersOf("orders.erase")).toEqual([])
  expect(quoin.may({ ...clerk, active: false }, "orders.refund")).toBe(false)
  expect(() => quoin.may(clerk, "orders.burn")).toThrow('There is no permission "orders.burn"')
})

test("a screen and an action that name a permission are offered to its holders, and refuse all others", async () => {
  const { quoin, hire, api, open, tokens } = await start()
  const { id } = await quoin.collection("orders").create({ title: "Order" })
  const { token } = await hire("clerk")
  async function reachOf(token: string) {
    const menu = await (await open("/account", token)).text()
    const screen = await open("/screens/refunds", token)
    const action = await api("POST", "/actions/bulk/refund", { kind: "orders", ids: [id] }, { as: token })
    return [menu.includes("/screens/refunds"), screen.status, action.status]
  }
  expect(await reachOf(token)).toEqual([true, 200, 200])
  expect(await reachOf(tokens.admin)).toEqual([true, 200, 200])
  expect(await reachOf(tokens.editor)).toEqual([false, 403, 403])
})

test("signing in leads to a screen that the role may open", async () => {
  const { quoin, hire, url } = await start()
  const { user } = await hire("clerk")
  const arrival = await browser()(await quoin.users.signInLink(user.email), {})
  expect(arrival).toMatchObject({ status: 200, url: `${url}admin/` })
})

test("an admin gives the site's roles, and no others", async () => {
  const { api } = await start()
  const invite = (role) => api("POST", "/users", { email: `${role}@example.com`, role })
  expect((await invite("clerk")).body.role).toBe("clerk")
  expect((await invite("pilot")).body.errors[0]).toMatchObject({
    pointer: "/role",
    detail: expect.stringContaining("clerk"),
  })
})

test("a role survives an archive, and gives nothing on a site that lacks it", async () => {
  const { quoin, hire } = await start()
  await hire("reviewer")
  const file = join(scratch(), "site.tar.gz")
  await quoin.transfer.export(file)
  async function statusAfterImport(provides: object) {
    const { quoin, api } = await startWith(provides)
    await quoin.transfer.import(file)
    const as = await quoin.users.createToken("reviewer@example.com")
    return (await api("GET", "/pages", undefined, { as })).status
  }
  expect([await statusAfterImport(SHOP), await statusAfterImport({})]).toEqual([200, 403])
})

const UNKNOWN = 'There is no permission "nope"'
const offered = { title: "T", permission: "nope" }

test.each([
  [{ permissions: { "pages.read": { role: "admin" } } }, 'The permission "pages.read" exists already'],
  [{ permissions: { fly: { role: "pilot" } } }, 'The permission "fly" needs the lowest role'],
  [{ permissions: { fly: null } }, 'The permission "fly" needs the lowest role'],
  [{ roles: { editor: { permissions: [] } } }, 'The role "editor" exists already'],
  [{ roles: { visitor: { permissions: [] } } }, 'The role "visitor" exists already'],
  [{ roles: { boss: { extends: "admin", permissions: [] } } }, 'The role "boss" can extend "author" or "editor"'],
  [{ roles: { idle: {} } }, 'The role "idle" needs a list of permissions'],
  [{ roles: { pilot: { permissions: ["nope"] } } }, UNKNOWN],
  [{ screens: { one: { ...offered, render: () => html`` } } }, UNKNOWN],
  [{ menuItems: { one: { ...offered, url: "/" } } }, UNKNOWN],
  [{ toolbarActions: { one: { ...refund, ...offered, kinds: ["page"] } } }, UNKNOWN],
  [{ bulkActions: { one: { ...refund, ...offered, kinds: ["page"] } } }, UNKNOWN],
])("%j stops the start", async (provides, message) => {
  await expect(startWith(provides)).rejects.toThrow(message)
})
