// The bar above a document: where it is, its state, and what can be done with it.
import type { LiveAddress } from "@quoin/core"
import { icon, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { rootOf, STARTERS } from "../boot.ts"
import { editUrl, failureBanner, statusBadge, tool } from "../parts.ts"
import type { Screen } from "../screen.ts"
import type { ActionsHost } from "./actions.ts"
import type { PartHost } from "./part.ts"

/** What the masthead needs of the screen. */
interface MastheadHost extends PartHost, ActionsHost, Pick<Screen, "home" | "visitUrl"> {
  readonly isPageView: boolean
  toggle(name: "preview" | "frontEnd" | "history", asPageView?: boolean): void
  act(name: string, action: (module: typeof import("./actions.ts")) => unknown): void
}

export function masthead(host: MastheadHost): TemplateResult {
  const { saving, boot, panel } = host
  const { screen } = boot
  const goesLive = !screen.plain && screen.kind !== STARTERS
  const publishes = screen.mayPublish && goesLive
  const { document, busy, dirty, failure } = saving
  const { livePath, liveUrl } = document as Partial<LiveAddress>
  const live = livePath ? host.visitUrl(livePath) : liveUrl
  const status = dirty && document.status === "published" ? "changed" : document.status
  const idle = dirty ? (failure ? t`Not saved` : t`Unsaved changes`) : t`Saved`
  const state = busy === "saving" ? t`Saving…` : busy ? t`Publishing…` : idle
  const list = screen.kind !== "page" && !screen.singleton && boot.base + rootOf(screen.kind)
  return html`<header class="masthead is-editor">
      ${host.home()}
      <nav class="crumbs" aria-label=${t`Pages above this one`}>
        ${list ? html`<a href=${list}>${word(screen.title)}</a>` : nothing}
        ${screen.ancestors.map(({ id, title }) => html`<a href=${editUrl(boot.base, "page", id)}>${title}</a>`)}
        <span>${document.title}</span>
      </nav>
      ${goesLive ? statusBadge({ ...document, status }) : nothing}
      <span class="save-state ${dirty ? "is-dirty" : ""}" role="status">${state}</span>
      ${host.parts.map((part) => part.masthead?.())}
      ${live ? html`<a class="q-tool" href=${live} target="_blank" title=${t`View the live page`} aria-label=${t`View the live page`}>${icon("external-link")}</a>` : nothing}
      ${screen.plain ? nothing : html`<button class="q-tool preview-tool" aria-pressed=${panel?.name === screen.preview && !host.isPageView} @click=${() => host.toggle(screen.preview)}>${icon("panel-right")}${t`Preview`}</button>`}
      ${screen.plain || !screen.mayWrite ? nothing : html`<span class="page-view">${tool(t`Edit on the page`, "maximize-2", () => host.toggle("preview", true), host.isPageView)}</span>`}
      ${screen.plain ? nothing : tool(t`History`, "history", () => host.toggle("history"), panel?.name === "history")}
      ${tool(t`More`, "ellipsis", (button) => host.act(t`More`, ({ openMenu }) => openMenu(host, button)))}
      <button class="q-button ${publishes ? "save" : "q-primary"}" ?hidden=${!screen.mayWrite} @click=${() => saving.save()}>${t`Save`}</button>
      ${publishes ? html`<button class="q-button ${status === "published" ? "" : "q-primary"}" @click=${() => host.act(t`Publish`, ({ publish }) => publish(host))}>${t`Publish`}</button>` : nothing}
      ${failureBanner(failure)}
    </header>`
}
