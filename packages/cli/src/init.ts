import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { fileURLToPath } from "node:url"
import { QuoinError } from "@quoin/core"
import { DOCKER_FILES, dockerAdvice } from "./docker.ts"
import { configIn } from "./jsx.ts"
import { openSite } from "./load.ts"
import { manifestFor } from "./manifest.ts"

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`

const OTHER_FILES = {
  ".gitignore": "node_modules\n.quoin\n",
  ...DOCKER_FILES,
  "tsconfig.json": json({
    compilerOptions: {
      strict: true,
      target: "es2023",
      module: "preserve",
      jsx: "react-jsx",
      jsxImportSource: "quoin",
      allowImportingTsExtensions: true,
      noEmit: true,
      skipLibCheck: true,
    },
  }),
}

const WELCOME = [
  { type: "text", data: { text: '<p>This page is made of blocks. Change it in <a href="/admin/">the admin</a>.</p>' } },
  { type: "notice", data: { title: "This block is yours.", message: "It comes from plugins/notice.ts." } },
]

/** Writes a small site with a home page and an admin. A file that is there already stays as it is, but for package.json. */
export async function init(folder: string, email: string): Promise<string> {
  const config = join(folder, configIn(folder))
  if (existsSync(config)) throw new QuoinError(`${config} exists already, so nothing has been written.`)
  const starter = fileURLToPath(new URL("starter", import.meta.url))
  const sources = readdirSync(starter, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(starter, name)).isFile())
    .map((name) => [name, readFileSync(join(starter, name), "utf8")] as const)
  const clash = sources.find(([name]) => name.endsWith(".ts") && existsSync(join(folder, name)))
  if (clash)
    throw new QuoinError(`${join(folder, clash[0])} exists already, so nothing has been written. Name another folder.`)
  const { text: manifestText, manifest, advice } = manifestFor(folder)
  for (const [name, text] of [...sources, ...Object.entries(OTHER_FILES)]) {
    const path = join(folder, name)
    const isThere = existsSync(path)
    console.error(`${isThere ? "Kept " : "Wrote"} ${path}`)
    mkdirSync(dirname(path), { recursive: true })
    if (!isThere) writeFileSync(path, text, { flag: "wx" })
  }
  const manifestPath = join(folder, "package.json")
  console.error(`${existsSync(manifestPath) ? "Added to" : "Wrote"} ${manifestPath}`)
  writeFileSync(manifestPath, manifestText)
  for (const line of [advice, dockerAdvice(folder, manifest.dependencies?.quoin)]) if (line) console.error(line)

  const quoin = await openSite(config, { background: false })
  try {
    if (!(await quoin.users.list()).length) await quoin.users.add(email, "admin")
    if (!(await quoin.pages.list()).items.length) {
      const home = await quoin.pages.create({
        title: "Home",
        staticPath: "/",
        menu: "main",
        content: { main: WELCOME },
      })
      await quoin.pages.publish(home.id)
    }
  } finally {
    await quoin.close()
  }
  const way = relative(".", folder)
  return `The site is ready. Start it with: ${way && `cd ${way} && `}npx quoin dev`
}
