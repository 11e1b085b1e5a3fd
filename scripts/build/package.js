// The steps that fill a package's dist/, each with what it reads and what it owns.
import { cpSync } from "node:fs"
import { join, relative, sep } from "node:path"
import { filesIn, folderOf, LAYERS, ROOT, typeCheck } from "../workspace.js"
import { buildForBrowsers, buildModules } from "./bundle.js"
import { BuildError, filesIfAny } from "./step.js"

const BUNDLES = {
  editor: { entry: "standalone.js", entryNames: "quoin-editor" },
  admin: { entry: "main.js", entryNames: "admin-[hash]", list: "scripts.json" },
}

const ownFiles = (name) => filesIn(folderOf(name)).filter((file) => !file.endsWith(".test.ts"))

const distOf = (name, ...path) => join(folderOf(name), "dist", ...path)

/** The files in dist/ that stem from those in src/. */
function compiled(name, pattern) {
  const isElsewhere = (file) => ["browser", "starter"].some((folder) => file.startsWith(distOf(name, folder) + sep))
  return filesIfAny(distOf(name)).filter((file) => pattern.test(file) && !isElsewhere(file))
}

const declarationsOf = (name) => compiled(name, /\.d\.ts$/)

/** Declarations refer to those of further packages, so the indirect dependencies count too. */
const dependenciesOf = (name) => [...new Set(LAYERS[name].flatMap((other) => [other, ...dependenciesOf(other)]))]

const modules = (name) => ({
  name: `${name}: modules`,
  inputs: () => ownFiles(name),
  outputs: () => compiled(name, /\.c?js$/),
  run() {
    const source = join(folderOf(name), "src")
    const workers = filesIn(source).filter((file) => file.endsWith(".cjs"))
    for (const worker of workers) cpSync(worker, distOf(name, relative(source, worker)))
    return buildModules(folderOf(name))
  },
})

const types = (name) => ({
  name: `${name}: types`,
  inputs: () => [
    join(ROOT, "modules.d.ts"),
    ...ownFiles(name).filter((file) => !file.endsWith(".css")),
    ...dependenciesOf(name).flatMap((other) => [join(folderOf(other), "package.json"), ...declarationsOf(other)]),
  ],
  outputs: () => declarationsOf(name),
  run() {
    if (!typeCheck(folderOf(name))) throw new BuildError()
  },
})

const bundle = (name) => ({
  name: `${name}: browser bundle`,
  // The manifests say where an import leads, and what may be shaken out.
  inputs: () => [name, ...dependenciesOf(name)].map((one) => join(folderOf(one), "package.json")),
  outputs: () => filesIfAny(distOf(name, "browser")),
  run: () => buildForBrowsers(folderOf(name), BUNDLES[name]),
})

const elements = {
  name: "editor: elements manifest",
  inputs: () => ["fields", "editor"].flatMap(ownFiles).filter((file) => /\.[jt]s$/.test(file)),
  outputs: () => filesIfAny(distOf("editor")).filter((file) => file.endsWith("custom-elements.json")),
  async run() {
    // Loading the analyzer takes longer than a whole build that has nothing to do.
    const { describeElements } = await import("../../packages/editor/describe-elements.js")
    describeElements()
  },
}

const STARTER = join(ROOT, "apps/starter")

const starter = {
  name: "cli: starter",
  // `quoin init` writes the manifests itself.
  inputs: () => filesIn(STARTER).filter((file) => !file.endsWith(".json")),
  outputs: () => filesIfAny(distOf("cli", "starter")),
  run() {
    for (const file of starter.inputs()) cpSync(file, distOf("cli", "starter", relative(STARTER, file)))
  },
}

/** @returns {Generator<import("./step.js").Step>} */
export function* stepsOf(name) {
  yield modules(name)
  yield types(name)
  if (BUNDLES[name]) yield bundle(name)
  if (name === "editor") yield elements
  if (name === "cli") yield starter
}
