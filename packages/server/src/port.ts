import { once } from "node:events"
import type { AddressInfo, Server } from "node:net"
import { messageOf, QuoinError } from "@quoin/core"

export interface ListenOptions {
  /** `PORT`, or else 3000, unless given. 0 takes any free port. */
  readonly port?: number | string
  /** 127.0.0.1 unless given. */
  readonly host?: string
  /**
   * The origin of a proxy in front, for links to a site without a `url`.
   * @ignore
   */
  readonly reachedAt?: string
}

/** Has a server listen, and resolves to its local origin. */
export async function takePort(
  server: Server,
  { port = process.env.PORT || 3000, host = "127.0.0.1" }: ListenOptions,
): Promise<string> {
  if (!/^\s*\d+\s*$/.test(String(port)) || Number(port) > 65_535) {
    throw new QuoinError(`"${port}" is not a port. Use a number from 0 to 65535.`)
  }
  server.listen(Number(port), host)
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    const cause =
      error.code === "EADDRINUSE"
        ? `Port ${port} on ${host} is already in use. Stop the program that has it, or choose another with PORT or --port.`
        : `Cannot listen on port ${port} of ${host}: ${messageOf(error)}.`
    throw new QuoinError(cause, { cause: error })
  })
  const name = ["0.0.0.0", "::"].includes(host) ? "127.0.0.1" : host.includes(":") ? `[${host}]` : host
  return `http://${name}:${(server.address() as AddressInfo).port}`
}
