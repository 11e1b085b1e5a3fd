import type { Document } from "@quoin/core"
import { message, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { failureBanner, when } from "../parts.ts"

export function scheduleNotice(document: Document): TemplateResult | typeof nothing {
  const { scheduleFailure, scheduleFailureI18n } = document
  if (scheduleFailure) {
    const reason = message(scheduleFailureI18n ?? scheduleFailure)
    return failureBanner(t`The schedule could not be carried out. ${reason}`)
  }
  const text = scheduleText(document)
  return text ? html`<p class="notice">${text}</p>` : nothing
}

export function scheduleText({ publishAt, unpublishAt, scheduledVersion, version }: Document): string {
  const lines = [
    publishAt &&
      (scheduledVersion === version
        ? t`It goes live ${when(publishAt)}.`
        : t`An earlier draft goes live ${when(publishAt)}.`),
    unpublishAt && t`It goes offline ${when(unpublishAt)}.`,
  ]
  return lines.filter(Boolean).join(" ")
}
