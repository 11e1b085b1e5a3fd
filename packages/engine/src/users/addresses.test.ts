import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

const SPELLINGS = ["jörg@müller.example", "Jörg@XN--MLLER-KVA.example", "ｊöｒｇ＠ｍüｌｌｅｒ．ｅｘａｍｐｌｅ"]

test.each(SPELLINGS.slice(0, 2))("the user %s is found in every spelling, and is not added twice", async (stored) => {
  const { quoin, api } = await startSite()
  await quoin.users.add(stored, "editor")
  for (const spelling of SPELLINGS) {
    await expect(quoin.users.add(spelling, "admin")).rejects.toThrow("There is already a user")
    const token = await quoin.users.createToken(spelling)
    expect((await api("GET", "/pages", undefined, { as: token })).status).toBe(200)
  }
  for (const spelling of SPELLINGS) expect(await quoin.users.credentials(spelling)).toHaveLength(3)
})

test("where an earlier version has stored several spellings, each keeps its account", async () => {
  const { quoin, api } = await startSite()
  const roles = { "a@müller.example": "author", "a@xn--mller-kva.example": "admin", "ａ@müller.example": "editor" }
  const rows = Object.entries(roles).map(([email, role]) => ({ id: role, email, role, active: 1, created_at: "" }))
  await quoin.db().insertInto("users").values(rows).execute()
  const statuses = []
  for (const email of Object.keys(roles)) {
    const as = await quoin.users.createToken(email)
    for (const path of ["/redirects", "/users"]) statuses.push((await api("GET", path, undefined, { as })).status)
  }
  expect(statuses).toEqual([403, 403, 200, 200, 200, 403])
})
