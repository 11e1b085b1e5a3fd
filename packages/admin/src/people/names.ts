import type { Api, Listed } from "../api.ts"

/** So many addresses fit into a URL that any proxy takes. */
const BATCH = 40

/**
 * What to call the people whose addresses the API gives. Someone without a name is called by their address.
 *
 * @example
 * const names = new Names(this.api, () => this.requestUpdate())
 * html`${names.of(revision.author)}`
 */
export class Names {
  readonly #known = new Map<string, string>()
  readonly #asked = new Set<string>()

  constructor(
    private readonly api: Api,
    private readonly redraw: () => void = () => {},
  ) {}

  /** For templates. An address that is new stands for itself, until its name has come and `redraw` is called. */
  of(email: string): string {
    const isFirst = !this.#asked.size
    if (!this.#known.has(email)) this.#asked.add(email)
    if (isFirst && this.#asked.size) queueMicrotask(() => this.#loadAsked())
    return this.#known.get(email) ?? email
  }

  /** Await this before drawing, and `of` has the names at once. It never fails: the addresses will do. */
  async load(emails: Iterable<string | null | undefined>): Promise<void> {
    const missing = [...new Set(emails)].flatMap((email) => (email && !this.#known.has(email) ? email : []))
    for (const email of missing) this.#known.set(email, email)
    for (let start = 0; start < missing.length; start += BATCH) {
      const query = { emails: missing.slice(start, start + BATCH).join(" ") }
      const answer = await this.api.get<Listed<{ email: string; name: string }>>("/names", query).catch(() => {})
      for (const { email, name } of answer?.items ?? []) this.#known.set(email, name)
    }
  }

  async #loadAsked(): Promise<void> {
    const emails = [...this.#asked]
    this.#asked.clear()
    await this.load(emails)
    this.redraw()
  }
}
