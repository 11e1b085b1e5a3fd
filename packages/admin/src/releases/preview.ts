import { adoptStyles, icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { ReleaseScreen } from "../boot.ts"
import { editUrl } from "../parts.ts"
import { Screen } from "../screen.ts"
import css from "./releases.css"
import { previewUrl, releaseUrl } from "./wording.ts"

/** The site as it will be with a release, in a frame under a bar that says so. */
export default class ReleasePreview extends Screen<ReleaseScreen> {
  readonly #release = this.boot.screen.release
  readonly #items = this.#release.items.filter(({ url }) => url?.startsWith("/"))
  /** Where the server has the site with this release. */
  readonly #root = `${releaseUrl(this.boot.base, this.#release.id)}/site`
  #path =
    this.#pathInside(this.#root + (new URLSearchParams(location.search).get("path") ?? this.#items[0]?.url ?? "/")) ??
    "/"
  readonly #start = this.#root + this.#path

  override connectedCallback(): void {
    adoptStyles(this, [css])
    super.connectedCallback()
  }

  protected override render(): TemplateResult {
    const { base } = this.boot
    const { id, title, status, isPartial } = this.#release
    const current = this.#items.find(({ url }) => url === this.#path)
    const options = this.#items.map(
      (item) => html`<option value=${item.url ?? ""} .selected=${item === current}>${item.title}</option>`,
    )
    const jump = html`<select class="q-input" aria-label=${t`Go to an item of the release`} @change=${this.#jump}>
      <option value="" hidden .selected=${!current}>${t`Go to…`}</option>${options}</select>`
    const label = status === "published" ? t`The release “${title}” is live.` : t`Preview of the site with “${title}”`
    return html`<div class="release-preview">
      <header class="masthead">
        <a class="q-button" href=${releaseUrl(base, id)} aria-label=${t`Back to the release`}>${icon("arrow-left")}<span>${t`Back to the release`}</span></a>
        <h1 dir="auto">${label}</h1>
        <span class="release-address">${isPartial ? t`Items that you may not see are left out` : this.#path}</span>
        ${options.length ? jump : nothing}
        ${current ? html`<a class="q-tool" href=${editUrl(base, current.kind, current.id)} title=${t`Edit`} aria-label=${t`Edit`}>${icon("pencil")}</a>` : nothing}
      </header>
      <iframe title=${label} src=${this.#start} @load=${this.#loaded}></iframe>
    </div>`
  }

  readonly #jump = ({ target }: { target: HTMLSelectElement }) => {
    this.querySelector("iframe")?.contentWindow?.location.assign(this.#root + target.value)
  }

  readonly #loaded = ({ target }: { target: HTMLIFrameElement }) => {
    // A redirect may have led to another site, whose document cannot be read.
    const page = target.contentDocument
    if (!page) return
    this.#path = this.#pathInside(page.location.href) ?? this.#path
    history.replaceState(null, "", previewUrl(this.boot.base, this.#release.id, this.#path))
    for (const type of ["click", "auxclick", "submit"]) page.addEventListener(type, this.#keepInside, true)
    this.requestUpdate()
  }

  /** An address that was typed into a text or a template leads to the live site, so it is bent back as it is followed. */
  readonly #keepInside = ({ type, target }: Event) => {
    const attribute = type === "submit" ? "action" : "href"
    const element = (target as Element).closest(type === "submit" ? "form[action]" : "a[href]")
    const given = element?.getAttribute(attribute) ?? ""
    if (!element || !URL.canParse(given, element.baseURI)) return
    const url = new URL(given, element.baseURI)
    if (!url.protocol.startsWith("http") || this.#pathInside(url.href)) return
    const site = new URL(`${this.boot.site.url}/`, location.href)
    const isOnSite = [site.origin, location.origin].includes(url.origin) && `${url.pathname}/`.startsWith(site.pathname)
    const isInAdmin = url.origin === location.origin && url.pathname.startsWith(`${this.boot.base}/`) && this.boot.base
    if (!isOnSite || isInAdmin) return element.setAttribute("target", "_blank")
    element.setAttribute(attribute, `${this.#root}/${url.pathname.slice(site.pathname.length)}${url.search}${url.hash}`)
  }

  /** The site's path and query in a URL of the preview. */
  #pathInside(given: string): string | undefined {
    const { origin, pathname, search } = new URL(given, location.href)
    const isInside = origin === location.origin && pathname.startsWith(`${this.#root}/`)
    return isInside ? pathname.slice(this.#root.length) + search : undefined
  }
}
