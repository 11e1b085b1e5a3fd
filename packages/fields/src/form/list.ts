import type { JsonSchema } from "@quoin/core"
import { fillLabel, partOf, resolveSchema, typesOf } from "@quoin/core/forms"
import { html, nothing, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import { icon } from "../kit/icons.ts"
import { uniqueId } from "../kit/page.ts"
import { t, word } from "../kit/words.ts"
import { addButton, groupFrame, removeButton } from "./frames.ts"
import { blankOf, heldSlot } from "./held.ts"
import { knownKeys } from "./item-keys.ts"
import { reorderByPointer } from "./reorder.ts"
import { type Form, isLocked, type Slot, titleOf } from "./slot.ts"

/** A list, after the fixed items of a tuple if it has those. */
export function drawList(form: Form, slot: Slot, schema: JsonSchema): TemplateResult {
  const items = (slot.value ?? []) as unknown[]
  const fixed = schema.prefixItems?.length ?? 0
  const length = Math.max(items.length, fixed)
  const old = form.memory.lists.get(slot.id) ?? { items: [], keys: [] }
  const known = fixed ? old.keys : knownKeys(old, items)
  const keys = Array.from({ length }, (_, index) => known[index] ?? uniqueId())
  form.memory.lists.set(slot.id, { items, keys })

  /** The items, with blanks up to a length. */
  const padded = (to: number) =>
    Array.from({ length: Math.max(to, items.length) }, (_, i) =>
      i < items.length ? items[i] : blankOf(form, partOf(schema, i)),
    )
  const change = (next: unknown[], nextKeys: string[], focus: string) => {
    form.memory.lists.set(slot.id, { items: next, keys: nextKeys })
    slot.set(next.length || slot.required ? next : undefined)
    form.refresh(focus)
  }
  const move = (from: number, to: number) => {
    const moved = <Item>(list: Item[]) => list.toSpliced(from, 1).toSpliced(to, 0, list[from] as Item)
    if (to !== from && to >= fixed && to < length) change(moved(items), moved(keys), `${keys[from]}-grip`)
  }
  const add = () => {
    const key = uniqueId()
    change(padded(length + 1), [...keys, key], `${key}-item`)
  }

  const item = (key: string, index: number) => {
    const part = partOf(schema, index)
    const resolved = resolveSchema(part, items[index], form.root)
    const name =
      index < fixed
        ? t`Item ${index + 1}`
        : resolved.title
          ? `${word(resolved.title)} ${index + 1}`
          : t`Item ${index + 1}`
    const held = heldSlot(form, {
      ...slot,
      id: key,
      pointer: `${slot.pointer}/${index}`,
      part: index < fixed ? part : { ...resolved, title: name },
      name,
      value: items[index],
      around: [...slot.around, schema],
      set: (value) => slot.set(padded(index + 1).with(index, value)),
    })
    if (index < fixed) return form.draw(form, { ...held, bare: false })

    const label = fillLabel(schema.ui?.itemLabel ?? "", items[index], part, form.root) || name
    const onKey = (event: KeyboardEvent) => {
      const stride = { ArrowUp: -1, ArrowDown: 1 }[event.key]
      if (!stride) return
      event.preventDefault()
      move(index, index + stride)
    }
    const grip = html`<button type="button" class="q-tool q-item-grip" id="${key}-grip" title=${t`Drag, or use the arrow keys`}
      aria-label=${t`Move ${label}, ${index + 1} of ${length}`} aria-keyshortcuts="ArrowUp ArrowDown Alt+ArrowUp Alt+ArrowDown"
      @keydown=${onKey} @pointerdown=${(event: PointerEvent) => reorderByPointer(event, (to) => move(index, fixed + to))}
      >${icon("grip-vertical")}</button>`
    const neighbour = keys[index + 1] ?? (index > fixed ? keys[index - 1] : undefined)
    const remove = () =>
      change(items.toSpliced(index, 1), keys.toSpliced(index, 1), neighbour ? `${neighbour}-grip` : `${slot.id}-add`)
    const isComposite = /object|array/.test(typesOf(resolved)[0] ?? "") || Boolean(schema.ui?.itemLabel)
    return html`<div class="q-item q-movable ${isComposite ? "q-boxed" : ""}" id="${key}-item"
      role=${isComposite ? "group" : nothing} aria-label=${isComposite ? label : nothing}>
      ${isLocked(form) ? nothing : grip}
      ${isComposite ? html`<span class="q-legend" dir="auto">${label}</span>` : form.draw(form, held)}
      ${removeButton(form, t`Remove ${label}`, remove)}${isComposite ? form.draw(form, held) : nothing}
    </div>`
  }
  const mayGrow = length < (schema.maxItems ?? Infinity) && Boolean(schema.items)
  const addition = mayGrow ? addButton(form, slot.id, t`Add to ${titleOf(schema, slot)}`, add) : nothing
  return groupFrame(form, slot, schema, html`${repeat(keys, (key) => key, item)}${addition}`)
}
