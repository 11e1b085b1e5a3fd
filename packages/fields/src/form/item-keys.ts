import { sameJson } from "@quoin/core"

export interface KeyedItems {
  readonly items: readonly unknown[]
  readonly keys: readonly string[]
}

/**
 * The keys that items have had, so that the focus stays in its item when someone else adds, removes or moves another.
 * Those that were edited get the keys that are left, in order. A new one has none.
 */
export function knownKeys(old: KeyedItems, items: readonly unknown[]): (string | undefined)[] {
  const left = new Set(old.keys.keys())
  const take = (index = -1) => (left.delete(index) ? old.keys[index] : undefined)
  return items
    .map((item, index) => (sameJson(item, old.items[index]) ? take(index) : undefined))
    .map((key, at) => key ?? take([...left].find((index) => sameJson(items[at], old.items[index]))))
    .map((key) => key ?? take([...left][0]))
}
