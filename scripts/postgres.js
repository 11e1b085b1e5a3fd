import { existsSync, readdirSync, realpathSync } from "node:fs"
import { delimiter, dirname, join } from "node:path"
import { ROOT } from "./workspace.js"

/** Where the set-up puts conda-forge's build, if it cannot install Debian's. */
export const CONDA_PREFIX = join(ROOT, "node_modules/.cache/quoin-postgres")
const DEBIAN = "/usr/lib/postgresql"

/** The folder with PostgreSQL's programs: the one that POSTGRES_BIN names, or the first on PATH, or an installed one. */
export function findPostgres() {
  if (process.env.POSTGRES_BIN) return process.env.POSTGRES_BIN
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : []
  const folders = [
    ...(process.env.PATH ?? "").split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, "bin")),
    join(CONDA_PREFIX, "bin"),
  ]
  const server = folders.map((folder) => join(folder, "postgres")).find(existsSync)
  return server && dirname(realpathSync(server))
}
