import { fork } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { ROOT } from "../workspace.js"

const JITI = join(ROOT, "node_modules/jiti/lib/jiti-cli.mjs")
const START = join(ROOT, "apps/demo/start.ts")
const RELOAD = new URL("reload.js", import.meta.url).href
const PATIENCE = 5000

/** The demo as `npm start` runs it, in a child process. It keeps the port that it first got. */
export class Demo {
  #child
  #port = process.env.PORT

  get isRunning() {
    return Boolean(this.#child)
  }

  /** Resolves to whether it has come to serve. */
  start() {
    const child = fork(JITI, [START], {
      execArgv: ["--import", RELOAD],
      env: { ...process.env, PORT: this.#port },
      stdio: ["ignore", "pipe", "inherit", "ipc"],
    })
    this.#child = child
    return new Promise((resolve) => {
      createInterface(child.stdout).on("line", (line) => {
        console.log(line)
        if (!line.startsWith("Sign in: ")) return
        this.#port = new URL(line.split(" ").at(-1)).port || "80"
        resolve(true)
      })
      child.once("exit", () => {
        this.#child = undefined
        resolve(false)
      })
    })
  }

  async stop() {
    const child = this.#child
    if (!child) return
    // Code that is being worked on may be stuck in a loop, where it handles no signal.
    const deadline = setTimeout(() => child.kill("SIGKILL"), PATIENCE)
    child.kill()
    await once(child, "exit")
    clearTimeout(deadline)
  }
}
