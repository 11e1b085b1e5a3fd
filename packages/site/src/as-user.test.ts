// The table is written by hand, from the roles that the manual describes.
import { join } from "node:path"
import { Readable } from "node:stream"
import { formBuilder } from "@quoin/forms/builder"
import { expect, test } from "vitest"
import { scratch } from "../../../test/support/folders.ts"
import { failingMail } from "../../../test/support/jobs.ts"
import { quadrants } from "../../../test/support/pictures.ts"
import { startSite } from "../../../test/support/site.ts"

const USERS = ["author", "editor", "admin", "limited author", "limited editor"]
const UNLIMITED_USERS = ["author", "editor", "admin"]
const EDITORS = ["editor", "admin", "limited editor"]
const UNLIMITED_EDITORS = ["editor", "admin"]
const ADMINS = ["admin"]

const LATER = { publishAt: "2999-01-01T00:00:00Z" }

/**
 * By method: who is let in, its arguments, and how it fails for them if it has nothing to work on. Each method that takes a
 * user is given the admin, which must raise nobody's rights.
 */
const METHODS = {
  "pages.list": [USERS, ({ admin }) => [{}, admin]],
  "pages.search": [USERS, ({ admin }) => ["mine", admin]],
  "pages.get": [USERS, ({ page }) => [page]],
  "pages.translations": [USERS, ({ page }) => [page]],
  "pages.revisions": [USERS, ({ page }) => [page]],
  "pages.revision": [USERS, ({ page }) => [page, 1]],
  "pages.warnings": [USERS, ({ page }) => [page]],
  "pages.uses": [USERS, ({ page }) => [page]],
  "pages.create": [USERS, ({ root, admin }) => [{ title: "New", parent: root }, admin]],
  "pages.update": [USERS, ({ page, admin }) => [page, { version: 1 }, admin]],
  "pages.restore": [USERS, ({ page, admin }) => [page, { version: 1 }, admin]],
  "pages.discard": [USERS, ({ page, admin }) => [page, admin]],
  "pages.duplicate": [USERS, ({ page, admin }) => [page, {}, admin]],
  "pages.translate": [USERS, async ({ newPage, admin }) => [await newPage(), { language: "de" }, admin]],
  "pages.review": [USERS, async ({ newPage, admin }) => [await newPage(), admin]],
  "pages.requestReview": [USERS, async ({ newPage, admin }) => [await newPage(), {}, admin]],
  "pages.withdrawReview": [USERS, async ({ newPage, admin }) => [await newPage(), admin], /not waiting/],
  "pages.approve": [EDITORS, async ({ newPage, admin }) => [await newPage(), { version: 1 }, admin]],
  "pages.sendBack": [EDITORS, async ({ newPage, admin }) => [await newPage(), { version: 1, note: "No" }, admin]],
  "pages.unpublish": [EDITORS, ({ page, admin }) => [page, admin]],
  "pages.changes": [USERS, ({ page }) => [page, 1]],
  "pages.republish": [EDITORS, async ({ newPage, admin }) => [await newPage(), admin], /not been published|never/],
  "pages.publish": [EDITORS, ({ page, admin }) => [page, {}, admin]],
  "pages.schedule": [EDITORS, ({ page, admin }) => [page, LATER, admin]],
  "pages.move": [EDITORS, ({ page, root, admin }) => [page, { parent: root }, admin]],
  "pages.delete": [EDITORS, async ({ newPage, admin }) => [await newPage(), admin]],

  "shared.find": [USERS, ({ admin }) => [{}, admin]],
  "shared.all": [USERS, () => []],
  "shared.get": [USERS, ({ entry }) => [entry]],
  "shared.revisions": [USERS, ({ entry }) => [entry]],
  "shared.revision": [USERS, ({ entry }) => [entry, 1]],
  "shared.warnings": [USERS, ({ entry }) => [entry]],
  "shared.uses": [USERS, ({ entry }) => [entry]],
  "shared.create": [UNLIMITED_USERS, ({ admin }) => [{ title: "New" }, admin]],
  "shared.update": [UNLIMITED_USERS, ({ entry, admin }) => [entry, { version: 1 }, admin]],
  "shared.restore": [UNLIMITED_USERS, ({ entry, admin }) => [entry, { version: 1 }, admin]],
  "shared.discard": [UNLIMITED_USERS, ({ entry, admin }) => [entry, admin]],
  "shared.review": [USERS, async ({ newEntry, admin }) => [await newEntry(), admin]],
  "shared.requestReview": [UNLIMITED_USERS, async ({ newEntry, admin }) => [await newEntry(), {}, admin]],
  "shared.withdrawReview": [UNLIMITED_USERS, async ({ newEntry, admin }) => [await newEntry(), admin], /not waiting/],
  "shared.approve": [UNLIMITED_EDITORS, async ({ newEntry, admin }) => [await newEntry(), { version: 1 }, admin]],
  "shared.sendBack": [
    UNLIMITED_EDITORS,
    async ({ newEntry, admin }) => [await newEntry(), { version: 1, note: "No" }, admin],
  ],
  "shared.unpublish": [UNLIMITED_EDITORS, ({ entry, admin }) => [entry, admin]],
  "shared.changes": [USERS, ({ entry }) => [entry, 1]],
  "shared.translations": [USERS, ({ entry }) => [entry], /transla/],
  "shared.translate": [UNLIMITED_USERS, ({ entry, admin }) => [entry, { language: "de" }, admin], /transla/],
  "shared.republish": [
    UNLIMITED_EDITORS,
    async ({ newEntry, admin }) => [await newEntry(), admin],
    /not been published|never/,
  ],
  "shared.publish": [UNLIMITED_EDITORS, ({ entry, admin }) => [entry, {}, admin]],
  "shared.schedule": [UNLIMITED_EDITORS, ({ entry, admin }) => [entry, LATER, admin]],
  "shared.delete": [UNLIMITED_EDITORS, async ({ newEntry, admin }) => [await newEntry(), admin]],
  "settings.single": [ADMINS, () => []],
  "settings.find": [ADMINS, ({ admin }) => [{}, admin]],
  "settings.all": [ADMINS, () => []],

  "releases.list": [USERS, () => []],
  "releases.get": [USERS, async ({ newRelease }) => [await newRelease()]],
  "releases.create": [USERS, () => [{ title: "Spring" }]],
  "releases.update": [USERS, async ({ newRelease }) => [await newRelease(), { title: "Summer" }]],
  "releases.delete": [USERS, async ({ newRelease }) => [await newRelease()]],
  "releases.add": [USERS, async ({ newRelease, newPage }) => [await newRelease(), [await newPage()]]],
  "releases.remove": [USERS, ({ newPage, newRelease }) => newPage().then(async (id) => [await newRelease(id), id])],
  "releases.check": [EDITORS, async ({ newRelease }) => [await newRelease()]],
  "releases.publish": [EDITORS, async ({ newRelease }) => [await newRelease()]],
  "releases.schedule": [EDITORS, async ({ newRelease }) => [await newRelease(), LATER]],

  "reviews.waiting": [USERS, ({ admin }) => [admin]],
  "redirects.list": [UNLIMITED_EDITORS, () => []],
  "redirects.set": [UNLIMITED_EDITORS, ({ admin }) => [{ from: "/old/", to: "/new/" }, admin]],
  "redirects.delete": [UNLIMITED_EDITORS, async ({ newRedirect, admin }) => [await newRedirect(), admin]],
  "trash.list": [EDITORS, ({ admin }) => [undefined, admin]],
  "trash.search": [EDITORS, ({ admin }) => ["page", undefined, admin]],
  "trash.restore": [EDITORS, async ({ newTrash, admin }) => [await newTrash(), admin]],
  "trash.purge": [UNLIMITED_EDITORS, async ({ newTrash, admin }) => [await newTrash(), admin]],

  "media.list": [USERS, () => []],
  "media.get": [USERS, ({ file }) => [file]],
  "media.uses": [USERS, ({ file }) => [file]],
  "media.addImage": [USERS, ({ picture }) => [picture, "photo.png"]],
  "media.addFile": [USERS, ({ picture }) => [picture, "photo.png"]],
  "media.update": [UNLIMITED_EDITORS, ({ file, admin }) => [file, { name: "Renamed" }, admin]],
  "media.replace": [UNLIMITED_EDITORS, ({ file, picture, admin }) => [file, picture, "photo.png", admin]],
  "media.address": [USERS, ({ file }) => [file]],
  "media.versions": [USERS, ({ file }) => [file]],
  "media.addFolder": [USERS, () => ["Town"]],
  "media.deleteFolder": [UNLIMITED_EDITORS, () => ["Town"]],
  "media.move": [UNLIMITED_EDITORS, ({ file }) => [[file], "Lists"]],
  "media.reach": [UNLIMITED_EDITORS, ({ file }) => [file]],
  "media.restore": [UNLIMITED_EDITORS, ({ file }) => [file, "none"], /no longer there/],
  "media.deleteVersion": [UNLIMITED_EDITORS, ({ file }) => [file, "none"], /no longer there/],
  "media.delete": [UNLIMITED_EDITORS, async ({ newFile, admin }) => [await newFile(), admin]],

  "inbox.receive": [[], () => [{ form: "Ask" }, []]],
  "inbox.list": [EDITORS, () => []],
  "inbox.overview": [EDITORS, () => []],
  "inbox.get": [EDITORS, ({ submission }) => [submission]],
  "inbox.mark": [EDITORS, () => [{ unread: false }]],
  "inbox.reply": [EDITORS, ({ submission }) => [submission, { subject: "Re", text: "Yes" }]],
  "inbox.setRetention": [UNLIMITED_EDITORS, () => [{ days: 30, forms: [] }]],

  "pages.restrict": [EDITORS, ({ page, admin }) => [page, null, admin]],
  "visitors.list": [ADMINS, () => []],
  "visitors.add": [ADMINS, () => [{ email: "reader@example.com" }]],
  "visitors.invite": [ADMINS, () => [{ email: "reader@example.com" }]],
  "visitors.update": [ADMINS, async ({ newVisitor }) => [await newVisitor(), { name: "Reader" }]],
  "visitors.signInLink": [ADMINS, async ({ newVisitor }) => [await newVisitor()]],
  "visitors.remove": [ADMINS, async ({ newVisitor }) => [await newVisitor()]],
  "visitorGroups.list": [USERS, () => []],
  "visitorGroups.add": [ADMINS, () => [crypto.randomUUID()]],
  "visitorGroups.rename": [ADMINS, async ({ newGroup }) => [await newGroup(), crypto.randomUUID()]],
  "visitorGroups.delete": [ADMINS, async ({ newGroup }) => [await newGroup()]],
  "users.list": [ADMINS, () => []],
  "users.names": [USERS, ({ guest }) => [[guest.email]]],
  "users.updateAccount": [ADMINS, ({ guest }) => [guest.email, { name: "Guest" }]],
  "users.get": [ADMINS, ({ guest }) => [guest.id]],
  "users.add": [ADMINS, ({ admin }) => ["added@example.com", "admin", {}, admin]],
  "users.invite": [ADMINS, ({ admin }) => [{ email: "invited@example.com", role: "admin" }, admin]],
  "users.update": [ADMINS, ({ guest, admin }) => [guest.id, { role: "editor" }, admin]],
  "users.signInLink": [ADMINS, ({ guest }) => [guest.email]],
  "users.createToken": [ADMINS, ({ guest }) => [guest.email]],
  "users.credentials": [ADMINS, ({ guest }) => [guest.email]],
  "users.revoke": [ADMINS, async ({ guest, newCredential }) => [guest.email, await newCredential()]],
  "users.log": [ADMINS, () => []],

  "jobs.list": [ADMINS, () => []],
  "jobs.count": [ADMINS, () => []],
  "jobs.retry": [ADMINS, () => [0], /not one that has failed/],
  "jobs.delete": [ADMINS, () => [0], /no longer there/],
  "upkeep.check": [ADMINS, () => []],
  "upkeep.migrate": [ADMINS, () => [{ dryRun: true }]],
  "upkeep.processImages": [ADMINS, () => []],
  "upkeep.pruneImages": [ADMINS, () => [{ dryRun: true }]],
  "transfer.export": [ADMINS, ({ folder }) => [join(folder, "site.tar.gz")]],
  "transfer.import": [ADMINS, ({ folder }) => [join(folder, "site.tar.gz")], /not empty/],
  "transfer.importWordPress": [ADMINS, ({ folder }) => [join(folder, "missing.xml")], /missing\.xml/],
  "transfer.importDjango": [ADMINS, ({ folder }) => [join(folder, "missing.json"), { pages: {} }], /missing\.json|map/],
  "transfer.importSpreadsheet": [UNLIMITED_EDITORS, () => [Buffer.from("/old/,/new/"), { into: "redirects" }]],
  "transfer.surveyDjango": [ADMINS, ({ folder }) => [join(folder, "missing.json")], /missing\.json/],
}

