import { EventEmitter } from "node:events"
import { definePlugin } from "@quoin/core"
import { withRenderer } from "@quoin/render"
import { defineCollection } from "@quoin/server"
import { sql } from "@quoin/store"
import { describe, expect, test } from "vitest"
import { databaseFor, onPostgres } from "../../../test/support/databases.ts"
import { scratch } from "../../../test/support/folders.ts"
import { gate } from "../../../test/support/gate.ts"
import { allJobs, jobsDone } from "../../../test/support/jobs.ts"
import { startMailServer } from "../../../test/support/mail.ts"
import { solid } from "../../../test/support/pictures.ts"
import { startSite, text } from "../../../test/support/site.ts"

const notes = defineCollection({ name: "notes", schema: { properties: { n: { type: "number" } } }, drafts: false })
const migrations = { first: (db) => db.schema.createTable("seats").addColumn("taken", "integer").execute() }
const start = (overrides = {}, options = {}) =>
  startSite({ collections: [notes], extensions: [{ name: "seats", provides: { migrations } }], ...overrides }, options)

const fail = () => Promise.reject(new Error("No"))
const titles = async (quoin) => (await quoin.collection(notes).find({ sort: "title" })).items.map(({ title }) => title)
const seats = (quoin) => quoin.db().selectFrom("seats").selectAll().execute()
const mail = { to: "a@example.com", subject: "Hello", text: "Hello" }

/** A transaction that has done `work`, and stays open until it is ended. */
async function holding(quoin, work, options?) {
  const { wait, reached, open } = gate()
  const done = quoin.transaction(() => work().then(wait), options)
  await Promise.race([reached, done])
  return () => {
    open()
    return done
  }
}

describe("inside a transaction", () => {
  test("the outer quoin mails and invites, once that has committed", async () => {
    const { mails } = await startMailServer()
    const { quoin } = await start()
    const end = await holding(quoin, async () => {
      await quoin.mail(mail)
      await quoin.users.invite({ email: "b@example.com", role: "editor" })
    })
    expect(mails).toEqual([])
    await end()
    await jobsDone(quoin)
    expect(mails.flatMap(({ to }) => to).sort()).toEqual(["a@example.com", "b@example.com"])
  })

  test("context.find() sees what is not committed, and leaves none of it in the cache", async () => {
    const found = async (context) => (await context.find(notes)).items.map(({ title }) => title).join()
    const list = withRenderer(definePlugin({ type: "list" }), ({ context }) => found(context))
    const trial = withRenderer(definePlugin({ type: "trial" }), ({ context }) => {
      const tried = context.quoin.transaction(async (quoin) => {
        await quoin.collection(notes).create({ title: "Undone" })
        throw new Error(await found(context))
      })
      return tried.catch(({ message }) => message)
    })
    const { publish, inside } = await start({ plugins: [list, trial] })
    for (const type of ["list", "trial"]) await publish({ title: type, content: { main: [{ type }] } })
    for (const _ of ["cold", "warm"]) {
      expect([await inside("main", "/trial/"), await inside("main", "/list/")]).toEqual(["Undone", ""])
    }
  })

  test("what is undone sends no mail, fires no event, purges nothing and removes no file", async () => {
    const { mails } = await startMailServer()
    const heard = []
    const hear = (what) => heard.push(what)
    const extensions = [{ name: "ear", provides: { events: { published: hear, deleted: hear } } }]
    const { quoin, create, url, tokens } = await start({ extensions, cache: { onChange: hear } })
    const page = await create({})
    const file = await quoin.media.addFile(Buffer.from("Boots"), "list.txt")
    const change = async () => {
      await quoin.pages.publish(page.id)
      await quoin.media.delete(file.id)
      await quoin.mail(mail)
      await quoin.users.invite({ email: "b@example.com", role: "editor" })
      await fail()
    }
    await expect(quoin.transaction(change)).rejects.toThrow("No")
    await quoin.transaction(() => expect(quoin.transaction(change)).rejects.toThrow("No"))
    await jobsDone(quoin)
    const headers = { authorization: `Bearer ${tokens.admin}` }
    const original = await fetch(`${url}admin/api/media/${file.id}/original`, { headers })
    expect([mails, heard, await original.text()]).toEqual([[], [], "Boots"])
  })

  test("work that is still under way when another part fails is undone with it", async () => {
    const { quoin } = await start()
    const addMany = async (name) => {
      for (const n of [1, 2, 3]) await quoin.collection(notes).create({ title: `${name} ${n}` })
    }
    const sellMany = async () => {
      for (const taken of [1, 2, 3]) await quoin.db().insertInto("seats").values({ taken }).execute()
    }
    let parts: Promise<void>[]
    const failing = quoin.transaction(() => {
      parts = [addMany("A"), sellMany(), addMany("B")]
      return Promise.all([...parts, fail()])
    })
    await expect(failing).rejects.toThrow("No")
    await Promise.allSettled(parts)
    expect([await titles(quoin), await seats(quoin)]).toEqual([[], []])
  })

  test.runIf(onPostgres)("a statement that begins with “with” and writes counts as a write", async () => {
    const { quoin } = await start()
    const { wait, open } = gate()
    const insert = sql`with sold as (insert into seats values (1) returning taken) select * from sold`
    let late: Promise<unknown>
    const failing = quoin.transaction(() => {
      late = wait().then(() => insert.execute(quoin.db()))
      return fail()
    })
    await expect(failing).rejects.toThrow("No")
    open()
    await expect(late).rejects.toThrow("has been undone")
  })
})

