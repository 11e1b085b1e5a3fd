// What esbuild does: a package's modules, and the bundles for browsers. Both return the files that they have read.
import { readFileSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { basename, join } from "node:path"
import { build, transformSync } from "esbuild"
import { filesIn, isSource, manifestOf, ROOT } from "../workspace.js"

const SHARED = { absWorkingDir: ROOT, bundle: true, metafile: true, format: "esm", target: "es2023" }

/** Styles get the prefixes that these browsers need. */
const CSS = { loader: "css", minify: true, target: ["chrome120", "firefox121", "safari17.2"] }

const cssAsText = {
  name: "css-as-text",
  setup(build) {
    build.onResolve({ filter: /\.css$/ }, ({ path, importer }) => ({ path: createRequire(importer).resolve(path) }))
    build.onLoad({ filter: /\.css$/ }, ({ path }) => ({
      contents: transformSync(readFileSync(path, "utf8"), CSS).code,
      loader: "text",
    }))
  },
}

const keepImports = {
  name: "keep-imports",
  setup: (build) =>
    build.onResolve({ filter: /^\..*\.ts$/ }, ({ path, kind }) =>
      kind === "entry-point" ? undefined : { path: path.replace(/ts$/, "js"), external: true },
    ),
}

/** The lock file stands for what is installed. */
const filesRead = (metafile) =>
  Object.keys(metafile.inputs)
    .filter((file) => !file.includes("node_modules/"))
    .map((file) => join(ROOT, file))

/** One module per source file. Schemas, styles and whatever is not a runtime dependency are written into it. */
export async function buildModules(folder) {
  const dependencies = Object.keys(manifestOf(folder).dependencies ?? {})
  const { metafile } = await build({
    ...SHARED,
    entryPoints: filesIn(join(folder, "src")).filter(isSource),
    outbase: join(folder, "src"),
    outdir: join(folder, "dist"),
    external: [...dependencies, "node:*"],
    plugins: [keepImports, cssAsText],
  })
  return filesRead(metafile)
}

/** A minified bundle that a browser loads as it is. The file `list` gets the names of the files that load at once. */
export async function buildForBrowsers(folder, { entry, entryNames, list }) {
  const outdir = join(folder, "dist/browser")
  const { metafile } = await build({
    ...SHARED,
    entryPoints: [join(folder, "dist", entry)],
    outdir,
    entryNames,
    chunkNames: "chunk-[hash]",
    splitting: true,
    minify: true,
  })
  if (list) {
    const [path, { imports }] = Object.entries(metafile.outputs).find(([, file]) => file.entryPoint?.endsWith(entry))
    const chunks = imports.filter(({ kind }) => kind === "import-statement").map((chunk) => chunk.path)
    writeFileSync(join(outdir, list), JSON.stringify([path, ...chunks].map((file) => basename(file))))
  }
  return filesRead(metafile)
}
