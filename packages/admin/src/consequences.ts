// Says what an action will do to the site, before it is done.
import type { Affected, Consequence, Plan } from "@quoin/core"
import { adoptStyles, message, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Api, Listed } from "./api.ts"
import { ask } from "./dialog.ts"
import { editUrl, readable, when } from "./parts.ts"
import css from "./styles/consequences.css"

/** Any sentence with what it concerns will do, not only those of the server. */
export type Shown = Omit<Consequence, "type"> & { readonly type?: Consequence["type"] }

interface Host {
  readonly api: Api
  readonly boot: { readonly base: string }
}

/** How many are named before the list is unfolded. */
const FIRST = 4

export async function consequencesOf(api: Api, plan: Plan): Promise<readonly Consequence[]> {
  return (await api.send<Listed<Consequence>>("POST", "/consequences", plan)).items
}

export function countOf(consequences: readonly Consequence[], type: Consequence["type"]): number {
  return consequences.find((one) => one.type === type)?.count ?? 0
}

/**
 * Asks whether to go ahead, unless the plan does only the obvious. It resolves to the consequences that were accepted,
 * or to `undefined` if the user cancelled. With `always`, that is said first, and it asks in any case.
 */
export async function confirmPlan(
  { api, boot }: Host,
  plan: Plan,
  { title, action, always }: { title: string; action: string; always?: string },
): Promise<readonly Consequence[] | undefined> {
  const consequences = await consequencesOf(api, plan)
  // If nothing can go ahead, there is nothing to ask. The refusals say why.
  const isRefused = countOf(consequences, "unapproved") === plan.ids.length
  if (isRefused || (!consequences.length && !always)) return consequences
  const body = html`${always ? html`<p>${always}</p>` : nothing}${consequenceList(boot.base, consequences)}`
  return ask({ title, action, body, run: () => consequences })
}

export function consequenceList(
  base: string,
  consequences: readonly Shown[],
  { takesFocus = true } = {},
): TemplateResult | typeof nothing {
  if (!consequences.length) return nothing
  adoptStyles(document, [css])
  const list = (items: readonly Affected[]) => html`<ul>${items.map((item) => affected(base, item))}</ul>`
  const entry = ({ type, detail, i18n, count, items }: Shown) => {
    // Whatever goes to the trash and is visible goes offline, so the second list would repeat the first.
    const isRepeated = type === "offline" && consequences.some((other) => other.type === "trashed")
    const first = isRepeated ? [] : items.slice(0, count === FIRST + 1 ? count : FIRST)
    const rest = isRepeated ? [] : items.slice(first.length)
    const andMore = (shown: number) => t`and ${count - shown} more`
    const unnamed =
      first.length && count > items.length ? html`<p class="q-help">${andMore(items.length)}</p>` : nothing
    return html`<li>
      <p>${message(i18n ?? detail)}</p>
      ${first.length ? list(first) : nothing}
      ${rest.length ? html`<details><summary>${andMore(first.length)}</summary>${list(rest)}${unnamed}</details>` : unnamed}
    </li>`
  }
  // The list takes the focus, so that a screen reader starts there and a stray Enter opens no link.
  return html`<ul class="consequences" tabindex="-1" ?autofocus=${takesFocus}>${consequences.map(entry)}</ul>`
}

function affected(base: string, { id, kind, title, path, newPath, at }: Affected): TemplateResult {
  const note = at ? when(at) : readable([path, newPath].filter(Boolean).join(" → "))
  // In another tab, so that the question stays.
  const name =
    kind === "redirect" ? title : html`<a href=${editUrl(base, kind, id)} target="_blank" dir="auto">${title}</a>`
  return html`<li>${name} <span class="q-help">${note}</span></li>`
}
