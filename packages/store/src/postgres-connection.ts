import type { CompiledQuery, QueryResult } from "kysely"
import pg from "pg"
import type { Connection } from "./backend.ts"
import { isDeadlock } from "./dialect.ts"
import { LOCK_TIMEOUT } from "./semaphore.ts"

/** How often the server is asked about a query that it has not answered. */
const PROBE_INTERVAL = 2500

const SET_UP = `select pid, backend_start::text as started,
  set_config('default_transaction_isolation', 'read committed', false),
  set_config('lock_timeout', coalesce(nullif(current_setting('lock_timeout'), '0'), '${LOCK_TIMEOUT}'), false)
  from pg_stat_activity where pid = pg_backend_pid()`

/** The server's process for a connection. The time tells it from a later one with the same number. */
interface ServerProcess {
  readonly pid: number
  readonly started: string
}

/**
 * Connections to PostgreSQL. One goes back into the pool only while it is known to be sound, and outside a transaction.
 * Otherwise the next to use it would write into a transaction that nobody commits.
 */
export class Pool {
  readonly #pool: pg.Pool
  readonly #known = new WeakMap<pg.PoolClient, { readonly since: number; readonly server?: ServerProcess }>()

  /** `network` is shared by the pools of one site: what has silenced one connection has likely silenced all. */
  constructor(
    private readonly config: pg.PoolConfig,
    private readonly network: { failedAt: number },
  ) {
    this.#pool = new pg.Pool(config)
    // A connection that is lost fails the query that needs it. Unheard, its event would end the process.
    this.#pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}))
  }

  async connect(onRelease = () => {}): Promise<PostgresConnection> {
    for (;;) {
      const client = await this.#pool.connect()
      const { since, server } = this.#known.get(client) ?? (await this.#setUp(client))
      if (since > this.network.failedAt) {
        return new PostgresConnection(client, server && ((evict) => this.#isSilent(server, evict)), onRelease)
      }
      client.release(true)
    }
  }

  end(): Promise<void> {
    return this.#pool.end()
  }

  async #setUp(client: pg.PoolClient) {
    try {
      const [server] = (await client.query<ServerProcess>(SET_UP)).rows
      // Behind a pooler such as PgBouncer the two numbers differ, and no process stands for the connection.
      const isDirect = server?.pid === (client as { processID?: number }).processID
      const known = { since: performance.now(), server: isDirect ? server : undefined }
      this.#known.set(client, known)
      return known
    } catch (error) {
      client.release(true)
      throw error
    }
  }

  /** Asks over a new connection whether the server is at work for an old one. With `evict`, an idle one is ended. */
  async #isSilent({ pid, started }: ServerProcess, evict: boolean): Promise<boolean> {
    const probe = new pg.Client({ ...this.config, query_timeout: PROBE_INTERVAL }).on("error", () => {})
    const where = "from pg_stat_activity where pid = $1 and backend_start = $2"
    try {
      await probe.connect()
      const { rows } = await probe.query<{ state: string }>(`select state ${where}`, [pid, started])
      if (rows[0] && !rows[0].state.startsWith("idle")) return false
      // It would keep its locks until the server, too, has noticed.
      if (evict) await probe.query(`select pg_terminate_backend(pid) ${where}`, [pid, started])
    } catch (error) {
      // A server that says no, for example to one more client, is still there.
      if (error instanceof pg.DatabaseError) return false
    } finally {
      probe.end().catch(() => {})
    }
    if (evict) this.network.failedAt = performance.now()
    return true
  }
}

export class PostgresConnection implements Connection {
  readonly writes = true
  deadlock: Error | undefined
  #isBroken = false
  #last: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly client: pg.PoolClient,
    private readonly isSilent: ((evict: boolean) => Promise<boolean>) | undefined,
    private readonly onRelease: () => void,
  ) {}

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const { command, rowCount, rows = [] } = await this.query(sql, [...parameters])
    const hasChanged = ["INSERT", "UPDATE", "DELETE", "MERGE"].includes(command)
    return { rows, numAffectedRows: hasChanged ? BigInt(rowCount ?? 0) : undefined }
  }

  streamQuery(): never {
    throw new Error("Queries cannot be streamed from PostgreSQL. Read them in batches")
  }

  /** One at a time. pg has deprecated its own queue, and time spent in that would count as the server's silence. */
  query(sql: string, parameters: unknown[] = []): Promise<pg.QueryResult> {
    const answer = this.#last.then(() => this.#send(sql, parameters))
    this.#last = answer.catch(() => {})
    return answer
  }

  async #send(sql: string, parameters: unknown[]): Promise<pg.QueryResult> {
    if (this.#isBroken) throw new Error("Connection terminated by an earlier failure")
    try {
      return await this.#watched(this.client.query(sql, parameters))
    } catch (error) {
      if (isDeadlock(error)) this.deadlock = error as Error
      // Only an error that the server has sent says where the connection stands.
      if (!(error instanceof pg.DatabaseError) || ["FATAL", "PANIC"].includes(error.severity ?? "")) this.discard()
      throw error
    }
  }

  discard(): void {
    this.#isBroken = true
  }

  release(): void {
    this.client.release(this.#isBroken)
    this.onRelease()
  }

  /** A firewall or a failover drops connections without a word. An answer may be under way once, but not twice in a row. */
  #watched<Result>(answer: Promise<Result>): Promise<Result> {
    const { isSilent } = this
    if (!isSilent) return answer
    return new Promise((resolve, reject) => {
      let isAnswered = false
      let isSuspect = false
      const timer = setTimeout(async () => {
        const isSilentNow = await isSilent(isSuspect)
        if (isSilentNow && isSuspect) return reject(new Error("Connection terminated: it has gone silent"))
        isSuspect = isSilentNow
        if (!isAnswered) timer.refresh()
      }, PROBE_INTERVAL)
      answer.then(resolve, reject).finally(() => {
        isAnswered = true
        clearTimeout(timer)
      })
    })
  }
}
