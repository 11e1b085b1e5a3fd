import { type Page, titleOf } from "@quoin/core"
import { t, word } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import { keyed } from "lit/directives/keyed.js"
import type { Listed } from "../api.ts"
import { STARTERS } from "../boot.ts"
import { ask } from "../dialog.ts"
import { field, textField } from "../parts.ts"
import type { Screen } from "../screen.ts"

type Starter = { readonly id: string; readonly title: string }

/** Asks for a page's title, its type and a starter of that type, and creates it at `place`. */
export function askForPage(
  screen: Pick<Screen, "api" | "boot" | "may">,
  heading: string,
  place: Pick<Page, "parent" | "staticPath">,
): Promise<Page | undefined> {
  const { api } = screen
  const { pageTypes } = screen.boot
  const startersByType = new Map<string, readonly Starter[]>()
  let type = pageTypes[0]?.key ?? ""

  async function loadStarters(type: string, redraw: () => void): Promise<void> {
    if (startersByType.has(type) || !screen.may(`collections.${STARTERS}.read`)) return
    startersByType.set(type, [])
    // An empty page can still be made.
    const { items } = await api.get<Listed<Starter>>("/starters/offered", { type }).catch(() => ({ items: [] }))
    startersByType.set(type, items)
    redraw()
  }

  function body(redraw: () => void) {
    loadStarters(type, redraw)
    const onType = ({ target }: { target: HTMLSelectElement }) => {
      type = target.value
      redraw()
    }
    const types = html`<select class="q-input" name="type" @input=${onType}>
      ${pageTypes.map((one) => html`<option value=${one.key}>${word(titleOf(one))}</option>`)}</select>`
    const starters = startersByType.get(type) ?? []
    const choice = html`<select class="q-input" name="starter"><option value="">${t`Empty page`}</option>
      ${starters.map(({ id, title }) => html`<option value=${id}>${title}</option>`)}</select>`
    // With the key, what was chosen for one type is not kept for another.
    return html`${textField(t`Title`, "title", "", true)}${pageTypes.length > 1 ? field(t`Page type`, types) : nothing}
      ${starters.length ? keyed(type, field(t`Start from`, choice)) : nothing}`
  }

  return ask({
    title: heading,
    body,
    action: t`Create`,
    run: ({ starter, ...values }) =>
      api.send<Page>("POST", "/pages", { ...values, ...place, starter: starter || undefined }),
  })
}
