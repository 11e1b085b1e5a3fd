import type { Page } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import type { Part, PartHost } from "../document/part.ts"
import { adoptMemberStyles } from "./group-choices.ts"
import { changeRule } from "./rule-dialog.ts"
import { RuleWording } from "./rule-wording.ts"

/** Says among a page's settings who can see it. */
export function membersPart(host: PartHost): Part | undefined {
  const { boot, saving } = host
  if (boot.screen.kind !== "page") return undefined
  const wording = new RuleWording(host)
  const change = () => changeRule(host, saving.document.id, () => saving.refresh())
  const mayChange = () => boot.screen.mayPublish && Boolean(boot.visitors || (saving.document as Page).accessRule)
  adoptMemberStyles()
  return {
    menu: () => (mayChange() ? [{ label: t`Who can see it…`, icon: "lock", run: change }] : []),
    settings() {
      const readers = wording.of(saving.document as Page)
      if (!readers && !boot.visitors) return nothing
      const button = html`<button type="button" class="q-button" @click=${change}>${t`Change who can see it…`}</button>`
      return html`<div class="q-field rule-field"><span class="q-label">${t`Who can see it`}</span>
        <span dir="auto">${readers ?? t`Everyone`}</span>${mayChange() ? button : nothing}</div>`
    },
  }
}
