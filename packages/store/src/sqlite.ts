import { open } from "node:fs/promises"
import { resolve } from "node:path"
import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from "kysely"
import { type Backend, type Connection, execute } from "./backend.ts"
import { storable } from "./dialect.ts"
import { Semaphore } from "./semaphore.ts"
import { LocalConnection, ThreadConnection } from "./sqlite-connections.ts"

const IDLE_SNAPSHOT_READERS = 2
/** The writer's thread takes some 15 MB, so it ends when nobody has written for this long. */
const IDLE_WRITER = 30_000
/** Only the connection that visitors read through keeps the default of 16 MB. */
const SMALL_CACHE = "cache_size = -2000"
// With WAL, anything less than FULL may lose the last confirmed saves when the power fails.
const DURABLE = ["synchronous = FULL", "foreign_keys = ON"]
/** The size at which SQLite itself moves the log into the database. */
const MAX_LOG_BYTES = 4 << 20
/** A commit with these waits for nothing. `settle` does afterwards, off this thread, what it has left undone. */
const DEFERRED = [
  "synchronous = NORMAL",
  "wal_autocheckpoint = 0",
  `journal_size_limit = ${MAX_LOG_BYTES}`,
  "foreign_keys = ON",
]

class Compiler extends SqliteQueryCompiler {
  protected override addParameter(parameter: unknown): void {
    super.addParameter(storable(parameter))
  }
}

/** One connection writes. Others read beside it, which WAL allows. */
export function sqliteBackend(location: string): Backend {
  const turns = new Semaphore()
  const reading = new LocalConnection(location, ["journal_mode = WAL", ...DURABLE], () => {
    if (reading.writes) turns.release()
  })
  // The working directory may change before the other connections are opened.
  const file = resolve(location)
  const idle: LocalConnection[] = []
  let writing: ThreadConnection | undefined
  /** A trip to the writer's thread costs more than a small statement, so exclusive transactions stay in this one. */
  let batching: LocalConnection | undefined
  let idleTimer: NodeJS.Timeout | undefined

  function assertOpen(): void {
    if (!reading.database.open) throw new Error("The database has been closed")
  }

  async function writer(exclusive = false): Promise<Connection> {
    await turns.acquire()
    try {
      assertOpen()
      if (reading.writes) return reading
      clearTimeout(idleTimer)
      if (!exclusive) return thread()
      batching ??= new LocalConnection(file, [...DEFERRED, SMALL_CACHE], releaseWriter, true)
      return batching
    } catch (error) {
      turns.release()
      throw error
    }
  }

  function thread(): ThreadConnection {
    if (!writing?.isOpen) writing = new ThreadConnection(file, [...DURABLE, SMALL_CACHE], releaseWriter)
    return writing
  }

  /** Has the disk keep what a deferred commit has written to the log, before anyone is told that it is stored. */
  async function settle({ database }: LocalConnection): Promise<void> {
    // SQLite knows where a symbolic link has led.
    const [main] = database.pragma("database_list") as [{ file: string }]
    const log = await open(`${main.file}-wal`, "r+")
    try {
      await log.datasync()
      // A checkpoint that fails loses nothing, and the next one makes up for it.
      if ((await log.stat()).size > MAX_LOG_BYTES)
        await execute(thread(), "pragma wal_checkpoint(passive)").catch(() => {})
    } finally {
      await log.close()
    }
  }

  function releaseWriter(): void {
    idleTimer = setTimeout(() => writing?.close(), IDLE_WRITER).unref()
    turns.release()
  }

  async function snapshotReader(): Promise<Connection> {
    assertOpen()
    const known = idle.pop()
    if (known) return known
    const connection = new LocalConnection(file, ["query_only = ON", SMALL_CACHE], () => {
      if (reading.database.open && idle.length < IDLE_SNAPSHOT_READERS) idle.push(connection)
      else connection.database.close()
    })
    return connection
  }

  return {
    createAdapter: () => new SqliteAdapter(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new Compiler(),
    isRead: (sql) => /^\s*select\b/i.test(sql) || (/^\s*with\b/i.test(sql) && reading.changesNothing(sql)),
    reader: reading.writes ? writer : async () => reading,
    snapshotReader: reading.writes ? writer : snapshotReader,
    writer,
    beginSnapshot: "begin",
    // One that asked for the lock only at its first write would fail if another process had written in between.
    begin: () => "begin immediate",
    async commit(connection) {
      await execute(connection, "commit")
      if (connection === batching) await settle(batching)
    },
    async rollback(connection) {
      // After some errors, such as a full disk, SQLite has rolled back already.
      await execute(connection, "rollback").catch(() => {})
    },
    // The one writer has everything to itself.
    lock: async () => {},
    lockSite: async () => {},
    async close() {
      clearTimeout(idleTimer)
      await writing?.close()
      batching?.database.close()
      for (const { database } of [...idle, reading]) database.close()
    },
  }
}
