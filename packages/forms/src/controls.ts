import { own } from "@quoin/core"
import { typesOf } from "@quoin/core/forms"
import { type Html, html } from "@quoin/render"
import { type FormField, isList } from "./form.ts"
import { acceptedBy, isUpload, limitsOf } from "./uploads.ts"

const INPUT_TYPES = { email: "email", date: "date", tel: "tel", password: "password", hidden: "hidden" }

export const isHidden = ({ schema }: FormField): boolean => schema.format === "hidden"

/** Whether it is several controls, which a `<fieldset>` has to label. */
export const isGroup = ({ schema, choices }: FormField): boolean =>
  Boolean(choices) && (isList(schema) || schema.ui?.control === "radio")

export const isCheckbox = ({ schema }: FormField): boolean => typesOf(schema)[0] === "boolean"

/** The control of a field, tied to the elements with the ids `ID-help` and `ID-errors`. */
export function controlOf(field: FormField): Html {
  const { id, name, schema, typed, choices, required, help, errors, autocomplete } = field
  const notes = [help && `${id}-help`, errors.length && `${id}-errors`].filter(Boolean).join(" ")
  const state = html`${notes && html` aria-describedby="${notes}"`}${errors.length > 0 && html` aria-invalid="true"`}`
  const common = html`id="${id}" name="${name}"${required && !isHidden(field) && " required"}${state}`
  const purpose = autocomplete && !isHidden(field) && html` autocomplete="${autocomplete}"`
  const text = typed.at(-1) ?? ""

  if (isUpload(schema))
    return html`<input type="file" ${common} accept="${acceptedBy(schema)}"${limitsOf(schema).maxFiles > 1 && " multiple"}>`
  if (choices && isGroup(field)) {
    const type = isList(schema) ? "checkbox" : "radio"
    const option = ({ value, label }: (typeof choices)[number], index: number) =>
      html`<label><input type="${type}" id="${index ? `${id}-${index}` : id}" name="${name}" value="${value}"${typed.includes(value) && " checked"}${state}> ${label}</label>`
    return html`${choices.map(option)}`
  }
  if (choices) {
    const options = choices.map(
      ({ value, label }) => html`<option value="${value}"${value === text && " selected"}>${label}</option>`,
    )
    return html`<select ${common}${purpose}><option value=""></option>${options}</select>`
  }
  if (isCheckbox(field))
    return html`<input type="checkbox" ${common} value="true"${!["", "false"].includes(text) && " checked"}>`
  const placeholder = schema.ui?.placeholder && html` placeholder="${schema.ui.placeholder}"`
  // A parser drops the first line break of a text area.
  if (schema.format === "multiline")
    return html`<textarea ${common}${purpose}${placeholder} rows="6">\n${text}</textarea>`
  // Numbers and addresses are text boxes, since a browser would refuse what the server understands, such as "1,5".
  const mode =
    own({ number: "decimal", integer: "numeric" }, typesOf(schema)[0] ?? "") ??
    own({ uri: "url", url: "url" }, schema.format ?? "")
  const type = own(INPUT_TYPES, schema.format ?? "") ?? "text"
  return html`<input type="${type}" ${common}${purpose}${placeholder}${mode && html` inputmode="${mode}"`} value="${type === "password" ? "" : text}">`
}
