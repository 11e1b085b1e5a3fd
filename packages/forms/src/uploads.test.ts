import { readdirSync } from "node:fs"
import { join } from "node:path"
import { html } from "@quoin/render"
import { readForm } from "@quoin/server"
import express from "express"
import { Type } from "typebox"
import { expect, test } from "vitest"
import { scratch } from "../../../test/support/folders.ts"
import { startMailServer } from "../../../test/support/mail.ts"
import { listening } from "../../../test/support/servers.ts"
import { startSite } from "../../../test/support/site.ts"
import { formBuilder, submissions } from "./builder.ts"
import { Form, FormRenderer, upload } from "./index.ts"

const PDF = "%PDF-1.4 a stand-in"
const cv = new File([PDF], "Lebenslauf Jörg.pdf")
const ROOT = "/collections/submissions"

const field = (label, kind = "text", more = {}) => ({ type: "form-field", data: { label, kind, ...more } })
const formOf = (...inside) => [
  { id: "f", type: "form", data: { name: "Apply", mailTo: "info@müller.example" } },
  ...inside,
  { type: "close" },
]

function multipart(values: object): FormData {
  const body = new FormData()
  for (const [name, value] of Object.entries(values)) for (const one of [value].flat()) body.append(name, one)
  return body
}

async function post(url: string, body: BodyInit, headers = {}) {
  const response = await fetch(url, { method: "POST", body, headers, redirect: "manual" })
  return { status: response.status, location: response.headers.get("location"), text: await response.text() }
}

const storedIn = (data: string) =>
  readdirSync(data, { recursive: true, withFileTypes: true }).filter((entry) => /^[\da-f]{64}/.test(entry.name))

async function start(limits = {}, config = {}) {
  const site = await startSite({ extensions: [formBuilder({ limit: 100 })], ...config })
  const fields = [field("Email", "email"), field("CV", "file", limits), field("Letter", "multiline")]
  const page = await site.publish({ content: { main: formOf(...fields) } })
  const send = (files, values = {}) => {
    const typed = { "form-f-email": "jörg@example.org", "form-f-cv": files, "form-f-letter": "Dear all" }
    return post(`${site.url}page/`, multipart({ _block: "f", ...typed, ...values }))
  }
  const entries = async () => (await site.quoin.collection(submissions).find()).items
  const files = () => storedIn(site.data).length
  const read = (path: string, token: string) =>
    site.visit(`/admin/api${path}`, { headers: { authorization: `Bearer ${token}` } })
  return { ...site, page, send, entries, files, read }
}

test("a file is stored with its submission, named in the mail and the export, and given only to its readers", async () => {
  const { mails } = await startMailServer()
  const { quoin, visit, send, entries, api, read, tokens, publish } = await start()
  expect(await (await visit("/page/")).text()).toMatch(
    /enctype="multipart\/form-data".*autocomplete="email".*<input type="file"[^>]* accept=".pdf,.*up to 10 MB/s,
  )
  expect((await send(cv)).status).toBe(303)
  const [{ id, fields }] = await entries()
  expect(fields.answers).toEqual({ email: "jörg@example.org", cv: [cv.name], letter: "Dear all" })
  await expect.poll(() => mails.length).toBe(1)
  expect(mails[0].text).toMatch(/CV\s+Lebenslauf J/)
  expect(await (await read(`${ROOT}/export.csv`, tokens.editor)).text()).toContain(cv.name)

  const [file] = (await api("GET", `${ROOT}/${id}/attachments`)).body.items
  const path = `${ROOT}/${id}/attachments/${file.id}`
  const download = await read(path, tokens.editor)
  expect([await download.text(), Object.fromEntries(download.headers)]).toMatchObject([
    PDF,
    { "content-disposition": expect.stringMatching(/^attachment/), "cache-control": "no-store" },
  ])

  const other = await publish({ title: "Other" })
  const { email } = await quoin.users.add("limited@example.com", "editor", { subtree: other.id })
  const limited = await quoin.users.createToken(email)
  const own = await quoin.collection(submissions).create({ fields: { form: "Own", pageId: other.id } })
  const refused = await Promise.all([
    read(path, "none"),
    read(path, tokens.author),
    read(path, limited),
    read(`${ROOT}/${own.id}/attachments/${file.id}`, limited),
    read(`/media/${file.id}/original`, tokens.admin),
    visit(`/media/${file.id}/${file.hash.slice(0, 12)}/cv.pdf`),
    visit(`/media/${file.hash}`),
  ])
  expect(refused.map(({ status }) => status)).toEqual([401, 403, 403, 404, 404, 404, 404])
  expect((await quoin.media.list()).items).toEqual([])
})

