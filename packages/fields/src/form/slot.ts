import type { JsonSchema, Problem } from "@quoin/core"
import type { Subschema } from "@quoin/core/forms"
import type { TemplateResult } from "lit"
import { word } from "../kit/words.ts"
import type { FieldServices } from "../services.ts"
import type { KeyedItems } from "./item-keys.ts"

/** What a form knows besides its value, by the id of a slot. */
export class FormMemory {
  /** The items of a list as they were last drawn, and for each a key, which stays with it when it moves. */
  readonly lists = new Map<string, KeyedItems>()
  /** The alternative picked, and what the others held, so that switching back loses nothing. */
  readonly choices = new Map<string, { index: number; values: unknown[] }>()
  /** Why the text in a box has not become a value. */
  readonly faults = new Map<string, string>()
}

/** What all the fields of one form share. */
export interface Form {
  readonly root: JsonSchema
  readonly readOnly: boolean
  readonly disabled: boolean
  readonly services: FieldServices
  /** All the value's problems, and those to show. */
  readonly problems: readonly Problem[]
  readonly shown: readonly Problem[]
  readonly memory: FormMemory
  /** Draws any slot. Groups, lists and choices call it for their parts. */
  draw(form: Form, slot: Slot): TemplateResult
  /** Draws the form again at once, and focuses the element with this id or the first control in it. */
  refresh(focus?: string): void
}

/** One value in a form. */
export interface Slot {
  /** An element id. Unlike the pointer, it stays the same when a list around the value is reordered. */
  readonly id: string
  readonly pointer: string
  readonly part: Subschema | undefined
  /** What to call it if its schema has no title. */
  readonly name: string
  readonly value: unknown
  readonly required: boolean
  /** Whatever holds it has labelled it, so it draws no box and hides its own label. */
  readonly bare?: boolean
  /** The `properties` of the groups around it, by which a schema that contains itself is noticed. */
  readonly around: readonly unknown[]
  /** `undefined` takes the value out. */
  set(value: unknown): void
}

export const isLocked = (form: Form): boolean => form.readOnly || form.disabled

export const titleOf = (schema: JsonSchema, slot: Slot): string => word(schema.title ?? slot.name)

export function isWithin(pointer: string, outer: string): boolean {
  return `${pointer}/`.startsWith(`${outer}/`)
}

/** An id for a part. It holds no space, and a part named "label" does not get the id of the slot's label. */
export const idOf = (slot: Slot, name: string): string =>
  `${slot.id}.${name.replace(/[^a-z\d]/gi, (c) => `_${c.charCodeAt(0)}_`)}`
