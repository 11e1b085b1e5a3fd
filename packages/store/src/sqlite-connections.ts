import { once } from "node:events"
import { setTimeout as sleep } from "node:timers/promises"
import { Worker } from "node:worker_threads"
import Database from "better-sqlite3"
import type { CompiledQuery, QueryResult } from "kysely"
import { LRUCache } from "lru-cache"
import type { Connection } from "./backend.ts"
import { LOCK_TIMEOUT } from "./semaphore.ts"
import { yieldIfDue } from "./yielding.ts"

/** Preparing takes longer than running, and each statement holds memory that the garbage collector does not see. */
const STATEMENT_CACHE = { maxSize: 200_000, maxEntrySize: 4000 }
/** Only the pragmas before this one wait in SQLite's own way. */
const NO_WAITING = "busy_timeout = 0"

type Outcome = { readonly rows: unknown[] } | Database.RunResult

function resultOf<Row>(outcome: Outcome): QueryResult<Row> {
  if ("rows" in outcome) return outcome as QueryResult<Row>
  return { rows: [], numAffectedRows: BigInt(outcome.changes), insertId: BigInt(outcome.lastInsertRowid) }
}

/** Waits for another process's transaction. SQLite's own waiting blocks the thread, and looks too seldom to get a turn. */
async function whileBusy<Result>(attempt: () => Result | Promise<Result>): Promise<Result> {
  const deadline = performance.now() + LOCK_TIMEOUT
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      const isBusy = (error as { code?: string }).code?.startsWith("SQLITE_BUSY")
      if (!isBusy || performance.now() > deadline) throw error
      await sleep(1 + Math.random() * 4)
    }
  }
}

/** A connection in this thread, where a read costs least. */
export class LocalConnection implements Connection {
  readonly database: Database.Database
  readonly #statements = new LRUCache<string, Database.Statement>({
    ...STATEMENT_CACHE,
    sizeCalculation: (_, sql) => sql.length,
    memoMethod: (sql) => this.database.prepare(sql),
  })

  constructor(
    file: string,
    pragmas: readonly string[],
    readonly release: () => void,
    private readonly isWriter = false,
  ) {
    this.database = new Database(file, { timeout: LOCK_TIMEOUT })
    try {
      for (const pragma of [...pragmas, NO_WAITING]) this.database.pragma(pragma)
    } catch (error) {
      this.database.close()
      throw error
    }
  }

  /** A database in memory has no other connection. */
  get writes(): boolean {
    return this.isWriter || this.database.memory
  }

  changesNothing(sql: string): boolean {
    return this.#statements.memo(sql).readonly
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    await yieldIfDue()
    return whileBusy(() => {
      const statement = this.#statements.memo(sql)
      return resultOf(statement.reader ? { rows: statement.all(parameters) } : statement.run(parameters))
    })
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    // A connection cannot write while one of its statements is half read.
    if (this.writes) return yield await this.executeQuery<Row>(query)
    for (const row of this.database.prepare(query.sql).iterate(query.parameters)) {
      yield { rows: [row as Row] }
      await yieldIfDue()
    }
  }
}

/** A connection in a thread of its own. A commit waits for the disk, and visitors must not. */
export class ThreadConnection implements Connection {
  readonly writes = true
  readonly #worker: Worker
  readonly #pending: { resolve(outcome: Outcome): void; reject(error: Error): void }[] = []
  #end: Error | undefined

  constructor(
    file: string,
    pragmas: readonly string[],
    readonly release: () => void,
  ) {
    const workerData = { file, timeout: LOCK_TIMEOUT, pragmas: [...pragmas, NO_WAITING], cache: STATEMENT_CACHE }
    this.#worker = new Worker(new URL("./sqlite-worker.cjs", import.meta.url), {
      workerData,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 3 },
    })
    this.#worker.on("message", (answer) => this.#answer(answer))
    this.#worker.on("error", (error) => this.#fail(error))
    this.#worker.on("exit", () => this.#fail(new Error("The database has been closed")))
    this.#worker.unref()
  }

  get isOpen(): boolean {
    return !this.#end
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    await yieldIfDue()
    const result = resultOf<Row>(await whileBusy(() => this.#ask(query)))
    for (const row of result.rows) restoreBuffers(row as Record<string, unknown>)
    return result
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery<Row>(query)
  }

  async close(): Promise<void> {
    if (this.#end) return
    this.#end = new Error("The database has been closed")
    this.#worker.ref()
    this.#worker.postMessage(null)
    await once(this.#worker, "exit").catch(() => {})
  }

  #ask({ sql, parameters }: CompiledQuery): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      if (this.#end) throw this.#end
      this.#worker.postMessage({ sql, parameters })
      // The thread keeps a script alive only while it owes an answer.
      if (!this.#pending.length) this.#worker.ref()
      this.#pending.push({ resolve, reject })
    })
  }

  #answer(answer: Outcome | { error: { message: string; code?: string } }): void {
    const asker = this.#pending.shift()
    if (!this.#pending.length && !this.#end) this.#worker.unref()
    if ("error" in answer) asker?.reject(new Database.SqliteError(answer.error.message, answer.error.code ?? ""))
    else asker?.resolve(answer)
  }

  #fail(error: Error): void {
    this.#end ??= error
    for (const { reject } of this.#pending.splice(0)) reject(error)
  }
}

/** A Buffer arrives from another thread as a plain Uint8Array. */
function restoreBuffers(row: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(row)) {
    if (value instanceof Uint8Array) row[name] = Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  }
}
