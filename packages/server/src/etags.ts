import type { IncomingMessage } from "node:http"

/** Whether `If-None-Match` asks for a 304. `tag` has its quotes and no `W/`, since weak and strong ones count alike there. */
export function isKnown({ headers }: IncomingMessage, tag: string): boolean {
  const known = headers["if-none-match"]
  return known !== undefined && (known === "*" || known.includes(tag))
}
