// A review in a content manager's words.
import type { Review, ReviewStep } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import { field, when } from "../parts.ts"
import type { Names } from "../people/names.ts"

/** As in the API. */
export const NOTE_LENGTH = 2000

export function noteField(): unknown {
  const note = html`<textarea class="q-input" name="note" rows="3" maxlength=${NOTE_LENGTH} dir="auto"></textarea>`
  return field(t`Note for the reviewers (optional)`, note)
}

export function stepText({ action, by, at }: ReviewStep, names: Names): string {
  const name = by ? names.of(by) : t`System`
  const time = when(at)
  const texts = {
    reviewRequested: t`${name} asked for a review (${time}).`,
    reviewWithdrawn: t`${name} withdrew the request (${time}).`,
    approved: t`${name} approved it (${time}).`,
    sentBack: t`${name} sent it back (${time}).`,
  }
  return texts[action]
}

export function requirementText({ required }: Review): string {
  return required === "included"
    ? t`This also shows in content that needs approval, so someone who did not write the changes must approve them.`
    : t`Changes go live only after someone who did not write them has approved them.`
}

export function quote(note: string | undefined): unknown {
  return note ? html`<q class="review-note" dir="auto">${note}</q>` : nothing
}
