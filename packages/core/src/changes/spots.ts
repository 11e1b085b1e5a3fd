// Single values in a draft, named in a way that survives moves of their blocks.
import type { Block } from "../content.ts"
import type { Draft } from "../document.ts"
import { isObject, own, pointerTo, sameJson, stepsOf, valueAt } from "../json.ts"
import { isRichText } from "./tokens.ts"

/** The pointer starts at a block, or without one at the draft. */
export interface Spot {
  readonly block?: string
  readonly pointer: string
}

export const spotKey = ({ block = "", pointer }: Spot): string => JSON.stringify([block, pointer])

function blockIn({ content }: Draft, id: string): Block | undefined {
  for (const blocks of Object.values(content)) {
    const found = blocks.find((block) => block.id === id)
    if (found) return found
  }
  return undefined
}

/** Missing if there is no object to hold the value, as when its block is gone. */
export function valueIn(draft: Draft, { block, pointer }: Spot): { value: unknown } | undefined {
  const steps = stepsOf(pointer)
  const holder = valueAt(block ? blockIn(draft, block) : draft, steps.slice(0, -1))
  return isObject(holder) ? { value: own(holder, steps.at(-1) ?? "") } : undefined
}

/** The rich text at a spot, which may be blank. Missing if the spot is gone, or holds something else. */
export function textIn(draft: Draft, spot: Spot): { value: unknown } | undefined {
  const found = valueIn(draft, spot)
  return found && (found.value === undefined || isRichText(found.value)) ? found : undefined
}

/** Sets those values that have an object to hold them, and removes those that are `undefined`. */
export function withValues<D extends Draft>(draft: D, values: Iterable<readonly [Spot, unknown]>): D {
  let result = draft
  const blocks = new Map<string, Block>()
  for (const [{ block: id, pointer }, value] of values) {
    const block = id ? (blocks.get(id) ?? blockIn(draft, id)) : undefined
    const changed = block && withValue(block, stepsOf(pointer), value)
    if (changed && changed !== block) blocks.set(changed.id, changed)
    if (!id) result = withValue(result, stepsOf(pointer), value)
  }
  if (!blocks.size) return result
  const regions = Object.entries(draft.content).map(([key, list]) => {
    const isChanged = list.some(({ id }) => blocks.has(id))
    return [key, isChanged ? list.map((block) => blocks.get(block.id) ?? block) : list]
  })
  return { ...result, content: Object.fromEntries(regions) }
}

function withValue<Holder>(holder: Holder, [step, ...rest]: readonly string[], value: unknown): Holder {
  if (!isObject(holder) || step === undefined) return holder
  const old = own(holder, step)
  const inner = rest.length ? withValue(old, rest, value) : value
  if (rest.length ? inner === old : sameJson(inner, old)) return holder
  const { [step]: _, ...others } = holder
  return (inner === undefined ? others : { ...holder, [step]: inner }) as Holder
}

/** A blank text has no value. */
export interface TextChange extends Spot {
  readonly before: unknown
  readonly after: unknown
}

/** The rich texts that differ, in the blocks that both drafts have and outside of blocks. Those in lists have no fixed spot. */
export function changedTexts(before: Draft, after: Draft): TextChange[] {
  const changes: TextChange[] = []
  function compare(block: string | undefined, pointer: string, old: unknown, now: unknown): void {
    if (old === now) return
    if (isRichText(old) || isRichText(now)) {
      if (!sameJson(old, now)) changes.push({ block, pointer, before: old, after: now })
    } else if (isObject(old) && isObject(now)) {
      for (const key of Object.keys({ ...old, ...now }))
        compare(block, pointer + pointerTo(key), own(old, key), own(now, key))
    }
  }
  compare(undefined, "", { ...before, content: null }, { ...after, content: null })
  for (const [key, blocks] of Object.entries(after.content)) {
    const olds = own(before.content, key)
    if (olds === blocks) continue
    blocks.forEach((block, index) => {
      const old = olds?.[index]?.id === block.id ? olds[index] : blockIn(before, block.id)
      if (old) compare(block.id, "", old, block)
    })
  }
  return changes
}
