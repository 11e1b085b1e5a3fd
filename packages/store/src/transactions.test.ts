import { statSync } from "node:fs"
import { sql } from "kysely"
import { expect, onTestFinished, test } from "vitest"
import { newDatabase, newPostgres, onPostgres } from "../../../test/support/databases.ts"
import { gate } from "../../../test/support/gate.ts"
import { relay } from "../../../test/support/servers.ts"
import { openStore, outageOf } from "./index.ts"
import { Semaphore } from "./semaphore.ts"

async function open(location?: string) {
  const store = await openStore(location ?? (await newDatabase()))
  onTestFinished(() => store.close())
  return store
}

/** A transaction that has done `work`, and stays open until it is ended. */
async function holding(store, work, options?) {
  const { wait, reached, open } = gate()
  const done = store.transaction(() => work().then(wait), options)
  await reached
  return () => {
    open()
    return done
  }
}

const fail = () => Promise.reject(new Error("No"))

test("what is called inside a transaction joins it, and a part that fails is undone alone", async () => {
  const store = await open()
  const { settings } = store
  await store.transaction(async () => {
    const parts = ["a", "b", "c"].map((key) =>
      store.transaction(async () => {
        await settings.set(key, "1")
        if (key === "b") await fail()
      }),
    )
    await Promise.allSettled([...parts, settings.set("d", "1")])
  })
  const undone = store.transaction(async () => {
    await store
      .query()
      .transaction()
      .execute(() => settings.set("e", "1"))
    await fail()
  })
  await expect(undone).rejects.toThrow("No")
  const values = await Promise.all([..."abcde"].map((key) => settings.get(key)))
  expect(values).toEqual(["1", undefined, "1", "1", undefined])
})

test("what is left of a failed transaction does not write by itself", async () => {
  const store = await open()
  const { wait, open: resume } = gate()
  let late: Promise<void>
  const failing = store.transaction(async () => {
    late = wait().then(() => store.settings.set("a", "1"))
    await fail()
  })
  await expect(failing).rejects.toThrow("No")
  resume()
  await expect(late).rejects.toThrow("has been undone")
})

test("reads do not wait for a writer, however many more are waiting, and a snapshot is of one moment", async () => {
  const store = await open()
  const { settings } = store
  await settings.set("a", "old")
  const end = await holding(store, () => settings.set("a", "new"))
  const waiting = Array.from({ length: 30 }, (_, n) => store.transaction(() => settings.set(`${n}`, "1")))
  expect(await settings.get("a")).toBe("old")
  const seen = await store.snapshot(async () => {
    const before = await settings.get("a")
    await Promise.all([end(), ...waiting])
    return [before, await settings.get("a")]
  })
  expect([...seen, await settings.get("a")]).toEqual(["old", "old", "new"])
})

test("a queue is waited out while it moves, and given up once it stands still", async () => {
  const turns = new Semaphore(1, 20)
  await turns.acquire()
  const [next, last] = [turns.acquire(), turns.acquire()]
  turns.release()
  await next
  expect(outageOf(await last.catch((error) => error))).toBe("busy")
})

test.runIf(onPostgres)("transactions with locks run side by side, unless they name the same one", async () => {
  const store = await open()
  const order = []
  const end = await holding(store, async () => {}, { locks: ["a"] })
  const same = store.transaction(async () => order.push("same"), { locks: ["b", "a"] })
  await store.transaction(async () => order.push("other"), { locks: ["c"] })
  const exclusive = store.transaction(async () => order.push("exclusive"))
  order.push("ended")
  await Promise.all([end(), same, exclusive])
  expect([...order.slice(0, 2), ...order.slice(2).sort()]).toEqual(["other", "ended", "exclusive", "same"])
})

test.runIf(onPostgres)("of two transactions that wait for each other, one is run again", async () => {
  const store = await open()
  const gates = [gate(), gate()]
  const crossing = (first, second, own, other) =>
    store.transaction(
      async () => {
        own.open()
        await other.wait()
        await store.lock(second)
        await store.settings.set(first, "1")
      },
      { locks: [first] },
    )
  await Promise.all([crossing("a", "b", gates[0], gates[1]), crossing("b", "a", gates[1], gates[0])])
  expect([await store.settings.get("a"), await store.settings.get("b")]).toEqual(["1", "1"])
})

test.runIf(onPostgres).each(["query_timeout=1500", "statement_timeout=1500", "lock_timeout=200"])(
  "after a wait that %s has ended, every confirmed write is kept",
  async (setting) => {
    const url = await newPostgres()
    const [holder, waiter] = [await open(url), await open(`${url}&${setting}`)]
    const end = await holding(holder, async () => {})
    const refused = await waiter.transaction(async () => {}).catch((error) => error)
    expect(outageOf(refused)).toMatch(/busy|away/)
    await end()
    for (const key of "abc") await waiter.settings.set(key, "1")
    await waiter.transaction(fail).catch(() => {})
    expect(await Promise.all([..."abc"].map((key) => holder.settings.get(key)))).toEqual(["1", "1", "1"])
  },
)

test.runIf(onPostgres)("the wait of reads for each other does not count against their time limit", async () => {
  const store = await open(`${await newPostgres()}&query_timeout=1500`)
  const read = () => sql`select pg_sleep(0.1)`.execute(store.query())
  expect(await store.snapshot(() => Promise.all(Array.from({ length: 18 }, read)))).toHaveLength(18)
})

