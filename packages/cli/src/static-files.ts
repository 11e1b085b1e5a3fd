// The site's own files in a static build.
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs"
import { basename, extname, join, relative, resolve, sep } from "node:path"
import { fileURLToPath } from "node:url"
import type { SiteConfig } from "@quoin/server"

const pathOf = (folder: string | URL) => (folder instanceof URL ? fileURLToPath(folder) : resolve(folder))

/** Copies what the server would serve of the static folder and the root folder. */
export function copyFolders({ staticFolder, rootFolder }: SiteConfig, target: string): void {
  if (rootFolder) copy(pathOf(rootFolder), target, ".well-known")
  if (staticFolder) copy(pathOf(staticFolder), join(target, "static"))
}

function copy(folder: string, target: string, shown?: string): void {
  const filter = (path: string) => !basename(path).startsWith(".") || ["", shown].includes(relative(folder, path))
  cpSync(folder, target, { recursive: true, dereference: true, filter })
}

/** The addresses of the root folder's files whose names tell a host no type. */
export function filesWithoutType({ rootFolder }: SiteConfig): string[] {
  if (!rootFolder) return []
  const folder = pathOf(rootFolder)
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter(
      (name) => !extname(name) && !["_headers", "_redirects"].includes(name) && statSync(join(folder, name)).isFile(),
    )
    .map((name) => name.split(sep).map(encodeURIComponent).join("/"))
}

/** The names with a hash in a page, a style sheet or a script, wherever they stand. Quoin writes none of these signs in them. */
export function hashedNamesIn(text: string): string[] {
  return text.split(/[\s"'`()<>,;&?#=\\]/).filter((word) => /\.[\da-f]{12}(\.\w+)?$/.test(word))
}

/** Adds to one of the files that Netlify and Cloudflare Pages read. Rules from the root folder come first. */
export function addRules(file: string, rules: string): void {
  if (!rules) return
  const isMidLine = existsSync(file) && !readFileSync(file, "utf8").endsWith("\n")
  appendFileSync(file, isMidLine ? `\n${rules}` : rules)
}

/** Cloudflare refuses a `_headers` with more, or skips the rest. */
const MOST_HEADER_RULES = 100

/** Lets browsers keep files, as many as `_headers` has room for. `kept` has each path's `Cache-Control`. Gives the number left out. */
export function addCachingRules(file: string, kept: ReadonlyMap<string, string>): number {
  const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n") : []
  const taken = lines.filter((line) => /^(\/|https?:\/\/)/.test(line.trim())).length
  // A page has to wait while the browser asks whether one of these has changed.
  const isUrgent = (path: string) => /\.(css|m?js|woff2?)$/i.test(path)
  const paths = [...kept.keys()].sort((a, b) => Number(isUrgent(b)) - Number(isUrgent(a)))
  const fitting = paths.slice(0, Math.max(0, MOST_HEADER_RULES - taken))
  addRules(file, fitting.map((path) => `${path}\n  Cache-Control: ${kept.get(path)}\n`).join(""))
  return paths.length - fitting.length
}
