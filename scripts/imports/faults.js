// The rules on imports, applied to a workspace.
import { readdirSync } from "node:fs"
import { join, relative, sep } from "node:path"
import { manifestOf } from "../workspace.js"
import { circlesIn } from "./circles.js"
import { importsIn } from "./parse.js"

const SQL = /^(kysely|better-sqlite3|pg)$/
const HTTP = /^((@types\/)?(express|express-serve-static-core|helmet|busboy)|(node:)?(http|https|http2))$/

const isInside = (path, folder) => path.startsWith(folder + sep)

/** The folder directly below src/ that holds a file, or nothing for a file at the top. */
function topFolderOf(file, source) {
  const [first, ...rest] = relative(source, file).split(sep)
  return rest.length ? first : undefined
}

function faultOfOrder({ file, target }, source, order) {
  const from = topFolderOf(file, source)
  const to = topFolderOf(target, source)
  if (!from) return
  if (!to) return "but no folder may import a file at the top of src."
  const isAllowed = order.indexOf(to) <= order.indexOf(from)
  if (order.includes(from) && !isAllowed) return `but ${from}/ comes before ${to}/ in FOLDERS.`
}

function faultOfFileImport(imported, { root, folder, order }) {
  const source = join(folder, "src")
  if (isInside(imported.target, join(root, "schemas"))) return
  if (!isInside(imported.target, folder)) return "outside its package."
  if (order && isInside(imported.target, source)) return faultOfOrder(imported, source, order)
}

function faultOfPackageImport({ name }, { own, listed }, { LAYERS, WITH_NODE, WITHOUT_HTTP }) {
  const [, sibling] = /^@quoin\/(.+)/.exec(name) ?? []
  if (HTTP.test(name) && WITHOUT_HTTP.includes(own)) return `but ${own} must work without HTTP.`
  if (name.startsWith("node:")) return WITH_NODE.includes(own) ? undefined : `but ${own} must run without Node.`
  if (sibling && !LAYERS[own]?.includes(sibling)) return `but ${own} may not depend on ${sibling}.`
  if (SQL.test(name) && own !== "store") return "but only store writes SQL."
  if (!listed[name]) return "which its package.json does not list."
}

function* faultsOfImports(root, folder, faultOf) {
  const shown = (file, from = root) => relative(from, file).replaceAll(sep, "/")
  const imports = importsIn(folder)
  for (const imported of imports) {
    const fault = faultOf(imported)
    if (fault) yield `${shown(imported.file)} imports "${imported.specifier}", ${fault}`
  }
  for (const circle of circlesIn(imports)) {
    const files = circle.map((file) => shown(file, folder))
    yield `A circle in ${shown(folder)}: ${files.join(" → ")}`
  }
}

function* faultsOfPackage(root, own, rules) {
  const folder = join(root, "packages", own)
  const source = join(folder, "src")
  const { dependencies = {}, devDependencies = {} } = manifestOf(folder)
  const order = rules.FOLDERS[own]
  const context = { root, own, folder, order, listed: { ...dependencies, ...devDependencies } }

  if (!rules.LAYERS[own]) yield `packages/${own} is missing from LAYERS in scripts/workspace.js.`
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const isUnlisted = order && entry.isDirectory() && !order.includes(entry.name)
    if (isUnlisted) yield `packages/${own}/src/${entry.name} is missing from FOLDERS in scripts/workspace.js.`
  }
  yield* faultsOfImports(root, source, (imported) =>
    imported.target ? faultOfFileImport(imported, context) : faultOfPackageImport(imported, context, rules),
  )
  for (const [name, range] of Object.entries(dependencies)) {
    if (name.startsWith("@quoin/") || manifestOf(root).dependencies[name] === range) continue
    yield `The root package carries ${own}, so it must also depend on ${name}@${range}.`
  }
}

function faultsOfApp(root, own) {
  const folder = join(root, "apps", own)
  return faultsOfImports(root, folder, ({ name, target }) => {
    const reachesPast = target ? !isInside(target, folder) : name.startsWith("@quoin/")
    if (reachesPast) return 'but apps use only "quoin".'
  })
}

/** A misspelt name would switch its rule off. */
function faultsOfRules({ LAYERS, WITHOUT_HTTP, FOLDERS }) {
  const unknown = [...WITHOUT_HTTP, ...Object.keys(FOLDERS)].filter((name) => !LAYERS[name])
  return unknown.map((name) => `scripts/workspace.js has a rule for "${name}", which is not in LAYERS.`)
}

/** A sentence for each broken rule. `rules` has the lists that scripts/workspace.js exports. */
export const faultsIn = (root, rules) => [
  ...faultsOfRules(rules),
  ...readdirSync(join(root, "packages")).flatMap((name) => [...faultsOfPackage(root, name, rules)]),
  ...readdirSync(join(root, "apps")).flatMap((name) => [...faultsOfApp(root, name)]),
]
