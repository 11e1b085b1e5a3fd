import { expect, onTestFinished, test, vi } from "vitest"
import { startMailServer } from "../../../test/support/mail.ts"
import { browser } from "../../../test/support/servers.ts"
import { startSite, text } from "../../../test/support/site.ts"
import { formBuilder, submissions } from "./builder.ts"

const field = (label, kind = "text", more = {}) => ({ type: "form-field", data: { label, kind, ...more } })
const form = (...inside) => [
  { id: "f", type: "form", data: { name: "Ask\r\nBcc: x@example.org", mailTo: "hut@example.com" } },
  ...inside,
  { type: "close" },
]
const QUESTIONS = [
  text("Hello"),
  field("Email", "email", { required: true }),
  { type: "accordion", data: { title: "More" } },
  field("Meals", "checkboxes", { choices: "Lunch\r\nSupper\n" }),
  { type: "close" },
]

async function start(options = {}, limit?) {
  const site = await startSite({ extensions: [formBuilder({ limit })] }, options)
  if (!options.data) await site.publish({ content: { main: form(...QUESTIONS) } })
  const send = (values = {}) =>
    browser()(`${site.url}page/`, {
      _block: "f",
      "form-f-email": "ada@example.com",
      "form-f-meals": "Supper",
      ...values,
    })
  const stored = async () => (await site.quoin.collection(submissions).find()).items.map(({ fields }) => fields.answers)
  return { ...site, send, stored }
}

test("a form on a cached page is checked, stored, mailed and exported, and the page stays as it was for others", async () => {
  const { mails } = await startMailServer()
  const { visit, send, stored, tokens, api } = await start()
  const blank = await visit("/page/")
  const markup = await blank.text()
  expect([blank.headers.has("etag"), markup]).toEqual([
    true,
    expect.stringMatching(/<p>Hello<\/p>.*name="form-f-email".*<details.*value="Lunch"/s),
  ])

  expect(await send({ "form-f-email": "wrong" })).toMatchObject({
    status: 422,
    text: expect.stringMatching(/role="alert".*value="wrong".*value="Supper" checked/s),
  })
  expect(await send()).toMatchObject({ status: 200, text: expect.stringContaining("Thank you") })
  expect([await (await visit("/page/")).text(), await stored()]).toEqual([
    markup,
    [{ email: "ada@example.com", meals: ["Supper"] }],
  ])
  await expect
    .poll(() => mails)
    .toMatchObject([
      {
        to: ["hut@example.com"],
        head: expect.stringContaining("Reply-To: ada@example.com"),
        text: expect.stringContaining("Supper"),
      },
    ])
  expect(mails[0].head).not.toMatch(/^Bcc/m)

  const csv = await visit("/admin/api/collections/submissions/export.csv", {
    headers: { authorization: `Bearer ${tokens.editor}` },
  })
  expect(await csv.text()).toMatch(/"answers.email","answers.meals"\r\n.*"ada@example.com","Supper"\r\n$/s)
  expect((await api("GET", "/collections/submissions", undefined, { as: "author" })).status).toBe(403)
  expect(await (await visit("/_api/pages/page/")).text()).not.toContain("hut@example.com")
})

test("a program that fills in the hidden field is thanked and ignored, and one that sends many is stopped", async () => {
  const { send, stored } = await start({}, 3)
  expect((await send({ _note: "Buy" })).text).toContain("Thank you")
  const answers = [await send(), await send(), await send()]
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 429])
  expect([answers[2].text.includes('value="ada@example.com"'), (await stored()).length]).toEqual([true, 2])
})

test("invalid posts count towards the limit, and a post over it is shown again unchecked", async () => {
  const { send, stored } = await start({}, 2)
  const wrong = { "form-f-email": "wrong" }
  const answers = [await send(wrong), await send(wrong), await send(wrong), await send()]
  expect(answers.map(({ status }) => status)).toEqual([422, 422, 429, 429])
  expect(answers[1].text).toContain("aria-invalid")
  expect(answers[2].text).not.toContain("aria-invalid")
  expect(answers[2].text).toMatch(/many forms.*value="wrong".*value="Supper" checked/s)
  expect(await stored()).toEqual([])
})

test("someone who mistypes five times still gets through", async () => {
  const { send, stored } = await start()
  for (let n = 0; n < 5; n++) await send({ "form-f-email": "wrong" })
  expect((await send()).text).toContain("Thank you")
  expect(await stored()).toHaveLength(1)
})

test("no submission is lost while the mail server is down, even across a restart, and it is then mailed once", async () => {
  const inbox = await startMailServer()
  inbox.down = true
  const first = await start()
  expect((await first.send()).text).toContain("Thank you")
  await expect.poll(() => inbox.refused).toBe(1)
  await first.quoin.close()

  inbox.down = false
  onTestFinished(() => void vi.useRealTimers())
  vi.setSystemTime(Date.now() + 61_000)
  const sites = await Promise.all([1, 2].map(() => start({ data: first.data })))
  await expect.poll(() => inbox.mails.length).toBe(1)
  expect(await sites[0].stored()).toHaveLength(1)
  await Promise.all(sites.map(({ quoin }) => quoin.close()))
  expect(inbox.mails).toHaveLength(1)
})

test("a post over the limit is told so", async () => {
  const { send } = await start()
  expect(await send({ "form-f-email": "x".repeat(1_100_000) })).toMatchObject({
    status: 413,
    text: expect.stringContaining("1 MB"),
  })
})

test("two fields of one name stop publishing, as do a field outside a form and a choice of nothing", async () => {
  const { create, api } = await start()
  const { id } = await create({
    content: {
      main: [
        ...form(field("Name"), field("Other", "text", { name: " name" }), field("Room", "select")),
        field("Stray"),
      ],
    },
  })
  expect((await api("POST", `/pages/${id}/publish`)).body.errors.map(({ detail }) => detail)).toEqual([
    "Another field of this form is named “name”",
    "Enter the choices",
    "Put this field inside a form",
  ])
})
