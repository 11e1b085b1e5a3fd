import { findNode, type Problem } from "@quoin/core"
import { problemText, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import type { Part, PartHost } from "./part.ts"
import { blockName } from "./values.ts"

/** The dashboard's broken links lead here. It lists the draft's warnings, each with the way to its place. */
export function warningsPart(host: PartHost): Part | undefined {
  if (!new URLSearchParams(location.search).has("warnings")) return undefined
  let warnings: readonly Problem[] | undefined
  let loadedFor: number | undefined

  async function load(version: number): Promise<void> {
    loadedFor = version
    const answer = await host.api.get<Listed<Problem>>(`${host.path}/warnings`).catch(() => undefined)
    if (!answer || loadedFor !== version) return
    warnings = answer.items
    host.requestUpdate()
  }

  function row(warning: Problem): TemplateResult {
    const block = findNode(host.plugins, host.saving.draft.content, warning.block ?? "")?.node.block
    const place = block ? blockName(host.plugins, block) : t`Show the field`
    return html`<li>${problemText(warning)}<br>
      <button type="button" class="link" @click=${() => host.showProblem(warning)}>${place}</button></li>`
  }

  return {
    updated() {
      const { version } = host.saving.document
      if (version !== loadedFor) load(version)
    },
    notice() {
      if (!warnings) return nothing
      if (warnings.length)
        return html`<div class="notice"><ul class="uses" aria-label=${t`Problems`}>${warnings.map(row)}</ul></div>`
      const isMended = host.saving.document.status === "changed"
      return isMended
        ? html`<p class="notice">${t`The draft has no broken links. Visitors get it once it is published.`}</p>`
        : nothing
    },
  }
}
