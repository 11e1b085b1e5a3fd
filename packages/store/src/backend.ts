import { CompiledQuery, type DatabaseConnection, type Dialect, type QueryResult } from "kysely"

export interface Connection extends DatabaseConnection {
  /** Whether a statement that changes something can run on it. */
  readonly writes: boolean
  /** The deadlock that has ended one of its statements, whatever the caller has made of that error. */
  readonly deadlock?: Error
  release(): void
}

/** What differs between SQLite and PostgreSQL in getting a connection, and in locking. */
export interface Backend extends Omit<Dialect, "createDriver"> {
  isRead(sql: string): boolean
  /** These two never wait for a writer. The second is for more than one statement. */
  reader(): Promise<Connection>
  snapshotReader(): Promise<Connection>
  /** An exclusive transaction is mostly a long run of small statements, such as an import. */
  writer(exclusive?: boolean): Promise<Connection>
  /** The statement that begins a transaction which sees one moment, and takes no lock. */
  readonly beginSnapshot: string
  /** The statement that begins a transaction which writes. An exclusive one keeps all other writers out. */
  begin(exclusive: boolean): string
  commit(connection: Connection): Promise<void>
  /** It never throws. A connection that it cannot clean is not used again. */
  rollback(connection: Connection): Promise<void>
  /** Both hold until the transaction ends. */
  lock(connection: Connection, name: string): Promise<void>
  lockSite(connection: Connection): Promise<void>
  close(): Promise<void>
}

export function execute<Row>(
  connection: DatabaseConnection,
  sql: string,
  parameters: unknown[] = [],
): Promise<QueryResult<Row>> {
  return connection.executeQuery(CompiledQuery.raw(sql, parameters))
}
