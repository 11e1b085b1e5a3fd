import { PostgresAdapter } from "kysely"
import type { Db } from "./tables.ts"

export const isPostgres = (db: Db): boolean => db.getExecutor().adapter instanceof PostgresAdapter

/**
 * PostgreSQL refuses NUL in text, and each database mangles half a surrogate pair in its own way. So both are replaced
 * on the way into either. JSON spells them out, and so keeps them.
 */
export function storable(value: unknown): unknown {
  // Node 20 has the method, which the types of ES2023 lack. On a long text it is far quicker than an expression.
  return typeof value === "string"
    ? (value as string & { toWellFormed(): string }).toWellFormed().replaceAll("\0", "\ufffd")
    : value
}

/** Whether an error says that the database or the storage is out of service, and why. */
export function outageOf(error: unknown): "full" | "away" | "busy" | "read-only" | "denied" | undefined {
  const { code = "", message = "", cause } = (error ?? {}) as { code?: string; message?: string; cause?: unknown }
  if (/^(SQLITE_FULL|SQLITE_IOERR_WRITE|ENOSPC|EDQUOT|EFBIG|53100)$/.test(code)) return "full"
  if (/^(SQLITE_BUSY|QUOIN_LOCK_TIMEOUT|55P03|57014|40P01)/.test(code)) return "busy"
  if (/^(EROFS|EACCES|EPERM|SQLITE_READONLY)/.test(code)) return "read-only"
  if (code === "QUOIN_STORAGE_DENIED") return "denied"
  if (/^(QUOIN_STORAGE_AWAY|ENOTFOUND|EAI_|EHOST|ENET|UND_ERR_(SOCKET|\w+_TIMEOUT)|EIO$|ESTALE)/.test(code))
    return "away"
  if (/^(ECONN|EPIPE|ETIMEDOUT|57P0\d|08\w{3}|53300|25P03)/.test(code)) return "away"
  if (/^Connection terminated|^Query read timeout|not queryable|timeout exceeded when/.test(message)) return "away"
  return cause ? outageOf(cause) : undefined
}

export const isDeadlock = (error: unknown): boolean => (error as { code?: string } | undefined)?.code === "40P01"
