import { isObject, own, sameJson } from "../json.ts"
import { longestRise } from "./rise.ts"

type List = readonly unknown[]

/** Comparing each changed item with each other takes the square of this. */
const MOST_COMPARED = 200

/** Merges lists by item. `mergeItem` is given `undefined` for a side that has removed one, and may return that. */
export function mergeList(
  base: List,
  mine: List,
  theirs: List,
  mergeItem: (base: unknown, mine: unknown, theirs: unknown) => unknown,
): unknown[] {
  const [myOrigins, theirOrigins] = [originsOf(base, mine), originsOf(base, theirs)]
  // An item is named by its place in the base. A new one that both sides have added has one name.
  const namesOf = (list: List, origins: readonly (number | undefined)[]) => {
    const counts = new Map<string, number>()
    return list.map((item, index) => {
      if (origins[index] !== undefined) return String(origins[index])
      const key = keyOf(item)
      counts.set(key, (counts.get(key) ?? 0) + 1)
      return `${counts.get(key)} ${key}`
    })
  }
  const itemsBy = (names: readonly string[], list: List) => new Map(names.map((name, index) => [name, list[index]]))
  const [oldNames, myNames, theirNames] = [Object.keys(base), namesOf(mine, myOrigins), namesOf(theirs, theirOrigins)]
  const [old, my, their] = [itemsBy(oldNames, base), itemsBy(myNames, mine), itemsBy(theirNames, theirs)]

  // Their order, with what they removed put back to mark its place, and then my inserts and moves.
  const order = [...theirNames]
  for (const [index, name] of oldNames.entries()) if (!their.has(name)) place(order, name, oldNames[index - 1])
  const stayed = new Set(longestRise(myOrigins))
  for (const [index, name] of myNames.entries()) if (!stayed.has(index)) place(order, name, myNames[index - 1])
  const merged = order.map((name) => mergeItem(old.get(name), my.get(name), their.get(name)))
  return merged.filter((item) => item !== undefined)
}

function place(order: string[], name: string, after: string | undefined): void {
  if (order.includes(name)) order.splice(order.indexOf(name), 1)
  order.splice(after === undefined ? 0 : order.indexOf(after) + 1, 0, name)
}

/** The same for the same value, whatever the order of its keys. */
function keyOf(item: unknown): string {
  const sorted = (value: object) => Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
  return JSON.stringify(item, (_, value) => (isObject(value) ? sorted(value) : value))
}

/** For each item, which one of the base it is: the same one, else the most alike, else the one that had its place. */
function originsOf(base: List, list: List): (number | undefined)[] {
  const places = new Map<string, number[]>()
  for (const [index, item] of base.entries()) {
    const key = keyOf(item)
    places.set(key, places.get(key) ?? [])
    places.get(key)?.push(index)
  }
  const origins = list.map((item) => places.get(keyOf(item))?.shift())
  const free = new Set([...places.values()].flat())
  const changed = [...list.keys()].filter((index) => origins[index] === undefined)
  const take = (index: number, origin: number) => {
    if (origins[index] === undefined && free.delete(origin)) origins[index] = origin
  }

  if (Math.max(changed.length, free.size) <= MOST_COMPARED) {
    const pairs = [...free].flatMap((origin) => {
      const traits = traitsOf(base[origin], base)
      const scoreOf = (item: unknown) => traits.filter(([key, value]) => has(item, key, value)).length
      return changed.map((index) => ({ index, origin, score: scoreOf(list[index]) }))
    })
    pairs.sort((a, b) => b.score - a.score || Math.abs(a.index - a.origin) - Math.abs(b.index - b.origin))
    for (const { index, origin, score } of pairs) if (score) take(index, origin)
  }
  for (const index of changed) take(index, index ? (origins[index - 1] ?? Number.NaN) + 1 : 0)
  return origins
}

const has = (item: unknown, key: string, value: unknown) => isObject(item) && sameJson(own(item, key), value)

/** The fields that tell an item from the others. A default that they share does not. */
function traitsOf(item: unknown, list: List): [string, unknown][] {
  const isOwn = ([key, value]: [string, unknown]) => !list.some((other) => other !== item && has(other, key, value))
  return isObject(item) ? Object.entries(item).filter(isOwn) : []
}
