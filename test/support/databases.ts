import { randomBytes } from "node:crypto"
import { join } from "node:path"
import pg from "pg"
import { inject } from "vitest"
import { scratch } from "./folders.ts"

/** Whether this run of a test file is the one on PostgreSQL. */
export const onPostgres = process.env.QUOIN_TEST_DATABASE === "postgres"

async function execute(url: string, statements: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(statements).finally(() => client.end())
}

/** The URL of a new database that holds what `pg_dump --inserts` has written. */
export async function restoredPostgres(dump: string): Promise<string> {
  const name = `d${randomBytes(8).toString("hex")}`
  await execute(inject("postgres"), `create database ${name}`)
  const url = new URL(name, inject("postgres")).href
  // These two lines are for psql.
  await execute(url, dump.replace(/^\\(un)?restrict .*$/gm, ""))
  return url
}

/** The URL of an empty schema on the PostgreSQL server that the tests have started. */
export async function newPostgres(): Promise<string> {
  const [url, schema] = [inject("postgres"), `s${randomBytes(8).toString("hex")}`]
  await execute(url, `create schema ${schema}`)
  return `${url}?options=-csearch_path%3D${schema}`
}

export const newDatabase = async (): Promise<string> => (onPostgres ? newPostgres() : join(scratch(), "quoin.db"))

const schemas = new Map<string, Promise<string>>()

/** The `DATABASE_URL` that goes with a data folder: none on SQLite. */
export async function databaseFor(data: string): Promise<string> {
  if (onPostgres && !schemas.has(data)) schemas.set(data, newPostgres())
  return (await schemas.get(data)) ?? ""
}