/** What classes share among themselves, and a list of the site's code, which is no data. */
const UNCHECKED = ["constructor", "read", "write", "change", "contributions", "isAvailable"]

const partsOf = (quoin) => ({ ...quoin, settings: quoin.collection("settings") })

async function start() {
  const site = await startSite({
    languages: ["en", "de"],
    collections: [{ name: "settings", singleton: true, access: { read: "admin" } }],
    extensions: [formBuilder()],
    services: { mail: failingMail },
    signIn: { visitors: true },
  })
  const { quoin, publish } = site
  const root = (await publish({ title: "Mine" })).id
  const users = Object.fromEntries((await quoin.users.list()).map((user) => [user.role, user]))
  for (const role of ["author", "editor"]) {
    users[`limited ${role}`] = await quoin.users.add(`limited-${role}@example.com`, role, { subtree: root })
  }
  const former = await quoin.users.add("former@example.com", "admin")
  users["inactive admin"] = await quoin.users.update(former.id, { active: false })
  users.visitor = { ...users.author, id: "visitor", email: "visitor@example.com", role: "visitor" }
  return { ...site, root, users }
}

async function thingsIn({ quoin, root, users }) {
  const guest = await quoin.users.add("guest@example.com", "author")
  const newPage = async () => (await quoin.pages.create({ title: "Page", parent: root })).id
  const newEntry = async () => (await quoin.shared.create({ title: "Entry" })).id
  const newFile = async () => (await quoin.media.addFile(Buffer.from("Boots"), "list.txt")).id
  return {
    root,
    guest,
    admin: users.admin,
    folder: scratch(),
    picture: await quadrants(40, 20).png().toBuffer(),
    page: (await quoin.pages.publish(await newPage())).id,
    entry: (await quoin.shared.publish(await newEntry())).id,
    submission: (await quoin.inbox.receive({ pageId: root, answers: { email: "v@example.com" } }, [])).id,
    file: await newFile(),
    newPage,
    newEntry,
    newFile,
    newRelease: async (item?) =>
      (await quoin.releases.create({ title: "Spring", items: [item ?? (await newPage())] })).id,
    newVisitor: async () => (await quoin.visitors.add({ email: "reader@example.com" })).id,
    newGroup: async () => (await quoin.visitorGroups.add(crypto.randomUUID())).id,
    newRedirect: async () => (await quoin.redirects.set({ from: "/old/", to: "/new/" })).id,
    async newTrash() {
      const id = await newPage()
      await quoin.pages.delete(id)
      return id
    },
    async newCredential() {
      await quoin.users.createToken(guest.email)
      return (await quoin.users.credentials(guest.email))[0].id
    },
  }
}

