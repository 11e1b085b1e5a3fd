import { isObject } from "@quoin/core"
import { t, word } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import type { DocumentScreen } from "../boot.ts"

/** An entry that is only there to be read, such as a visitor's answers. */
export function detailList(
  details: NonNullable<DocumentScreen["details"]>,
  { areLabelsTranslated = true } = {},
): TemplateResult {
  const items = details.map(
    ({ label, value }) =>
      html`<dt class="q-label" dir="auto">${areLabelsTranslated ? word(label) : label}</dt><dd dir="auto">${shown(value) || "–"}</dd>`,
  )
  return html`<dl class="details-form detail-list">${items}</dl>`
}

function shown(value: unknown): string {
  if (typeof value === "boolean") return value ? t`Yes` : t`No`
  if (Array.isArray(value)) return value.map(shown).join("\n")
  return isObject(value) ? JSON.stringify(value) : String(value ?? "")
}
