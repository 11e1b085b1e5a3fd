import { randomUUID } from "node:crypto"
import type { Store } from "@quoin/store"

/** A kind of work that follows a commit. It runs at least once, so running twice must do no harm. */
export interface JobType<Payload> {
  readonly name: string
  /** After so many it is given up. */
  readonly attempts: number
  /** The pause after the first failure, in milliseconds. It doubles each time, up to an hour. */
  readonly backoff: number
  /** How many one process runs at a time. 4 unless given. */
  readonly concurrency?: number
  /** How soon after a crash another process takes over, in milliseconds. 30 seconds unless given. */
  readonly lease?: number
  /** A script leaves it to a server. Other jobs it runs itself, and waits for when it closes. */
  readonly forServers?: boolean
  /** Carries the type of the payload, which is JSON; never set. */
  readonly "~payload"?: Payload
}

/** The job that carries out a document's schedule. Publishing and the list of jobs have rules for it too. */
export const SCHEDULE_JOB = "schedule"

export const RELEASE_JOB = "release"

export interface JobHandler<Payload> {
  run(payload: Payload): Promise<unknown>
  /** Whether an error would only come again. */
  isPermanent?(error: unknown): boolean
  /** Runs in the transaction that records a failure. */
  onFailure?(payload: Payload, error: unknown, isLast: boolean): Promise<void>
}

export interface JobOptions {
  /** What it is about, for the admin's list. */
  readonly title: string
  /** It takes the place of a waiting job with the same key. */
  readonly key?: string
  readonly dueAt?: string
  /** Why the job that it goes on from has failed. */
  readonly error?: string
}

/** Adds jobs. Within a transaction a job is a part of it, and so is neither lost nor run for what has been undone. */
export class JobQueue {
  /** Tells this process's jobs from those of others. */
  readonly origin = randomUUID()
  /** Hears that a job has been committed. */
  onAdded = () => {}

  constructor(private readonly store: Store) {}

  async add<Payload>({ name }: JobType<Payload>, payload: Payload, options: JobOptions): Promise<void> {
    await this.store.jobs.add({ ...options, name, payload, origin: this.origin })
    this.store.afterCommit(() => this.onAdded())
  }

  cancel({ name }: JobType<unknown>, key: string): Promise<void> {
    return this.store.jobs.cancel(name, key)
  }

  /** Tells whether there is such a job, and its last attempt has failed. */
  async retry(id: number): Promise<boolean> {
    const isFound = await this.store.jobs.retry(id, this.origin)
    this.store.afterCommit(() => this.onAdded())
    return isFound
  }
}
