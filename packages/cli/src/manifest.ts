import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { messageOf, QuoinError } from "@quoin/core"

interface Manifest {
  readonly type?: string
  readonly scripts?: { readonly [name: string]: string }
  readonly dependencies?: { readonly [name: string]: string }
}

const SCRIPTS = { dev: "quoin dev", start: "quoin serve" }
/** These hold no code that Node runs as the project's own. */
const PASSED_OVER = /^(\.|(node_modules|static|public)$)/

/** The package.json that `quoin init` leaves: the project's own, with what a site needs added. */
export function manifestFor(folder: string): { text: string; manifest: Manifest; advice: string | undefined } {
  const path = join(folder, "package.json")
  const before = existsSync(path) ? readFileSync(path, "utf8").replace(/^\uFEFF/, "") : '{\n  "private": true\n}\n'
  const given = parse(before, path)
  const obstacle = given.type === "module" ? undefined : (compiledToCommonJs(folder) ?? commonJsIn(folder))
  const missing = Object.entries(SCRIPTS).filter(([name]) => !given.scripts?.[name])
  const scripts = { ...given.scripts, ...Object.fromEntries(missing) }
  const manifest = { ...given, ...(!obstacle && { type: "module" }), scripts }
  const indent = /^[ \t]+/m.exec(before)?.[0] ?? 2
  const isSame = manifest.type === given.type && !missing.length
  return {
    text: isSame ? before : `${JSON.stringify(manifest, null, indent)}\n`,
    manifest,
    advice:
      obstacle &&
      `${path} does not get "type": "module", since ${obstacle} relies on CommonJS. Quoin's commands work either way.`,
  }
}

function parse(text: string, path: string): Manifest {
  try {
    return { ...JSON.parse(text) }
  } catch (error) {
    throw new QuoinError(`${path} is not valid JSON, so nothing has been written: ${messageOf(error)}`)
  }
}

/** With these settings, TypeScript writes CommonJS, or whatever the package's type says. */
function compiledToCommonJs(folder: string): string | undefined {
  const path = join(folder, "tsconfig.json")
  return existsSync(path) && /"module": ?"(commonjs|node)/i.test(readFileSync(path, "utf8")) ? path : undefined
}

/** The first file that would stop working as an ES module. */
function commonJsIn(folder: string): string | undefined {
  for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    const path = join(folder, entry.name)
    if (entry.isFile() && path.endsWith(".js") && isCommonJs(readFileSync(path, "utf8"))) return path
    const isOwnFolder = entry.isDirectory() && !PASSED_OVER.test(entry.name) && !existsSync(join(path, "package.json"))
    const below = isOwnFolder && commonJsIn(path)
    if (below) return below
  }
  return undefined
}

function isCommonJs(code: string): boolean {
  const isModule = /^(import|export)[ {*"']/m.test(code)
  return !isModule && /\b(require\(|module\.exports|exports\.|__dirname|__filename)/.test(code)
}
