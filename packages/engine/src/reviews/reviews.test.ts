import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { fromNow, HOUR, jobsDone, skip } from "../../../../test/support/jobs.ts"
import { startMailServer } from "../../../../test/support/mail.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"

const [standard] = config.pageTypes
const legal = { ...standard, key: "legal", requiresApproval: true }
const SITE = {
  pageTypes: [...config.pageTypes, legal],
  collections: [{ name: "notices", regions: [{ key: "main" }], requiresApproval: true }],
  languages: ["en", "de"],
}

async function start(overrides = {}, options = {}) {
  const site = await startSite({ ...SITE, ...overrides }, options)
  const [admin, editor, author] = await Promise.all(
    ["admin", "editor", "author"].map(async (role) =>
      (await site.quoin.users.list()).find((user) => user.role === role),
    ),
  )
  return { ...site, pages: site.quoin.pages, admin, editor, author }
}

const retitle = async (documents, id: string, title: string, user, more = {}) =>
  documents.update(id, { version: (await documents.get(id)).version, title, ...more }, user)
const approve = async (documents, id: string, user) =>
  documents.approve(id, { version: (await documents.get(id)).version }, user)

async function liveTitle(documents, id: string) {
  const live = (await documents.revisions(id)).find((revision) => revision.live)
  return live && (await documents.revision(id, live.version)).title
}

describe.each(["page", "entry"])("a %s that requires approval", (kind) => {
  async function written() {
    const site = await start()
    const documents = kind === "page" ? site.pages : site.quoin.collection("notices")
    const { id } = await documents.create({ title: "Terms", type: "legal" }, site.editor)
    return { ...site, documents, id, path: `${kind === "page" ? "/pages" : "/collections/notices"}/${id}` }
  }

  test("is neither published nor scheduled without it, by an admin, a token or a script", async () => {
    const { api, documents, id, path } = await written()
    const detail = "“Terms” must be approved by someone else before it goes live. Ask for a review."
    expect(await api("POST", `${path}/publish`)).toMatchObject({ status: 409, body: { detail } })
    expect((await api("POST", `${path}/schedule`, { publishAt: fromNow(HOUR) })).status).toBe(409)
    await expect(documents.publish(id)).rejects.toThrow(detail)
    expect(await documents.get(id)).toMatchObject({ status: "draft", publishAt: null })
  })

  test("is approved by another who may publish, and by nobody else", async () => {
    const { api, documents, id, path, author } = await written()
    const statusAs = async (as: string) => (await api("POST", `${path}/approve`, { version: 1 }, { as })).status
    expect([await statusAs("editor"), await statusAs("author")]).toEqual([403, 403])
    await expect(documents.approve(id, { version: 1 })).rejects.toThrow("Only a person can approve")
    await expect(documents.approve(id, { version: 1 }, author)).rejects.toThrow("Only an editor")
    expect(await statusAs("admin")).toBe(200)
    expect((await api("GET", `${path}/review`)).body).toMatchObject({
      state: "approved",
      required: "own",
      writers: ["editor@example.com"],
      approvers: ["admin@example.com"],
    })
    const { body } = await api("POST", `${path}/publish`, {}, { as: "editor" })
    expect([body.status, body.review]).toEqual(["published", undefined])
  })

  test("has the approval for one version, which a schedule keeps while the draft moves on", async () => {
    const { quoin, documents, id, admin, editor } = await written()
    await approve(documents, id, admin)
    await documents.schedule(id, { publishAt: fromNow(HOUR) }, editor)
    expect((await retitle(documents, id, "Worse terms", editor)).review).toBe("outdated")
    await expect(documents.publish(id)).rejects.toThrow("is for another version")
    await expect(documents.approve(id, { version: 1 }, admin)).rejects.toThrow("changed in the meantime")
    skip(2 * HOUR)
    await jobsDone(quoin)
    expect(await liveTitle(documents, id)).toBe("Terms")
  })

  test("needs a second approval when the first is by one of its writers", async () => {
    const { quoin, documents, id, admin, editor } = await written()
    await retitle(documents, id, "Our terms", admin)
    expect((await approve(documents, id, admin)).review).toBe("waiting")
    await approve(documents, id, admin)
    await expect(documents.publish(id)).rejects.toThrow("needs a second approval")
    expect([await quoin.reviews.waiting(admin), await quoin.reviews.waiting(editor)]).toMatchObject([[], [{ id }]])
    await approve(documents, id, editor)
    expect((await documents.publish(id)).status).toBe("published")
  })

  test("loses its approval and its schedule when it is sent back", async () => {
    const { documents, id, admin } = await written()
    await approve(documents, id, admin)
    await documents.schedule(id, { publishAt: fromNow(HOUR) })
    await expect(documents.sendBack(id, { version: 1, note: " " }, admin)).rejects.toThrow("Say what should be changed")
    const sent = await documents.sendBack(id, { version: 1, note: "On second thoughts, no" }, admin)
    expect(sent).toMatchObject({ review: "sentBack", publishAt: null })
    await expect(documents.publish(id)).rejects.toThrow("must be approved")
  })

  test("counts only those as writers who have changed it since it was live", async () => {
    const { documents, id, admin, editor, author } = await written()
    await approve(documents, id, admin)
    await documents.publish(id)
    await retitle(documents, id, "A first try", author)
    await documents.requestReview(id, {}, author)
    expect((await documents.discard(id, editor)).review).toBeUndefined()
    expect((await retitle(documents, id, "A second try", author)).review).toBeUndefined()
    expect((await documents.review(id)).writers).toEqual([author.email])
  })

  test("stays its writer's work when another restores it", async () => {
    const { documents, id, admin, editor, author } = await written()
    await approve(documents, id, admin)
    await documents.publish(id)
    const { version } = await retitle(documents, id, "The editor's words", editor)
    await documents.discard(id, author)
    await documents.restore(id, { version }, author)
    await approve(documents, id, editor)
    await expect(documents.publish(id)).rejects.toThrow("needs a second approval")
  })

  test("goes offline without approval, and returns unchanged on the one that it has", async () => {
    const { documents, id, admin, editor } = await written()
    await approve(documents, id, admin)
    await documents.publish(id)
    await documents.unpublish(id, editor)
    expect((await documents.publish(id, {}, editor)).status).toBe("published")
  })
})

