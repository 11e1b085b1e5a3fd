import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from "kysely"
import { type Backend, execute } from "./backend.ts"
import { storable } from "./dialect.ts"
import { Pool, type PostgresConnection } from "./postgres-connection.ts"
import { Semaphore } from "./semaphore.ts"

const CONNECTIONS = 10
const SITE = "hashtext('quoin ' || current_schema())"

class Compiler extends PostgresQueryCompiler {
  protected override addParameter(parameter: unknown): void {
    super.addParameter(storable(parameter))
  }
}

/** Readers have a pool of their own, so that writers who wait for a lock hold no connection that a visitor needs. */
export function postgresBackend(url: string): Backend {
  const config = {
    connectionString: url,
    max: CONNECTIONS,
    connectionTimeoutMillis: 5000,
    query_timeout: 120_000,
    keepAlive: true,
  }
  const network = { failedAt: 0 }
  const readers = new Pool(config, network)
  const writers = new Pool(config, network)
  // The pool's own queue would give up after the few seconds that connecting may take.
  const turns = new Semaphore(CONNECTIONS)

  return {
    createAdapter: () => new PostgresAdapter(),
    createIntrospector: (db) => new PostgresIntrospector(db),
    createQueryCompiler: () => new Compiler(),
    isRead: (sql) =>
      /^\s*select\b/i.test(sql) || (/^\s*with\b/i.test(sql) && !/\b(insert|update|delete|merge)\b/i.test(sql)),
    reader: () => readers.connect(),
    snapshotReader: () => readers.connect(),
    async writer() {
      await turns.acquire()
      try {
        return await writers.connect(() => turns.release())
      } catch (error) {
        turns.release()
        throw error
      }
    },
    beginSnapshot: "begin isolation level repeatable read read only",
    // At a stricter level, what is read after a wait for a lock would be from before it.
    begin: (exclusive) =>
      `begin isolation level read committed; select pg_advisory_xact_lock${exclusive ? "" : "_shared"}(${SITE})`,
    async commit(connection: PostgresConnection) {
      // After a failed statement PostgreSQL answers a commit by rolling back, and reports no error.
      const { command } = await connection.query("commit")
      if (command !== "COMMIT") throw new Error("The transaction has been undone, since one of its statements failed")
    },
    async rollback(connection: PostgresConnection) {
      await connection.query("rollback").catch(() => connection.discard())
    },
    async lock(connection, name) {
      await execute(connection, `select pg_advisory_xact_lock(${SITE}, hashtext($1))`, [storable(name)])
    },
    async lockSite(connection) {
      await execute(connection, `select pg_advisory_xact_lock(${SITE})`)
    },
    async close() {
      await Promise.all([readers.end(), writers.end()])
    },
  }
}