test.runIf(onPostgres)("a transaction that has swallowed a failed statement is not confirmed", async () => {
  const store = await open()
  const swallowing = store.transaction(async () => {
    await store.settings.set("a", "1")
    await sql`select nothing`.execute(store.query()).catch(() => {})
  })
  await expect(swallowing).rejects.toThrow("has been undone")
})

test.runIf(onPostgres)("a server that defaults to repeatable read changes nothing", async () => {
  const store = await open(`${await newPostgres()}%20-cdefault_transaction_isolation%3Dserializable`)
  const count = () =>
    store.transaction(async () => store.settings.set("n", `${Number((await store.settings.get("n")) ?? 0) + 1}`))
  await Promise.all(Array.from({ length: 10 }, () => [count(), store.users.attempt("key", 60_000)]).flat())
  expect([await store.settings.get("n"), await store.users.attempt("key", 60_000)]).toEqual(["10", 11])
})

test.runIf(onPostgres)(
  "connections that have died silently are given up, with their locks; a slow one is not",
  async () => {
    const direct = new URL(await newPostgres())
    const line = await relay(Number(direct.port))
    const [store, other] = [
      await open(Object.assign(new URL(direct), { port: line.port }).href),
      await open(direct.href),
    ]
    await Promise.all([store.ping(), store.ping(), store.ping()])
    const slow = sql`select pg_sleep(6)`.execute(other.query())
    const lost = store.transaction(async () => {
      line.silence()
      await store.settings.set("a", "lost")
    })
    expect(outageOf(await lost.catch((error) => error))).toBe("away")
    await store.transaction(() => store.settings.set("a", "kept"))
    expect([await store.settings.get("a"), (await slow).rows.length]).toEqual(["kept", 1])
  },
)

test("bytes come back as a Buffer, inside a transaction as outside", async () => {
  const store = await open()
  const db = store.query()
  await db.schema
    .createTable("files")
    .addColumn("bytes", onPostgres ? "bytea" : "blob")
    .execute()
  await db
    .insertInto("files")
    .values({ bytes: Buffer.from("abc") })
    .execute()
  const read = async () => String((await db.selectFrom("files").selectAll().executeTakeFirst()).bytes)
  expect([await read(), await store.transaction(read)]).toEqual(["abc", "abc"])
})

test.skipIf(onPostgres)("a database in memory has one connection for all", async () => {
  const store = await open(":memory:")
  await store.transaction(() => store.settings.set("a", "1"))
  await store.settings.set("b", "2")
  expect([await store.settings.get("a"), await store.snapshot(() => store.settings.get("b"))]).toEqual(["1", "2"])
})

test.runIf(onPostgres)("no process misses a change that was slow to commit", async () => {
  const url = await newPostgres()
  const [slow, quick, reader] = [await open(url), await open(url), await open(url)]
  const heard = []
  reader.changes.listen((tags) => heard.push(tags && [...tags]))
  const { wait, reached, open: resume } = gate()
  slow.changes.beforeCommit = wait
  const change = (store, tag) => store.transaction(async () => store.changed([tag]), { locks: [] })
  const first = change(slow, "a")
  await reached
  let isDone = false
  const second = change(quick, "b").then(() => (isDone = true))
  const waiting = sql`select 1 from pg_locks where not granted and objid = hashtext('changes')::oid`
  await expect.poll(async () => isDone || (await waiting.execute(reader.query())).rows.length > 0).toBe(true)
  await reader.changes.poll()
  resume()
  await Promise.all([first, second])
  await reader.changes.poll()
  expect(heard).toEqual([["a"], ["b"]])
})

test.runIf(onPostgres)("however many wait for one lock, other writers go ahead", async () => {
  const store = await open()
  const end = await holding(store, async () => {}, { locks: ["hot"] })
  const waiting = Array.from({ length: 30 }, () => store.transaction(async () => {}, { locks: ["hot"] }))
  await store.transaction(() => store.settings.set("a", "1"), { locks: ["cold"] })
  expect(await store.settings.get("a")).toBe("1")
  await Promise.all([end(), ...waiting])
})

test.runIf(onPostgres)("a deadlock has the whole transaction run again, even if it was caught", async () => {
  const store = await open()
  const gates = [gate(), gate()]
  const count = async () => store.settings.set("n", `${Number((await store.settings.get("n")) ?? 0) + 1}`)
  const nesting = (own, other) => async () => {
    own.open()
    await other.wait()
    await store.transaction(count).catch(() => {})
  }
  await Promise.all([
    store.transaction(nesting(gates[0], gates[1]), { locks: ["a"] }),
    store.transaction(nesting(gates[1], gates[0]), { locks: ["b"] }),
  ])
  expect(await store.settings.get("n")).toBe("2")
})

test.skipIf(onPostgres)("exclusive transactions alone do not let SQLite's log grow without end", async () => {
  const location = await newDatabase()
  const store = await open(location)
  for (let round = 0; round < 12; round++)
    await store.transaction(() => store.settings.set(`key ${round}`, "x".repeat(2 << 20)))
  expect(statSync(`${location}-wal`).size).toBeLessThan(10 << 20)
  expect(await store.settings.get("key 11")).toHaveLength(2 << 20)
})
