// What happens to a post when editors have changed things since the form was opened.
import express from "express"
import { expect, test } from "vitest"
import { startMailServer } from "../../../test/support/mail.ts"
import { listening } from "../../../test/support/servers.ts"
import { startSite } from "../../../test/support/site.ts"
import { formBuilder, submissions } from "./builder.ts"

const field = (label, kind = "text", more = {}) => ({ type: "form-field", data: { label, kind, ...more } })
const formOf = (...inside) => ({
  main: [{ id: "f", type: "form", data: { name: "Ask", mailTo: "hut@example.com" } }, ...inside, { type: "close" }],
})
const cv = new File(["%PDF-1.4"], "cv.pdf")

function multipart(values: object): FormData {
  const body = new FormData()
  for (const [name, value] of Object.entries(values)) body.append(name, value)
  return body
}
const urlencoded = (values) => new URLSearchParams(values)

async function start(config = {}) {
  const site = await startSite({ extensions: [formBuilder({ limit: 100 })], ...config })
  const post = (path: string, body, more = {}) => site.visit(path, { method: "POST", body, ...more })
  const stored = async () => (await site.quoin.collection(submissions).find()).items
  return { ...site, post, stored }
}

test("answers that have lost their field come back, and nothing is stored", async () => {
  const { publish, post, stored } = await start()
  const fields = [field("Name"), field("Agree", "checkbox"), field("Room", "select", { choices: "A" })]
  await publish({ content: formOf(...fields) })
  const cases = [
    { "form-f-old": "One\n<two>" },
    { "form-f-cv": cv },
    { "form-f-agree": "Maybe" },
    { "form-f-room": "B" },
  ]
  const shown = []
  for (const values of [...cases, { "form-f-name": cv }]) {
    const answer = await post("/page/", multipart({ _block: "f", "form-f-name": "Ada", ...values }))
    const text = await answer.text()
    expect([answer.status, text]).toEqual([422, expect.stringContaining("The form has changed")])
    expect(text).not.toContain(" checked")
    shown.push(/readonly rows="3">\n([^<]*)/.exec(text)[1].replace("\r", ""))
  }
  expect([shown, await stored()]).toEqual([["One\n&lt;two&gt;", "cv.pdf", "Maybe", "B", "cv.pdf"], []])

  expect((await post("/page/", urlencoded({ _block: "f", "form-f-name": "Ada", "form-f-old": "" }))).status).toBe(303)
  const gone = await post("/page/", urlencoded({ _block: "other" }))
  expect([gone.status, await gone.text()]).toEqual([409, expect.stringContaining("nothing has been sent")])
})

test("a post follows its page or article, and any other reaches the surrounding application unread", async () => {
  const articles = {
    name: "articles",
    regions: [{ key: "main" }],
    schema: { properties: { slug: { type: "string", format: "slug" } } },
    indexes: ["slug"],
    url: ({ fields }, reverse) => reverse("news", "detail", { slug: fields.slug }),
  }
  async function view({ find, render, params }) {
    const [article] = (await find(articles, { where: { slug: params.slug } })).items
    return article && { regions: { main: await render(article.content.main) } }
  }
  const routes = {
    join: { path: "join/", view: () => ({}), post: (_, { name }) => ({ type: "text/plain", body: name }) },
    detail: { path: ":slug/", view },
  }
  const config = { collections: [articles], applications: [{ key: "news", routes }] }
  const { quoin, publish, post, stored } = await start(config)
  const content = formOf(field("Name"))
  const pages = [await publish({ content }), await publish({ title: "News", type: "news" })]
  const entries = quoin.collection(articles)
  const { id } = await entries.create({ title: "Old", content })
  const { version } = await entries.publish(id)
  await entries.update(id, { version, fields: { slug: "new" } })
  await entries.publish(id)
  const values = { _block: "f", "form-f-name": "Ada" }
  expect((await post("/news/old/", multipart(values))).headers.get("location")).toBe("/news/new/")
  for (const page of pages) {
    await quoin.pages.update(page.id, { version: (await quoin.pages.get(page.id)).version, slug: `${page.slug}-2` })
    await quoin.pages.publish(page.id)
  }

  const follow = { redirect: "follow" }
  for (const path of ["/page/", "/news/old/", "/news-2/old/"]) {
    expect((await post(path, multipart(values))).status, path).toBe(308)
    expect(await (await post(path, urlencoded(values), follow)).text(), path).toContain("Thank you")
  }
  expect(await stored()).toHaveLength(3)
  expect(await (await post("/news/join/", urlencoded({ name: "Ada" }), follow)).text()).toBe("Ada")

  const echo = async (request, response) => response.send(String(Buffer.concat(await request.toArray())))
  const mounted = await listening(() => express().use(quoin.site).post("/page/", echo))
  const echoed = async (body, headers = {}) =>
    (await fetch(`${mounted}/page/`, { method: "POST", body, headers })).text()
  expect(await echoed(urlencoded({ a: "_block" }))).toBe("a=_block")
  expect(await echoed(multipart({ cv }))).toContain("%PDF")
  expect(await echoed(urlencoded({ _block: "f" }), { "sec-fetch-site": "cross-site" })).toBe("_block=f")
})

test("the mail links to a list of questions and answers, which an old submission has too", async () => {
  const { mails } = await startMailServer()
  const { quoin, url, publish, post, stored } = await start()
  await publish({
    title: "Zürich",
    slug: "zürich",
    content: formOf(field("Your size, in m?", "text", { name: "size" })),
  })
  await post("/z%C3%BCrich/", urlencoded({ _block: "f", "form-f-size": "2" }))
  const [{ id, fields }] = await stored()
  await expect.poll(() => mails[0]?.text.replace(/=\r?\n/g, "")).toContain(`${url}admin/collections/submissions/${id}`)

  const answersOf = async (fields) =>
    (await quoin.inbox.get((await quoin.collection(submissions).create({ fields })).id)).answers
  const size = { label: "Your size, in m?", value: "2" }
  expect(await answersOf(fields)).toEqual([size])
  expect(await answersOf({ ...fields, pageId: undefined })).toEqual([size])
  expect(await answersOf({ ...fields, pageId: "gone" })).toEqual([{ ...size, label: "Size" }])
})

test("a post that is too long is refused in the language of the page", async () => {
  const { publish, post } = await start({ languages: ["de"] })
  await publish({ content: formOf(field("Name")) })
  const body = urlencoded({ _block: "f", "form-f-name": "x".repeat(1_100_000) })
  const answer = await post("/page/", body, { headers: { "accept-language": "fr" } })
  expect([answer.status, await answer.text()]).toEqual([413, expect.stringMatching(/lang="de".*Formular/s)])
})
