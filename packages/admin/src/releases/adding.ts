// The dialog that puts documents in a release, or starts one with them.
import type { Release, ReleaseSummary } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import type { Api, Listed } from "../api.ts"
import { ask } from "../dialog.ts"
import { showNotice } from "../notice.ts"
import { field, textField, when } from "../parts.ts"

interface Adding {
  readonly ids: readonly string[]
  /** Adding to a scheduled release takes that. */
  readonly mayPublish: boolean
  /** Releases that are not to be offered. */
  readonly except?: readonly ReleaseSummary[]
}

export async function addToRelease(api: Api, adding: Adding, refresh: () => Promise<unknown>): Promise<void> {
  const { ids, mayPublish, except = [] } = adding
  const status = mayPublish ? "open,scheduled" : "open"
  const all = (await api.get<Listed<ReleaseSummary>>("/releases", { status })).items
  const offered = all.filter(({ id }) => !except.some((other) => other.id === id))
  let chosen = offered.find((release) => release.status === "open")
  let added = ids

  function body(redraw: () => void) {
    const choose = ({ target }: { target: HTMLSelectElement }) => {
      chosen = offered.find(({ id }) => id === target.value)
      redraw()
    }
    const options = offered.map(
      (one) => html`<option value=${one.id} .selected=${one === chosen}>${one.title}</option>`,
    )
    const select = html`<select class="q-input" @change=${choose}>${options}<option value="" .selected=${!chosen}>${t`New release`}</option></select>`
    const help = chosen?.publishAt
      ? t`The release is scheduled. What you add goes live ${when(chosen.publishAt)}, as it is now.`
      : t`A release is a group of pages and entries that go live together, such as those of a campaign.`
    return html`${offered.length ? field(t`Release`, select) : nothing}
      ${chosen ? nothing : textField(t`Title of the new release`, "title", "", true)}<p class="q-help">${help}</p>`
  }

  async function run({ title }: Record<string, string>): Promise<Release> {
    if (!chosen) return api.send("POST", "/releases", { title, items: ids })
    // What it has already keeps its version, and stays after Undo.
    const held = await api.get<Release>(`/releases/${chosen.id}`)
    added = ids.filter((id) => !held.items.some((item) => item.id === id))
    return added.length ? api.send("POST", `/releases/${chosen.id}/items`, { items: added }) : held
  }

  const release = await ask({ title: t`Add to a release`, body, action: t`Add`, run })
  if (!release) return
  await refresh()
  const undo = async () => {
    if (!chosen) await api.send("DELETE", `/releases/${release.id}`)
    else for (const id of added) await api.send("DELETE", `/releases/${release.id}/items/${id}`)
    await refresh()
  }
  showNotice(t`Added to the release “${release.title}”.`, { undo })
}
