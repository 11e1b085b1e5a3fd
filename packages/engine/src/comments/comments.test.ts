import { join } from "node:path"
import { richText } from "@quoin/prose"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { allJobs, jobsDone } from "../../../../test/support/jobs.ts"
import { startMailServer } from "../../../../test/support/mail.ts"
import { startSite, text } from "../../../../test/support/site.ts"

const FOX = "The quick brown fox jumps."
const blocks = (texts: Record<string, string>) => ({
  content: { main: Object.entries(texts).map(([id, words]) => text(`<p>${words}</p>`, id)) },
})
const collections = [
  { name: "notes", schema: { properties: { body: richText() } } },
  { name: "contracts", access: { read: "admin" } },
]

async function start() {
  const site = await startSite({ collections })
  const { api } = site
  const page = await site.publish({ title: "Foxes", ...blocks({ a: FOX, b: "Second block." }) })
  const path = `/pages/${page.id}`

  async function comment(input: object, as = "admin", on = path) {
    const { status, body } = await api("POST", `${on}/threads`, { text: "Why?", ...input }, { as })
    expect(status, body.detail).toBe(201)
    return body
  }

  const threads = async (on = path) => (await api("GET", `${on}/threads`)).body.items

  /** Each thread's block and text, with its words in brackets. */
  async function places(on = path): Promise<string[]> {
    return (await threads(on)).map(({ detached, anchor: { block, quote, text, from, to } }) => {
      if (detached) return `gone: ${quote}`
      return text ? `${block}: ${text.slice(0, from)}[${text.slice(from, to)}]${text.slice(to)}` : block
    })
  }

  const mentionsOf = async (as: string) => (await api("GET", "/mentions", undefined, { as })).body.items
  return { ...site, page, path, comment, threads, places, mentionsOf }
}

test("comments follow their words and their block through saves, and return with a restored version", async () => {
  const { api, edit, page, path, comment, places } = await start()
  await comment({ quote: "brown fox" })
  await comment({ block: "b" })
  const steps = [
    [{ b: "Second block.", a: "See: the brown, <b>sly</b> fox leaps." }, ["a: See: the [brown, sly fox] leaps.", "b"]],
    [{ b: "Second block.", a: "See:", c: "the brown, sly fox leaps." }, ["c: the [brown, sly fox] leaps.", "b"]],
    [{ c: "Second block. the brown, sly fox leaps." }, ["c: Second block. the [brown, sly fox] leaps.", "c"]],
    [{ d: "Nothing of it is left." }, ["gone: brown fox", "gone: Second block."]],
  ] as const
  for (const [texts, expected] of steps) {
    await edit(page.id, blocks(texts))
    expect((await places()).sort()).toEqual([...expected].sort())
  }
  await api("POST", `${path}/restore`, { version: 1 })
  expect((await places()).sort()).toEqual(["a: The quick [brown fox] jumps.", "b"])
})

test("a comment on words that are not saved yet finds them when they are, whatever is saved meanwhile", async () => {
  const { edit, page, comment, places } = await start()
  await comment({ block: "a", pointer: "/text", before: `${FOX} `, quote: "Unsaved words", after: " here." })
  await edit(page.id, blocks({ a: `First! ${FOX}` }))
  expect(await places()).toEqual(["gone: Unsaved words"])
  await edit(page.id, blocks({ a: `First! ${FOX} Unsaved words here.` }))
  expect(await places()).toEqual([`a: First! ${FOX} [Unsaved words] here.`])
})

test("rich text in an entry's fields takes comments too", async () => {
  const { quoin, edit, comment, places } = await start()
  const { id } = await quoin.collection("notes").create({ title: "Note", fields: { body: `<p>${FOX}</p>` } })
  await comment({ quote: "quick" }, "author", `/collections/notes/${id}`)
  await edit(id, { fields: { body: `<p>Hello.</p><p></p><p>${FOX}</p>` } }, "/collections/notes")
  expect(await places(`/collections/notes/${id}`)).toEqual(["null: Hello.\nThe [quick] brown fox jumps."])
})

