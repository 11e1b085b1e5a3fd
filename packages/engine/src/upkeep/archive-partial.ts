// An archive is written under another name, and renamed when it is whole. That file must not outlive its process.
import { createHash, randomBytes } from "node:crypto"
import { rmSync } from "node:fs"
import { readdir, rm, stat } from "node:fs/promises"
import { hostname } from "node:os"
import { basename, dirname, join } from "node:path"

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const
const HOST = createHash("sha256").update(hostname()).digest("hex").slice(0, 8)
const PARTIAL = /^quoin-([\da-f]{8})-(\d+)-[\da-f]{8}\.partial$/
/** Where version 0.1 wrote. */
const HIDDEN_FOLDER = /^\.quoin-export-\w{6}$/
/** Of another machine's process it can only be told that it has not written for this long. */
const ABANDONED = 3_600_000

const writing = new Set<string>()

/** Gives the work a path beside `file`. What is there is removed when the work ends, or the process is stopped. */
export async function withPartial<Result>(file: string, work: (path: string) => Promise<Result>): Promise<Result> {
  await removeAbandoned(dirname(file))
  const path = join(dirname(file), `quoin-${HOST}-${process.pid}-${randomBytes(4).toString("hex")}.partial`)
  if (!writing.size) listen()
  writing.add(path)
  try {
    return await work(path)
  } finally {
    await rm(path, { force: true }).catch(() => {})
    writing.delete(path)
    if (!writing.size) stopListening()
  }
}

function listen(): void {
  process.on("exit", removeAll)
  // First, so that listeners which hear only once are still there to be counted.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal)
}

function stopListening(): void {
  process.off("exit", removeAll)
  for (const signal of SIGNALS) process.off(signal, onSignal)
}

/** A program that listens too decides by itself when to exit. Any other ends as the signal would have ended it. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return
  removeAll()
  stopListening()
  process.kill(process.pid, signal)
}

function removeAll(): void {
  for (const path of writing) rmSync(path, { force: true })
}

/** What a process has left that was killed outright. Another user's files may not be ours to remove. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const path = join(folder, name)
    if (await isAbandoned(path).catch(() => false)) await rm(path, { recursive: true }).catch(() => {})
  }
}

async function isAbandoned(path: string): Promise<boolean> {
  const name = basename(path)
  if (HIDDEN_FOLDER.test(name)) return isIdle(join(path, "archive")).catch(() => isIdle(path))
  const [, host, pid] = PARTIAL.exec(name) ?? []
  if (!host) return false
  return (host === HOST && !isRunning(Number(pid))) || isIdle(path)
}

const isIdle = async (path: string) => Date.now() - (await stat(path)).mtimeMs > ABANDONED

function isRunning(pid: number): boolean {
  try {
    // The signal 0 is not sent. It only asks.
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH"
  }
}
