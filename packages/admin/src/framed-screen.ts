import { tool } from "./parts.ts"
import "@quoin/fields"
import { adoptStyles, icon, locale, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Boot, MenuEntry } from "./boot.ts"
import { Screen } from "./screen.ts"
import { searchButton } from "./search/button.ts"
import css from "./styles/lists.css"

/** Any screen but the editor. It has the admin's sections beside it. */
export class FramedScreen<Shown = unknown> extends Screen<Shown> {
  override connectedCallback(): void {
    adoptStyles(this, [css])
    super.connectedCallback()
  }

  /** On a narrow screen the sections are one row, which scrolls. */
  protected override firstUpdated(): void {
    this.querySelector(".sections [aria-current=page]")?.scrollIntoView({ block: "nearest", inline: "center" })
  }

  /** The entry of the menu that it belongs to. */
  protected get sectionUrl(): string {
    return location.pathname
  }

  /** A screen may know better than the server did when it sent the page. */
  protected countOf(entry: MenuEntry): number | undefined {
    return entry.count
  }

  /** The same screen on the other site. */
  #offerSites(anchor: HTMLElement): void {
    const { base, site, sites, screen } = this.boot as Boot
    const path = (screen.name === "inbox" ? this.sectionUrl : location.pathname).slice(base.length)
    const choices = sites.map((other) => ({
      label: other.name,
      icon: other.key === site.key ? "check" : "globe",
      run: () => location.assign(other.base + path),
    }))
    this.menu(anchor, t`Sites`, choices)
  }

  protected frame(title: string, tools: unknown, content: unknown): TemplateResult {
    const { user, root, sites, navigation, signsOut } = this.boot
    const bare = (path: string) => path.replace(/\/$/, "")
    const link = (entry: MenuEntry) => {
      const isCurrent = bare(entry.url) === bare(this.sectionUrl)
      const count = this.countOf(entry)
      const badge = count ? html` <span class="count">${count.toLocaleString(locale())}</span>` : nothing
      return html`<a href=${entry.url} aria-current=${isCurrent && "page"}>${entry.title}${badge}</a>`
    }
    const groups = ["content", "site", "people"].map(
      (name) => html`<div>${navigation.filter(({ group }) => group === name).map(link)}</div>`,
    )
    const signOut = html`<form method="post" action="${root}/sign-out">
      <button class="q-tool" title=${t`Sign out`} aria-label=${t`Sign out`}>${icon("log-out")}</button></form>`
    return html`<header class="masthead">
        ${this.home()}
        ${sites.length > 1 ? tool(t`Switch site`, "chevron-down", (button) => this.#offerSites(button)) : nothing}
        ${searchButton(this, { isLabelled: true })}
        <span class="user" title=${user.email} dir="auto">${user.name ?? user.email}</span>
        <a class="q-tool" href=${this.visitUrl("/")} title=${t`View the site`} aria-label=${t`View the site`}>${icon("external-link")}</a>
        ${signsOut ? signOut : nothing}
      </header>
      <div class="framed">
        <nav class="sections" aria-label=${t`Admin menu`}>${groups}</nav>
        <main class="list"><div class="heading"><h1>${title}</h1>${tools}</div>${content}</main>
      </div>`
  }
}
