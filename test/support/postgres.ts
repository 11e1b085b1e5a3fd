// Starts a PostgreSQL server of the tests' own, from the first test that needs it to the end of the run.
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { chownSync, mkdtempSync, rmSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { findPostgres } from "../../scripts/postgres.js"

export async function startPostgres() {
  const programs = findPostgres()
  if (!programs) throw new Error("PostgreSQL is not installed. Run: node scripts/setup.js --postgres")
  const folder = mkdtempSync(join(tmpdir(), "quoin-postgres-"))
  // PostgreSQL refuses to run as root. It runs as "nobody" then.
  const user = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined
  if (user) chownSync(folder, user.uid, user.gid)
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: "C" } }
  const data = join(folder, "data")
  // A language's collation, as most servers have, under which text would sort otherwise than in SQLite.
  const flags = [
    "--auth=trust",
    "--username=quoin",
    "--encoding=UTF8",
    "--locale-provider=icu",
    "--icu-locale=en-US",
    "--no-sync",
  ]
  execFileSync(join(programs, "initdb"), [data, ...flags], { ...options, stdio: "pipe" })

  const probe = createServer().listen(0, "127.0.0.1")
  await once(probe, "listening")
  const { port } = probe.address()
  await once(probe.close(), "close")
  const settings = ["listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off", "max_connections=200"]
  const server = spawn(
    join(programs, "postgres"),
    ["-D", data, "-p", port, ...settings.flatMap((one) => ["-c", one])],
    options,
  )
  const ended = once(server, "exit")
  await new Promise((resolve, reject) => {
    let log = ""
    server.stderr.on("data", (chunk) => {
      log = (log + chunk).slice(-2000)
      if (log.includes("ready to accept connections")) resolve(null)
    })
    ended.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)))
  })
  return {
    url: `postgres://quoin@127.0.0.1:${port}/postgres`,
    async stop() {
      server.kill("SIGQUIT")
      await ended
      rmSync(folder, { recursive: true, force: true })
    },
  }
}

/**
 * Most files need no PostgreSQL, and only a running test knows whether it does. So the workers get a port to ask at, and
 * the first question starts the server.
 */
export default async function setup(project) {
  let started: ReturnType<typeof startPostgres> | undefined
  const starter = createServer(async (socket) => {
    // A worker may be gone before the answer is there.
    socket.on("error", () => {})
    started ??= startPostgres()
    const answer = await started.catch((error) => ({ error: error.message }))
    socket.end(JSON.stringify(answer))
  })
  await once(starter.listen(0, "127.0.0.1"), "listening")
  project.provide("postgresStarter", starter.address().port)
  return async () => {
    starter.close()
    const server = await started?.catch(() => undefined)
    await server?.stop()
  }
}
