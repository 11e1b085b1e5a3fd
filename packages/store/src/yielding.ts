import { setImmediate } from "node:timers/promises"

/** How many milliseconds one piece of work may keep the event loop. */
const SLICE = 8

let sliceStart: number | undefined
let nextTurn: Promise<void> = Promise.resolve()

/**
 * Lets waiting requests in, if the event loop has not turned for a while. Awaiting alone does not: SQLite answers at
 * once, so a loop of queries would be one unbroken run of microtasks.
 */
export function yieldIfDue(): Promise<void> | undefined {
  if (sliceStart === undefined) {
    sliceStart = performance.now()
    nextTurn = setImmediate().then(() => {
      sliceStart = undefined
    })
  }
  if (performance.now() - sliceStart < SLICE) return undefined
  // The first immediate may run before the loop has polled for I/O again. The second cannot.
  return nextTurn.then(() => setImmediate()).then(yieldIfDue)
}

/** `Array#map` for work that may take long in all. */
export async function mapYielding<Item, Result>(
  items: readonly Item[],
  map: (item: Item, index: number) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) {
    const pause = yieldIfDue()
    if (pause) await pause
    results.push(map(item, results.length))
  }
  return results
}

export function slicesOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  )
}
