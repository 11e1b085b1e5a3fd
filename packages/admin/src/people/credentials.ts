import type { Credential } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { when } from "../parts.ts"

const BROWSERS = [
  ["Edg", "Edge"],
  ["Firefox", "Firefox"],
  ["Chrome", "Chrome"],
  ["Safari", "Safari"],
]

/** A session or a token, with a button that ends it. */
export function credentialRow(
  { kind, label, createdAt, expiresAt }: Credential,
  revoke: () => unknown,
): TemplateResult {
  const browser = BROWSERS.find(([sign]) => label.includes(`${sign}/`))?.[1]
  const system = ["iPhone", "iPad", "Android", "Windows", "Mac", "Linux"].find((name) => label.includes(name))
  const parts = kind === "token" ? [t`API token`, label] : [t`Session`, browser, system]
  return html`<span class="name" dir="auto">${parts.filter(Boolean).join(" · ")}</span>
    <span class="path is-dates">${t`From ${when(createdAt)} until ${when(expiresAt)}`}</span>
    <button type="button" class="q-button" @click=${revoke}>${kind === "token" ? t`Revoke` : t`End the session`}</button>`
}
