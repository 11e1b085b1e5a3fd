// Checks that imports point one way, and that the manifests say what the source imports.
import { readdirSync, readFileSync } from "node:fs"
import { dirname, join, relative, resolve, sep } from "node:path"
import { filesIn, isSource, LAYERS, manifestOf, ROOT, WITH_NODE } from "./workspace.js"

const root = process.argv[2] ?? ROOT
const WITH_SQL = /^(kysely|better-sqlite3|pg)$/

function* importsIn(folder) {
  for (const file of filesIn(folder).filter(isSource)) {
    const code = readFileSync(file, "utf8").replace(/^\s*(\/\/|\/?\*).*$/gm, "")
    for (const [, specifier] of code.matchAll(
      /(?:^(?:import|export|\}) (?:.* )?from |^import |\bimport\()"([^"]+)"/gm,
    )) {
      const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]
      const target = specifier.startsWith(".") ? resolve(dirname(file), specifier) : undefined
      yield { where: `${relative(root, file)} imports "${specifier}"`, name, target }
    }
  }
}

const isInside = (path, folder) => path.startsWith(folder + sep)

function* faultsOfPackage(own) {
  const folder = join(root, "packages", own)
  const { dependencies = {}, devDependencies = {} } = manifestOf(folder)
  if (!LAYERS[own]) yield `packages/${own} is missing from LAYERS in scripts/workspace.js.`
  for (const { where, name, target } of importsIn(join(folder, "src"))) {
    const [, sibling] = /^@quoin\/(.+)/.exec(name) ?? []
    if (target) {
      if (!isInside(target, folder) && !isInside(target, join(root, "schemas"))) yield `${where}, outside its package.`
    } else if (name.startsWith("node:")) {
      if (!WITH_NODE.includes(own)) yield `${where}, but ${own} must run without Node.`
    } else if (sibling && !LAYERS[own]?.includes(sibling)) yield `${where}, but ${own} may not depend on ${sibling}.`
    else if (WITH_SQL.test(name) && own !== "store") yield `${where}, but only store writes SQL.`
    else if (!dependencies[name] && !devDependencies[name]) yield `${where}, which its package.json does not list.`
  }
  for (const [name, range] of Object.entries(dependencies)) {
    if (name.startsWith("@quoin/") || manifestOf(root).dependencies[name] === range) continue
    yield `The root package carries ${own}, so it must also depend on ${name}@${range}.`
  }
}

function* faultsOfApp(own) {
  const folder = join(root, "apps", own)
  for (const { where, name, target } of importsIn(folder)) {
    if (target ? !isInside(target, folder) : name.startsWith("@quoin/")) yield `${where}, but apps use only "quoin".`
  }
}

const faults = [
  ...readdirSync(join(root, "packages")).flatMap((name) => [...faultsOfPackage(name)]),
  ...readdirSync(join(root, "apps")).flatMap((name) => [...faultsOfApp(name)]),
]
console.log(faults.join("\n") || "Imports: all point the right way.")
process.exitCode = faults.length ? 1 : 0
