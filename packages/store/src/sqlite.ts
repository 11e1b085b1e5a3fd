import { setTimeout as sleep } from "node:timers/promises"
import Database from "better-sqlite3"
import { type CompiledQuery, type QueryResult, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from "kysely"
import { LRUCache } from "lru-cache"
import { type Backend, type Connection, execute } from "./backend.ts"
import { storable } from "./dialect.ts"
import { LOCK_TIMEOUT, Semaphore } from "./semaphore.ts"
import { yieldIfDue } from "./yielding.ts"

const IDLE_SNAPSHOT_READERS = 2

class Compiler extends SqliteQueryCompiler {
  protected override addParameter(parameter: unknown): void {
    super.addParameter(storable(parameter))
  }
}

class SqliteConnection implements Connection {
  readonly database: Database.Database
  /** Preparing takes longer than running, and each statement holds memory that the garbage collector does not see. */
  readonly statements = new LRUCache<string, Database.Statement>({
    maxSize: 200_000,
    maxEntrySize: 4000,
    sizeCalculation: (_, sql) => sql.length,
    memoMethod: (sql) => this.database.prepare(sql),
  })

  constructor(
    file: string,
    readonly writes: boolean,
    pragmas: readonly string[],
    readonly release: () => void = () => {},
  ) {
    this.database = new Database(file, { timeout: LOCK_TIMEOUT })
    try {
      for (const pragma of [...pragmas, "busy_timeout = 0"]) this.database.pragma(pragma)
    } catch (error) {
      this.database.close()
      throw error
    }
  }

  /** Waits for another process's transaction without blocking this one, as SQLite's own waiting would. */
  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    await yieldIfDue()
    const deadline = performance.now() + LOCK_TIMEOUT
    for (;;) {
      try {
        return this.#run(query)
      } catch (error) {
        const isBusy = (error as { code?: string }).code?.startsWith("SQLITE_BUSY")
        if (!isBusy || performance.now() > deadline) throw error
        await sleep(1 + Math.random() * 4)
      }
    }
  }

  async *streamQuery<Row>({ sql, parameters }: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    for (const row of this.database.prepare(sql).iterate(parameters)) {
      yield { rows: [row as Row] }
      await yieldIfDue()
    }
  }

  #run<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const statement = this.statements.memo(sql)
    if (statement.reader) return { rows: statement.all(parameters) as Row[] }
    const { changes, lastInsertRowid } = statement.run(parameters)
    return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) }
  }
}

/** One connection writes. Others read beside it, which WAL allows. */
export function sqliteBackend(file: string): Backend {
  const turns = new Semaphore()
  // With WAL, anything less than FULL may lose the last confirmed saves when the power fails.
  const pragmas = ["journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"]
  const writing = new SqliteConnection(file, true, pragmas, () => turns.release())
  // A second connection to a database in memory would open another database.
  const reading = writing.database.memory ? writing : new SqliteConnection(file, false, [])
  const idle: SqliteConnection[] = []

  async function writer(): Promise<Connection> {
    await turns.acquire()
    return writing
  }

  async function snapshotReader(): Promise<Connection> {
    if (!writing.database.open) throw new Error("The database has been closed")
    const known = idle.pop()
    if (known) return known
    const connection = new SqliteConnection(file, false, ["query_only = ON", "cache_size = -2000"], () => {
      if (writing.database.open && idle.length < IDLE_SNAPSHOT_READERS) idle.push(connection)
      else connection.database.close()
    })
    return connection
  }

  return {
    createAdapter: () => new SqliteAdapter(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new Compiler(),
    isRead: (sql) => /^\s*select\b/i.test(sql) || (/^\s*with\b/i.test(sql) && reading.statements.memo(sql).readonly),
    reader: reading === writing ? writer : async () => reading,
    snapshotReader: reading === writing ? writer : snapshotReader,
    writer,
    beginSnapshot: "begin",
    // One that asked for the lock only at its first write would fail if another process had written in between.
    begin: () => "begin immediate",
    async commit(connection) {
      await execute(connection, "commit")
    },
    async rollback(connection) {
      // After some errors, such as a full disk, SQLite has rolled back already.
      await execute(connection, "rollback").catch(() => {})
    },
    // The one writer has everything to itself.
    lock: async () => {},
    lockSite: async () => {},
    async close() {
      for (const { database } of [...idle, reading, writing]) database.close()
    },
  }
}
