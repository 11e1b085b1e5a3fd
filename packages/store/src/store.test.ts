import { readFileSync, writeFileSync } from "node:fs"
import { open as openFile } from "node:fs/promises"
import { join } from "node:path"
import Database from "better-sqlite3"
import { sql } from "kysely"
import { expect, onTestFinished, test, vi } from "vitest"
import { newDatabase } from "../../../test/support/databases.ts"
import { scratch } from "../../../test/support/folders.ts"
import { gate } from "../../../test/support/gate.ts"
import { Database as Connection } from "./database.ts"
import { openStore } from "./index.ts"
import { MIGRATIONS, migrate } from "./migrate.ts"
import { sqliteBackend } from "./sqlite.ts"
import { Transactions } from "./transactions.ts"

const newFile = () => join(scratch(), "quoin.db")

async function open(location?: string) {
  const store = await openStore(location ?? (await newDatabase()))
  onTestFinished(() => store.close())
  return store
}

function connect(file = newFile()) {
  const backend = sqliteBackend(file)
  onTestFinished(() => backend.close())
  return Object.assign(new Connection(backend, new Transactions(backend)), { destroy: backend.close })
}

const pragmas = sql`select * from pragma_journal_mode, pragma_synchronous, pragma_foreign_keys`

test("the writer has WAL, full syncing and foreign keys", async () => {
  const store = await open(newFile())
  const { rows } = await store.transaction(() => pragmas.execute(store.query()), { locks: [] })
  expect(rows).toEqual([{ journal_mode: "wal", synchronous: 2, foreign_keys: 1 }])
})

test("an exclusive transaction has them too, but syncs the log itself, and ends only after that", async () => {
  const file = newFile()
  const store = await open(file)
  const log = await openFile(`${file}-wal`)
  const { ino } = await log.stat()
  await log.close()
  const { wait, reached, open: proceed } = gate()
  const sync = vi.spyOn(Object.getPrototypeOf(log), "datasync").mockImplementation(async function () {
    expect((await this.stat()).ino).toBe(ino)
    await wait()
  })
  onTestFinished(() => sync.mockRestore())

  const ended = vi.fn()
  const done = store.transaction(() => pragmas.execute(store.query())).then(ended)
  await reached
  expect(ended).not.toHaveBeenCalled()
  proceed()
  await done
  expect(ended.mock.calls[0][0].rows).toMatchObject([{ journal_mode: "wal", foreign_keys: 1 }])
})

const draft = (title, text = "") => ({ title, content: { main: [{ id: "a", type: "text", data: { text } }] } })

/** A document, and a function that saves it. */
async function editing(first) {
  const store = await open()
  const id = await store.documents.create("page", first)
  await store.revisions.begin(id, 1, "a")
  let version = 1
  const save = (next, author = "a") =>
    store.transaction(async () => {
      const { documents, revisions } = store
      await revisions.record(id, version++, await documents.draft(id), next, author)
      await documents.save(id, next)
    })
  const stretches = async () =>
    (await store.revisions.list(id)).map(({ version, authors }) => `${version} ${authors}`).reverse()
  return { store, id, save, stretches }
}

test("every recent version can be read again, though only the end of a stretch of editing is a copy", async () => {
  onTestFinished(() => void vi.useRealTimers())
  const { store, id, save, stretches } = await editing(draft("1"))
  for (const n of [2, 3]) await save(draft(`${n}`, `Text ${n}`))
  vi.setSystemTime(Date.now() + 11 * 60_000)
  for (const n of [4, 5]) await save(draft(`${n}`, `Text ${n}`))
  expect([await stretches(), await store.revisions.sealed(id)]).toEqual([["3 a", "5 a"], [3]])
  for (const n of [2, 3, 4, 5]) expect(await store.revisions.at(id, n)).toEqual(draft(`${n}`, `Text ${n}`))
  for (const n of [0, 6]) expect(await store.revisions.at(id, n)).toBeUndefined()

  vi.setSystemTime(Date.now() + 8 * 86_400_000)
  await save(draft("6"))
  expect([await store.revisions.at(id, 4), (await store.revisions.at(id, 5)).title]).toEqual([undefined, "5"])
})

test("another author starts a stretch, and two who take turns share one", async () => {
  const { save, stretches } = await editing(draft("1"))
  for (const [n, author] of [..."babab"].entries()) await save(draft(`${n + 2}`), author)
  expect(await stretches()).toEqual(["1 a", "6 b,a"])
})

test("a transaction that fails writes nothing, and tells nobody of a change", async () => {
  const { store, id } = await editing(draft("One"))
  const heard = vi.fn()
  store.changes.listen(heard)
  const saving = store.transaction(async () => {
    await store.documents.save(id, draft("Two"))
    store.changed(["x"])
    await store.references.set("no such document", "draft", new Set([id]))
  })
  await expect(saving).rejects.toThrow(/foreign key/i)
  expect([await store.documents.draft(id), heard.mock.calls]).toEqual([draft("One"), []])
})

test("a change is told to its own process at once, and to another when that asks", async () => {
  onTestFinished(() => void vi.useRealTimers())
  const location = await newDatabase()
  const [one, two] = await Promise.all([open(location), open(location)])
  const heard = []
  for (const store of [one, two]) store.changes.listen((tags, own) => heard.push([tags && [...tags], own]))
  const change = (tag) => one.transaction(async () => one.changed([tag]))
  await change("a")
  await Promise.all([one.changes.poll(), two.changes.poll()])
  expect(heard.splice(0)).toEqual([
    [["a"], true],
    [["a"], false],
  ])

  await change("b")
  vi.setSystemTime(Date.now() + 2 * 3_600_000)
  await change("c")
  await two.changes.poll()
  expect(heard.at(-1)).toEqual([undefined, false])
})

test("a transaction holds the write lock from its start", async () => {
  const file = newFile()
  const store = await open(file)
  const other = new Database(file, { timeout: 0 })
  await store.transaction(async () => expect(() => other.exec("begin immediate")).toThrow("locked"))
  other.close()
})

test("migrations run once, in order, and all or none", async () => {
  const db = connect()
  const ran = []
  const step = (name) => async (tx) => {
    ran.push(name)
    await sql`create table ${sql.table(name)} (id)`.execute(tx)
  }
  await migrate(db, [step("a")])
  await expect(migrate(db, [step("a"), step("b"), step("b")])).rejects.toThrow("already exists")
  await migrate(db, [step("a"), step("b")])
  expect(ran).toEqual(["a", "b", "b", "b"])
})

test("a database from a newer version is refused, and left as it is", async () => {
  const file = newFile()
  const db = connect(file)
  await migrate(db, [...MIGRATIONS, async () => {}])
  await db.destroy()
  const before = readFileSync(file)
  await expect(openStore(file)).rejects.toThrow(/quoin\.db: a newer version of Quoin wrote it.*Upgrade Quoin/)
  expect(readFileSync(file).equals(before)).toBe(true)
})

test("a file that is no database is named", async () => {
  const file = newFile()
  writeFileSync(file, "These are some notes, and long enough to be read as a header.".repeat(9))
  await expect(openStore(file)).rejects.toThrow(`Cannot open the database ${file}: file is not a database.`)
})
