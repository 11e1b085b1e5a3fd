import { isObject } from "@quoin/core"
import { nearest } from "./nearest.ts"

/** A word in a configuration that means nothing to Quoin. */
export interface Misspelling {
  /** Such as `plugins[notice].schema.properties.title`. It is empty at the top. */
  readonly path: string
  readonly kind: "setting" | "event" | "schema keyword" | "format" | "icon" | "category" | "field"
  readonly word: string
  readonly nearest: string | undefined
}

/** Where a walk through a configuration is. */
export interface Place {
  readonly path: string
  /** The formats that the site's own widgets edit. */
  readonly widgets: readonly string[]
  /** Those that its extensions define. */
  readonly categories: readonly string[]
}

export type Check = (value: unknown, place: Place) => Misspelling[]

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : Value
type KeyOf<Value> = Value extends unknown ? Exclude<keyof Value, `~${string}`> : never
type At<Value, Key> = Value extends unknown ? NonNullable<Value[Key & keyof Value]> : never

/**
 * Names every setting of a type, so that the compiler asks for each new one. `true` takes any value, and the settings
 * of an object, or of the objects in a list, are written in its place.
 */
export type Known<Value> = { readonly [Key in KeyOf<Value>]: true | Check | Known<ItemOf<At<Value, Key>>> }

/** The path steps into a list by the item's name, which is easier to find than its number. */
export function below(place: Place, key: string | number, item?: unknown): Place {
  if (typeof key === "string") return { ...place, path: place.path ? `${place.path}.${key}` : key }
  const name = isObject(item) ? [item.key, item.name, item.type].find((one) => typeof one === "string") : undefined
  return { ...place, path: `${place.path}[${name ?? key}]` }
}

export function among(kind: Misspelling["kind"], word: unknown, known: readonly string[], { path }: Place) {
  const isKnown = typeof word !== "string" || known.includes(word)
  return isKnown ? [] : [{ path, kind, word, nearest: nearest(word, known) }]
}

/** Checks an object, or each in a list. Names that start with `x-` are the site's own, and those with `~` carry types. */
export function settings<Value>(known: Known<Value>, kind: Misspelling["kind"] = "setting"): Check {
  const rules = new Map<string, unknown>(Object.entries(known))
  return function check(value, place): Misspelling[] {
    if (Array.isArray(value)) return value.flatMap((item, index) => check(item, below(place, index, item)))
    return Object.entries(isObject(value) ? value : {}).flatMap(([key, inner]) => {
      const rule = rules.get(key)
      if (rule === true || inner === undefined || /^(x-|~)/.test(key)) return []
      if (!rule) return among(kind, key, [...rules.keys()], place)
      const checkInner = typeof rule === "function" ? (rule as Check) : settings(rule)
      return checkInner(inner, below(place, key))
    })
  }
}

/** Checks the values of an object whose keys are the site's to choose. */
export function named(check: Check): Check {
  return (value, place) =>
    Object.entries(isObject(value) ? value : {}).flatMap(([name, inner]) => check(inner, below(place, name)))
}
