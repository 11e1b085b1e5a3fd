import { icon, locale, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { DocumentScreen } from "../boot.ts"

/** The private files of an entry, to download. */
export function attachmentList(
  files: DocumentScreen["attachments"],
  urlOf: (id: string) => string,
): TemplateResult | typeof nothing {
  if (!files.length) return nothing
  const items = files.map(
    ({ id, name, size }) =>
      html`<li>${icon("download")}<a href=${urlOf(id)} dir="auto">${name}</a><span class="q-help">${sizeOf(size)}</span></li>`,
  )
  return html`<section class="details-form attachments" aria-labelledby="attachments">
    <h2 class="q-label" id="attachments">${t`Files`}</h2><ul>${items}</ul>
  </section>`
}

function sizeOf(bytes: number): string {
  const [amount, unit] = bytes < 999_000 ? [Math.ceil(bytes / 1000), "kilobyte"] : [bytes / 1e6, "megabyte"]
  return amount.toLocaleString(locale(), { style: "unit", unit, maximumFractionDigits: 1 })
}
