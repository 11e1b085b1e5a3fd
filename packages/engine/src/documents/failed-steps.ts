import type { Problem } from "@quoin/core"
import type { Logger } from "pino"

/** A step's own message may quote the data, and so differ for every document. */
const MOST = 100

const logged = new WeakMap<Logger, Set<string>>()

/** Steps run at every reading, so each failure is logged only once. `type` is that of a shape, or "block". */
export function logFailedSteps(log: Logger, type: string, problems: readonly Problem[]): void {
  for (const { detail } of problems) {
    const known = logged.get(log) ?? new Set()
    const key = `${type} ${detail}`
    if (known.has(key) || known.size >= MOST) continue
    logged.set(log, known.add(key))
    log.error({ type }, `${detail}. Nothing is lost, and “quoin check” lists what waits for the step.`)
  }
}
