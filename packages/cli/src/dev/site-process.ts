import { fork } from "node:child_process"
import { Agent } from "node:http"
import type { Fault } from "./faults.ts"
import type { Outcome, Start } from "./messages.ts"

const PATIENCE = 5000

/** One run of the site's code. */
export class SiteProcess {
  readonly agent = new Agent({ keepAlive: true })
  /** Resolves to the reason, whenever and however it ends. */
  readonly ended: Promise<Fault>
  readonly #child = fork(new URL("child.js", import.meta.url))
  readonly #outcome: Promise<Outcome>

  constructor() {
    let fault: Fault | undefined
    this.#child.on("message", (outcome: Outcome) => {
      if ("fault" in outcome) fault ??= outcome.fault
    })
    this.#child.on("error", ({ message }) => {
      fault ??= { title: "The site’s process failed", message }
    })
    this.ended = new Promise((resolve) => {
      this.#child.once("close", (code, signal) => {
        resolve(fault ?? { title: "The site stopped", message: `Its process ended with ${signal ?? `code ${code}`}.` })
      })
    })
    this.#outcome = new Promise((resolve) => {
      this.#child.on("message", (outcome: Outcome) => ("ready" in outcome || "fault" in outcome) && resolve(outcome))
      this.ended.then((fault) => resolve({ fault }))
    })
  }

  start(order: Start): Promise<Outcome> {
    this.#child.send(order)
    return this.#outcome
  }

  /** Lets it finish the requests under way. */
  async stop(): Promise<void> {
    // Code that is being worked on may be stuck in a loop, where it handles no signal.
    const deadline = setTimeout(() => this.#child.kill("SIGKILL"), PATIENCE)
    this.#child.kill()
    await this.ended
    clearTimeout(deadline)
  }
}
