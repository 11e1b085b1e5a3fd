import { setTimeout as sleep } from "node:timers/promises"
import type { Engine } from "./engine.ts"
import { queueExpiry } from "./inbox/retention.ts"
import { catchUp } from "./media/upkeep.ts"
import { startPruning } from "./upkeep/pruning.ts"

/** Starts what a serving process does beside answering requests. The function that it returns ends that. */
export function startBackground(engine: Engine): () => Promise<unknown> {
  const { store, runner, jobs, cache, pipeline, processors, log } = engine
  const stopping = new AbortController()
  const { signal } = stopping

  /** A fault that lasts is logged once. */
  async function every(milliseconds: number, what: string, action: () => Promise<void>): Promise<void> {
    let isFailing = false
    while (!signal.aborted) {
      try {
        await action()
        isFailing = false
      } catch (err) {
        if (!isFailing) log.error({ err }, `${what} failed, and is being tried again`)
        isFailing = true
      }
      await sleep(milliseconds, null, { signal, ref: false }).catch(() => {})
    }
  }

  async function catchUpWithFormats(): Promise<void> {
    await catchUp(engine, processors, log, signal)
    // Pages can now name their renditions in the bucket.
    if (pipeline.publicUrl("")) cache.drop()
  }

  runner.serve()
  const tasks = Promise.all([
    every(100, "Looking for other processes' changes", () => store.changes.poll()),
    every(500, "Looking for due jobs", () => runner.runDue()),
    every(3_600_000, "Planning to prune old rows", () => startPruning(store, jobs)),
    every(3_600_000, "Planning to delete old submissions", () => queueExpiry(engine)),
    catchUpWithFormats().catch((err: unknown) => log.error({ err }, "Catching up with image formats failed")),
  ])
  return () => {
    stopping.abort()
    return tasks
  }
}