describe("no way leads round an approval:", () => {
  async function withLiveTerms(more = {}) {
    const site = await start()
    const { id } = await site.pages.create({ title: "Terms", type: "legal", ...more }, site.author)
    await approve(site.pages, id, site.admin)
    await site.pages.publish(id)
    return { ...site, id }
  }

  test("changing the page type, even after unpublishing", async () => {
    const { pages, id, admin, editor } = await withLiveTerms()
    await retitle(pages, id, "Free terms", editor, { type: "standard" })
    await expect(pages.publish(id)).rejects.toMatchObject({ status: 409 })
    await pages.unpublish(id)
    await expect(pages.publish(id)).rejects.toMatchObject({ status: 409 })
    await approve(pages, id, admin)
    await pages.publish(id)
    await retitle(pages, id, "Anything", editor)
    expect((await pages.publish(id)).status).toBe("published")
  })

  test("a copy or a translation, which keeps its writers and none of its approvals", async () => {
    const { pages, id, admin, editor, author } = await withLiveTerms()
    await retitle(pages, id, "The editor's words", editor)
    await approve(pages, id, admin)
    for (const copy of [await pages.duplicate(id, {}, author), await pages.translate(id, { language: "de" }, author)]) {
      expect(await pages.review(copy.id)).toMatchObject({ writers: [author.email, editor.email], approvers: [] })
      await expect(pages.publish(copy.id)).rejects.toThrow("must be approved")
    }
  })

  test("shared blocks that it includes, however deep, and already in its draft", async () => {
    const { quoin, pages, id, admin, editor } = await withLiveTerms()
    const { shared } = quoin
    const including = (other: string) => ({ content: { main: [{ type: "shared", data: { content: other } }] } })
    const inner = await shared.publish((await shared.create({ title: "Fees" })).id)
    const outer = await shared.publish((await shared.create({ title: "Small print", ...including(inner.id) })).id)
    await pages.create({ title: "Free", ...including(outer.id) })
    await retitle(shared, inner.id, "Higher fees", editor)
    await shared.publish(inner.id)

    await retitle(pages, id, "Terms", editor, including(outer.id))
    await retitle(shared, inner.id, "Hidden fees", editor)
    await expect(shared.publish(inner.id)).rejects.toThrow("shows in content that needs approval")
    await approve(shared, inner.id, admin)
    expect((await shared.publish(inner.id)).status).toBe("published")
  })

  test.each(["live", "scheduled", "released"])("shared blocks that only its %s version includes", async (way) => {
    const { quoin, pages, admin, editor } = await start()
    const fees = await quoin.shared.publish((await quoin.shared.create({ title: "Fees" })).id)
    const content = { main: [{ id: "fees", type: "shared", data: { content: fees.id } }] }
    const { id } = await pages.publish((await pages.create({ title: "Free", content })).id)
    expect((await quoin.shared.review(fees.id)).required).toBeNull()

    await retitle(pages, id, "Terms", editor, { type: "legal" })
    await approve(pages, id, admin)
    const later = { publishAt: fromNow(HOUR) }
    if (way === "live") await pages.publish(id)
    if (way === "scheduled") await pages.schedule(id, later)
    if (way === "released") {
      await quoin.releases.schedule((await quoin.releases.create({ title: "Spring", items: [id] })).id, later)
    }
    if (way !== "live") await pages.restore(id, { version: 1 })
    expect((await pages.get(id)).status).toBe("published")
    await retitle(quoin.shared, fees.id, "Hidden fees", editor)
    await expect(quoin.shared.publish(fees.id)).rejects.toThrow("shows in content that needs approval")
  })

  test("a region that it inherits, or shared blocks in that", async () => {
    const { quoin, pages, editor } = await start()
    const box = await quoin.shared.publish((await quoin.shared.create({ title: "Box" })).id)
    const sidebar = [{ id: "box", type: "shared", data: { content: box.id } }]
    const home = await pages.publish((await pages.create({ title: "Home", content: { sidebar } })).id)
    await pages.create({ title: "Terms", type: "legal", parent: home.id })
    await retitle(pages, home.id, "Welcome", editor, { content: { main: [text("Hello")], sidebar } })
    await pages.publish(home.id)

    await retitle(pages, home.id, "Welcome", editor, { content: { sidebar: [...sidebar, text("No refunds")] } })
    await expect(pages.publish(home.id)).rejects.toThrow("shows in content that needs approval")
    await retitle(quoin.shared, box.id, "No refunds", editor)
    await expect(quoin.shared.publish(box.id)).rejects.toThrow("shows in content that needs approval")
  })

  test("a schedule that was set before the site required it", async () => {
    const data = scratch()
    const before = await start({ pageTypes: [standard, { ...legal, requiresApproval: false }] }, { data })
    const { id } = await before.pages.create({ title: "Terms", type: "legal" }, before.editor)
    await before.pages.schedule(id, { publishAt: fromNow(HOUR) })
    await before.quoin.close()
    skip(2 * HOUR)
    const { pages } = await start({}, { data })
    const failed = { status: "draft", scheduleFailure: expect.stringContaining("must be approved") }
    await expect.poll(() => pages.get(id)).toMatchObject(failed)
  })

  test("a release, when it is published, scheduled or due", async () => {
    const { quoin, pages, id, admin, editor } = await withLiveTerms()
    const { releases } = quoin
    const { version } = await retitle(pages, id, "New terms", editor)
    const free = await pages.create({ title: "News" })
    const release = await releases.create({ title: "Spring" })
    await releases.add(release.id, [id, free.id])
    const later = { publishAt: fromNow(HOUR) }
    await expect(releases.publish(release.id)).rejects.toThrow("must be approved")
    await expect(releases.schedule(release.id, later)).rejects.toThrow("must be approved")

    await approve(pages, id, admin)
    await releases.schedule(release.id, later)
    expect((await pages.get(id)).review).toBe("approved")
    await pages.sendBack(id, { version, note: "Wait" }, admin)
    skip(2 * HOUR)
    await expect.poll(async () => (await releases.get(release.id)).status).toBe("failed")
    expect([await liveTitle(pages, id), await liveTitle(pages, free.id)]).toEqual(["Terms", undefined])
    await approve(pages, id, admin)
    await releases.publish(release.id)
    expect(await liveTitle(pages, id)).toBe("New terms")
  })

  test("taking back an unpublish, which returns the approved version and not the draft", async () => {
    const { pages, id, editor } = await withLiveTerms()
    await retitle(pages, id, "Worse terms", editor)
    await pages.unpublish(id)
    await pages.republish(id)
    expect(await liveTitle(pages, id)).toBe("Terms")
    await expect(pages.publish(id)).rejects.toMatchObject({ status: 409 })
  })

  test("a spreadsheet, whose rows stay drafts of whoever imports it", async () => {
    const { quoin, editor } = await start()
    const options = { into: "notices", publish: true }
    const report = await quoin.as(editor).transfer.importSpreadsheet(Buffer.from("title\nClosed today\n"), options)
    expect(JSON.stringify(report)).toContain("someone else must approve it first")
    const notices = quoin.collection("notices")
    const [entry] = (await notices.find()).items
    expect([entry.status, (await notices.review(entry.id)).writers]).toEqual(["draft", [editor.email]])
  })

  test("a collection without drafts, with which the site does not start", async () => {
    const collections = [{ name: "rooms", drafts: false, requiresApproval: true }]
    await expect(start({ collections })).rejects.toThrow("has no drafts to approve")
  })
})

