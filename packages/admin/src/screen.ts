import { Announcer, type Choice, Popup, t, word } from "@quoin/fields/kit"
import { html, LitElement, type TemplateResult } from "lit"
import { Api, ApiError } from "./api.ts"
import type { Boot } from "./boot.ts"
import { ask } from "./dialog.ts"
import { explain, failureText, usesList } from "./parts.ts"

/** One screen of the admin. Each is a page of its own, so the browser's history and its warning on leaving just work. */
export class Screen<Shown = unknown> extends LitElement {
  readonly api: Api
  readonly #popup = new Popup()
  readonly #announcer = new Announcer()

  constructor(readonly boot: Boot<Shown>) {
    super()
    this.api = new Api(boot.base)
    document.body.append(this.#popup.element, this.#announcer.element)
    addEventListener("keydown", (event) => {
      // On a keyboard without Latin letters, the key is known by its position.
      const isK = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === "k" : event.code === "KeyK"
      if (!isK || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return
      // In a rich text, these keys make a link.
      if ((event.target as HTMLElement).isContentEditable) return
      event.preventDefault()
      this.search()
    })
  }

  async search(): Promise<void> {
    // What is typed while the dialog loads belongs to it, and not to the field or the block that has the focus.
    const early: KeyboardEvent[] = []
    const hold = (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey) return
      event.preventDefault()
      event.stopPropagation()
      early.push(event)
      if (event.key === "Escape") removeEventListener("keydown", hold, true)
    }
    addEventListener("keydown", hold, true)
    const dialog = await import("./search/dialog.ts").catch(() => undefined)
    removeEventListener("keydown", hold, true)
    if (dialog) dialog.openSearch(this, early)
    else this.notify(t`The search could not be loaded. Check your connection, and reload the page.`)
  }

  may(permission: string): boolean {
    return this.boot.permissions.includes(permission)
  }

  siteUrl(path: string): string {
    return (this.boot.frontEnd ?? this.boot.site.url) + path.split("/").map(encodeURIComponent).join("/")
  }

  /** The same, for a link that the user follows themselves. */
  visitUrl(path: string): string {
    const { visit, url } = this.boot.site
    return visit ? visit + encodeURIComponent(this.siteUrl(path).slice(url.length)) : this.siteUrl(path)
  }

  /** Opens a menu with groups of choices, leaving out what is not a choice. */
  menu(anchor: HTMLElement, label: string, ...groups: (Choice | false | null | undefined | "")[][]): void {
    const choices = groups.flatMap((all, group) =>
      all.flatMap((choice) => (choice ? { ...choice, group: String(group) } : [])),
    )
    this.#popup.open({ anchor, label, searchable: false, choices })
  }

  notify(message: string): void {
    this.#announcer.say(message, "notice")
  }

  /** Does something that has no form of its own. If it fails, a dialog says why, with links to what is in the way. */
  async attempt(title: string, action: () => Promise<unknown>): Promise<boolean> {
    try {
      await action()
      return true
    } catch (error) {
      const uses = error instanceof ApiError ? error.uses : []
      const reason = uses.length ? t`It is still used here. Remove it there first.` : explain(error)
      await ask({ title, body: html`<p>${failureText(reason)}</p>${usesList(this.boot.base, uses)}` })
      return false
    }
  }

  /** Runs what an extension offers, and shows what comes of it. */
  runAction(name: string, kind: string, ids: readonly string[]): Promise<boolean> {
    return this.attempt(t`That did not work`, async () => {
      const { message, url } = await this.api.send<{ message?: string; url?: string }>("POST", `/actions/${name}`, {
        kind,
        ids,
      })
      if (url) location.assign(url)
      else this.notify(message ? word(message) : t`Done.`)
    })
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  home(): TemplateResult {
    const { base, site } = this.boot
    return html`<a class="home" href="${base}/" aria-label=${site.name}>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M2 4h20v3L2 13z"/><path d="M22 20H2v-3l20-6z" opacity=".55"/></svg>
      <span>${site.name}</span>
    </a>`
  }
}