test("a file outlasts pruning and the trash, and goes with the last submission that has it", async () => {
  const { quoin, send, entries, files, api } = await start()
  await Promise.all([send(cv), send(cv)])
  const [first, second] = await entries()
  await quoin.media.delete((await quoin.media.addFile(Buffer.from(PDF), "same.pdf")).id)
  for (const { id } of [first, second]) await api("DELETE", `${ROOT}/${id}`)
  expect((await api("GET", `${ROOT}/${first.id}/attachments`)).status).toBe(404)
  await quoin.trash.purge(first.id)
  expect((await quoin.upkeep.pruneImages()).originals).toEqual([])
  await expect
    .poll(async () => (await quoin.jobs.list()).items.filter(({ name }) => name === "remove-file"))
    .toEqual([])

  await quoin.trash.restore(second.id)
  const [{ id }] = await quoin.attachments(submissions).list(second.id)
  expect(String(await (await quoin.attachments(submissions).open(second.id, id)).toArray())).toBe(PDF)
  await quoin.collection(submissions).delete(second.id)
  await quoin.trash.purge(second.id)
  await expect.poll(files).toBe(0)
})

test.each([false, true])("files are in an archive (backup: %s), and go when one replaces them", async (backup) => {
  const [from, to] = [await start(), await start()]
  await from.send(cv)
  await to.send(new File([`${PDF} 2`], "other.pdf"))
  const archive = join(scratch(), "site.tar.gz")
  await from.quoin.transfer.export(archive, { backup })
  await to.quoin.transfer.import(archive, { replace: true })
  const [entry] = await to.entries()
  const [{ id, name }] = await to.quoin.attachments(submissions).list(entry.id)
  expect([name, String(await (await to.quoin.attachments(submissions).open(entry.id, id)).toArray())]).toEqual([
    cv.name,
    PDF,
  ])
  await expect.poll(to.files).toBe(1)
})

test("a refused post names its cause, keeps what was typed, and leaves nothing behind", async () => {
  const { send, entries, files, url } = await start({
    accept: "*.PDF; jpg, png docx",
    maxMegabytes: 1,
    maxFiles: 2,
    required: true,
  })
  const large = (megabytes: number) => new File([PDF, new Uint8Array(megabytes * 1e6)], "large.pdf")
  const cases = [
    [new File([], ""), "Choose a file"],
    [new File([], "empty.pdf"), "“empty.pdf” is empty"],
    [new File([PDF], "cv.pdf.exe"), "not of a type that can be sent here: PDF, JPG, PNG, DOCX"],
    [new File([PDF], "<b>"), "“&lt;b&gt;” is not of a type"],
    [new File(["MZ\0%PDF-"], "cv.pdf"), "is not the type of file that its name says"],
    [new File(["<html>"], "photo.jpg"), "is not the type of file that its name says"],
    [new File(["PK\x03\x04 virus.exe"], "cv.docx"), "is not the type of file that its name says"],
    [large(1), "“large.pdf” is too large. The limit is 1 MB"],
    [[cv, large(51)], "“large.pdf” is too large. The limit is 1 MB"],
    [[cv, cv, cv], "Choose at most 2 files"],
  ]
  for (const [sent, cause] of cases) {
    const { status, text } = await send(sent)
    expect([status, text]).toEqual([422, expect.stringContaining(cause as string)])
    expect(text).toMatch(/value="jörg@example.org".*Dear all/s)
  }
  const again = expect.stringMatching(/Choose “Lebenslauf Jörg.pdf” again.*Dear all/s)
  expect(await send(cv, { "form-f-email": "wrong" })).toMatchObject({ status: 422, text: again })
  const namesOnly = new URLSearchParams({ _block: "f", "form-f-cv": cv.name, "form-f-letter": "Dear all" })
  expect(await post(`${url}page/`, namesOnly)).toMatchObject({ status: 422, text: again })
  expect((await send(cv, { _note: "Buy" })).status).toBe(303)
  expect([await entries(), files()]).toEqual([[], 0])
})

test("files pass as people really send them", async () => {
  const { send, entries } = await start({ maxFiles: 5 })
  const png = Buffer.from("\x89PNG\r\n", "latin1")
  const sent = [
    new File([`\ufeff\n${PDF}`], 'C:\\Users\\a\\"CV" Jo\u0308rg.PDF'),
    new File([png], "screenshot.JPEG"),
    new File(["{\\rtf1"], "old.doc"),
    new File([Buffer.from("\ufeffText", "utf16le")], "\u202enotes.txt"),
    new File([PDF], `${"long".repeat(100)}.pdf`),
  ]
  expect((await send(sent)).status).toBe(303)
  expect((await send(new File([], ""))).status).toBe(303)
  const answers = (await entries()).map(({ fields }) => fields.answers.cv)
  const long = expect.stringMatching(/^.{196}\.pdf$/)
  expect(answers).toContainEqual(['"CV" Jörg.PDF', "screenshot.JPEG", "old.doc", "notes.txt", long])
  expect(answers).toContain(undefined)
})

test("when a file cannot be stored, neither is the submission, and the visitor keeps the text", async () => {
  const storage = (stock) => ({
    ...stock,
    write: (key, bytes) => (bytes.length > PDF.length ? Promise.reject(new Error("Full")) : stock.write(key, bytes)),
  })
  const { send, entries, files } = await start({ maxFiles: 2 }, { services: { storage } })
  expect(await send([cv, new File([`${PDF} 2`], "b.pdf")])).toMatchObject({
    status: 503,
    text: expect.stringMatching(/Choose “Lebenslauf Jörg.pdf, b.pdf” again.*Dear all/s),
  })
  expect([await entries(), files()]).toEqual([[], 0])
})

