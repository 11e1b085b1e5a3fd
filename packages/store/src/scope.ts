import { QuoinError } from "@quoin/core"
import type { Connection } from "./backend.ts"
import { Semaphore } from "./semaphore.ts"

/** A transaction, a savepoint within one, or a snapshot. */
export class Scope {
  state: "open" | "committed" | "undone" = "open"
  /** Its own work is done, so it starts no further savepoint. */
  isEnding = false
  readonly locks = new Set<string>()
  readonly tags = new Set<string>()
  readonly afterCommit: (() => void)[] = []
  readonly depth: number
  /** The savepoints of one connection cannot overlap, so what writes within a scope takes turns. */
  readonly #turns = new Semaphore()

  constructor(
    readonly connection: Connection,
    public mode: "snapshot" | "shared" | "exclusive",
    readonly parent?: Scope,
  ) {
    this.depth = parent ? parent.depth + 1 : 0
  }

  holds(lock: string): boolean {
    return this.mode === "exclusive" || this.locks.has(lock) || Boolean(this.parent?.holds(lock))
  }

  isWithin(other: Scope): boolean {
    return this === other || Boolean(this.parent?.isWithin(other))
  }

  get isOpen(): boolean {
    return this.state === "open" && (this.parent?.isOpen ?? true)
  }

  /** The scope may end while `work` waits for its turn. Its connection is then no longer this transaction's. */
  async inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.#turns.acquire().catch((cause: unknown) => {
      throw new QuoinError("A nested transaction seems to wait for a write of the one around it, which waits for it.", {
        cause,
      })
    })
    try {
      if (!this.isOpen) throw hasEnded()
      return await work()
    } finally {
      this.#turns.release()
    }
  }

  /** Both wait for the writes that have been started and not awaited. Those that come later are refused. */
  confirm(): Promise<void> {
    return this.inTurn(async () => {
      this.state = "committed"
    })
  }

  async undo(): Promise<void> {
    const mark = () => {
      this.state = "undone"
    }
    await this.#turns.run(async () => mark()).catch(mark)
  }
}

/** A savepoint that has been released goes on as a part of what is around it. */
export function uncommitted(scope: Scope | undefined): Scope | undefined {
  return scope?.state === "committed" ? uncommitted(scope.parent) : scope
}

export const hasEnded = () => new QuoinError("The transaction that this was started in has ended. Await it.")
