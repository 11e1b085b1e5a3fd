// Node takes about half a millisecond to find, read and link a module, and a start would need more than a thousand.
// So the root package has them joined into a few files. Names and lines stay readable in a stack trace.
import { readdirSync, readFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { build, transformSync } from "esbuild"
import { folderOf, manifestOf, ROOT } from "../workspace.js"

/** The packages that a server starts with. Other code reaches them only through their entries. */
export const JOINED = ["core", "images", "render", "prose", "store", "auth", "plugins", "engine", "site", "server"]

/** Libraries that come as dozens or hundreds of modules. */
export const VENDORED = ["diff", "kysely", "typebox"]

const OPTIONS = { absWorkingDir: ROOT, bundle: true, format: "esm", target: "es2023", write: false }

/** The modules that a package's own manifest exports, and those that the root's does. */
function entriesOf(name) {
  const targetsOf = (folder) => Object.values(manifestOf(folder).exports).map((target) => target.default ?? target)
  const inRoot = targetsOf(ROOT).filter((path) => path.startsWith(`./dist/${name}/`))
  const paths = [...targetsOf(folderOf(name)), ...inRoot.map((path) => path.replace(`/${name}/`, "/"))]
  return [...new Set(paths)].filter((path) => path.endsWith(".js")).map((path) => join(folderOf(name), path))
}

/** Files that are not joined, such as workers, stay where they were. Modules must still find them from the top folder. */
function keepPlaces(built) {
  const fromTop = (path) => `./${relative(built, path).replaceAll("\\", "/")}`
  return {
    name: "keep-places",
    setup(build) {
      build.onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) => {
        return { path: fromTop(join(resolveDir, path)), external: true }
      })
      build.onLoad({ filter: /\.js$/ }, ({ path }) => {
        const source = readFileSync(path, "utf8")
        if (dirname(path) === built || !source.includes("import.meta.url")) return undefined
        const { code } = transformSync(source, { define: { "import.meta.url": "ownModuleUrl" } })
        return { contents: `const ownModuleUrl = new URL("${fromTop(path)}", import.meta.url).href\n${code}` }
      })
    },
  }
}

/** A file for each entry of a built package, and chunks for what they share or import on demand. */
export async function joinPackage(name, outdir) {
  const built = join(folderOf(name), "dist")
  const { outputFiles } = await build({
    ...OPTIONS,
    entryPoints: entriesOf(name),
    outbase: built,
    outdir,
    splitting: true,
    packages: "external",
    plugins: [keepPlaces(built)],
  })
  return outputFiles
}

/** The code of a library as one module, under its licence. */
export async function joinLibrary(name) {
  const folder = join(ROOT, "node_modules", name)
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  const { outputFiles } = await build({
    ...OPTIONS,
    stdin: { contents: `export * from "${name}"`, resolveDir: ROOT },
    banner: { js: `/*! ${name} ${manifestOf(folder).version}\n\n${readFileSync(join(folder, licence), "utf8")}*/` },
  })
  return outputFiles[0].text
}