test("a comment changes no draft, and reaches no visitor, preview, search or copy", async () => {
  const { api, url, tokens, visit, page, path, comment, threads } = await start()
  const before = (await api("GET", path)).body
  for (const anchor of [{}, { block: "a" }, { quote: "fox" }]) await comment({ ...anchor, text: "quokka" })
  expect((await api("GET", path)).body).toEqual(before)

  await api("POST", `${path}/publish`)
  const answers = [
    await visit(page.path),
    await visit(`/_api/pages${page.path}`),
    await fetch((await api("POST", `${path}/share`)).body.url),
    await fetch(`${url}admin/api${path}/preview`, { headers: { authorization: `Bearer ${tokens.admin}` } }),
  ]
  const traces = new RegExp(["quokka", ...(await threads()).map(({ id }) => id)].join("|"))
  for (const answer of answers) {
    const body = await answer.text()
    expect(body).toContain(FOX)
    expect(body).not.toMatch(traces)
  }
  expect((await api("GET", "/pages?search=quokka")).body.items).toEqual([])
  expect(await threads(`/pages/${(await api("POST", `${path}/duplicate`)).body.id}`)).toEqual([])
})

test("anyone resolves a thread and a reply opens it again, but only its author changes a comment", async () => {
  const { api, comment, threads } = await start()
  const thread = await comment({}, "author")
  const at = `/threads/${thread.id}`
  const first = `${at}/comments/${thread.comments[0].id}`
  expect((await api("PATCH", at, { resolved: true }, { as: "editor" })).body.resolvedBy).toBe("editor@example.com")
  const { body: replied } = await api("POST", `${at}/comments`, { text: "Because." })
  expect(replied).toMatchObject({ resolvedAt: null, comments: [{ text: "Why?" }, { text: "Because." }] })

  expect((await api("PATCH", first, { text: "Mine now" })).status).toBe(403)
  expect((await api("DELETE", first)).status).toBe(403)
  const { body: edited } = await api("PATCH", first, { text: " <b>How?</b>\0 " }, { as: "author" })
  expect(edited.comments[0]).toMatchObject({ text: "<b>How?</b>", editedAt: expect.any(String) })

  await api("DELETE", first, undefined, { as: "author" })
  expect(await threads()).toMatchObject([{ comments: [{ text: "Because." }] }])
  await api("DELETE", `${at}/comments/${replied.comments[1].id}`)
  expect(await threads()).toEqual([])
  expect((await api("POST", `${at}/comments`, { text: "Late" })).body.detail).toBe("This comment has been deleted.")
})

test("replies that come at the same time are all kept", async () => {
  const { api, comment, threads } = await start()
  const { id } = await comment({})
  await Promise.all(["1", "2", "3", "4"].map((text) => api("POST", `/threads/${id}/comments`, { text })))
  expect((await threads())[0].comments.map(({ text }) => text).sort()).toEqual(["1", "2", "3", "4", "Why?"])
})

test.each([
  [{ text: " \n" }, "Enter some text"],
  [{ text: "x".repeat(10_001) }, "/text"],
  [{ block: "z" }, "no block “z”"],
  [{ quote: " " }, "Select some words"],
  [{ quote: "wolf" }, "in no rich text"],
  [{ quote: "o" }, "more than once"],
  [{ mentions: ["nobody@example.com"] }, "cannot be mentioned"],
])("a comment that cannot be placed or read is refused, and leaves no thread (%#)", async (input, cause) => {
  const { api, path, threads } = await start()
  const { status, body } = await api("POST", `${path}/threads`, { text: "Why?", ...input })
  expect([status, body.detail, await threads()]).toEqual([422, expect.stringContaining(cause), []])
})

