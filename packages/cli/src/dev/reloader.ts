import { randomUUID } from "node:crypto"
import type { Fault } from "./faults.ts"
import type { Ready, Start } from "./messages.ts"
import { SiteProcess } from "./site-process.ts"
import { say, sayFault } from "./terminal.ts"

export interface Running extends Ready {
  readonly process: SiteProcess
}

export interface State {
  /** Changes with every reload, which is how open pages hear of one. */
  readonly run: string
  /** The last process that came to serve. It outlasts a reload that fails, so that editors can still save. */
  readonly site?: Running
  /** Why the last reload failed. */
  readonly fault?: Fault
}

/** Replaces the site's process with one that has the new code. */
export class Reloader {
  #state: State = { run: "" }
  #waiting: (() => void)[] | undefined = []
  #starting: SiteProcess | undefined
  #spare: SiteProcess | undefined
  readonly #alive = new Set<SiteProcess>()
  #hasServed = false
  #isClosed = false

  constructor(private readonly site: Omit<Start, "isFirst">) {}

  get state(): State {
    return this.#state
  }

  /** Waits until no reload is due or under way. A site that has crashed is started again. */
  async settled(): Promise<State> {
    const { site, fault, run } = this.#state
    if (!this.#waiting && !site && !fault) void this.#replace(run)
    const waiting = this.#waiting
    if (waiting) await new Promise<void>((resolve) => waiting.push(resolve))
    return this.#state
  }

  /** Makes requests wait for the next reload, and gives up one that is under way. */
  hold(): void {
    this.#waiting ??= []
    void this.#starting?.stop()
    this.#starting = undefined
  }

  /** For when installed code has changed, which the process that waits for its turn has loaded already. */
  dropSpare(): void {
    void this.#spare?.stop()
    this.#spare = undefined
  }

  /** Resolves to nothing if a later change has overtaken it. */
  reload(): Promise<State | undefined> {
    return this.#replace(randomUUID())
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.all([...this.#alive].map((process) => process.stop()))
  }

  async #replace(run: string): Promise<State | undefined> {
    if (this.#isClosed) return undefined
    this.hold()
    const began = performance.now()
    const process = this.#spare ?? this.#fork()
    this.#spare = undefined
    this.#starting = process
    const outcome = await process.start({ ...this.site, isFirst: !this.#hasServed })
    if (this.#starting !== process || this.#isClosed) return undefined
    this.#starting = undefined

    const { site: previous } = this.#state
    if ("fault" in outcome) {
      this.#state = { run, site: previous, fault: outcome.fault }
      sayFault(outcome.fault)
      if (!this.#hasServed) console.log(`Site:    ${this.site.origin}/`)
    } else {
      this.#state = { run, site: { ...outcome.ready, process } }
      void previous?.process.stop()
      if (this.#hasServed) say("info", `Reloaded in ${((performance.now() - began) / 1000).toFixed(1)} s.`)
      this.#hasServed = true
    }
    for (const resume of this.#waiting ?? []) resume()
    this.#waiting = undefined
    this.#spare = this.#fork()
    return this.#state
  }

  #fork(): SiteProcess {
    const process = new SiteProcess()
    this.#alive.add(process)
    process.ended.then((fault) => {
      this.#alive.delete(process)
      if (process === this.#spare) this.#spare = undefined
      if (process !== this.#state.site?.process || this.#isClosed) return
      this.#state = { ...this.#state, site: undefined }
      sayFault(fault)
    })
    return process
  }
}
