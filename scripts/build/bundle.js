// A package's modules, which esbuild writes, and the bundles for browsers. Both return the files that they have read.
import { readFileSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join, resolve } from "node:path"
import { build, transformSync } from "esbuild"
import { rolldown } from "rolldown"
import { filesIn, isSource, manifestOf, ROOT } from "../workspace.js"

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
    build.onResolve({ filter: /^\..*\.(ts|cjs)$/ }, ({ path, kind }) =>
      kind === "entry-point" ? undefined : { path: path.replace(/ts$/, "js"), external: true },
    ),
}

/** The lock file stands for what is installed. */
const ownFiles = (files) => files.filter((file) => !/node_modules|^\0/.test(file)).map((file) => resolve(ROOT, file))

/** One module per source file. Schemas, styles and whatever is not a runtime dependency are written into it. */
export async function buildModules(folder) {
  const dependencies = Object.keys(manifestOf(folder).dependencies ?? {})
  const { metafile } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    metafile: true,
    format: "esm",
    target: "es2023",
    entryPoints: filesIn(join(folder, "src")).filter(isSource),
    outbase: join(folder, "src"),
    outdir: join(folder, "dist"),
    external: [...dependencies, "node:*"],
    plugins: [keepImports, cssAsText],
  })
  return ownFiles(Object.keys(metafile.inputs))
}

/** Each of Lit's modules starts with the same notice. Once in a file is enough. */
const noticesOnce = {
  name: "notices-once",
  renderChunk(code) {
    const seen = new Set()
    return code.replace(/\/\*\*\n\s*\* @license[^/]*\//g, (notice) =>
      seen.has(notice) ? "" : seen.add(notice) && notice,
    )
  },
}

/** Larger chunks, such as all icons or Ajv, are needed by few sites. */
const MOST_PREFETCHED = 100_000

/**
 * A minified bundle that a browser loads as it is. The file `list` names the files that load at once, and those that are
 * worth fetching later. This takes rolldown, since esbuild cuts the entry in pieces wherever a later chunk shares its code.
 */
export async function buildForBrowsers(folder, { entry, entryNames, list }) {
  const dir = join(folder, "dist/browser")
  const bundle = await rolldown({
    cwd: ROOT,
    input: join(folder, "dist", entry),
    transform: { target: "es2023" },
    plugins: [noticesOnce],
  })
  const { output } = await bundle.write({
    dir,
    entryFileNames: `${entryNames}.js`,
    chunkFileNames: "chunk-[hash].js",
    minify: true,
    // Chromium then compiles the entry while it arrives, and not each function at its first call.
    postBanner: ({ isEntry }) => (isEntry ? "//# allFunctionsCalledOnLoad" : ""),
    comments: { legal: true, annotation: false, jsdoc: false },
  })
  const files = await bundle.watchFiles
  await bundle.close()
  if (list) {
    const main = output.find((chunk) => chunk.isEntry)
    const first = [main.fileName, ...main.imports]
    const rest = output.filter(({ fileName, code }) => !first.includes(fileName) && code.length < MOST_PREFETCHED)
    writeFileSync(join(dir, list), JSON.stringify({ first, later: rest.map((chunk) => chunk.fileName) }))
  }
  return ownFiles(files)
}