describe("the question beforehand names", () => {
  const asked = async (quoin, action: string, ...ids: string[]) =>
    Object.fromEntries(
      (await quoin.consequences({ action, ids })).map(({ type, items }) => [type, items.map(({ title }) => title)]),
    )

  test("what lacks its approval, and does not count on that going live", async () => {
    const { quoin, pages, admin, author } = await start()
    const terms = await pages.create({ title: "Terms", type: "legal" }, author)
    const fees = await pages.create({ title: "Fees", parent: terms.id })
    expect(await asked(quoin, "publish", terms.id, fees.id)).toEqual({ unapproved: ["Terms"], hidden: ["Terms"] })
    await pages.requestReview(terms.id, {}, author)
    await expect(pages.publish(terms.id)).rejects.toThrow("“Terms” is still in review")
    await approve(pages, terms.id, admin)
    expect(await asked(quoin, "publish", terms.id, fees.id)).toEqual({})
  })

  test("what was sent back, also after an edit and in a release", async () => {
    const { quoin, pages, editor, author } = await start()
    const { id } = await pages.create({ title: "Walks" }, author)
    await pages.sendBack(id, { version: 1, note: "Too short" }, editor)
    await retitle(pages, id, "Long walks", author)
    expect(await asked(quoin, "publish", id)).toEqual({ sentBack: ["Long walks"] })
    const release = await quoin.releases.create({ title: "Spring", items: [id] })
    expect(await quoin.releases.check(release.id)).toMatchObject({
      obstacles: [],
      consequences: [{ type: "sentBack" }],
    })
    await approve(pages, id, editor)
    expect(await asked(quoin, "publish", id)).toEqual({})
  })

  test("just those for which an unpublish cannot be taken back", async () => {
    const { quoin, pages, admin } = await start()
    const home = await pages.publish((await pages.create({ title: "Home", content: { sidebar: [text("Hi")] } })).id)
    const terms = await pages.create({ title: "Terms", type: "legal", parent: home.id })
    await approve(pages, terms.id, admin)
    await pages.publish(terms.id)
    expect(await asked(quoin, "unpublish", home.id, terms.id)).toEqual({ approvalToReturn: ["Home"] })
    for (const { id } of [home, terms]) await pages.unpublish(id)
    await expect(pages.republish(home.id)).rejects.toThrow("shows in content that needs approval")
    expect((await pages.republish(terms.id)).status).toBe("published")
  })
})

