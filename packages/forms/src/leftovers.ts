// Answers for which a form has no place, because it has been changed since the visitor opened it.
import { humanize, POSTED_FILES, type ReceivedFile } from "@quoin/core/forms"
import { type Html, html } from "@quoin/render"
import { isCheckbox } from "./controls.ts"
import { type Form, type FormField, isList, type Posted } from "./form.ts"
import { isUpload } from "./uploads.ts"

export interface Leftover {
  /** The name that it was posted under. */
  readonly name: string
  readonly label: string
  readonly typed: readonly string[]
}

export function leftoversOf(
  { fields }: Form,
  posted: Posted & { readonly [POSTED_FILES]?: readonly ReceivedFile[] },
  prefix: string,
): Leftover[] {
  return Object.entries(posted).flatMap(([name, sent]) => {
    const typed = [sent ?? []]
      .flat()
      .map(String)
      .filter((text) => text.trim())
    if (!name.startsWith(`${prefix}-`) || !typed.length) return []
    const key = name.slice(prefix.length + 1)
    const field = fields.get(key)
    const hasFiles = Boolean(posted[POSTED_FILES]?.some((file) => file.field === name))
    return field && fits(field, typed, hasFiles) ? [] : [{ name, label: field?.label ?? humanize(key), typed }]
  })
}

function fits(field: FormField, typed: readonly string[], hasFiles: boolean): boolean {
  const { schema, choices } = field
  if (isUpload(schema)) return true
  if (hasFiles) return false
  if (isCheckbox(field)) return typed.every((text) => /^(?:true|false|on|off|1|0)$/.test(text))
  if (typed.length > 1 && !isList(schema)) return false
  return !choices || typed.every((text) => choices.some(({ value }) => value === text))
}

/** To copy from. The boxes have no names, and so are not posted. */
export function leftoverList(leftovers: readonly Leftover[], prefix: string): Html {
  const box = ({ label, typed }: Leftover, index: number) => {
    const id = `${prefix}_leftover-${index}`
    return html`<div class="field leftover"><label for="${id}">${label}</label><textarea id="${id}" readonly rows="3">\n${typed.join("\n")}</textarea></div>`
  }
  return html`${leftovers.map(box)}`
}
