// The process that holds the port and keeps the workers running. It loads neither the site nor the server.
import cluster, { type Worker } from "node:cluster"
import { QuoinError } from "@quoin/core"
import { type Message, PATIENCE, WORKER_MARK } from "./messages.ts"

const LONGEST_PAUSE = 30_000

/** Resolves to the site's addresses, as text, once all workers serve. */
export async function startWorkers(count: number): Promise<string> {
  if (!cluster.isPrimary) throw new QuoinError("This process is part of a cluster already. Leave out --workers.")
  const primary = new Primary()
  process.once("SIGINT", () => primary.stop(0)).once("SIGTERM", () => primary.stop(0))
  // One goes first, so that the data is migrated before the others open it, and a mistake is reported once.
  const addresses = await primary.start()
  await Promise.all(Array.from({ length: count - 1 }, () => primary.start()))
  return addresses
}

class Primary {
  readonly #running = new Set<Worker>()
  readonly #serving = new Set<Worker>()
  /** For each change that is being passed on, what to call when a worker has heard of it, or has ended. */
  readonly #changes = new Map<number, (worker: Worker) => void>()
  #changeCount = 0
  #exitCode: number | undefined

  /** If one of the first workers cannot start, it has said why, and all end. */
  start(): Promise<string> {
    return new Promise((resolve) => this.#fork(resolve, () => this.stop(1)))
  }

  /** Each worker finishes its requests and jobs. A second signal ends the primary at once, and them with it. */
  stop(exitCode: number): void {
    this.#exitCode ??= exitCode
    for (const worker of this.#running) worker.process.kill("SIGTERM")
    if (!this.#running.size) process.exit(this.#exitCode)
  }

  #fork(onReady: (addresses: string) => void, onFailure: () => void): void {
    if (this.#exitCode !== undefined) return
    const worker = cluster.fork({ [WORKER_MARK]: "1" })
    this.#running.add(worker)
    worker.on("message", (message: Message) => {
      if (message?.quoin === "changed") this.#passOn(worker, message.id)
      if (message?.quoin === "caught-up") this.#changes.get(message.change)?.(worker)
      if (message?.quoin !== "ready") return
      this.#serving.add(worker)
      onReady(message.addresses)
    })
    const ended = (cause: string) => {
      if (!this.#running.delete(worker)) return
      const hasServed = this.#serving.delete(worker)
      for (const settle of this.#changes.values()) settle(worker)
      if (this.#exitCode !== undefined) return void (this.#running.size || process.exit(this.#exitCode))
      if (!hasServed) return onFailure()
      logError(`Worker ${worker.process.pid} has ended (${cause}), and is being replaced`)
      this.#replace(1000)
    }
    worker.on("exit", (code, signal) => ended(signal ?? `exit code ${code}`))
    // A message to one that is just ending fails too, and its exit follows.
    worker.on("error", (error) => worker.process.pid || ended(error.message))
  }

  /** The others go on serving while a new one cannot start, as when the database is away. */
  #replace(pause: number): void {
    const tryLater = () => {
      logError(`A worker could not start, and is tried again in ${pause / 1000} s`)
      setTimeout(() => this.#replace(Math.min(2 * pause, LONGEST_PAUSE)), pause)
    }
    this.#fork(() => {}, tryLater)
  }

  #passOn(author: Worker, id: number): void {
    const change = ++this.#changeCount
    const behind = new Set(this.#serving)
    const finish = () => {
      clearTimeout(deadline)
      this.#changes.delete(change)
      tell(author, { quoin: "know", id })
    }
    const deadline = setTimeout(finish, PATIENCE)
    const settle = (worker: Worker) => {
      behind.delete(worker)
      if (!behind.size) finish()
    }
    this.#changes.set(change, settle)
    settle(author)
    for (const worker of behind) tell(worker, { quoin: "catch-up", change })
  }
}

function tell(worker: Worker, message: Message): void {
  worker.send(message, () => {})
}

/** In the form of the workers' own lines. */
function logError(msg: string): void {
  console.error(JSON.stringify({ level: 50, time: Date.now(), pid: process.pid, msg }))
}
