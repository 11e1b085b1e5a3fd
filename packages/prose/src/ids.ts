import { slugify } from "@quoin/core"
import type { Node } from "prosemirror-model"
import { isTarget, targetOf, targetsIn } from "./targets.ts"

/** The ids of one text's headings and jump targets. Each is new to `taken`, which holds those of the whole page. */
export class Ids {
  // Counting from the start for each of many equal headings would take quadratic time.
  readonly #lastNumbers = new Map<string, number>()
  /** The id on the page for each stored one. They differ where two texts both have a footnote `_ftn1`. */
  readonly #targets = new Map<string, string>()
  readonly #written = new Set<string>()

  constructor(
    doc: Node,
    private readonly taken: Set<string>,
    private readonly prefix: string,
  ) {
    for (const { attrs } of targetsIn(doc)) {
      if (!this.#targets.has(attrs.id)) this.#targets.set(attrs.id, this.#take(attrs.id))
    }
  }

  /** A heading that starts with a target has that for its id. */
  ofHeading({ firstChild, textContent }: Node): string {
    const own = firstChild && isTarget(firstChild) ? this.ofTarget(firstChild) : undefined
    return own ?? this.#take(this.prefix + (slugify(textContent) || "heading"))
  }

  /** Gives each id once. */
  ofTarget({ attrs }: Node): string | undefined {
    if (this.#written.has(attrs.id)) return undefined
    this.#written.add(attrs.id)
    return this.#targets.get(attrs.id)
  }

  /** A link to a target of the same text follows it to its id on the page. */
  follow(link: string): string {
    const stored = link.startsWith("#") ? targetOf(link) : ""
    return link + (this.#targets.get(stored)?.slice(stored.length) ?? "")
  }

  #take(wanted: string): string {
    let id = wanted
    let number = this.#lastNumbers.get(wanted) ?? 1
    while (this.taken.has(id)) id = `${wanted}-${++number}`
    this.#lastNumbers.set(wanted, number)
    this.taken.add(id)
    return id
  }
}