test("whoever is mentioned gets one mail, in their language, with a link to the thread", async () => {
  const inbox = await startMailServer()
  const { quoin, api, url, path, comment } = await start()
  await api("PATCH", "/account", { language: "de" }, { as: "editor" })
  await quoin.users.update((await api("GET", "/account")).body.id, { name: "Ada" })
  const mentions = ["Editor@example.com", "editor@example.com", "admin@example.com"]
  const thread = await comment({ quote: "brown fox", text: "Is it brown?", mentions })
  await jobsDone(quoin)
  expect(inbox.mails).toMatchObject([{ to: ["editor@example.com"], link: `${url}admin${path}?comment=${thread.id}` }])
  expect(inbox.mails[0].text).toMatch(/Ada hat Sie in „Foxes“ erwähnt\s+> brown fox\s+Is it brown\?/)

  const change = { text: "Is it red?", mentions: [...mentions, "author@example.com"] }
  await api("PATCH", `/threads/${thread.id}/comments/${thread.comments[0].id}`, change)
  await jobsDone(quoin)
  expect(inbox.mails.flatMap(({ to }) => to)).toEqual(["editor@example.com", "author@example.com"])
})

test("only those who may read a document can be mentioned, or can join in", async () => {
  const { quoin, api, create, path, comment } = await start()
  const limited = await quoin.users.add("limited@example.com", "editor", { subtree: (await create({})).id })
  const former = await quoin.users.add("former@example.com", "editor")
  await quoin.users.update(former.id, { active: false })
  const contract = `/collections/contracts/${(await quoin.collection("contracts").create({ title: "Deal" })).id}`
  const readers = async (on: string) => (await api("GET", `${on}/readers`)).body.items.map(({ email }) => email).sort()
  expect(await readers(path)).toEqual(["admin@example.com", "author@example.com", "editor@example.com"])
  expect(await readers(contract)).toEqual(["admin@example.com"])

  const as = await quoin.users.createToken(limited.email)
  for (const on of [path, contract]) {
    for (const { email } of [limited, former]) {
      expect((await api("POST", `${on}/threads`, { text: "Look", mentions: [email] })).status).toBe(422)
    }
    const { id } = await comment({}, "admin", on)
    const answers = [
      await api("GET", `${on}/threads`, undefined, { as }),
      await api("POST", `/threads/${id}/comments`, { text: "Hello" }, { as }),
      await api("PATCH", `/threads/${id}`, { resolved: true }, { as }),
    ]
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 403])
  }
})

test("my mentions are the open threads that name me, in documents that I can open", async () => {
  const { quoin, api, create, page, comment, mentionsOf } = await start()
  const mentions = ["author@example.com"]
  const { id } = await comment({ mentions })
  await api("POST", `/threads/${id}/comments`, { text: "Well?", mentions }, { as: "editor" })
  const listed = [
    { thread: id, kind: "page", id: page.id, title: "Foxes", author: "editor@example.com", text: "Well?" },
  ]
  expect(await mentionsOf("author")).toMatchObject(listed)
  expect(await mentionsOf("editor")).toEqual([])
  // This site cannot send mail.
  expect((await allJobs(quoin)).filter(({ name }) => name === "mail")).toEqual([])

  await api("PATCH", `/threads/${id}`, { resolved: true })
  expect(await mentionsOf("author")).toEqual([])
  await api("PATCH", `/threads/${id}`, { resolved: false })
  await quoin.pages.delete(page.id)
  expect(await mentionsOf("author")).toEqual([])
  await api("POST", `/trash/${page.id}/restore`)
  expect(await mentionsOf("author")).toMatchObject(listed)

  const author = (await quoin.users.list()).find(({ role }) => role === "author")
  await quoin.users.update(author.id, { subtree: (await create({})).id })
  expect(await mentionsOf("author")).toEqual([])
})

test("comments survive an archive, and go when their document is deleted for good", async () => {
  const { quoin, page, path, comment, threads } = await start()
  await comment({ quote: "fox", mentions: ["editor@example.com"] })
  await comment({})
  const file = join(scratch(), "site.tar.gz")
  await quoin.transfer.export(file)
  const other = await startSite({ collections })
  await other.quoin.transfer.import(file)
  const as = await other.quoin.users.createToken("admin@example.com")
  expect((await other.api("GET", `${path}/threads`, undefined, { as })).body.items).toEqual(await threads())

  await quoin.pages.delete(page.id)
  await quoin.trash.purge(page.id)
  for (const table of ["comment_threads", "thread_comments", "comment_mentions"]) {
    expect(await quoin.db().selectFrom(table).selectAll().execute()).toEqual([])
  }
})
