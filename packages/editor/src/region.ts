import { own, type Place } from "@quoin/core"
import { icon, problemText, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Editor } from "./editor.ts"
import { inheritedTemplate } from "./inherited.ts"
import { openPalette } from "./palette.ts"

/** The open region: its blocks, between an insert point at the top and a button at the end. */
export function regionTemplate(editor: Editor, id: string): TemplateResult {
  const { session, list } = editor
  const { region, rows, disabled } = session
  const declared = session.model.regions.has(region)
  const canAdd = declared && !session.locked
  const adding = (place: Place) => (event: Event) =>
    canAdd && openPalette(editor, event.currentTarget as HTMLElement, place)
  const problems = session.problems.filter((problem) => !problem.block && (problem.region ?? region) === region)
  const inherited = !rows.length && session.model.regions.get(region)?.inherited && own(session.inherited, region)
  return html`<div class="q-region" id=${id} role="tabpanel" aria-labelledby="${id}-${region}">
    ${
      declared || !rows.length
        ? nothing
        : html`<p class="q-notice">${icon("info")}${t`This page's type has no such region, so visitors do not see these blocks. They are kept until you move or delete them.`}</p>`
    }
    ${problems.map((problem) => html`<p class="q-notice q-error">${icon("circle-alert")}${problemText(problem)}</p>`)}
    ${inherited ? inheritedTemplate(editor, inherited) : nothing}
    <div class="q-gap">
      <button type="button" class="q-insert q-prepend" aria-label=${t`Add a block at the top`} aria-haspopup="dialog"
        aria-disabled=${!canAdd} ?disabled=${disabled} ?hidden=${!rows.length}
        @click=${adding({ region, at: "start" })}>${icon("plus")}</button>
    </div>
    ${list.element}
    <button type="button" class="q-insert q-prominent q-append" aria-haspopup="dialog" aria-disabled=${!canAdd}
      ?disabled=${disabled} @click=${adding({ region })}>${icon("plus")}${t`Add a block`}</button>
  </div>`
}
