import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { ROOT } from "../../scripts/workspace.js"

export const QUOIN = join(ROOT, "bin/quoin.js")
export const DEMO_CONFIG = join(ROOT, "apps/demo/quoin.config.ts")
export const JITI = join(ROOT, "node_modules/jiti/lib/jiti-cli.mjs")
/** What `npm start` runs once the set-up is done. */
export const DEMO_START = [JITI, join(ROOT, "apps/demo/start.ts")]

/** Starts Node with these arguments, and collects what it prints. */
export function node(args: string[], env = {}, cwd = ROOT) {
  return watch(spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } }))
}

/** Collects what a process prints. */
export function watch(child: ChildProcess) {
  const output = { stdout: "", stderr: "" }
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (output[name] += chunk))
  const ended = once(child, "close").then(([code]) => ({ code, ...output }))
  return {
    ended,
    pid: child.pid,
    /** Resolves to the first group of the pattern once it has been printed. */
    printed: (pattern: RegExp) =>
      new Promise<string>((resolve, reject) => {
        const check = () => {
          const match = pattern.exec(output.stdout + output.stderr)
          if (match) resolve(match[1])
        }
        child.stdout.on("data", check)
        child.stderr.on("data", check)
        check()
        ended.then(() => reject(new Error(`Ended without printing ${pattern}:\n${output.stdout}${output.stderr}`)))
      }),
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal)
      return ended
    },
  }
}
