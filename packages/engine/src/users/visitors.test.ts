import { join } from "node:path"
import { expect, test, vi } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { startMembersSite } from "../../../../test/support/members.ts"
import { startSite } from "../../../../test/support/site.ts"

test("admins list, search, change and remove visitors, and bad input changes nothing", async () => {
  const { api, quoin, board, forBoard, enter } = await startMembersSite()
  const found = async (query: string) => (await api("GET", `/visitors?${query}`)).body.items.map(({ email }) => email)
  await quoin.transaction(async ({ visitors }) => {
    for (let index = 0; index < 101; index++) await visitors.add({ email: `a${index}@example.com` })
  })
  const { body: zoe } = await api("POST", "/visitors/invite", {
    email: " Zoe@Example.com",
    name: "Zoë Müller",
    ...forBoard,
  })
  expect(zoe).toMatchObject({ email: "zoe@example.com", role: "visitor", groups: [board] })
  await enter(zoe.link)
  expect(await found("search=MÜLLER+zoe")).toEqual(["zoe@example.com"])
  expect(await found("search=%25")).toEqual([])
  expect(await found(`group=${board.id}`)).toEqual(["member@example.com", "zoe@example.com"])
  expect(await found(`cursor=${(await api("GET", "/visitors")).body.next}`)).toHaveLength(4)
  expect((await api("POST", "/visitors", { email: "zoe@example.com", name: "" })).body).toMatchObject({
    id: zoe.id,
    name: "Zoë Müller",
    groups: [board],
  })

  for (const [path, body] of [
    ["/visitors", { email: "nobody" }],
    ["/visitors", { email: "new@example.com", groups: ["Board"] }],
    ["/visitor-groups", { name: " board " }],
    ["/visitor-groups", { name: " " }],
  ] as const) {
    expect((await api("POST", path, body)).status, JSON.stringify(body)).toBe(422)
  }
  expect(await found("search=new")).toEqual([])

  await api("PATCH", `/visitor-groups/${board.id}`, { name: "BOARD" })
  await api("DELETE", `/visitors/${zoe.id}`)
  expect((await api("GET", "/visitor-groups")).body.items).toEqual([{ id: board.id, name: "BOARD", members: 1 }])
  expect((await api("DELETE", `/visitors/${zoe.id}`)).status).toBe(404)
})

test("where visitors are invited, nobody else gets a link, and one that was sent ends with the account", async () => {
  const mails = []
  const services = { mail: () => async (mail) => void mails.push(mail) }
  const { quoin, visit } = await startSite({ name: "Club", signIn: { visitors: "invited" }, services })
  await visit("/_auth/sign-in", { method: "POST", body: new URLSearchParams({ email: "stranger@example.com" }) })
  const { id, link } = await quoin.visitors.invite({ email: "ada@example.com" })
  expect(link).toBeUndefined()
  await vi.waitFor(() => expect(mails).toHaveLength(1), 10_000)
  expect(mails[0]).toMatchObject({ to: "ada@example.com", text: expect.stringContaining("invited to Club") })
  const [invitation, form] = mails[0].text.match(/http\S+/g)
  expect([(await fetch(invitation)).status, (await fetch(form)).status]).toEqual([200, 200])
  await quoin.visitors.remove(id)
  expect((await fetch(invitation, { method: "POST" })).status).toBe(401)
  expect([mails.length, (await quoin.visitors.list()).items]).toEqual([1, []])
})

test("an archive keeps rules, groups and their members", async () => {
  const { quoin, publish, board, forBoard } = await startMembersSite()
  const { id } = await quoin.pages.restrict((await publish({ title: "Area" })).id, forBoard)
  const file = join(scratch(), "site.tar.gz")
  await quoin.transfer.export(file)
  const other = await startSite({ signIn: { visitors: true } })
  await other.quoin.visitors.add({ email: "member@example.com" })
  await other.quoin.transfer.import(file)
  expect((await other.quoin.pages.get(id)).accessRule).toEqual(forBoard)
  expect((await other.quoin.visitors.list({ group: board.id })).items).toMatchObject([{ email: "member@example.com" }])
})