test("where none is required, a review holds nothing up, and lists show its state", async () => {
  const { api, pages, editor, author } = await start()
  const { id } = await pages.create({ title: "Walks" }, author)
  const listed = async () => (await api("GET", "/pages")).body.items[0].review
  await pages.requestReview(id, {}, author)
  await retitle(pages, id, "Our walks", editor)
  expect(await listed()).toBe("waiting")
  await approve(pages, id, editor)
  expect(await listed()).toBe("approved")
  await retitle(pages, id, "All our walks", author)
  expect(await listed()).toBe("outdated")
  await pages.publish(id)
  expect(await listed()).toBeUndefined()
  await expect(pages.requestReview(id)).rejects.toThrow("no unpublished changes")
})

test("what waits for me is what I could approve, the longest first", async () => {
  const { quoin, api, pages, editor, author } = await start()
  async function ask(documents, title: string, user) {
    const { id } = await documents.create({ title }, user)
    skip(1000)
    return (await documents.requestReview(id, { note: `See ${title}` }, user)).id
  }
  const walks = await ask(pages, "Walks", author)
  await ask(quoin.collection("notices"), "Closed", author)
  await ask(pages, "Own", editor)
  await pages.delete(await ask(pages, "Trashed", author))
  await pages.withdrawReview(await ask(pages, "Withdrawn", author), author)
  const limited = await quoin.users.add("limited@example.com", "editor", { subtree: walks })

  const waitingFor = async (as: string) => (await api("GET", "/reviews", undefined, { as })).body.items
  expect(await waitingFor("admin")).toMatchObject([{ title: "Walks" }, { title: "Closed" }, { title: "Own" }])
  expect(await waitingFor("editor")).toMatchObject([{ title: "Walks" }, { kind: "notices" }])
  expect(await waitingFor("author")).toEqual([])
  expect(await waitingFor(await quoin.users.createToken(limited.email))).toMatchObject([
    { id: walks, requestedBy: author.email, note: "See Walks" },
  ])
})

