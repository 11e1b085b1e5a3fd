import { createHash } from "node:crypto"
import { join } from "node:path"
import { openStore, sql } from "@quoin/store"
import pg from "pg"
import { expect, onTestFinished, test, vi } from "vitest"
import { newDatabase, newPostgres, onPostgres } from "../../../../test/support/databases.ts"
import { scratch } from "../../../../test/support/folders.ts"
import { startSite } from "../../../../test/support/site.ts"

const run = async (db, statement: string) => (await sql.raw(statement).execute(db)).rows
const withTables = (statements: string, options = {}) =>
  startSite(
    { extensions: [{ name: "own", provides: { migrations: { first: (db) => run(db, statements) } } }] },
    options,
  )

async function restore(from, to, options = {}) {
  const file = join(scratch(), "site.tar.gz")
  await from.quoin.transfer.export(file, { backup: true })
  await to.quoin.transfer.import(file, options)
}

function inZone(zone: string) {
  vi.stubEnv("TZ", zone)
  onTestFinished(() => void vi.unstubAllEnvs())
}

const VALUES = {
  date: ["2026-03-01", "infinity", "0044-03-15 BC"],
  timestamp: ["2026-03-29 02:30:00.123456", "-infinity"],
  timestamptz: ["2026-03-01 00:00:00.000001+01", "2026-03-01 12:00Z", "infinity", "0044-03-15 12:00Z BC"],
  timetz: ["12:30+05:30"],
  interval: ["1 year -2 days 03:04:05.000006"],
  "text[]": ['{a,"b,c","d\\"e\\\\",NULL,"NULL",""}', "{}", "{{a,b},{c,d}}", "[0:1]={a,b}"],
  "int[]": ["{1,NULL}"],
  "bigint[]": ["{9007199254740993}"],
  "date[]": ["{2026-03-01}"],
  "bytea[]": ['{"\\\\x00ff"}'],
  "jsonb[]": ['{"[1]","\\"a\\"",NULL}'],
  jsonb: ['"hello"', '"12"', "null", "true", "[1]", '{"n": 9007199254740993.10}'],
  json: ['{"b": 1,  "b": 2}'],
  float8: ["NaN", "-Infinity", "0.30000000000000004"],
  numeric: ["1.10"],
  boolean: ["true", "false"],
  bytea: ["\\x00ff"],
  point: ["(1,2)"],
  daterange: ["[2026-03-01,2026-04-01)"],
  int4range: ["[1,5)"],
  "mood[]": ["{glad}"],
  day: ["2026-03-01"],
}

test.runIf(onPostgres)("values of every type come back from a backup as they were, in any time zone", async () => {
  inZone("Pacific/Auckland")
  const types = Object.keys(VALUES)
  const tables = `create type mood as enum ('glad'); create domain day as date;
    create table "Things" (id int generated always as identity, twice int generated always as (id * 2) stored,
    ${types.map((type) => `"${type}" ${type}`).join()})`
  const [from, to] = [await withTables(tables), await withTables(tables)]
  for (const [type, values] of Object.entries(VALUES)) {
    for (const value of values) await run(from.quoin.db(), `insert into "Things" ("${type}") values ('${value}')`)
  }
  await run(from.quoin.db(), `insert into "Things" default values; delete from "Things" where id = 1`)
  await restore(from, to)
  for (const { quoin } of [from, to]) await run(quoin.db(), `insert into "Things" default values`)
  const rowsOf = ({ quoin }) => run(quoin.db(), `select t::text from "Things" t order by id`)
  expect(await rowsOf(to)).toEqual(await rowsOf(from))
  expect(await rowsOf(to)).toHaveLength(Object.values(VALUES).flat().length + 1)
})

test.runIf(onPostgres)("tables that refer to each other are restored, and their keys hold as before", async () => {
  const site = await withTables(`create table teams (id int primary key, captain int);
    create table players (id int primary key, team int references teams);
    alter table teams add foreign key (captain) references players`)
  const db = site.quoin.db()
  await run(db, "insert into teams values (1); insert into players values (7, 1); update teams set captain = 7")
  await restore(site, site, { replace: true })
  expect(await run(db, "select * from teams")).toEqual([{ id: 1, captain: 7 }])
  const keys = "select condeferrable from pg_constraint where conrelid = 'teams'::regclass and contype = 'f'"
  expect(await run(db, keys)).toEqual([{ condeferrable: false }])
})

test.runIf(onPostgres)("dates, lists and JSON go to SQLite as it would hold them, and come back", async () => {
  inZone("Europe/Zurich")
  const table = (tags) => `create table things (day date, at timestamptz, tags ${tags}, data jsonb, n int,
    twice int generated always as (n * 2) stored)`
  const [first, last] = [await withTables(table("text[]")), await withTables(table("text[]"))]
  const sqlite = await withTables(table("text"), { database: "" })
  await run(first.quoin.db(), `insert into things values ('2026-03-01', '2026-03-01 13:00+01', '{a,b}', '"x"', 2)`)
  await restore(first, sqlite)
  expect(await run(sqlite.quoin.db(), "select * from things")).toEqual([
    { day: "2026-03-01", at: "2026-03-01T12:00:00.000Z", tags: '["a","b"]', data: '"x"', n: 2, twice: 4 },
  ])
  await restore(sqlite, last)
  const rowsOf = ({ quoin }) => run(quoin.db(), "select t::text from things t")
  expect(await rowsOf(last)).toEqual(await rowsOf(first))
})

