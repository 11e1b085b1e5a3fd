// The controls for one value each. `data-control` marks where the focus goes.

import { type JsonSchema, sameJson } from "@quoin/core"
import type { Choice } from "@quoin/core/forms"
import { html, nothing, type TemplateResult } from "lit"
import { live } from "lit/directives/live.js"
import { type StaticValue, html as staticHtml } from "lit/static-html.js"
import { type Codec, typed } from "../kit/typed.ts"
import { t, word } from "../kit/words.ts"
import { boxFor } from "./codecs.ts"
import { errorsOf, notesOf } from "./frames.ts"
import { type Form, isLocked, type Slot } from "./slot.ts"

type Typing = { target: HTMLInputElement }

export function widget(form: Form, slot: Slot, schema: JsonSchema, tag: StaticValue): TemplateResult {
  return staticHtml`<${tag} id=${slot.id} data-control form="" role="group" aria-labelledby="${slot.id}-label"
    aria-describedby=${notesOf(slot, schema)} .schema=${schema} .services=${form.services} .value=${slot.value}
    .readOnly=${form.readOnly} .disabled=${form.disabled}
    @input=${(event: Event) => slot.set((event.currentTarget as HTMLInputElement).value)}></${tag}>`
}

export function line(form: Form, slot: Slot, schema: JsonSchema): TemplateResult {
  const { id, value, set } = slot
  const box = boxFor(schema, value)
  const onInput = ({ target }: Typing) => set(target.value ? box.parse(target.value) : undefined)
  // On leaving, the box shows what its text has been understood as.
  const onChange = ({ target }: Typing) => {
    if (!box.type && value !== undefined) target.value = box.print(value)
  }
  const hex = /^#[\da-f]{6}$/i.exec(String(value).replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3"))?.[0]
  const swatch = html`<input type="color" class="q-swatch" form="" aria-label=${t`Pick a colour`} ?disabled=${isLocked(form)}
    .value=${live(hex?.toLowerCase() ?? "#ffffff")} @input=${({ target }: Typing) => set(target.value)}>`
  return html`<div class="q-line-box">
    <input class="q-input" id=${id} data-control form="" type=${box.type ?? "text"} dir="auto" autocomplete="off"
      max=${box.type?.startsWith("date") ? `9999-12-31${box.type === "date" ? "" : "T23:59"}` : nothing}
      inputmode=${box.inputMode ?? nothing} placeholder=${schema.ui?.placeholder ?? nothing}
      aria-describedby="${notesOf(slot, schema)}${box.note ? ` ${id}-note` : ""}" aria-required=${slot.required}
      aria-invalid=${Boolean(errorsOf(form, slot, true))} ?readonly=${form.readOnly} ?disabled=${form.disabled}
      .value=${typed(value, box)} @input=${onInput} @change=${onChange}>
    ${schema.format === "color" ? swatch : nothing}
    ${box.note ? html`<span class="q-help" id="${id}-note">${box.note}</span>` : nothing}
  </div>`
}

const TEXT: Codec = { print: String, parse: String }

export function lines(form: Form, slot: Slot, schema: JsonSchema, codec = TEXT, read = codec.parse): TemplateResult {
  const code = codec !== TEXT || ["code", "html"].includes(schema.format ?? "")
  const onInput = ({ target }: Typing) => {
    const value = target.value ? read(target.value) : undefined
    if (value !== UNREADABLE) slot.set(value)
    if (!target.value) form.memory.faults.delete(slot.id)
  }
  const onLeave = () => form.memory.faults.has(slot.id) && form.refresh()
  return html`<textarea class="q-input q-lines ${code ? "q-code" : ""}" id=${slot.id} data-control form="" dir="auto"
    rows="3" spellcheck=${!code} placeholder=${schema.ui?.placeholder ?? nothing} aria-describedby=${notesOf(slot, schema)}
    aria-required=${slot.required} aria-invalid=${Boolean(errorsOf(form, slot, true))} ?readonly=${form.readOnly}
    ?disabled=${form.disabled} .value=${typed(slot.value, codec)} @input=${onInput} @change=${onLeave}></textarea>`
}

const UNREADABLE = Symbol()