test("those who may publish it are mailed in their language, and the author hears the answer", async () => {
  const inbox = await startMailServer()
  const { quoin, api, url, pages, editor, author } = await start()
  await api("PATCH", "/account", { language: "de" })
  const other = await pages.create({ title: "Elsewhere" })
  await quoin.users.add("limited@example.com", "editor", { subtree: other.id })
  await quoin.users.update((await quoin.users.add("gone@example.com", "editor")).id, { active: false })
  async function mails() {
    await jobsDone(quoin)
    return inbox.mails.splice(0).sort((a, b) => a.to[0].localeCompare(b.to[0]))
  }

  const { id } = await pages.create({ title: "Walks\nBcc: spy@example.com" }, author)
  await pages.requestReview(id, { note: "By Friday?" }, author)
  expect(await mails()).toMatchObject([
    { to: ["admin@example.com"], text: expect.stringContaining("bittet Sie") },
    { to: [editor.email], text: expect.stringContaining("> By Friday?"), link: `${url}admin/pages/${id}?review` },
  ])
  await pages.sendBack(id, { version: 1, note: "Add the times" }, editor)
  expect(await mails()).toMatchObject([{ to: [author.email], text: expect.stringContaining("> Add the times") }])
  await approve(pages, id, editor)
  expect(await mails()).toMatchObject([{ to: [author.email], text: expect.stringContaining("has approved") }])

  await retitle(pages, id, "Walks", author)
  await pages.requestReview(id, {}, author)
  await mails()
  await pages.publish(id, {}, editor)
  expect(await mails()).toMatchObject([{ to: [author.email], text: expect.stringContaining("has published") }])
})

test("each step is in the log, and is an event for extensions", async () => {
  const heard = []
  const actions = ["reviewRequested", "reviewWithdrawn", "sentBack", "approved"]
  const events = Object.fromEntries(actions.map((action) => [action, (event) => heard.push(event.action)]))
  const { quoin, pages, editor, author } = await start({ extensions: [{ name: "chat", provides: { events } }] })
  const { id } = await pages.create({ title: "Walks" }, author)
  await pages.requestReview(id, {}, author)
  await pages.withdrawReview(id, author)
  await pages.sendBack(id, { version: 1, note: "Too short" }, editor)
  await approve(pages, id, editor)
  await jobsDone(quoin)
  expect(heard.sort()).toEqual(actions.toSorted())
  expect((await quoin.users.log()).items[1]).toMatchObject({
    action: "sentBack",
    by: editor.email,
    detail: "Too short",
  })
})

test("reviews travel in an archive, and go with their document", async () => {
  const from = await start()
  const original = await from.pages.create({ title: "Terms", type: "legal" }, from.editor)
  const { id } = await from.pages.duplicate(original.id, {}, from.author)
  await approve(from.pages, id, from.admin)
  const file = join(scratch(), "site.tar.gz")
  await from.quoin.transfer.export(file)

  const { quoin, pages } = await start()
  await quoin.transfer.import(file)
  expect(await pages.review(id)).toEqual(await from.pages.review(id))
  await pages.publish(id)
  await pages.delete(id)
  await quoin.trash.purge(id)
  for (const table of ["review_steps", "copied_writers"]) {
    expect(await quoin.db().selectFrom(table).selectAll().execute()).toEqual([])
  }
})
