import { type Draft, mergeDrafts, sameJson } from "@quoin/core"
import { applyPatch, type TextUpdate, withValues } from "@quoin/core/changes"
import { t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { when } from "../../parts.ts"
import type { Part, PartHost } from "../part.ts"
import { type Kept, prefixOf } from "../recovery.ts"
import { draftOf } from "../saving.ts"
import type { DraftMerger } from "./merger.ts"
import { valueWith } from "./texts.ts"

interface Offer {
  readonly key: string
  readonly time: number
  readonly base: Draft
  readonly edited: Draft
  readonly texts: readonly TextUpdate[]
}

/** Offers back the unsaved edits that an earlier tab has left in the browser. */
export class Recovered implements Part {
  #offers: Offer[] = []

  constructor(
    private readonly host: PartHost,
    private readonly merger: DraftMerger,
  ) {
    // A browser may refuse storage. The warning on leaving still holds then.
    this.#find().catch(() => {})
  }

  notice(): TemplateResult[] {
    return this.#offers.map((offer) => {
      const close = () => {
        localStorage.removeItem(offer.key)
        this.#offers = this.#offers.filter((other) => other !== offer)
        this.host.requestUpdate()
      }
      const restore = () => {
        this.#bringBack(offer)
        this.host.recovery.keep()
        close()
      }
      return html`<div class="notice" role="alert"><span>${t`This browser has unsaved changes from ${when(offer.time)}.`}</span>
        <button class="q-button" @click=${close}>${t`Throw away`}</button>
        <button class="q-button q-primary" @click=${restore}>${t`Bring them back`}</button></div>`
    })
  }

  /** Merging by word would repeat what others were typing at the time, so Yjs merges the texts that it can. */
  #bringBack({ base, edited, texts }: Offer): void {
    for (const state of texts) {
      const text = this.merger.open(state)
      const merged = text && valueWith(text, state)
      if (!text || !merged) continue
      base = withValues(base, [[state, text.value]])
      edited = withValues(edited, [[state, merged.value]])
    }
    this.merger.bringIn(base, edited)
  }

  async #find(): Promise<void> {
    const { host } = this
    const { saving, recovery } = host
    const isLeft = (key: string) => key.startsWith(prefixOf(host.boot)) && key !== recovery.key
    for (const key of Object.keys(localStorage).filter(isLeft)) {
      const { time, version, fieldsVersion, patch, texts = [] }: Kept = JSON.parse(localStorage.getItem(key) ?? "")
      const current = saving.saved
      const old =
        version === saving.document.version ? undefined : host.api.get<Draft>(`${host.path}/revisions/${version}`)
      const base = draftOf((await old?.catch(() => undefined)) ?? current)
      // Fields that were typed into an older form would replace the migrated ones.
      const { fields: _, ...others } = patch.properties
      const isOutdated = fieldsVersion !== saving.fieldsVersion
      const edited = applyPatch(base, isOutdated ? { ...patch, properties: others } : patch)
      // The last save may have got through after all.
      if (sameJson(mergeDrafts(host.plugins, base, edited, current).draft, current)) localStorage.removeItem(key)
      else this.#offers.push({ key, time, base, edited, texts })
      host.requestUpdate()
    }
  }
}
