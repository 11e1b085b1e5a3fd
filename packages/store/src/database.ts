import {
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  type QueryResult,
  type TransactionBuilder,
} from "kysely"
import { type Backend, type Connection, execute } from "./backend.ts"
import type { Tables } from "./tables.ts"
import type { Transactions } from "./transactions.ts"

/** Tells which transaction a query belongs to. */
type Scopes = Pick<Transactions, "reading" | "writing" | "run">

/**
 * What Kysely takes for a connection. Within a transaction it stands for that one's. Otherwise it borrows one at its first
 * statement, when it is known whether that reads or writes.
 */
class Lease implements DatabaseConnection {
  #own: Promise<Connection> | undefined

  constructor(
    private readonly backend: Backend,
    private readonly transactions: Scopes,
  ) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const { reading } = this.transactions
    const isRead = this.backend.isRead(query.sql)
    if (reading && (isRead || reading.mode === "snapshot")) return reading.connection.executeQuery(query)
    const writing = isRead ? undefined : this.transactions.writing
    if (writing) return writing.inTurn(() => writing.connection.executeQuery(query))
    return (await this.borrow(isRead ? this.backend.reader : this.backend.writer, !isRead)).executeQuery(query)
  }

  async *streamQuery<Row>(query: CompiledQuery, size?: number): AsyncIterableIterator<QueryResult<Row>> {
    const connection = this.transactions.reading?.connection ?? (await this.borrow(this.backend.snapshotReader, false))
    yield* connection.streamQuery<Row>(query, size)
  }

  async borrow(take: () => Promise<Connection>, writes: boolean): Promise<Connection> {
    this.#own ??= take()
    const connection = await this.#own
    if (connection.writes || !writes) return connection
    connection.release()
    this.#own = take()
    return this.#own
  }

  async release(): Promise<void> {
    const connection = await this.#own?.catch(() => undefined)
    connection?.release()
  }
}

function driverFor(backend: Backend, transactions: Scopes): Driver {
  const own = (lease: Lease) => lease.borrow(backend.writer, true)
  return {
    init: async () => {},
    acquireConnection: async () => new Lease(backend, transactions),
    releaseConnection: (lease: Lease) => lease.release(),
    async beginTransaction(lease: Lease) {
      if (transactions.writing) return void (await execute(lease, "savepoint kysely"))
      const connection = await own(lease)
      try {
        await execute(connection, backend.begin(true))
      } catch (error) {
        // Kysely rolls back only what has begun well, but the wait for the lock is inside the transaction.
        await backend.rollback(connection)
        throw error
      }
    },
    async commitTransaction(lease: Lease) {
      if (transactions.writing) await execute(lease, "release savepoint kysely")
      else await backend.commit(await own(lease))
    },
    async rollbackTransaction(lease: Lease) {
      if (transactions.writing) await execute(lease, "rollback to savepoint kysely").catch(() => {})
      else await backend.rollback(await own(lease))
    },
    destroy: async () => {},
  }
}

/** Kysely, with each query in the transaction that its caller is in. */
export class Database extends Kysely<Tables> {
  readonly #transactions: Scopes

  constructor(backend: Backend, transactions: Scopes) {
    super({ dialect: { ...backend, createDriver: () => driverFor(backend, transactions) } })
    this.#transactions = transactions
  }

  /** An extension's own transaction is ambient too, and exclusive whatever level it asks for. */
  override transaction(): TransactionBuilder<Tables> {
    const builder = super.transaction()
    const run = builder.execute.bind(builder)
    builder.execute = (work) => this.#transactions.run(() => run(work))
    builder.setIsolationLevel = () => builder
    builder.setAccessMode = () => builder
    return builder
  }
}
