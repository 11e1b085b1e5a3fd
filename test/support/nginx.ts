import { spawn } from "node:child_process"
import { once } from "node:events"
import { readFileSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { join } from "node:path"
import { expect, onTestFinished } from "vitest"
import { findNginx } from "../../scripts/nginx.js"
import { ROOT } from "../../scripts/workspace.js"
import { scratch } from "./folders.ts"
import { watch } from "./processes.ts"

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

/** Starts nginx with the manual's `location`, in front of a port of loopback. Gives its origin. */
export async function nginxBefore(target: number): Promise<string> {
  const [, location] = /```nginx\n([^`]*)```/.exec(readFileSync(join(ROOT, "docs/deployment.md"), "utf8"))
  const port = await freePort()
  const folder = scratch()
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`)
  const config = `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
    http {
      access_log off; gzip on; gzip_types *; gzip_proxied any; ${temporary.join(" ")}
      server { listen 127.0.0.1:${port}; ${location.replace(":3000", `:${target}`)} }
    }`
  writeFileSync(join(folder, "nginx.conf"), config)
  const nginx = watch(spawn(findNginx(), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]))
  onTestFinished(async () => void (await nginx.stop("SIGKILL")))
  const origin = `http://127.0.0.1:${port}`
  await expect.poll(async () => (await fetch(`${origin}/healthz`)).status).toBe(200)
  return origin
}
