// The steps that fill the root package's dist/ from those of the packages.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { transformSync } from "esbuild"
import { folderOf, LAYERS, ROOT } from "../workspace.js"
import { filesIfAny } from "./step.js"

const DIST = join(ROOT, "dist")
const ENTRY = join(ROOT, "src/index.ts")
const ENTRY_FILES = ["index.d.ts", "index.js"]

/** An installed root package has no `@quoin/*` beside it, so its packages import each other by relative path. */
function withRelativeImports(code, file) {
  return code.replace(/(from |import |import\()"@quoin\/(\w+)(?:\/(\w+))?"/g, (_, before, name, module = "index") => {
    const path = relative(dirname(file), join(DIST, name, module)).replaceAll("\\", "/")
    return `${before}"./${path}.js"`
  })
}

function write(file, content) {
  const isCode = /\.[jt]s$/.test(file)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, isCode ? withRelativeImports(String(content), file) : content)
}

function copyOf(name) {
  const built = join(folderOf(name), "dist")
  return {
    name: `${name}: copy`,
    quiet: true,
    inputs: () => filesIfAny(built),
    outputs: () => filesIfAny(join(DIST, name)),
    run() {
      for (const file of filesIfAny(built)) write(join(DIST, name, relative(built, file)), readFileSync(file))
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

export const gatheringSteps = () => [...Object.keys(LAYERS).map(copyOf), entry]

/** Deletes what no step owns, such as the copy of a package that is gone. */
export function removeStrays() {
  if (!existsSync(DIST)) return
  const strays = readdirSync(DIST).filter((name) => !LAYERS[name] && !ENTRY_FILES.includes(name))
  for (const name of strays) rmSync(join(DIST, name), { recursive: true })
}
