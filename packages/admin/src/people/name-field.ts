import { t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { field } from "../parts.ts"

export function nameField(name = "", autocomplete: "name" | "off" = "off"): TemplateResult {
  const input = html`<input class="q-input" name="name" value=${name} maxlength="100" dir="auto" autocomplete=${autocomplete}>`
  return field(t`Name`, input, t`Colleagues see it in place of the email address. Visitors do not.`)
}
