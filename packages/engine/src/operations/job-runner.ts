import { setTimeout as sleep } from "node:timers/promises"
import type { ClaimedJob, Store } from "@quoin/store"
import type { Logger } from "pino"
import { storedFailure } from "../model/failures.ts"
import type { JobHandler, JobQueue, JobType } from "./jobs.ts"

const LEASE = 30_000
const CONCURRENCY = 4
const LONGEST_PAUSE = 3_600_000
const SHUTDOWN_LIMIT = 10_000
const TIME_LIMIT = 10 * 60_000

interface Lane {
  readonly type: JobType<unknown>
  readonly handler: JobHandler<unknown>
  readonly running: Set<Promise<void>>
}

/** Runs jobs: in a server all that are due, and in a script those that it has added itself. */
export class JobRunner {
  readonly #lanes = new Map<string, Lane>()
  #takesAll = false
  #isStopped = false
  #claiming: Promise<void> | undefined
  #mayHaveMore = false

  constructor(
    private readonly store: Store,
    private readonly queue: JobQueue,
    private readonly log: Logger,
  ) {
    queue.onAdded = () => this.#wake()
  }

  /** A job without a handler waits for a process that has one. */
  handle<Payload>(type: JobType<Payload>, handler: JobHandler<Payload>): void {
    this.#lanes.set(type.name, { type, handler, running: new Set() })
  }

  /** From now on it takes any process's jobs. */
  serve(): void {
    this.#takesAll = true
  }

  /** Starts as many of the jobs that are due as there is room for. */
  runDue(): Promise<void> {
    this.#mayHaveMore = true
    this.#claiming ??= this.#claimAll().finally(() => {
      this.#claiming = undefined
      if (this.#mayHaveMore) this.#wake()
    })
    return this.#claiming
  }

  /** Finishes the jobs under way, and those of its own that are due. A server leaves slow ones to the next. */
  async stop(): Promise<void> {
    const deadline = this.#takesAll ? [sleep(SHUTDOWN_LIMIT, null, { ref: false })] : []
    this.#takesAll = false
    await Promise.race([this.#drain(), ...deadline])
    this.#isStopped = true
  }

  async #drain(): Promise<void> {
    this.#wake()
    // Each job that ends looks for the next.
    for (let busy = this.#busy(); busy.length; busy = this.#busy()) await Promise.allSettled(busy)
  }

  #busy(): Promise<void>[] {
    const running = [...this.#lanes.values()].flatMap((lane) => [...lane.running])
    return this.#claiming ? [this.#claiming, ...running] : running
  }

  /** If the database is away, the next look for due jobs says so. */
  #wake(): void {
    this.runDue().catch(() => {})
  }

  async #claimAll(): Promise<void> {
    for (;;) {
      this.#mayHaveMore = false
      if (this.#isStopped) return
      const job = await this.store.jobs.claim(this.#leases(), this.#takesAll ? undefined : this.queue.origin)
      if (!job) return
      const lane = this.#lanes.get(job.name) as Lane
      const running: Promise<void> = this.#attempt(lane, job).then(() => {
        lane.running.delete(running)
        this.#wake()
      })
      lane.running.add(running)
    }
  }

  /** Of the types that there is room for. */
  #leases(): Map<string, number> {
    const lanes = [...this.#lanes.values()]
      .filter(({ type }) => this.#takesAll || !type.forServers)
      .filter(({ type, running }) => running.size < (type.concurrency ?? CONCURRENCY))
    return new Map(lanes.map(({ type }) => [type.name, type.lease ?? LEASE]))
  }

  async #attempt(lane: Lane, job: ClaimedJob): Promise<void> {
    const { jobs } = this.store
    const lease = lane.type.lease ?? LEASE
    const heartbeat = setInterval(() => jobs.extendLease(job, lease).catch(() => {}), lease / 3).unref()
    try {
      await this.#run(lane, job).then(
        () => jobs.finish(job),
        (error: unknown) => this.#fail(lane, job, error),
      )
    } catch (err) {
      this.log.error({ err, job: job.name }, "The outcome of a job could not be stored, so it will run again")
    } finally {
      clearInterval(heartbeat)
    }
  }

  async #run({ type, handler }: Lane, job: ClaimedJob): Promise<void> {
    if (job.attempts > type.attempts) throw new Error("The process that ran its last attempt has ended")
    let timer: NodeJS.Timeout | undefined
    const timeout = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error("It has not finished within ten minutes")), TIME_LIMIT).unref()
    })
    try {
      await Promise.race([handler.run(job.payload), timeout])
    } finally {
      clearTimeout(timer)
    }
  }

  async #fail({ type, handler }: Lane, job: ClaimedJob, err: unknown): Promise<void> {
    const isLast = job.attempts >= type.attempts || Boolean(handler.isPermanent?.(err))
    const pause = Math.min(type.backoff * 2 ** (job.attempts - 1), LONGEST_PAUSE)
    this.log.error(
      { err, job: job.name },
      isLast ? "A job has failed for good" : "A job has failed, and will run again",
    )
    const record = async () => {
      const isRecorded = await this.store.jobs.fail(job, storedFailure(err), isLast ? undefined : pause)
      // It may have been called off or replaced while it ran.
      if (isRecorded) await handler.onFailure?.(job.payload, err, isLast)
    }
    await this.store.transaction(record, { locks: [] })
  }
}
