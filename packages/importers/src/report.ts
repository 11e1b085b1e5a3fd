import { messageOf } from "@quoin/core"
import { Refusal } from "@quoin/engine"
import type { Tracked } from "./tracked.ts"

const EXAMPLES = 5
/** Holds the place of the missing files among the warnings. */
const MISSING_FILES = "missing files"

/** What an import has to say: what needs a look, and then what it has left behind. */
export class Report {
  readonly #warnings = new Map<string, Set<string>>()
  readonly #skipped = new Map<string, Map<string, number>>()
  /** The places of each missing file. */
  readonly #missing = new Map<string, Set<string>>()
  #isMuted = false

  /** One that comes up in several places is given once, with their titles. */
  readonly warn = (warning: string, where?: string): void => {
    if (this.#isMuted) return
    const places = this.#warnings.get(warning) ?? new Set()
    this.#warnings.set(warning, where ? places.add(where) : places)
  }

  /** All missing files share one line. */
  miss(file: string, where: string): void {
    if (this.#isMuted) return
    this.warn(MISSING_FILES)
    this.#missing.set(file, (this.#missing.get(file) ?? new Set<string>()).add(where))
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
      if (warning === MISSING_FILES) return this.#missingFiles()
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

  #missingFiles(): string {
    const files = [...this.#missing].map(([file, places]) => [
      file,
      examplesOf([...places].map((title) => `“${title}”`)),
    ])
    if (files.length < 2) return files.map(([file, titles]) => `The file ${file} is missing: ${titles}.`).join("")
    return `${files.length} files are missing: ${files.map(([file, titles]) => `${file} (in ${titles})`).join(", ")}.`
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
