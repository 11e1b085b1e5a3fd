// Installs and bundles BlockNote, and serves the benchmark pages in it, compressed as the admin is.
import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { existsSync } from "node:fs"
import { createServer } from "node:http"
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { quadrants } from "../../test/support/pictures.ts"
import { kindOf, paragraphsOf } from "../pages.ts"

const folder = fileURLToPath(new URL(".", import.meta.url))

/** The same words and pictures. Each paragraph is a block, and a section is a heading with blocks under it. */
function blocksOf(count: number) {
  const top = []
  let list = top
  for (let n = 0; n < count; n++) {
    const kind = kindOf(n)
    if (kind === "text") list.push(...paragraphsOf(n).map(paragraph))
    if (kind === "image") list.push({ type: "image", props: { url: "/picture.jpg", caption: `Picture ${n}` } })
    if (kind === "close") list = top
    if (kind === "accordion") {
      list = []
      top.push({ type: "heading", props: { level: 3 }, content: `Section ${n}`, children: list })
    }
  }
  return top
}

function paragraph({ start, bold, href, rest }) {
  const first = href ? { type: "link", href, content: start } : { type: "text", text: start, styles: { bold } }
  return { type: "paragraph", content: [first, { type: "text", text: rest, styles: {} }] }
}

const pageOf = (count: number) => `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/page.css">
<script type="module" src="/page.js"></script>
<div id="app" style="max-width: 1000px; margin: auto"></div>
<script type="application/json" id="blocks">${JSON.stringify(blocksOf(count))}</script>`

export async function startBlockNote(sizes: number[]) {
  if (!existsSync(`${folder}node_modules`)) execFileSync("npm", ["ci"], { cwd: folder, stdio: ["ignore", 2, 2] })
  const { outputFiles } = await build({
    entryPoints: [`${folder}page.js`],
    outdir: "/",
    write: false,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    conditions: ["style"],
    define: { "process.env.NODE_ENV": '"production"' },
  })
  const files = new Map([
    ...outputFiles.map(({ path, contents }) => [path, gzipSync(contents)]),
    ...sizes.map((count) => [`/${count}.html`, gzipSync(pageOf(count))]),
    ["/picture.jpg", gzipSync(await quadrants(800, 500).jpeg().toBuffer())],
  ])
  const types = { html: "text/html", js: "text/javascript", css: "text/css", jpg: "image/jpeg" }
  const server = createServer(({ url }, response) => {
    const headers = { "content-type": types[url.split(".").at(-1)], "content-encoding": "gzip" }
    if (files.has(url)) response.writeHead(200, headers).end(files.get(url))
    else response.writeHead(404).end()
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return {
    urlOf: (count: number) => `http://127.0.0.1:${server.address().port}/${count}.html`,
    stop: () => server.close(),
  }
}
