import { expect, onTestFinished, test, vi } from "vitest"
import { browser } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"

const DAY = 86_400_000

test("everyone names themselves, and only an admin names others", async () => {
  const { api, quoin } = await startSite()
  const { body: author } = await api("PATCH", "/account", { name: "Ada" }, { as: "author" })
  expect(author).toMatchObject({ name: "Ada", role: "author" })
  expect((await api("PATCH", "/account", { language: "de" }, { as: "author" })).body.name).toBe("Ada")
  await expect(quoin.as(author).users.updateAccount("editor@example.com", { name: "X" })).rejects.toThrow("admin")

  expect((await api("PATCH", `/users/${author.id}`, { name: "Ada Lovelace" })).body.name).toBe("Ada Lovelace")
  expect((await api("PATCH", `/users/${author.id}`, { role: "editor" })).body.name).toBe("Ada Lovelace")
  expect((await api("PATCH", `/users/${author.id}`, { name: " " })).body).not.toHaveProperty("name")
  expect((await api("POST", "/users", { email: "bo@example.com", role: "author", name: "Bo" })).body.name).toBe("Bo")
})

test("a name is one line of at most 100 characters, and a refused change changes nothing", async () => {
  const { api } = await startSite()
  const change = (body: object) => api("PATCH", "/account", body)
  expect((await change({ name: " Ada\r\nBcc: \u202ex\t" })).body.name).toBe("Ada Bcc: x")
  expect((await change({ name: "a".repeat(101) })).body.errors).toMatchObject([{ pointer: "/name" }])
  expect((await change({ name: "Bo", language: "xx" })).status).toBe(422)
  expect((await api("GET", "/account")).body.name).toBe("Ada Bcc: x")
})

test("addresses lead to names, also those from a site's own sign-in, which gain no access by that", async () => {
  const currentUser = (request) => request.get("x-user") && { email: "Own@example.com", name: "Olga", role: "author" }
  const { api, quoin } = await startSite({ signIn: { currentUser } })
  await quoin.users.updateAccount("editor@example.com", { name: "Ed" })
  const asOwn = { as: "", headers: { "x-user": "1" } }
  expect((await api("GET", "/account", undefined, asOwn)).body.name).toBe("Olga")
  expect((await api("PATCH", "/account", { name: "Other" }, asOwn)).status).toBe(409)

  const { body } = await api(
    "GET",
    "/names?emails=editor@example.com+Own@example.com+author@example.com+no@example.com",
  )
  expect(body.items).toEqual([
    { email: "editor@example.com", name: "Ed" },
    { email: "Own@example.com", name: "Olga" },
  ])
  await expect(quoin.users.createToken("own@example.com")).rejects.toThrow("There is no user")
})

test("an invitation holds for a week, and a sign-in link for an hour", async () => {
  const { quoin } = await startSite()
  const invite = async (email: string) => (await quoin.users.invite({ email, role: "author" })).link
  const [early, late] = [await invite("early@example.com"), await invite("late@example.com")]
  const link = await quoin.users.signInLink("admin@example.com")
  const follow = async (url: string) => (await browser()(url, {})).status
  const start = Date.now()
  vi.useFakeTimers({ toFake: ["Date"], now: start + 6.9 * DAY })
  onTestFinished(() => void vi.useRealTimers())
  expect([await follow(early), await follow(link)]).toEqual([200, 401])
  vi.setSystemTime(start + 7.1 * DAY)
  expect(await follow(late)).toBe(401)
})
