/** How long a writer waits for a lock before it gives up. */
export const LOCK_TIMEOUT = 30_000

export class LockTimeout extends Error {
  readonly code = "QUOIN_LOCK_TIMEOUT"

  constructor() {
    super("Another transaction has kept the database to itself for too long")
  }
}

/**
 * Lets so many go ahead at a time, in the order in which they came. A long queue is waited out for as long as it moves.
 * Once it stands still for too long, all who wait are turned away.
 */
export class Semaphore {
  #free: number
  #waiting: { resolve(): void; reject(error: Error): void }[] = []
  #timer: NodeJS.Timeout | undefined

  constructor(
    permits = 1,
    private readonly timeout = LOCK_TIMEOUT,
  ) {
    this.#free = permits
  }

  async acquire(): Promise<void> {
    if (this.#free > 0) {
      this.#free--
      return
    }
    this.#timer ??= setTimeout(() => this.#turnAway(), this.timeout)
    await new Promise<void>((resolve, reject) => this.#waiting.push({ resolve, reject }))
  }

  release(): void {
    const next = this.#waiting.shift()
    if (next) next.resolve()
    else this.#free++
    if (this.#waiting.length) this.#timer?.refresh()
    else this.#stopTimer()
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.acquire()
    try {
      return await work()
    } finally {
      this.release()
    }
  }

  #turnAway(): void {
    this.#stopTimer()
    for (const { reject } of this.#waiting.splice(0)) reject(new LockTimeout())
  }

  #stopTimer(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }
}

/** A queue for each name that anyone holds or waits for. */
export class NamedSemaphores {
  readonly #queues = new Map<string, { readonly turns: Semaphore; users: number }>()

  /** The names must be in the same order for all callers. */
  async run<Result>([name, ...others]: readonly string[], work: () => Promise<Result>): Promise<Result> {
    if (name === undefined) return work()
    const queue = this.#queues.get(name) ?? { turns: new Semaphore(), users: 0 }
    this.#queues.set(name, queue)
    queue.users++
    try {
      return await queue.turns.run(() => this.run(others, work))
    } finally {
      queue.users--
      if (!queue.users) this.#queues.delete(name)
    }
  }
}
