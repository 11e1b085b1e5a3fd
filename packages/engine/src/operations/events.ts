import type { SiteEvent } from "@quoin/core"
import type { Store } from "@quoin/store"
import type { JobQueue, JobType } from "./jobs.ts"

/** A handler of one kind of event. `id` stays the same from one start to the next. */
export interface Subscription {
  readonly id: string
  readonly action: string
}

/** Each handler has its own jobs, so one that fails is tried again alone. */
export function deliveryTo({ id }: Subscription): JobType<SiteEvent> {
  return { name: id, attempts: 12, backoff: 10_000 }
}

/** Writes events to the log, and has them delivered once their transaction has committed. */
export class Events {
  constructor(
    private readonly store: Store,
    private readonly jobs: JobQueue,
    private readonly subscriptions: readonly Subscription[],
  ) {}

  async record(facts: Omit<SiteEvent, "at">): Promise<void> {
    const event = await this.store.log.add(facts)
    for (const subscription of this.subscriptions) {
      if (subscription.action !== event.action) continue
      await this.jobs.add(deliveryTo(subscription), event, { title: event.title })
    }
  }
}
