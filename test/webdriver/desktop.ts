// Where a browser runs: a screen, a clipboard and a home folder of its own, and no way out to the network.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync } from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { findProgram } from "../../scripts/other-browsers.js"
import { watch } from "../support/processes.ts"
import { WINDOW } from "./driver.ts"

/** Keeps a browser away from the services of the machine's own desktop. */
const NO_BUSES = { DBUS_SESSION_BUS_ADDRESS: "disabled:", DBUS_SYSTEM_BUS_ADDRESS: "disabled:", NO_AT_BRIDGE: "1" }

export class Desktop {
  readonly home = mkdtempSync(join(tmpdir(), "quoin-browser-"))
  /** What the browser has asked its proxy for, which is all that is not on loopback. The proxy passes nothing on. */
  readonly refused: string[] = []
  readonly #programs: ReturnType<typeof watch>[] = []
  readonly #env = { PATH: process.env.PATH, HOME: this.home, TMPDIR: this.home, ...NO_BUSES }
  readonly #proxy = createServer()

  async open() {
    const refuse = ({ url, socket }) => {
      this.refused.push(url)
      socket.destroy()
    }
    this.#proxy.on("request", refuse).on("connect", refuse).listen(0, "127.0.0.1")
    await once(this.#proxy, "listening")

    const screen = `${WINDOW.width}x${WINDOW.height}x24`
    // It would reset itself whenever it has no client left, and turn away one that comes just then.
    const xvfb = this.start("xvfb", ["-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", screen])
    const display = await xvfb.printed(/^(\d+)\n/m)
    this.#env.DISPLAY = `:${display}`
  }

  get proxyPort(): number {
    return this.#proxy.address().port
  }

  /** Starts the program of a Debian package. It leads a process group, so that its children can be ended with it. */
  start(name: string, args: string[], env = {}) {
    const program = watch(spawn(findProgram(name), args, { env: { ...this.#env, ...env }, detached: true }))
    this.#programs.unshift(program)
    return program
  }

  async close() {
    for (const { pid, ended } of this.#programs) {
      try {
        process.kill(-pid, "SIGTERM")
      } catch (error) {
        if (error.code !== "ESRCH") throw error
      }
      await ended
    }
    this.#proxy.close()
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 })
  }
}