async function call(quoin, name: string, args: unknown[]): Promise<void> {
  const [part, method] = name.split(".")
  const result = await partsOf(quoin)[part][method](...args)
  if (result?.[Symbol.asyncIterator]) await Readable.from(result).toArray()
}

function methodsOf(object: object): string[] {
  const prototype = Object.getPrototypeOf(object)
  return prototype === Object.prototype ? [] : [...Object.getOwnPropertyNames(prototype), ...methodsOf(prototype)]
}

test("the table has every method", async () => {
  const { quoin, users } = await start()
  const parts = Object.entries(quoin.as(users.admin)).filter(([, part]) => typeof part === "object")
  const names = parts.flatMap(([name, part]) => {
    const methods = methodsOf(part).filter((method) => !UNCHECKED.includes(method))
    return methods.map((method) => `${name}.${method}`)
  })
  // Only a singleton has this one.
  expect(names.filter((name) => !(name in METHODS))).toEqual(["shared.single"])
})

test.each([
  ["quoin.as(user)", (data, work) => work(data)],
  ["its transaction", (data, work) => data.transaction(work)],
])("each method of %s works for those whom the table lets in, and refuses all others", async (_, within) => {
  const site = await start()
  const things = await thingsIn(site)
  for (const [name, [letIn, argumentsFor, expectedFailure]] of Object.entries(METHODS)) {
    const unused = await argumentsFor(things)
    for (const [who, user] of Object.entries(site.users)) {
      const args = letIn.includes(who) ? await argumentsFor(things) : unused
      const error = await within(site.quoin.as(user), (data) => call(data, name, args)).catch((error) => error)
      const outcome = expect.soft(error?.status === 403 ? "refused" : (error?.message ?? "done"), `${name} as ${who}`)
      outcome.toMatch(letIn.includes(who) ? (expectedFailure ?? /^done$/) : /^refused$/)
    }
  }
})

