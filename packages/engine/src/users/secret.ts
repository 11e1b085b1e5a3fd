import { randomBytes } from "node:crypto"
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { messageOf, QuoinError } from "@quoin/core"

/** The secret that credentials are hashed with: `QUOIN_SECRET`, or one in the data folder. On first start it makes both. */
export function loadSecret(folder: string): string {
  const path = join(folder, "secret")
  const given = process.env.QUOIN_SECRET?.trim()
  if (given && given.length < 32) throw new QuoinError("QUOIN_SECRET must have at least 32 characters.")
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    if (given) return given
    if (!existsSync(path)) create(path)
    const secret = readFileSync(path, "utf8").trim()
    if (secret.length < 32) throw new Error("its secret is too short. Delete that file; everyone then signs in again")
    return secret
  } catch (error) {
    throw new QuoinError(`Cannot use the data folder ${folder}: ${messageOf(error)}.`, { cause: error })
  }
}

/** It holds from the next start on. */
export function replaceSecret(folder: string, secret: string): void {
  const path = join(folder, "secret")
  writeFileSync(`${path}.new`, `${secret}\n`, { mode: 0o600, flush: true })
  renameSync(`${path}.new`, path)
}

/** Links a finished file into place, so that processes which start together all read the same, whole secret. */
function create(path: string): void {
  const temporary = `${path}.${process.pid}`
  writeFileSync(temporary, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true })
  try {
    linkSync(temporary, path)
  } catch (error) {
    if (!existsSync(path)) throw error
  } finally {
    rmSync(temporary)
  }
}
