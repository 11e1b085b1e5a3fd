import { webcrypto } from "node:crypto"

/** Off the main thread, unlike `createHash`. */
export async function hashOf(bytes: Uint8Array): Promise<string> {
  return Buffer.from(await webcrypto.subtle.digest("SHA-256", bytes)).toString("hex")
}
