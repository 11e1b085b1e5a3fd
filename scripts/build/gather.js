// The steps that fill the root package's dist/ from those of the packages.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { transformSync } from "esbuild"
import { folderOf, LAYERS, ROOT } from "../workspace.js"
import { JOINED, joinLibrary, joinPackage, VENDORED } from "./join.js"
import { filesIfAny } from "./step.js"

const DIST = join(ROOT, "dist")
const VENDOR = join(DIST, "vendor")
const ENTRY = join(ROOT, "src/index.ts")
const ENTRY_FILES = ["index.d.ts", "index.js"]

/** An installed root package has no `@quoin/*` beside it, so its packages import each other by relative path. */
function withRelativeImports(code, file) {
  return code.replace(/(from |import |import\()"@quoin\/(\w+)(?:\/(\w+))?"/g, (_, before, name, module = "index") => {
    const path = relative(dirname(file), join(DIST, name, module)).replaceAll("\\", "/")
    return `${before}"./${path}.js"`
  })
}

/** Types still come from the library itself. */
function withVendoredImports(code, file) {
  const folder = relative(dirname(file), VENDOR).replaceAll("\\", "/")
  return code.replace(new RegExp(`from "(${VENDORED.join("|")})"`, "g"), `from "./${folder}/$1.js"`)
}

function write(file, content) {
  const isCode = /\.[jt]s$/.test(file)
  if (file.endsWith(".js")) content = withVendoredImports(String(content), file)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, isCode ? withRelativeImports(String(content), file) : content)
}

function copyOf(name) {
  const built = join(folderOf(name), "dist")
  return {
    name: `${name}: copy`,
    quiet: true,
    inputs: () => [...filesIfAny(built), join(ROOT, "package.json"), join(folderOf(name), "package.json")],
    outputs: () => filesIfAny(join(DIST, name)),
    async run() {
      const isJoined = JOINED.includes(name) && existsSync(built)
      const copied = filesIfAny(built).filter((file) => !isJoined || !file.endsWith(".js"))
      for (const file of copied) write(join(DIST, name, relative(built, file)), readFileSync(file))
      if (isJoined) for (const { path, text } of await joinPackage(name, join(DIST, name))) write(path, text)
    },
  }
}

const entry = {
  name: "quoin: entry",
  inputs: () => [ENTRY],
  outputs: () => ENTRY_FILES.map((file) => join(DIST, file)),
  run() {
    // It only re-exports, so it is its own declaration file.
    const source = readFileSync(ENTRY, "utf8")
    const { code } = transformSync(source, { loader: "ts", sourcefile: "src/index.ts", logLevel: "error" })
    write(join(DIST, "index.d.ts"), source)
    write(join(DIST, "index.js"), code)
  },
}

const vendor = {
  name: "quoin: libraries",
  quiet: true,
  inputs: () => [],
  outputs: () => filesIfAny(VENDOR),
  async run() {
    for (const name of VENDORED) write(join(VENDOR, `${name}.js`), await joinLibrary(name))
  },
}

export const gatheringSteps = () => [...Object.keys(LAYERS).map(copyOf), vendor, entry]

/** Deletes what no step owns, such as the copy of a package that is gone. */
export function removeStrays() {
  if (!existsSync(DIST)) return
  const strays = readdirSync(DIST).filter((name) => !LAYERS[name] && name !== "vendor" && !ENTRY_FILES.includes(name))
  for (const name of strays) rmSync(join(DIST, name), { recursive: true })
}
