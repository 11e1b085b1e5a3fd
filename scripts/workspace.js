import { spawnSync } from "node:child_process"
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const ROOT = fileURLToPath(new URL("..", import.meta.url))

export const PNPM = "pnpm@10.34.9"

/** The packages, each after all that it may import. */
export const LAYERS = {
  core: [],
  client: [],
  images: [],
  render: ["core"],
  prose: ["core", "render"],
  fields: ["core", "prose", "images"],
  editor: ["core", "fields"],
  store: ["core"],
  auth: ["core", "render"],
  plugins: ["core", "render", "prose", "images"],
  admin: ["core", "prose", "fields", "editor"],
  engine: ["core", "render", "prose", "images", "store", "auth"],
  importers: ["core", "render", "prose", "images", "store", "engine"],
  site: ["core", "render", "prose", "images", "store", "auth", "engine", "importers"],
  server: ["core", "render", "images", "store", "auth", "admin", "engine", "importers", "site"],
  forms: ["core", "render", "server"],
  testing: ["core", "render", "images", "auth", "server"],
  cli: ["core", "render", "prose", "fields", "server"],
}

/** The packages that may import Node's own modules. */
export const WITH_NODE = ["images", "store", "auth", "engine", "importers", "site", "server", "testing", "cli"]

/** The packages that import no HTTP library, not even its types. */
export const WITHOUT_HTTP = ["images", "store", "engine", "importers"]

/**
 * For a package named here, the folders of its src/, each after all that it may import. Files at the top of src/ may
 * import any folder, and no folder may import them.
 *
 * @type {Record<string, string[]>}
 */
export const FOLDERS = {
  engine: [
    "model",
    "operations",
    "documents",
    "pages",
    "collections",
    "media",
    "users",
    "consequences",
    "inbox",
    "reviews",
    "comments",
    "editing",
    "delivery",
    "headless",
    "search",
    "releases",
    "overview",
    "upkeep",
  ],
}

export const folderOf = (name) => join(ROOT, "packages", name)

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))

/** Every file below a folder, leaving out what is installed or built. */
export function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (["node_modules", "dist"].includes(entry.name) || entry.name.startsWith(".")) return []
    return entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)
  })
}

export const isSource = (file) => /(?<!\.test|\.spec|\.d)\.ts$/.test(file)

/** Runs the TypeScript compiler on a project, and tells whether it passed. */
export function typeCheck(folder, ...flags) {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc")
  return spawnSync(process.execPath, [tsc, "-p", folder, ...flags], { stdio: [0, 2, 2] }).status === 0
}
