import { AsyncLocalStorage } from "node:async_hooks"
import { QuoinError } from "@quoin/core"
import { type Backend, execute } from "./backend.ts"
import { isDeadlock } from "./dialect.ts"
import { hasEnded, Scope, uncommitted } from "./scope.ts"
import { NamedSemaphores } from "./semaphore.ts"

export interface TransactionOptions {
  /**
   * With this, it runs beside other writers on PostgreSQL, and waits only for those that name one of the same locks.
   * Should two come to wait for each other, one is undone and run again, alone. Without it, it has the whole site to itself.
   */
  readonly locks?: readonly string[]
}

/** Runs something in a certain transaction, from whatever async context. */
export type Join = <Result>(work: () => Result) => Result

/** Transactions are ambient: whatever is called inside one joins it, through whichever handle. */
export class Transactions {
  /** Runs last within each transaction, with the cache tags that it has noted. */
  beforeCommit: (tags: ReadonlySet<string>) => Promise<void> = async () => {}
  /** Awaited after the commit of a transaction that has noted any. */
  afterChange: (() => Promise<void>) | undefined
  readonly #storage = new AsyncLocalStorage<Scope>()
  readonly #queues = new NamedSemaphores()
  #open = 0
  /** While the storage is enabled, Node before 24 runs a hook for every promise, which slows rendering. */
  readonly #idle = setTimeout(() => this.#open || this.#storage.disable(), 500).unref()

  constructor(private readonly backend: Backend) {}

  /** The scope that a read belongs to. A timer that was set within one may fire long after it has ended. */
  get reading(): Scope | undefined {
    let scope = this.#storage.getStore()
    while (scope && scope.state !== "open") scope = scope.parent
    return scope
  }

  /** The scope that a write belongs to. What is left of a transaction that has failed must not go on by itself. */
  get writing(): Scope | undefined {
    const scope = uncommitted(this.#storage.getStore())
    if (scope?.mode === "snapshot") return undefined
    if (scope?.state === "undone") throw new QuoinError("The transaction that this was started in has been undone.")
    return scope
  }

  /** The same, for what makes sense only within a transaction. */
  get current(): Scope {
    const scope = this.writing
    if (!scope) throw new Error("This needs a transaction")
    return scope
  }

  /** Within another transaction it is a savepoint: if it throws, only its own changes are undone. */
  async run<Result>(work: () => Promise<Result>, { locks }: TransactionOptions = {}): Promise<Result> {
    const locked = async () => {
      await (locks ? this.lock(locks) : this.#lockSite())
      return work()
    }
    const parent = this.writing
    if (parent) return parent.inTurn(() => this.#savepoint(parent, locked))
    if (!locks) return this.#transaction("exclusive", locked)
    try {
      // Those who want one lock queue here, and so hold no connection that other writers need.
      return await this.#queues.run([...new Set(locks)].sort(), () => this.#transaction("shared", locked))
    } catch (error) {
      if (!isDeadlock(error)) throw error
      // Alone, it cannot meet another deadlock.
      return this.#transaction("exclusive", locked)
    }
  }

  /** All that `work` reads is of one moment. It takes no lock. */
  async snapshot<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.reading) return work()
    const connection = await this.backend.snapshotReader()
    const scope = new Scope(connection, "snapshot")
    try {
      await execute(connection, this.backend.beginSnapshot)
      return await this.#within(scope, work)
    } finally {
      scope.state = "undone"
      await this.backend.rollback(connection)
      connection.release()
    }
  }

  /** In the order of their names, so that two who need the same ones cannot wait for each other. */
  async lock(names: Iterable<string>): Promise<void> {
    const scope = this.current
    for (const name of [...names].sort()) {
      if (scope.holds(name)) continue
      await this.backend.lock(scope.connection, name)
      scope.locks.add(name)
    }
  }

  /** Runs something apart from the transaction that the caller is in. */
  outside<Result>(work: () => Result): Result {
    return this.#storage.getStore() ? this.#storage.run(undefined as never, work) : work()
  }

  /** For callbacks that have lost the caller's async context, as an emitter's listeners do. */
  joiner(): Join {
    const joined = this.current
    return (work) => {
      const scope = uncommitted(joined)
      if (!scope || this.#storage.getStore()?.isWithin(scope)) return work()
      this.#idle.refresh()
      return this.#storage.run(scope, work)
    }
  }

  async #lockSite(): Promise<void> {
    const scope = this.current
    if (scope.mode === "exclusive") return
    await this.backend.lockSite(scope.connection)
    scope.mode = "exclusive"
  }

  async #transaction<Result>(mode: "shared" | "exclusive", work: () => Promise<Result>): Promise<Result> {
    const connection = await this.backend.writer(mode === "exclusive")
    const scope = new Scope(connection, mode)
    let result: Result
    try {
      await execute(connection, this.backend.begin(mode === "exclusive"))
      result = await this.#within(scope, async () => {
        const result = await this.#settled(scope, work)
        await this.beforeCommit(scope.tags)
        return result
      })
      if (connection.deadlock) throw connection.deadlock
      await scope.confirm()
      await this.backend.commit(connection)
    } catch (error) {
      await scope.undo()
      await this.backend.rollback(connection)
      throw connection.deadlock ?? error
    } finally {
      connection.release()
    }
    for (const action of scope.afterCommit) this.outside(action)
    if (this.afterChange && scope.tags.size) await this.afterChange()
    return result
  }

  async #savepoint<Result>(parent: Scope, work: () => Promise<Result>): Promise<Result> {
    if (parent.isEnding) throw hasEnded()
    const { connection } = parent
    const scope = new Scope(connection, parent.mode, parent)
    const name = `quoin_${scope.depth}`
    await execute(connection, `savepoint ${name}`)
    try {
      const result = await this.#within(scope, () => this.#settled(scope, work))
      await scope.confirm()
      await execute(connection, `release savepoint ${name}`)
      parent.mode = scope.mode
      for (const lock of scope.locks) parent.locks.add(lock)
      for (const tag of scope.tags) parent.tags.add(tag)
      for (const action of scope.afterCommit) parent.afterCommit.push(action)
      return result
    } catch (error) {
      await scope.undo()
      if (!parent.isOpen) throw error
      try {
        await execute(connection, `rollback to savepoint ${name}`)
        await execute(connection, `release savepoint ${name}`)
      } catch {
        // The database has given up the whole transaction. Whatever came next would be written outside it.
        parent.state = "undone"
      }
      throw error
    }
  }

  /** Waits for the savepoints that `work` has started and not awaited, so that their cache tags count. */
  async #settled<Result>(scope: Scope, work: () => Promise<Result>): Promise<Result> {
    const result = await work()
    if (scope.state === "undone") throw new Error("The transaction has been undone, since a part of it failed")
    await scope.inTurn(async () => {
      scope.isEnding = true
    })
    return result
  }

  async #within<Result>(scope: Scope, work: () => Promise<Result>): Promise<Result> {
    this.#open++
    try {
      return await this.#storage.run(scope, work)
    } finally {
      this.#open--
      this.#idle.refresh()
    }
  }
}
