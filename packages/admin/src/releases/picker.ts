// The dialog that finds pages and entries to add to a release.
import type { DocumentSummary, Release } from "@quoin/core"
import { t, word } from "@quoin/fields/kit"
import { html, nothing, type ReactiveControllerHost } from "lit"
import { repeat } from "lit/directives/repeat.js"
import type { Api } from "../api.ts"
import { type ReleaseScreen, rootOf } from "../boot.ts"
import { ask } from "../dialog.ts"
import { Listing } from "../lists/listing.ts"
import { statusBadge, when } from "../parts.ts"

type Candidate = DocumentSummary & { readonly path?: string; readonly outside?: boolean }

export function askForItems(api: Api, release: Release, kinds: ReleaseScreen["kinds"]): Promise<Release | undefined> {
  const held = new Set(release.items.map(({ id }) => id))
  const chosen = new Set<string>()
  let kind = kinds[0]?.kind ?? "page"
  let redraw = () => {}
  const host = { requestUpdate: () => redraw() } as ReactiveControllerHost
  const list = new Listing<Candidate>(host, (query) => api.get(rootOf(kind), query))
  list.load()

  function showKind({ target }: { target: HTMLSelectElement }): void {
    kind = target.value
    list.load(false, 0)
  }

  function row(candidate: Candidate) {
    const { id, title, path } = candidate
    const toggle = () => {
      if (!chosen.delete(id)) chosen.add(id)
      redraw()
    }
    return html`<li><label class="row">
      <input type="checkbox" .checked=${held.has(id) || chosen.has(id)} ?disabled=${held.has(id)} @change=${toggle}>
      <span class="name" dir="auto">${title}</span><span class="path">${path}</span>${statusBadge(candidate)}
    </label></li>`
  }

  function body(draw: () => void) {
    redraw = draw
    // What has nothing to publish is seldom what is looked for.
    const candidates = (list.items ?? [])
      .filter(({ outside }) => !outside)
      .toSorted((a, b) => Number(a.status === "published") - Number(b.status === "published"))
    const options = kinds.map((one) => html`<option value=${one.kind}>${word(one.title)}</option>`)
    const scheduled = html`<p>${t`The release is scheduled. What you add goes live ${when(release.publishAt ?? 0)}, as it is now.`}</p>`
    return html`<div class="filters">
        ${list.searchBox(t`Search`)}
        ${kinds.length > 1 ? html`<select class="q-input" aria-label=${t`Kind of content`} @change=${showKind}>${options}</select>` : nothing}
      </div>
      <div class="rows candidates"><ul>${repeat(candidates, ({ id }) => id, row)}</ul>${list.footer(t`Nothing here yet.`)}</div>
      <p class="q-help" role="status">${t`Chosen: ${chosen.size}`}</p>
      ${release.status === "scheduled" ? scheduled : nothing}`
  }

  return ask({
    title: t`Add to “${release.title}”`,
    class: "roomy",
    body,
    action: t`Add`,
    isReady: () => chosen.size > 0,
    run: () => api.send<Release>("POST", `/releases/${release.id}/items`, { items: [...chosen] }),
  })
}
