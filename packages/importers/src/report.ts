import { messageOf } from "@quoin/core"
import { Refusal } from "@quoin/engine"
import type { Tracked } from "./tracked.ts"

const EXAMPLES = 5

/** What an import has to say: what needs a look, and then what it has left behind. */
export class Report {
  readonly #warnings = new Map<string, Set<string>>()
  readonly #skipped = new Map<string, Map<string, number>>()
  #isMuted = false

  /** One that comes up in several places is given once, with their titles. */
  readonly warn = (warning: string, where?: string): void => {
    if (this.#isMuted) return
    const places = this.#warnings.get(warning) ?? new Set()
    this.#warnings.set(warning, where ? places.add(where) : places)
  }

  /** Counts something of the source that is not imported. Each group becomes one line. */
  readonly skip = (group: string, name: string, count = 1): void => {
    if (this.#isMuted || count < 1) return
    const counts = this.#skipped.get(group) ?? new Map<string, number>()
    this.#skipped.set(group, counts.set(name, (counts.get(name) ?? 0) + count))
  }

  skipUnread(group: string, values: Tracked): void {
    for (const name of values.unread()) this.skip(group, name)
  }

  /** What one document is refused for stops no other. Tells whether the action was done. */
  async attempt(outcome: string, title: string, action: () => Promise<unknown>): Promise<boolean> {
    const refusal = await refusalOf(action)
    if (refusal) this.warn(`${outcome} (${refusal})`, title)
    return !refusal
  }

  /** For work that is done twice, and must be reported once. */
  async muted<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#isMuted = true
    return work().finally(() => {
      this.#isMuted = false
    })
  }

  lines(): string[] {
    const warnings = [...this.#warnings].map(([warning, places]) => {
      const titles = [...places].map((title) => `“${title}”`)
      return titles.length ? `${warning}: ${examplesOf(titles)}.` : warning
    })
    const groups = [...this.#skipped].sort(([a], [b]) => a.localeCompare(b, "en"))
    const skipped = groups.map(([group, counts]) => {
      const names = [...counts].sort(([, a], [, b]) => b - a).map(([name, count]) => `${name} (${count})`)
      return `Not imported: ${group}: ${names.join(", ")}.`
    })
    return [...warnings, ...skipped]
  }
}

export function examplesOf(all: readonly string[]): string {
  const others = all.length > EXAMPLES ? ` and ${all.length - EXAMPLES} more` : ""
  return all.slice(0, EXAMPLES).join(", ") + others
}

/** Why the site refused an action, if it did. Any other failure ends the import. */
export async function refusalOf(action: () => Promise<unknown>): Promise<string | undefined> {
  try {
    await action()
    return undefined
  } catch (error) {
    if (!(error instanceof Refusal) || error.status >= 500) throw error
    return messageOf(error).replace(/\.$/, "")
  }
}