test.runIf(onPostgres)("the tables that another site makes meanwhile are not taken for an extension's", async () => {
  const store = await openStore(await newPostgres())
  onTestFinished(() => store.close())
  async function migrate() {
    await run(store.query(), "create schema aside")
    await run(store.query(), "create table aside.things (id integer)")
    const other = new pg.Client(await newPostgres())
    await other.connect()
    await other.query("create table theirs (id integer)").finally(() => other.end())
  }
  await store.transaction(() => store.dump.noteTables(migrate))
  expect(await store.dump.leftOut()).toEqual(["aside.things"])
})

test.runIf(onPostgres)("rows as format 1 wrote them are restored", async () => {
  inZone("Europe/Zurich")
  const store = await openStore(await newPostgres())
  onTestFinished(() => store.close())
  const db = store.query()
  await store.dump.noteTables(() => run(db, "create table things (day date, tags text[], data jsonb, flag jsonb)"))
  const row = { day: "2026-02-28T23:00:00.000Z", tags: '["a","b"]', data: "hello", flag: true }
  await store.transaction(() => store.dump.load(new Map([["things", () => [row]]])))
  expect(await run(db, "select day::text, tags, data, flag from things")).toEqual([
    { day: "2026-03-01", tags: ["a", "b"], data: "hello", flag: true },
  ])
})

let drawn = 0

/** Text that PostgreSQL cannot compress, of three or four bytes a character. */
function noise(length: number, first = 0x4e00): string {
  const pick = () => createHash("sha1").update(String(drawn++)).digest().readUInt16BE() % 20_000
  return String.fromCodePoint(...Array.from({ length }, () => first + pick()))
}

test("indexed values are taken or refused by their bytes, alike on both databases", async () => {
  const notes = { name: "notes", schema: { properties: { code: { type: "string" } } }, indexes: ["code"] }
  const { api, quoin, upload } = await startSite({ collections: [notes] })
  const statusOf = async (method, path, body) => (await api(method, path, body)).status
  const redirect = (from, to) => statusOf("POST", "/redirects", { from, to })
  expect([await redirect("/a/", `/${noise(1500)}/`), await redirect(`/${noise(900)}/`, "/b/")]).toEqual([422, 422])
  expect(await redirect(`/${noise(660)}/`, `/${noise(660)}/`)).toBeLessThan(300)
  const title = noise(500, 0x20000)
  expect(await statusOf("POST", "/pages", { title, slug: "long" })).toBe(201)
  expect(await statusOf("POST", "/pages", { title: "T", staticPath: `/${noise(900)}/` })).toBe(422)
  const code = noise(3000)
  await quoin.collection(notes).create({ title, fields: { code } })
  const { id } = (await upload("Notes", "a.txt", "/files")).body
  expect(await statusOf("PATCH", `/media/${id}`, { folder: noise(200, 0x20000), name: noise(1000) })).toBe(200)
})

test("an imported thing is found again however long its name, also one that format 1 stored", async () => {
  const store = await openStore(await newDatabase())
  onTestFinished(() => store.close())
  const [source, old] = [noise(2000), noise(2000)]
  const rows = [{ source: old, target: "b", state: "" }]
  await store.transaction(() => store.dump.load(new Map([["imports", () => rows]])))
  await store.imports.set(source, "a")
  const targets = [source, old, `${source}x`].map(async (name) => (await store.imports.find(name))?.target)
  expect(await Promise.all(targets)).toEqual(["a", "b", undefined])
})

test.runIf(onPostgres)(
  "a redirect with a longer link, which format 1 took on SQLite, moves to PostgreSQL",
  async () => {
    const [from, to] = [await startSite({}, { database: "" }), await startSite()]
    const link = `https://example.com/${noise(1900)}`
    await from.quoin.redirects.set({ from: "/old/", to: "https://example.com/" })
    await from.quoin.db().updateTable("redirects").set({ link }).execute()
    await restore(from, to)
    expect((await to.quoin.redirects.list()).items).toMatchObject([{ to: link }])
  },
)

test("triggers do not fire for restored rows, and fire again afterwards", async () => {
  const tables = "create table things (id int primary key); create table audit (id int primary key)"
  const trigger = onPostgres
    ? `create function note() returns trigger language plpgsql as 'begin insert into audit values (new.id); return new; end';
      create trigger note after insert on things for each row execute function note()`
    : "create trigger note after insert on things begin insert into audit values (new.id); end"
  const migrations = {
    async first(db) {
      for (const statement of [...tables.split("; "), trigger]) await run(db, statement)
    },
  }
  const site = await startSite({ extensions: [{ name: "own", provides: { migrations } }] })
  await run(site.quoin.db(), "insert into things values (1)")
  await restore(site, site, { replace: true })
  await run(site.quoin.db(), "insert into things values (2)")
  expect(await run(site.quoin.db(), "select id from audit order by id")).toEqual([{ id: 1 }, { id: 2 }])
})

test.runIf(onPostgres)(
  "a counter that tables share goes on, and a key that restricts deleting is no obstacle",
  async () => {
    const tables = `create sequence numbers;
    create table child (id int default nextval('numbers'), parent int);
    create table parent (id int primary key default nextval('numbers'));
    alter table child add foreign key (parent) references parent on delete restrict`
    const [from, to] = [await withTables(tables), await withTables(tables)]
    await run(from.quoin.db(), "insert into parent default values; insert into child (parent) values (1)")
    await restore(from, to)
    await restore(from, to, { replace: true })
    expect(await run(to.quoin.db(), "insert into parent default values returning id")).toEqual([{ id: 3 }])
  },
)

test.runIf(onPostgres)("a backup names the tables in other schemas, which it does not hold", async () => {
  const { quoin } = await withTables("create schema shop; create table shop.orders (id int)")
  const { warnings } = await quoin.transfer.export(join(scratch(), "site.tar.gz"))
  expect(warnings).toEqual([expect.stringContaining("shop.orders")])
})
