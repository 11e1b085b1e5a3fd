import { readdirSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { gate } from "../../../../test/support/gate.ts"
import { allJobs, exhaust, fromNow, HOUR, jobsDone, skip } from "../../../../test/support/jobs.ts"
import { startMailServer } from "../../../../test/support/mail.ts"
import { solid } from "../../../../test/support/pictures.ts"
import { startSite } from "../../../../test/support/site.ts"

const hearing = (name, events) => ({ name, provides: { events } })
const mail = { to: "a@example.com", subject: "Hello", text: "Hello" }

test("a handler that keeps failing is given up, alone; an admin sees why, and can retry it", async () => {
  const heard = []
  let isBroken = true
  const extensions = [
    hearing("sound", { published: () => heard.push("sound") }),
    hearing("broken", { published: () => (isBroken ? Promise.reject(new Error("Oops")) : heard.push("mended")) }),
  ]
  const { quoin, publish, api } = await startSite({ extensions })
  await publish({ title: "News" })
  const { id } = await exhaust(quoin, "broken/events/published")
  expect((await api("GET", "/jobs")).body.items).toMatchObject([
    { id, name: "broken/events/published", title: "News", error: "Oops", dueAt: null },
  ])
  isBroken = false
  expect((await api("POST", `/jobs/${id}/retry`)).status).toBe(204)
  await jobsDone(quoin)
  expect([heard, (await api("POST", `/jobs/${id}/retry`)).status]).toEqual([["sound", "mended"], 404])
})

test("a job that no process takes is listed, and can be dropped", async () => {
  const { quoin, api } = await startSite({}, { background: false })
  await quoin.mail(mail)
  expect((await api("GET", "/jobs")).body.items).toEqual([])
  skip(HOUR)
  const [job] = (await api("GET", "/jobs")).body.items
  expect(job).toMatchObject({ name: "mail", attempts: 0, error: null })
  expect([(await api("DELETE", `/jobs/${job.id}`)).status, await allJobs(quoin)]).toEqual([204, []])
})

test("the job of a schedule that still holds cannot be dropped", async () => {
  const { quoin, create, api } = await startSite()
  await quoin.pages.schedule((await create({})).id, { publishAt: fromNow(HOUR) })
  const { id } = (await allJobs(quoin)).find(({ name }) => name === "schedule")
  expect((await api("DELETE", `/jobs/${id}`)).status).toBe(409)
})

test("a script runs its own events, renditions and purges before it closes, and leaves the rest to a server", async () => {
  const { mails } = await startMailServer()
  const heard = []
  const settings = {
    url: "https://example.com/",
    extensions: [hearing("ear", { published: ({ title }) => heard.push(title) })],
    cache: { onChange: ({ urls }) => heard.push(urls[0]) },
  }
  const { quoin, data } = await startSite(settings, { background: false })
  const { pages } = quoin
  const later = await pages.create({ title: "Later" })
  await pages.schedule(later.id, { publishAt: fromNow(HOUR) })
  skip(2 * HOUR)
  await quoin.mail(mail)
  await pages.publish((await pages.create({ title: "Now" })).id)
  const { id } = await quoin.media.addImage(await solid("red").png().toBuffer(), "red.png")
  await pages.create({ title: "Draft", content: { main: [{ type: "teaser", data: { title: "T", image: { id } } }] } })
  await quoin.close()
  expect([heard, mails]).toEqual([["Now", "https://example.com/now/"], []])
  expect(readdirSync(join(data, "media/renditions"), { recursive: true }).join()).toContain(".webp")

  const server = await startSite(settings, { data })
  await jobsDone(server.quoin)
  expect([heard.slice(2), mails.length]).toEqual([["Later", "https://example.com/later/"], 1])
})

test("a backup restores its waiting and its failed jobs, and its preview links", async () => {
  const inbox = await startMailServer()
  const old = await startSite()
  const { id } = await old.create({ title: "Draft" })
  const { url } = (await old.api("POST", `/pages/${id}/share`)).body
  await old.api("POST", `/pages/${id}/schedule`, { publishAt: fromNow(2 * HOUR) }, { as: "editor" })
  inbox.codes = { "a@example.com": 451, "gone@example.com": 550 }
  await old.quoin.mail(mail)
  await old.quoin.mail({ ...mail, to: "gone@example.com" })
  await jobsDone(old.quoin)
  const file = join(scratch(), "backup.tar.gz")
  await old.quoin.transfer.export(file, { backup: true })
  const waiting = await allJobs(old.quoin)
  await old.quoin.close()

  const script = await startSite({}, { background: false })
  await script.quoin.transfer.import(file)
  expect(await allJobs(script.quoin)).toEqual(waiting)
  await script.quoin.close()
  inbox.codes = {}
  const { quoin, visit, inside } = await startSite({}, { data: script.data })
  expect(await inside("title", new URL(url, old.url).pathname)).toBe("Draft")
  skip(3 * HOUR)
  await jobsDone(quoin)
  expect([(await visit("/draft/")).status, inbox.mails.map(({ to }) => to)]).toEqual([200, [["a@example.com"]]])
})

test("a job that ends after a restore does not take along the restored one that has its number", async () => {
  const old = await startSite({}, { background: false })
  await old.quoin.mail(mail)
  const file = join(scratch(), "backup.tar.gz")
  await old.quoin.transfer.export(file, { backup: true })

  const { wait, reached, open } = gate()
  const extensions = [hearing("slow", { scheduled: wait })]
  const { quoin, create, data } = await startSite({ extensions }, { background: false })
  await quoin.pages.schedule((await create({})).id, { publishAt: null })
  await reached
  await quoin.transfer.import(file, { replace: true })
  open()
  await quoin.close()
  const restored = await startSite({}, { data, background: false })
  expect(await allJobs(restored.quoin)).toMatchObject([{ name: "mail" }])
})

test("a call that could only fail later is refused at once", async () => {
  const { quoin } = await startSite()
  await expect(quoin.mail({ to: [], subject: "Hello", text: "" })).rejects.toThrow("needs a recipient")
  await expect(quoin.invalidate(["tag"])).rejects.toThrow("an argument of its own")
  await expect(quoin.transaction(() => quoin.close())).rejects.toThrow("would wait for the transaction")
  expect(quoin.may(undefined, "pages.read")).toBe(false)
})
