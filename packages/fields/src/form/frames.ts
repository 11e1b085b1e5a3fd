// What stands around a control or a group: its label, its help and its problems.

import type { JsonSchema } from "@quoin/core"
import { html, nothing, type TemplateResult } from "lit"
import { icon } from "../kit/icons.ts"
import { problemText, t, word } from "../kit/words.ts"
import { type Form, isLocked, isWithin, type Slot, titleOf } from "./slot.ts"

export function errorsOf(form: Form, { id, pointer }: Slot, inside: boolean): string {
  const problems = form.shown.filter((problem) =>
    inside ? isWithin(problem.pointer, pointer) : problem.pointer === pointer,
  )
  return form.memory.faults.get(id) ?? problems.map(problemText).join(". ")
}

export const notesOf = ({ id }: Slot, schema: JsonSchema): string =>
  `${id}-error${schema.description ? ` ${id}-help` : ""}`

const help = ({ id }: Slot, { description }: JsonSchema) =>
  description ? html`<p class="q-help" id="${id}-help">${word(description)}</p>` : nothing

const widthOf = ({ ui }: JsonSchema) => (ui?.width ? `--width: ${Number(ui.width)}` : nothing)

export function fieldFrame(form: Form, slot: Slot, schema: JsonSchema, control: TemplateResult): TemplateResult {
  const { id, pointer, required, bare } = slot
  const optional = !required && !bare && schema.type !== "boolean" && !schema.readOnly
  // The error shares the label's line. On a line of its own it would push away whatever was being clicked to leave.
  return html`<div class="q-field" data-pointer=${pointer} style=${widthOf(schema)}>
    <div class="q-caption">
      <label class=${bare ? "q-unseen" : "q-label"} id="${id}-label" for=${id}>${titleOf(schema, slot)}</label>
      ${optional ? html`<span class="q-optional">${t`optional`}</span>` : nothing}
      <span class="q-error" id="${id}-error" aria-live="polite">${errorsOf(form, slot, true)}</span>
    </div>
    ${control}${help(slot, schema)}
  </div>`
}

export function groupFrame(
  form: Form,
  slot: Slot,
  schema: JsonSchema,
  content: unknown,
  action: unknown = nothing,
): TemplateResult {
  const { id, pointer, bare } = slot
  const error = errorsOf(form, slot, false)
  if (bare) {
    return html`<div class="q-fields" data-pointer=${pointer}>${help(slot, schema)}${content}${
      error ? html`<p class="q-error" role="alert">${error}</p>` : nothing
    }</div>`
  }
  return html`<div class="q-group" role="group" id="${id}-group" aria-labelledby="${id}-title" data-pointer=${pointer} style=${widthOf(schema)}>
    <div class="q-caption">
      <span class="q-legend" id="${id}-title">${titleOf(schema, slot)}</span>
      <span class="q-error" aria-live="polite">${error}</span>${action}
    </div>
    <div class="q-fields">${help(slot, schema)}${content}</div>
  </div>`
}

export function addButton(form: Form, id: string, label: string, run: () => void): TemplateResult | typeof nothing {
  if (isLocked(form)) return nothing
  return html`<div><button type="button" class="q-button" id="${id}-add" @click=${run}>${icon("plus")}${label}</button></div>`
}

export function removeButton(form: Form, label: string, run: () => void): TemplateResult | typeof nothing {
  if (isLocked(form)) return nothing
  return html`<button type="button" class="q-tool q-remove" title=${label} aria-label=${label} @click=${run}>${icon("x")}</button>`
}
