// Asking for the review of a release's items in one go.
import type { ReleaseItem } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html } from "lit"
import type { Api } from "../api.ts"
import { rootOf } from "../boot.ts"
import { ask } from "../dialog.ts"
import { showNotice } from "../notice.ts"
import { noteField } from "../review/wording.ts"

export async function askForReviews(api: Api, items: readonly ReleaseItem[]): Promise<void> {
  // After a failure, sending again must not mail anyone twice.
  const unsent = new Set(items)
  const isSent = await ask({
    title: t`Ask for review`,
    body: html`<p>${t`Those who may publish these are told, and can approve each or send it back:`}</p>
      <ul class="uses">${items.map(({ title }) => html`<li dir="auto">${title}</li>`)}</ul>${noteField()}`,
    action: t`Send the request`,
    async run({ note }) {
      for (const item of unsent) {
        await api.send("POST", `${rootOf(item.kind)}/${item.id}/request-review`, { note })
        unsent.delete(item)
      }
      return true
    },
  })
  if (isSent) showNotice(t`Your request has been sent.`)
}
