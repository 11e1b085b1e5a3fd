import { randomBytes } from "node:crypto"
import { connect } from "node:net"
import { join } from "node:path"
import { json } from "node:stream/consumers"
import pg from "pg"
import { inject } from "vitest"
import { scratch } from "./folders.ts"

/** Whether this run of a test file is the one on PostgreSQL. */
export const onPostgres = process.env.QUOIN_TEST_DATABASE === "postgres"

/** The URL of the tests' PostgreSQL server, which starts when it is first asked for. */
async function postgresUrl(): Promise<string> {
  const { url, error } = await json(connect(inject("postgresStarter"), "127.0.0.1"))
  if (error) throw new Error(error)
  return url
}

async function execute(url: string, statements: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(statements).finally(() => client.end())
}

/** The URL of a new database that holds what `pg_dump --inserts` has written. */
export async function restoredPostgres(dump: string): Promise<string> {
  const name = `d${randomBytes(8).toString("hex")}`
  const server = await postgresUrl()
  await execute(server, `create database ${name}`)
  const url = new URL(name, server).href
  // These two lines are for psql.
  await execute(url, dump.replace(/^\\(un)?restrict .*$/gm, ""))
  return url
}

/** The URL of an empty schema on the PostgreSQL server that the tests have started. */
export async function newPostgres(): Promise<string> {
  const url = await postgresUrl()
  const schema = `s${randomBytes(8).toString("hex")}`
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
