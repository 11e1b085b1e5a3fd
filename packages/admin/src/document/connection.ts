import { t } from "@quoin/fields/kit"

/** Says that the server cannot be reached, if that is so. Ask first: a browser never loads a module that it once failed to get. */
export async function unreachable(): Promise<string> {
  const response = await fetch(import.meta.url, { method: "HEAD", cache: "no-store" }).catch(() => undefined)
  return response && response.status < 500 ? "" : t`The server cannot be reached. Check your connection.`
}
