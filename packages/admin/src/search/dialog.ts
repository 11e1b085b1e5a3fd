import { foldText } from "@quoin/core/words"
import { adoptStyles, icon, isComposing, t, uniqueId } from "@quoin/fields/kit"
import { html, nothing, render, type TemplateResult } from "lit"
import type { Api, Listed } from "../api.ts"
import type { Boot, SearchResult } from "../boot.ts"
import { explain, failureBanner } from "../parts.ts"
import css from "./search.css"

type Host = { readonly api: Api; readonly boot: Boot<unknown> }
type Option = Omit<SearchResult, "path"> & { readonly url: string }

/** After the last key, in milliseconds. */
const PAUSE = 120

/** `early` are the keys that were pressed while this was loading. */
export function openSearch(host: Host, early: readonly KeyboardEvent[]): void {
  // What is in another dialog would be lost by leaving for a result.
  if (!document.querySelector("dialog:modal")) new SearchDialog(host).open(early)
}

/** One box that finds content, people and the admin's screens. The focus stays in it, and the arrow keys choose. */
class SearchDialog {
  readonly #dialog = Object.assign(document.createElement("dialog"), { className: "q-dialog search-dialog" })
  readonly #id = uniqueId()
  #text = ""
  #found: readonly Option[] = []
  #failure = ""
  #isSearching = false
  /** Enter was pressed before the answer came. */
  #goesOn = false
  #active = 0
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly host: Host) {}

  open(early: readonly KeyboardEvent[]): void {
    const dialog = this.#dialog
    adoptStyles(document, [css])
    dialog.setAttribute("aria-label", t`Search everything`)
    dialog.addEventListener("close", () => dialog.remove())
    dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close())
    document.body.append(dialog)
    this.#draw()
    dialog.showModal()
    for (const event of early) this.#replay(event)
  }

  #replay(event: KeyboardEvent): void {
    const input = this.#dialog.querySelector("input") as HTMLInputElement
    const { key } = event
    if (key === "Escape") this.#dialog.close()
    else if (key !== "Backspace" && key.length > 1) this.#onKey(event)
    else {
      input.value = key === "Backspace" ? input.value.slice(0, -1) : input.value + key
      this.#onInput(input.value)
    }
  }

  /** The screens come first: they are known at once, so nothing moves when the rest arrives. */
  get #options(): Option[] {
    const words = foldText(this.#text).split(/\s+/)
    const fits = (title: string) => words.every((word) => ` ${foldText(title)}`.includes(` ${word}`))
    const screens = this.host.boot.navigation.filter(({ title }) => fits(title))
    return [...screens.map(({ title, url }) => ({ group: t`Go to`, title, detail: "", url })), ...this.#found]
  }

  #onInput(text: string): void {
    this.#text = text.trim()
    this.#isSearching = Boolean(this.#text)
    this.#goesOn = false
    this.#active = 0
    this.#failure = ""
    clearTimeout(this.#timer)
    if (this.#text) this.#timer = setTimeout(() => this.#search(this.#text), PAUSE)
    else this.#found = []
    this.#draw()
  }

  async #search(search: string): Promise<void> {
    const { api, boot } = this.host
    let found: Option[] = []
    let failure = ""
    try {
      const { items } = await api.get<Listed<SearchResult>>("/search", { search })
      found = items.map(({ path, ...item }) => ({ ...item, url: boot.base + path }))
    } catch (error) {
      failure = explain(error)
    }
    // An answer to an earlier question may come last.
    if (search !== this.#text || !this.#dialog.open) return
    this.#found = found
    this.#failure = failure
    this.#isSearching = false
    if (this.#active >= this.#options.length) this.#active = 0
    this.#draw()
    if (this.#goesOn) this.#activeLink()?.click()
  }

  #onKey(event: KeyboardEvent): void {
    if (isComposing(event)) return
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    const { length } = this.#options
    if (step && length) {
      this.#activate((this.#active + step + length) % length)
      this.#activeLink()?.scrollIntoView({ block: "nearest" })
    } else if (event.key === "Enter") this.#choose(event.ctrlKey || event.metaKey)
    else return
    event.preventDefault()
  }

  #choose(inNewTab: boolean): void {
    const option = this.#options[this.#active]
    // What is listed below the screens is still the answer to fewer letters.
    const isOutdated = this.#isSearching && (!option || this.#found.includes(option))
    if (isOutdated) this.#goesOn = !inNewTab
    else if (option && inNewTab) window.open(option.url)
    else this.#activeLink()?.click()
  }

  #activate(index: number): void {
    if (index === this.#active) return
    this.#active = index
    this.#draw()
  }

  #activeLink(): HTMLElement | null {
    return this.#dialog.querySelector("[aria-selected=true]")
  }

  #draw(): void {
    const id = this.#id
    const options = this.#options
    const groups = [...new Set(options.map(({ group }) => group))]
    const groupOf = (name: string) => html`<div role="group" aria-label=${name}>
      <div class="q-label" aria-hidden="true">${name}</div>
      ${options.map((option, index) => (option.group === name ? this.#option(option, index) : nothing))}</div>`
    const isBlank = !options.length && !this.#failure
    const outcome = options.length ? t`Results: ${options.length}` : t`Nothing matches.`
    const content = html`<div class="query">${icon("search")}
        <input role="combobox" aria-label=${t`Search everything`} placeholder=${t`Search pages, entries, media and more`}
          aria-controls=${id} aria-expanded=${options.length > 0} aria-autocomplete="list"
          aria-activedescendant=${options.length ? `${id}-${this.#active}` : nothing}
          autocomplete="off" spellcheck="false" enterkeyhint="go" maxlength="200" dir="auto" autofocus
          @input=${({ target }: { target: HTMLInputElement }) => this.#onInput(target.value)}
          @keydown=${(event: KeyboardEvent) => this.#onKey(event)}>
        <button type="button" class="q-tool" title=${t`Close`} aria-label=${t`Close`} @click=${() => this.#dialog.close()}>${icon("x")}</button>
      </div>
      <div class="results" id=${id} role="listbox" aria-label=${t`Results`} aria-busy=${this.#isSearching} ?hidden=${!options.length}>${groups.map(groupOf)}</div>
      <p role="status" class=${isBlank ? "blank" : "q-unseen"}>${this.#isSearching ? t`Searching…` : outcome}</p>
      ${failureBanner(this.#failure)}`
    render(content, this.#dialog)
  }

  /** A real link, so that it can be opened in a new tab, and the editor warns of unsaved changes. */
  #option({ title, detail, url }: Option, index: number): TemplateResult {
    return html`<a class="result" role="option" id="${this.#id}-${index}" href=${url} tabindex="-1"
      aria-selected=${index === this.#active} @pointermove=${() => this.#activate(index)}>
      <span class="name" dir="auto">${title}</span><span class="q-help" dir="auto">${detail}</span></a>`
  }
}