test("passing another user widens neither the pages nor the blocks that are allowed, nor changes the author", async () => {
  const { quoin, create, users, root } = await start()
  const { pages } = quoin.as(users["limited editor"])
  const outside = await create({ title: "Outside" })
  const content = { main: [{ type: "html", data: { html: "<hr>" } }] }
  await expect(pages.publish(outside.id, {}, users.admin)).rejects.toMatchObject({ status: 403 })
  await expect(pages.update(root, { version: 1, content }, users.admin)).rejects.toMatchObject({ status: 403 })
  expect(await pages.search("outside", users.admin)).toEqual([])
  const { id } = await pages.create({ title: "New", parent: root }, users.admin)
  expect((await pages.revisions(id))[0].authors).toEqual(["limited-editor@example.com"])
})

test("users look after their own tokens, unless they are inactive or visitors", async () => {
  const { quoin, users } = await start()
  const tokenOf = (user) => quoin.as(user).users.createToken(user.email)
  expect(await tokenOf(users["limited author"])).toEqual(expect.any(String))
  await expect(tokenOf(users["inactive admin"])).rejects.toMatchObject({ status: 403 })
  await expect(tokenOf(users.visitor)).rejects.toMatchObject({ status: 403 })
})

test("a lookup that has found nobody does not give a script's rights", async () => {
  const { quoin } = await startSite()
  expect(() => quoin.as(undefined)).toThrow("quoin.as() needs a user")
})

test("a script that names a user is held to that user's pages, but not to the role", async () => {
  const { quoin, create, users, root } = await start()
  const author = users["limited author"]
  const [inside, outside] = [await create({ parent: root }), await create({})]
  expect((await quoin.pages.publish(inside.id, {}, author)).status).toBe("published")
  await expect(quoin.pages.publish(outside.id, {}, author)).rejects.toMatchObject({ status: 403 })
})
