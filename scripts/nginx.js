import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { ROOT } from "./workspace.js"

/** Where the set-up unpacks Debian's package. Installing it would start a web server. */
export const NGINX_FOLDER = join(ROOT, "node_modules/.cache/quoin-nginx")

export function findNginx() {
  const folders = [join(NGINX_FOLDER, "usr/sbin"), ...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
  return folders.map((folder) => join(folder, "nginx")).find(existsSync)
}
