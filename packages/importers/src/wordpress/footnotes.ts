import { isObject } from "@quoin/core"
import { html, raw } from "@quoin/render"

/** The notes of a post. The text has only their numbers, each a link to `#ID` whose own id is `ID-link`. */
export class Footnotes {
  /** The markup of each, by its id. */
  readonly #notes = new Map<string, string>()

  /** `json` is the meta value in which the block editor keeps them. */
  constructor(json: string, warn: (warning: string) => void) {
    const notes = json ? listIn(json) : []
    if (!notes) warn("The footnotes are damaged, and are left out")
    for (const { id, content } of notes?.filter(isObject) ?? []) this.#notes.set(String(id), String(content ?? ""))
  }

  /** Whether an id is that of a note, or of the number that leads to one. */
  has(id: string): boolean {
    return this.#notes.has(id.replace(/-link$/, ""))
  }

  /** For a note that stands within the text. Gives the markup of its number. */
  add(content: string): string {
    const number = this.#notes.size + 1
    const id = `note-${number}`
    this.#notes.set(id, content)
    return String(html`<sup><a href="#${id}" id="${id}-link">${number}</a></sup>`)
  }

  /** The markup of those that `isShown`, which keep their numbers. */
  list(isShown: (id: string) => boolean): string {
    const items = [...this.#notes].map(([id, content]) =>
      isShown(id) ? html`<li id="${id}">${raw(content)} <a href="#${id}-link">↩︎</a></li>` : undefined,
    )
    const parts = items.map((item, index) => {
      if (!item) return ""
      return `${items[index - 1] ? "" : `<ol start="${index + 1}">`}${item}${items[index + 1] ? "" : "</ol>"}`
    })
    return parts.join("").replace('<ol start="1">', "<ol>")
  }
}

function listIn(json: string): unknown[] | undefined {
  try {
    const list: unknown = JSON.parse(json)
    return Array.isArray(list) ? list : undefined
  } catch {
    return undefined
  }
}
