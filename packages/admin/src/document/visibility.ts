import type { Page } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import { editUrl } from "../parts.ts"
import { lacksAddress } from "../site-actions.ts"
import type { Part, PartHost } from "./part.ts"

/** Says why visitors do not find what is published or scheduled. */
export function visibility({ boot, saving }: PartHost): Part | undefined {
  if (boot.screen.plain) return undefined
  // The page above is mostly published in another tab, and that is no change of this one.
  addEventListener("focus", () => saving.refresh())
  return {
    heard(topic) {
      if (topic === "place") saving.refresh()
    },
    notice() {
      if (lacksAddress(saving.document))
        return html`<p class="notice">${t`This is published, but has no address on the site. The page that shows such entries may be offline.`}</p>`
      const { hiddenBy, status, publishAt } = saving.document as Page
      if (!hiddenBy || (status === "draft" && !publishAt)) return nothing
      const { id, title } = hiddenBy
      if (!id)
        return html`<p class="notice">${t`Visitors cannot see this page while a page above it is not published.`}</p>`
      return html`<div class="notice"><span>${t`Visitors cannot see this page while “${title}” above it is not published.`}</span>
        <a class="q-button" href=${editUrl(boot.base, "page", id)}>${t`Open that page`}</a></div>`
    },
  }
}
