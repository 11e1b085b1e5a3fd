import { expect, test } from "vitest"
import { allJobs, DAY, jobsDone, MINUTE, skip } from "../../../../test/support/jobs.ts"
import { startMailServer } from "../../../../test/support/mail.ts"
import { browser } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"

const hello = (...names) => ({ to: names.map((name) => `${name}@example.com`), subject: "Hello", text: "Hello" })
const recipients = ({ mails }) => mails.flatMap(({ to }) => to).sort()

test("a mail that gets a 550 is given up at once; an admin sees why, and can retry it", async () => {
  const inbox = await startMailServer()
  const { quoin, api } = await startSite()
  inbox.codes = { "gone@example.com": 550 }
  await quoin.mail(hello("gone"))
  await jobsDone(quoin)
  skip(DAY)
  await jobsDone(quoin)
  const { items } = (await api("GET", "/jobs")).body
  expect(items).toMatchObject([
    { title: "Hello → gone@example.com", dueAt: null, error: expect.stringContaining("550") },
  ])
  expect(inbox.asked).toHaveLength(1)

  inbox.codes = {}
  expect((await api("POST", `/jobs/${items[0].id}/retry`, undefined, { as: "editor" })).status).toBe(403)
  expect((await api("POST", `/jobs/${items[0].id}/retry`)).status).toBe(204)
  await jobsDone(quoin)
  expect([recipients(inbox), (await api("GET", "/jobs")).body.items]).toEqual([["gone@example.com"], []])
})

test.each([
  [["busy"], ["busy"]],
  [
    ["busy", "gone", "there"],
    ["busy", "there"],
  ],
  [["busy", "gone"], ["busy"]],
])("of %j, whoever is deferred with a 451 gets the mail later, and nobody gets it twice", async (names, reached) => {
  const inbox = await startMailServer()
  const { quoin } = await startSite()
  inbox.codes = { "busy@example.com": 451, "gone@example.com": 550 }
  await quoin.mail(hello(...names))
  await jobsDone(quoin)
  delete inbox.codes["busy@example.com"]
  skip(2 * MINUTE)
  await expect.poll(() => recipients(inbox)).toEqual(hello(...reached).to)
  await jobsDone(quoin)
  expect((await quoin.jobs.list()).items).toHaveLength(names.length - reached.length)
})

test.each([
  ["wants a password", "a@example.com", 530],
  ["does not know the sender", "site@example.com", 553],
])("mail waits while the server %s, which is no fault of the mail's", async (_, address, code) => {
  const inbox = await startMailServer()
  const { quoin } = await startSite({ mailFrom: "site@example.com" })
  inbox.codes = { [address]: code }
  await quoin.mail(hello("a"))
  await jobsDone(quoin)
  expect((await quoin.jobs.list()).items).toMatchObject([{ dueAt: expect.any(String) }])
  inbox.codes = {}
  skip(2 * MINUTE)
  await expect.poll(() => recipients(inbox)).toEqual(["a@example.com"])
})

test("sign-in mail and invitations are tried again, and no job holds a link", async () => {
  const inbox = await startMailServer()
  const { quoin, url } = await startSite()
  inbox.down = true
  await browser()(`${url}admin/sign-in`, { email: "editor@example.com" })
  const { link } = await quoin.users.invite({ email: "new@example.com", role: "author" })
  await expect
    .poll(async () => (await quoin.jobs.list()).items)
    .toMatchObject([{ title: "new@example.com" }, { title: "editor@example.com" }])
  const stored = JSON.stringify(await allJobs(quoin))

  inbox.down = false
  skip(3 * MINUTE)
  await expect.poll(() => recipients(inbox)).toEqual(["editor@example.com", "new@example.com"])
  for (const one of [link, ...inbox.mails.map(({ link }) => link)]) expect(stored).not.toContain(one.split("/").at(-1))
  expect(stored).not.toContain("sign-in/")
  for (const { link } of inbox.mails) expect((await browser()(link, {}, { follow: false })).status).toBe(303)
})

test("an invitation that gets a 550 is given up at once, and a recipient who is deferred is listed at once", async () => {
  const inbox = await startMailServer()
  const { quoin } = await startSite()
  inbox.codes = { "gone@example.com": 550, "busy@example.com": 451 }
  await quoin.users.invite({ email: "gone@example.com", role: "author" })
  await quoin.mail(hello("busy", "there"))
  await jobsDone(quoin)
  expect((await quoin.jobs.list()).items).toMatchObject([
    { title: "Hello → busy@example.com", dueAt: expect.any(String), error: expect.stringContaining("451") },
    { title: "gone@example.com", dueAt: null, error: expect.stringContaining("550") },
  ])
})

test("a sign-in mail is in the language that its reader has chosen", async () => {
  const inbox = await startMailServer()
  const { api, url } = await startSite()
  await api("PATCH", "/account", { language: "fr" })
  await browser()(`${url}admin/sign-in`, { email: "admin@example.com" })
  await expect.poll(() => inbox.mails[0]?.text).toContain("Ce lien vous connecte")
})

test("a link leads to the server that makes it, and not to one that has started later and gone", async () => {
  const { quoin, url, data } = await startSite()
  await (await startSite({}, { data })).quoin.close()
  expect(await quoin.users.signInLink("admin@example.com")).toContain(url)
})

test("an invitation names a site that its reader may work on, and leads to the one admin", async () => {
  const mails = []
  const { quoin } = await startSite({
    name: "Club",
    url: "https://club.test/",
    sites: [{ key: "youth", name: "Youth", url: "https://youth.test/" }],
    services: { mail: () => async (mail) => void mails.push(mail) },
  })
  const youth = quoin.forSite("youth")
  const page = await youth.pages.create({ title: "Camp" })
  await quoin.users.invite({ email: "a@example.com", role: "editor", sites: ["youth"] })
  await quoin.users.invite({ email: "b@example.com", role: "editor", subtree: page.id })
  await youth.users.invite({ email: "c@example.com", role: "editor", sites: ["main", "youth"] })
  await youth.users.invite({ email: "d@example.com", role: "editor", sites: ["main"] })
  await quoin.users.invite({ email: "e@example.com", role: "editor" })
  const names = ["Youth", "Youth", "Youth", "Club", "Club"]
  expect(mails.map(({ subject }) => subject)).toEqual(names.map((name) => `Your invitation to ${name}`))
  for (const { text } of mails) expect(text).toContain("https://club.test/admin/sign-in/")
})