test("a post that is too large or broken is told its cause, also under Express", async () => {
  const { quoin, url, files } = await start({ maxMegabytes: 30, maxFiles: 2 })
  const many = Object.fromEntries(Array.from({ length: 1001 }, (_, n) => [`f${n}`, "1"]))
  const long = { a: "x".repeat(600_000), b: "x".repeat(600_000) }
  const mounted = await listening(() => express().use(quoin.site))
  for (const page of [`${url}page/`, `${mounted}/page/`]) {
    for (const encode of [multipart, (values) => new URLSearchParams(values)]) {
      const told = (cause) => ({ status: 413, text: expect.stringContaining(cause) })
      expect(await post(page, encode({ _block: "f", ...long }))).toMatchObject(told("up to 1 MB"))
      expect(await post(page, encode({ _block: "f", ...many }))).toMatchObject(told("up to 1000 fields"))
    }
    const cutOff = `--b\r\nContent-Disposition: form-data; name="_block"; filename="a.pdf"\r\n\r\n${PDF}`
    for (const type of ["multipart/form-data; boundary=b", "multipart/form-data"]) {
      const answer = await post(page, cutOff, { "content-type": type })
      expect(answer).toMatchObject({ status: 400, text: expect.stringContaining("could not be read") })
    }
  }
  const large = new File([PDF, new Uint8Array(26e6)], "large.pdf")
  const together = await post(`${url}page/`, multipart({ _block: "f", "form-f-cv": [large, large] }))
  expect([together.status, together.text, files()]).toEqual([422, expect.stringContaining("50 MB in all"), 0])
})

test("an upload that is not for a form reaches the surrounding application unread", async () => {
  const { quoin, url } = await start()
  const count = async (request, response) => response.send(String(Buffer.concat(await request.toArray()).length))
  const mounted = await listening(() => express().use(quoin.site).post("/page/", count))
  for (const size of [0, 10, 3e6]) {
    const headers = { "content-type": "multipart/form-data; boundary=b" }
    expect((await post(`${mounted}/page/`, new Uint8Array(size), headers)).text).toBe(String(size))
    expect((await post(`${url}page/`, new Uint8Array(size), headers)).status).toBe(404)
  }
})

test("a form written in code takes files, in an application and in a route of Express", async () => {
  const applications = { name: "applications", drafts: false, private: true, attachments: true }
  const blank = new Form(Type.Object({ title: Type.String(), cv: upload({ accept: [".pdf"] }) }))
  async function take(quoin, values) {
    const form = blank.bind(values)
    if (!form.value) return String(new FormRenderer().errors(form))
    const create = () => quoin.collection(applications).create({ title: form.value.title })
    const { id } = await quoin.attachments(applications).add(form.value.cv, create)
    return (await quoin.attachments(applications).list(id)).map(({ name, size }) => `${name} ${size}`).join()
  }
  const route = {
    path: "",
    view: () => ({ regions: { main: html`` } }),
    post: async ({ quoin }, values) => ({ type: "text/plain", body: await take(quoin, values) }),
  }
  const config = { collections: [applications], applications: [{ key: "jobs", routes: { route } }] }
  const { quoin, url, publish, data } = await startSite(config)
  await publish({ title: "Jobs", type: "jobs" })
  const own = await listening(() =>
    express().post("/", async (request, response) =>
      response.send(await take(quoin, await readForm(request, response))),
    ),
  )
  for (const address of [`${url}jobs/`, own]) {
    expect((await post(address, multipart({ cv, title: "Jörg" }))).text).toBe(`${cv.name} 19`)
    expect((await post(address, multipart({ title: "Jörg" }))).text).toContain("Choose a file")
    expect((await post(address, multipart({ cv: new File([PDF], "a.txt"), title: "Jörg" }))).text).toContain("PDF")
  }

  const file = { name: "a.pdf", bytes: async () => Buffer.from("Other") }
  const refused = quoin
    .attachments(applications)
    .add([file], () => quoin.collection(applications).create({ title: "" }))
  await expect(refused).rejects.toThrow("Enter a title")
  expect([blank.enctype, storedIn(data).length]).toEqual(["multipart/form-data", 1])
  expect(() => quoin.attachments("shared")).toThrow("attachments: true")
  expect(() => upload({ accept: ["exe"] })).toThrow('cannot check files of the type "exe"')
  expect(() => upload({ maxMegabytes: 51 })).toThrow("at most 50 MB")
})

test("a type of file that cannot be checked stops publishing", async () => {
  const { create, api } = await start()
  const { id } = await create({ content: { main: formOf(field("Plan", "file", { accept: "pdf, exe" })) } })
  expect((await api("POST", `/pages/${id}/publish`)).body.detail).toContain(
    "“exe” is not a file type that forms can take",
  )
})