/** For a value that has no other control. Text that is not JSON stays in the box, and the value stays as it was. */
export function jsonBox(form: Form, slot: Slot, schema: JsonSchema): TemplateResult {
  const { faults } = form.memory
  const codec: Codec = {
    print(value) {
      faults.delete(slot.id)
      return JSON.stringify(value, null, 2)
    },
    parse(text) {
      try {
        return JSON.parse(text.trim())
      } catch {
        return UNREADABLE
      }
    },
  }
  return lines(form, slot, schema, codec, (text) => {
    const value = codec.parse(text)
    if (value === UNREADABLE) faults.set(slot.id, t`This is not valid JSON, so it is not kept. Put text in "quotes"`)
    else if (faults.delete(slot.id) && sameJson(value, slot.value)) form.refresh()
    return value
  })
}

export function checkbox(form: Form, slot: Slot, schema: JsonSchema): TemplateResult {
  return html`<input type="checkbox" class="q-checkbox" id=${slot.id} data-control form=""
    aria-describedby=${notesOf(slot, schema)} aria-invalid=${Boolean(errorsOf(form, slot, true))}
    ?disabled=${isLocked(form)} .checked=${live(slot.value === true)} @input=${({ target }: Typing) => slot.set(target.checked)}>`
}

/** The options, and any of these values that is none of them, since showing a value must not lose it. */
function including(choices: readonly Choice[], values: readonly unknown[]): Choice[] {
  const strays = values.filter(
    (value) => value !== undefined && !choices.some((choice) => sameJson(choice.value, value)),
  )
  return [
    ...choices,
    ...strays.map((value) => ({ value, title: typeof value === "string" ? value : JSON.stringify(value) })),
  ]
}

export function select(form: Form, slot: Slot, schema: JsonSchema, given: readonly Choice[]): TemplateResult {
  const { value, required } = slot
  const choices = including(given, [value])
  const hasNull = choices.some((choice) => choice.value === null)
  const blank = schema.ui?.placeholder ?? (required || hasNull ? t`Choose…` : t`None`)
  if (value === undefined || (!required && !hasNull)) choices.unshift({ value: undefined, title: blank })
  return html`<select class="q-input" id=${slot.id} data-control form="" aria-describedby=${notesOf(slot, schema)}
    aria-required=${required} aria-invalid=${Boolean(errorsOf(form, slot, true))} ?disabled=${isLocked(form)}
    @input=${({ target }: { target: HTMLSelectElement }) => slot.set(choices[target.selectedIndex]?.value)}>
    ${choices.map((choice) => html`<option .selected=${live(sameJson(choice.value, value))}>${word(choice.title)}</option>`)}
  </select>`
}

export function radios(form: Form, slot: Slot, schema: JsonSchema, given: readonly Choice[]): TemplateResult {
  const choices = including(slot.required ? given : [{ value: undefined, title: t`None` }, ...given], [slot.value])
  return options(form, slot, schema, "radio", choices, (value) => sameJson(value, slot.value), slot.set)
}

/** For a list of distinct options. What is ticked keeps the order that it has. */
export function checkboxes(form: Form, slot: Slot, schema: JsonSchema, given: readonly Choice[]): TemplateResult {
  const ticked = (slot.value ?? []) as unknown[]
  const has = (value: unknown) => ticked.some((item) => sameJson(item, value))
  return options(form, slot, schema, "checkbox", including(given, ticked), has, (value) => {
    const next = has(value) ? ticked.filter((item) => !sameJson(item, value)) : [...ticked, value]
    slot.set(next.length || slot.required ? next : undefined)
  })
}

function options(
  form: Form,
  slot: Slot,
  schema: JsonSchema,
  type: "radio" | "checkbox",
  choices: readonly Choice[],
  isChecked: (value: unknown) => boolean,
  pick: (value: unknown) => void,
): TemplateResult {
  const option = ({ value, title }: Choice) =>
    html`<label><input type=${type} class="q-checkbox" name=${slot.id} data-control form="" ?disabled=${isLocked(form)}
      .checked=${live(isChecked(value))} @input=${() => pick(value)}>${word(title)}</label>`
  return html`<div class="q-options-row" role=${type === "radio" ? "radiogroup" : "group"} aria-labelledby="${slot.id}-label"
    aria-describedby=${notesOf(slot, schema)}>${choices.map(option)}</div>`
}
