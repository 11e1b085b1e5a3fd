import { isObject, own, pointerTo, sameJson } from "../json.ts"
import { isWhole } from "./compare.ts"
import type { Choice, Conflict, Settle } from "./conflict.ts"
import { mergeList } from "./merge-list.ts"
import { mergeLetters, mergeText, mergeWords } from "./merge-text.ts"
import { isRichText } from "./tokens.ts"

/** Merges objects by key. `settle` gets all other values that both sides have changed. */
export function mergeValues(base: unknown, mine: unknown, theirs: unknown, pointer: string, settle: Settle): unknown {
  if (sameJson(base, theirs) || sameJson(mine, theirs)) return mine
  if (sameJson(base, mine)) return theirs
  if (!isObject(mine) || !isObject(theirs) || isWhole(mine, theirs, pointer)) {
    return settle({ pointer, mine, theirs }, base)
  }
  const entries = [...new Set([...Object.keys(mine), ...Object.keys(theirs)])].map((key) => {
    const old = isObject(base) ? own(base, key) : undefined
    return [key, mergeValues(old, own(mine, key), own(theirs, key), pointer + pointerTo(key), settle)]
  })
  const merged = Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  return sameJson(merged, mine) ? mine : merged
}

/** A blank text has no value. */
const areTexts = (values: readonly unknown[]) =>
  values.some(isRichText) && values.every((value) => value === undefined || isRichText(value))

/** Numbers side by side are mostly one value, such as a point. */
const isList = (value: unknown) => Array.isArray(value) && !value.some((item) => typeof item === "number")
const areLists = (values: readonly unknown[]) => values.every((value) => value === undefined || isList(value))

/** Merges rich text by word and lists by item. `choose` is asked once for each value in which something still clashes. */
export function byWordAndItem(choose: (conflict: Conflict, base: unknown) => Choice): Settle {
  return (conflict, base) => {
    const { pointer, mine, theirs } = conflict
    let choice: Choice | undefined
    const ask = () => {
      choice ??= choose(conflict, base)
      return choice
    }
    if (areTexts([base, mine, theirs])) return mergeText(base, mine, theirs, ask)
    if (areLists([base, mine, theirs])) return mergeLists(base, conflict, byWordAndItem(ask))
    if (ask() !== "both") return choice === "mine" ? mine : theirs
    const areWords = pointer && typeof mine === "string" && typeof theirs === "string"
    return areWords ? (mergeWords(base, mine, theirs) ?? bothOf(theirs, mine)) : (mine ?? theirs)
  }
}

/** For undoing: `mine` is an earlier state, and all that others have done since stays. */
export const aroundTheirs: Settle = (conflict, base) => {
  const { mine, theirs } = conflict
  if (areTexts([base, mine, theirs])) return mergeLetters(base, mine, theirs)
  return areLists([base, mine, theirs]) ? mergeLists(base, conflict, aroundTheirs) : theirs
}

function mergeLists(base: unknown, { pointer, mine, theirs }: Conflict, settle: Settle): unknown[] {
  const listOf = (value: unknown) => (value ?? []) as unknown[]
  const mergeItem = (old: unknown, my: unknown, their: unknown) => mergeValues(old, my, their, `${pointer}/-`, settle)
  return mergeList(listOf(base), listOf(mine), listOf(theirs), mergeItem)
}

function bothOf(first: string, second: string): string {
  const separator = first.includes("\n") || second.includes("\n") ? "\n" : " "
  return [first, second].filter(Boolean).join(separator)
}
