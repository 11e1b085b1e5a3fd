import { readdirSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { scratch } from "../../../test/support/folders.ts"
import { allJobs, DAY, jobsDone, skip } from "../../../test/support/jobs.ts"
import { startMailServer } from "../../../test/support/mail.ts"
import { startSite } from "../../../test/support/site.ts"
import { formBuilder } from "./builder.ts"

const field = (name, label, kind = "text") => ({ type: "form-field", data: { name, label, kind } })
const FIELDS = [
  field("name", "What is your name?"),
  field("2", "Second thoughts"),
  field("email", "Where can we reach you?", "email"),
  field("cv", "Your CV", "file"),
]
const formOf = (name: string, fields = FIELDS) => ({
  main: [{ id: "f", type: "form", data: { name, mailTo: "hut@example.com" } }, ...fields, { type: "close" }],
})

/** A site with the forms “Ask” and “Apply”, each on a page of that name. */
async function start(options = {}) {
  const site = await startSite({ extensions: [formBuilder({ limit: 100 })] }, options)
  const { quoin, publish, visit } = site
  const ask = await publish({ title: "Ask", content: formOf("Ask") })
  await publish({ title: "Apply", content: formOf("Apply") })

  async function send(page: string, answers: object): Promise<string> {
    const body = new FormData()
    body.append("_block", "f")
    for (const [name, value] of Object.entries(answers)) body.append(`form-f-${name}`, value)
    expect((await visit(`/${page}/`, { method: "POST", body })).status).toBe(303)
    return (await quoin.inbox.list()).items[0].id
  }
  const excerpts = async (query = {}) => (await quoin.inbox.list(query)).items.map(({ excerpt }) => excerpt)
  return { ...site, ask, send, excerpts }
}

test("a submission keeps the labels and the order that its visitor saw", async () => {
  const { api, ask, send, republish } = await start()
  const id = await send("ask", { name: "Zoë", email: "zoe@example.com", cv: new File(["%PDF-1.4"], "cv.pdf") })
  await republish(ask.id, { content: formOf("Ask", [field("name", "Your dog’s name")]) })
  expect((await api("GET", `/inbox/${id}`)).body).toMatchObject({
    form: "Ask",
    page: "/ask/",
    sender: "zoe@example.com",
    answers: [
      { label: "What is your name?", value: "Zoë" },
      { label: "Second thoughts", value: null },
      { label: "Where can we reach you?", value: "zoe@example.com" },
      { label: "Your CV", value: ["cv.pdf"] },
    ],
    attachments: [{ name: "cv.pdf" }],
  })
})

test("submissions are unread until marked, and are filtered and counted by form", async () => {
  const { api, send, excerpts } = await start()
  const first = await send("ask", { name: "Ann" })
  const second = await send("ask", { name: "Bob" })
  const last = await send("apply", { name: "Cy" })
  await api("POST", "/inbox/marks", { ids: [first], unread: false })
  expect((await api("GET", "/inbox?unread=true")).body).toMatchObject({ total: 2 })
  expect(await excerpts({ form: "Ask" })).toEqual(["Bob", "Ann"])
  expect(await excerpts({ search: "bo" })).toEqual(["Bob"])
  expect((await api("GET", "/inbox/overview")).body.forms).toEqual([
    { form: "Apply", total: 1, unread: 1 },
    { form: "Ask", total: 2, unread: 1 },
  ])
  expect((await api("POST", "/inbox/marks", { form: "Ask", unread: false })).body).toEqual({ changed: [second] })
  expect(await excerpts({ unread: true })).toEqual(["Cy"])
  await api("DELETE", `/collections/submissions/${last}`)
  expect((await api("GET", "/inbox/overview")).body.unread).toBe(0)
})

test("a limited editor counts, marks and answers only what was sent from their pages", async () => {
  const { quoin, ask, send, excerpts } = await start()
  await send("ask", { name: "Ann" })
  const other = await send("apply", { name: "Bob", email: "bob@example.com" })
  const { inbox } = quoin.as(await quoin.users.add("limited@example.com", "editor", { subtree: ask.id }))
  expect(await inbox.overview()).toMatchObject({ unread: 1, forms: [{ form: "Ask" }] })
  await inbox.mark({ ids: [other], unread: false })
  await inbox.mark({ unread: false })
  expect(await excerpts({ unread: true })).toEqual(["Bob"])
  await expect(inbox.reply(other, { subject: "Re", text: "No" })).rejects.toMatchObject({ status: 403 })
})

test("a reply is mailed to the sender alone, can be answered, and stays with the submission", async () => {
  const { mails } = await startMailServer()
  const { api, quoin, send } = await start()
  const id = await send("ask", { name: "other@example.com", email: "zoe@example.com" })
  const reply = { subject: "Beds\r\nBcc: third@example.com", text: "We have two." }
  expect((await api("POST", `/inbox/${id}/replies`, reply, { as: "editor" })).status).toBe(201)
  await jobsDone(quoin)
  const mail = mails.find(({ text }) => text.includes("We have two."))
  expect(mail).toMatchObject({ to: ["zoe@example.com"], head: expect.stringMatching(/^Reply-To: editor@example.com/m) })
  const { unread, replies } = await quoin.inbox.get(id)
  expect([unread, replies]).toMatchObject([false, [{ by: "editor@example.com", text: "We have two." }]])
  expect(replies[0].delivery).toBeUndefined()
})

test("a reply that cannot be sent says so", async () => {
  const { codes } = await startMailServer()
  codes["gone@example.com"] = 550
  const { api, quoin, send } = await start()
  const reply = (id: string, text = "Yes") => api("POST", `/inbox/${id}/replies`, { subject: "Re", text })
  expect((await reply(await send("ask", { name: "Ann" }))).body.detail).toMatch("no email address")
  const id = await send("ask", { email: "gone@example.com" })
  expect((await reply(id, " ")).status).toBe(422)
  await reply(id)
  await expect.poll(async () => (await quoin.inbox.get(id)).replies).toMatchObject([{ delivery: "failed" }])
  expect((await quoin.inbox.list()).items[0]).toMatchObject({ isAnswered: false, hasFailedReply: true })
})

test("a reply counts as sent only once it has left: not when its job is discarded, nor in an export", async () => {
  const { codes } = await startMailServer()
  codes["gone@example.com"] = 550
  const { quoin, send } = await start()
  const id = await send("ask", { email: "gone@example.com" })
  const deliveries = async ({ inbox } = quoin) => (await inbox.get(id)).replies.map(({ delivery }) => delivery)
  for (const text of ["One", "Two"]) await quoin.inbox.reply(id, { subject: text, text })
  await expect.poll(deliveries).toEqual(["failed", "failed"])

  const [second, first] = (await quoin.jobs.list()).items
  delete codes["gone@example.com"]
  await quoin.jobs.delete(first.id)
  await quoin.jobs.retry(second.id)
  await expect.poll(deliveries).toEqual(["failed", undefined])
  expect(await quoin.inbox.get(id)).toMatchObject({ isAnswered: true, hasFailedReply: false })

  const file = join(scratch(), "site.tar.gz")
  await quoin.transfer.export(file)
  const { quoin: copy } = await startSite({ extensions: [formBuilder()] })
  await copy.transfer.import(file)
  expect(await deliveries(copy)).toEqual(["failed", undefined])
})

test("of two replies that were written without knowing of each other, one is refused", async () => {
  await startMailServer()
  const { api, quoin, send } = await start()
  const id = await send("ask", { email: "zoe@example.com" })
  const reply = (text: string) => api("POST", `/inbox/${id}/replies`, { subject: "Re", text, repliesSeen: 0 })
  const answers = await Promise.all([reply("Yes"), reply("No")])
  expect(answers.map(({ status }) => status).toSorted()).toEqual([201, 409])
  expect((await quoin.inbox.get(id)).replies).toHaveLength(1)
})

test("the trash tells submissions apart by their sender or their answers", async () => {
  const { api, send } = await start()
  for (const answers of [{ name: "Ann" }, { name: "Zoë", email: "zoe@example.com" }]) {
    await api("DELETE", `/collections/submissions/${await send("ask", answers)}`)
  }
  const { items } = (await api("GET", "/trash")).body
  expect(items.map(({ detail }) => detail).toSorted()).toEqual(["Ann", "zoe@example.com"])
})

test("a handle on another site is not taken for the sender's address", async () => {
  const { quoin, send } = await start()
  expect((await quoin.inbox.get(await send("ask", { name: "tiktok.com/@ann.b" }))).sender).toBeNull()
})

test("without a mail server, a reply is refused and not left waiting", async () => {
  const { api, send } = await start()
  const id = await send("ask", { email: "zoe@example.com" })
  expect((await api("POST", `/inbox/${id}/replies`, { subject: "Re", text: "Yes" })).body.detail).toMatch(
    "no mail server",
  )
})

test("when its time has come, nothing of a submission is left: not in the trash, the search, the log, a mail or a file", async () => {
  const server = await startMailServer()
  server.down = true
  const { api, quoin, data, send, excerpts } = await start()
  const id = await send("apply", { name: "Quasimodo", email: "q@example.com", cv: new File(["%PDF-1.4"], "cv.pdf") })
  await quoin.inbox.reply(id, { subject: "Dear Quasimodo", text: "Yes" })
  const trashed = await send("apply", { name: "Quasimodo" })
  await quoin.collection("submissions").delete(trashed)
  await send("ask", { name: "Kept for ever" })
  skip(29 * DAY)
  const young = await send("apply", { name: "Young" })
  skip(2 * DAY)

  const retention = { days: 30, forms: [{ form: "Ask", days: null }] }
  expect((await api("POST", "/inbox/retention?dryRun", retention)).body).toEqual({ expired: 2 })
  expect((await quoin.inbox.overview()).retention.days).toBeNull()
  await api("POST", "/inbox/retention", retention)
  await expect.poll(excerpts).toEqual(["Young", "Kept for ever"])
  await expect
    .poll(() => readdirSync(join(data, "media/originals"), { recursive: true }).filter((name) => name.length > 9))
    .toEqual([])
  expect((await quoin.trash.list()).items).toEqual([])
  for (const table of ["search", "revisions", "inbox"]) {
    const rows = await quoin.db().selectFrom(table).selectAll().execute()
    expect(JSON.stringify(rows), table).not.toMatch(/quasimodo/i)
  }
  expect(JSON.stringify(await allJobs(quoin))).not.toMatch("Quasimodo")
  const logged = (await quoin.users.log()).items.filter((event) => [id, trashed].includes(event.id))
  expect([...new Set(logged.map(({ title }) => title))]).toEqual([""])
  const { receivedAt, expiresAt } = await quoin.inbox.get(young)
  expect(Date.parse(expiresAt) - Date.parse(receivedAt)).toBe(30 * DAY)
})

test("a server deletes what has become too old since the time was set", async () => {
  await startMailServer()
  const { quoin, data, send } = await start()
  await send("ask", { name: "Ann" })
  await send("apply", { name: "Bob" })
  await quoin.inbox.setRetention({ days: null, forms: [{ form: "Apply", days: 7 }] })
  await jobsDone(quoin)
  await quoin.close()
  skip(8 * DAY)
  const { inbox } = (await startSite({ extensions: [formBuilder()] }, { data })).quoin
  await expect.poll(async () => (await inbox.list()).items).toMatchObject([{ excerpt: "Ann" }])
})

test.each([0, -1, 1.5, "30", 1e9])("%j days is refused as a time to keep submissions", async (days) => {
  const { api } = await startSite({ extensions: [formBuilder()] })
  expect((await api("POST", "/inbox/retention", { days, forms: [] })).status).toBe(422)
})

test("an archive keeps labels, marks, replies and times", async () => {
  await startMailServer()
  const { quoin, send } = await start()
  const id = await send("ask", { email: "zoe@example.com" })
  await send("ask", { name: "Bob" })
  await quoin.inbox.reply(id, { subject: "Re", text: "Yes" })
  await quoin.inbox.setRetention({ days: 90, forms: [{ form: "Ask", days: 30 }] })
  await jobsDone(quoin)
  const file = join(scratch(), "site.tar.gz")
  await quoin.transfer.export(file)
  const { quoin: copy } = await startSite({ extensions: [formBuilder()] })
  await copy.transfer.import(file)
  expect(await copy.inbox.get(id)).toEqual(await quoin.inbox.get(id))
  expect(await copy.inbox.overview()).toEqual(await quoin.inbox.overview())
})