describe("the quoin that a transaction is given", () => {
  /** Calls `use` from a listener that is fired from outside the transaction, and then ends that with `last`. */
  async function fromListener(quoin, use, last) {
    const emitter = new EventEmitter()
    const { wait, reached, open } = gate()
    const done = quoin.transaction(async (given) => {
      const used = new Promise((resolve) => emitter.once("go", () => resolve(use(given))))
      await wait()
      await used
      await last()
    })
    await reached
    emitter.emit("go")
    open()
    return done
  }

  test.each([
    ["kept", async () => {}, 1],
    ["undone", fail, 0],
  ])("belongs to it where the async context is lost, and what it writes is %s with it", async (_, last, count) => {
    const { quoin } = await start()
    const [admin] = await quoin.users.list()
    const seen = []
    async function use(given) {
      await given.pages.create({ title: "Page" })
      await given.as(admin).collection(notes).create({ title: "Note" })
      await given.mail(mail)
      const db = given.db()
      await db.transaction().execute((own) => own.insertInto("seats").values({ taken: 1 }).execute())
      for await (const { title } of given.collection(notes).all()) seen.push(title)
      seen.push(await seats(given))
    }
    await fromListener(quoin, use, last).catch((error) => expect(error.message).toBe("No"))
    const mails = (await allJobs(quoin)).filter(({ name }) => name === "mail")
    const kept = [(await quoin.pages.list()).items, await titles(quoin), await seats(quoin), mails]
    expect(kept.map(({ length }) => length)).toEqual(Array(4).fill(count))
    expect(seen).toEqual(["Note", [{ taken: 1 }]])
  })

  test("joins a transaction within that one, and writes nothing once it has been undone", async () => {
    const { quoin } = await start()
    let kept: typeof quoin
    const failing = quoin.transaction(async (given) => {
      kept = given
      await given.transaction(() => given.collection(notes).create({ title: "Inner" }).then(fail)).catch(() => {})
      expect(await titles(given)).toEqual([])
      await fail()
    })
    await expect(failing).rejects.toThrow("No")
    await expect(kept.collection(notes).create({ title: "Late" })).rejects.toThrow("has been undone")
  })
})

describe("beside a transaction", () => {
  test("editors read drafts and visitors get pages, as they were before it", async () => {
    const { quoin, publish, api, inside } = await start()
    const { id } = await publish({ title: "Old", slug: "page", content: { main: [text("Text")] } })
    const end = await holding(quoin, async () => {
      await quoin.pages.update(id, { version: 1, title: "New" })
      await quoin.pages.publish(id)
    })
    expect([(await api("GET", `/pages/${id}`)).body.title, await inside("title", "/page/")]).toEqual(["Old", "Old"])
    for (const path of ["/pages", `/pages/${id}/revisions`, `/pages/${id}/warnings`, `/pages/${id}/uses`]) {
      expect((await api("GET", path)).status).toBe(200)
    }
    await end()
    expect(await inside("title", "/page/")).toBe("New")
  })

  test("those that name the same lock take turns", async () => {
    const { quoin } = await start()
    await quoin.db().insertInto("seats").values({ taken: 0 }).execute()
    const sell = async (given) => {
      const [{ taken }] = await seats(given)
      await given
        .db()
        .updateTable("seats")
        .set({ taken: taken + 1 })
        .execute()
    }
    await Promise.all(Array.from({ length: 20 }, () => quoin.transaction(sell, { locks: ["seats"] })))
    expect(await seats(quoin)).toEqual([{ taken: 20 }])
  })

  test.runIf(onPostgres)("with locks, other documents are saved and published meanwhile", async () => {
    const { quoin, create, republish } = await start()
    const [held, other] = [await create({}), await create({})]
    const change = () => quoin.pages.update(held.id, { version: 1, content: { main: [text("Held")] } })
    const end = await holding(quoin, change, { locks: ["mine"] })
    expect((await republish(other.id, { content: { main: [text("Other")] } })).status).toBe("published")
    await end()
  })

  test.runIf(onPostgres).each(["lock_timeout=300", "statement_timeout=1500"])(
    "a request that %s ends is told to try again, and every later upload is kept",
    async (setting) => {
      const data = scratch()
      const holder = await start({}, { data })
      const { api, upload } = await start({}, { data, database: `${await databaseFor(data)}&${setting}` })
      const end = await holding(holder.quoin, async () => {})
      expect((await api("POST", "/pages", { title: "Page" })).status).toBe(503)
      await end()
      for (const colour of ["red", "green", "blue"]) {
        expect((await upload(await solid(colour).png().toBuffer())).status).toBe(201)
        expect((await api("POST", "/pages", { title: "Page", parent: "none" })).status).toBe(422)
      }
      expect((await holder.quoin.media.list()).items).toHaveLength(3)
    },
  )

  test.runIf(onPostgres)("a server that defaults to repeatable read takes concurrent creates", async () => {
    const data = scratch()
    const option = encodeURIComponent(" -cdefault_transaction_isolation=repeatable\\ read")
    const { create } = await start({}, { data, database: `${await databaseFor(data)}${option}` })
    const pages = await Promise.all(Array.from({ length: 10 }, () => create({})))
    expect(new Set(pages.map(({ path }) => path)).size).toBe(10)
  })

  test("of three updates at one version with merge: false, one gets in", async () => {
    const { quoin } = await start()
    const counters = quoin.collection(notes)
    const { id, version } = await counters.create({ title: "Counter", fields: { n: 0 } })
    const count = () => counters.update(id, { version, fields: { n: 1 }, merge: false })
    const outcomes = await Promise.allSettled([count(), count(), count()])
    expect(outcomes.map(({ reason }) => reason?.status ?? 200).sort()).toEqual([200, 409, 409])
  })
})
