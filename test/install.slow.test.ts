// Installs with plain npm, outside the checkout, as a user does.
import { execFile } from "node:child_process"
import { cpSync, existsSync, readdirSync, readFileSync, realpathSync } from "node:fs"
import { join, relative } from "node:path"
import { promisify } from "node:util"
import { expect, onTestFinished, test } from "vitest"
import { filesIn, manifestOf, PNPM, ROOT } from "../scripts/workspace.js"
import { scratch, write } from "./support/folders.ts"
import { node } from "./support/processes.ts"

const SLOW = { timeout: 420_000 }
const SQLITE = realpathSync(join(ROOT, "node_modules/better-sqlite3"))

/** The environment of a new shell: without what `npm test` adds, but with the machine's own settings for npm. */
const shell = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_(local_)?prefix)|QUOIN_|NODE_ENV)/.test(name),
  ),
)

async function run(cwd: string, line: string | string[], env = {}) {
  const [command, ...args] = typeof line === "string" ? line.split(" ") : line
  return (await promisify(execFile)(command, args, { cwd, env: { ...shell, ...env } })).stdout.trim()
}

/** SQLite's installer downloads a binary, or else compiles for minutes. It is offered that of the checkout. */
async function install(folder: string, ...packages: string[]) {
  const prebuilds = scratch()
  const { platform, arch, versions } = process
  const name = `better-sqlite3-v${manifestOf(SQLITE).version}-node-v${versions.modules}-${platform}-${arch}.tar.gz`
  await run(SQLITE, ["tar", "-czf", join(prebuilds, name), "build/Release/better_sqlite3.node"])
  const flags = ["--prefer-offline", "--no-audit", "--no-fund"]
  await run(folder, ["npm", "install", ...flags, ...packages], { npm_config_better_sqlite3_local_prebuilds: prebuilds })
  return folder
}

const typeCheck = async (folder: string) =>
  expect(await node([join(ROOT, "node_modules/typescript/bin/tsc")], {}, folder).ended).toMatchObject({
    code: 0,
    stdout: "",
  })

async function startSite(folder: string) {
  await run(folder, "npx quoin init")
  const dev = node(["node_modules/.bin/quoin", "dev", "--port", "0"], { QUOIN_DATA: "" }, folder)
  onTestFinished(async () => void (await dev.stop()))
  const url = await dev.printed(/Site: +(\S+)\n/)
  const home = async () => (await fetch(url)).text()
  expect(await home()).toContain("<strong>This block is yours.</strong>")
  const signedIn = await fetch(await dev.printed(/Sign in: (\S+)\n/), { method: "POST", redirect: "manual" })
  const headers = { cookie: signedIn.headers.getSetCookie()[0].split(";")[0] }
  const [, script] = /<script type="module" src="(.*?)"/.exec(await (await fetch(`${url}admin/`, { headers })).text())
  expect((await fetch(new URL(script, url), { headers })).status).toBe(200)
  expect(Number.parseInt(await run(folder, "du -sk ."), 10) * 1024).toBeLessThan(160e6)
  return { dev, home }
}

const TYPES = `
import { createRenderer, definePlugin, html, image, img, richText, Type } from "quoin"

const teaser = definePlugin({
  type: "teaser",
  schema: Type.Object({ title: Type.String(), text: richText(), image: image({ formats: { square: [["crop", [4, 4]]] } }) }),
})

createRenderer<{ language: string }>()
  .register(teaser, ({ data, context }) => html\`\${data.title.trim()}\${data.text}\${img(data.image.square)}\${context.language}\`)
  // @ts-expect-error
  .register(teaser, ({ data }) => img(data.image.wide))
  // @ts-expect-error
  .render([], { language: 1 })
`

const NODE_TEST = `
import assert from "node:assert/strict"
import { test } from "node:test"
import { renderBlock } from "quoin/testing"
import { notice } from "./plugins/notice.ts"

test("a notice", async () => assert.match(await renderBlock(notice, { title: "Hello" }), /<em>Hello/))
// @ts-expect-error
export const mistyped = () => renderBlock(notice, { titel: "Hello" })
`

function brokenLinksIn(root: string) {
  const pages = [join(root, "README.md"), ...filesIn(join(root, "docs")).filter((file) => file.endsWith(".md"))]
  return pages.flatMap((page) => {
    const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)\s#]+)/g)].map(([, link]) => link)
    return links.filter((link) => !existsSync(join(page, "..", link)))
  })
}

test("from the tarball, init and dev give a typed site that reloads when its plugin is edited", SLOW, async () => {
  const tarballs = scratch()
  const tarball = await run(ROOT, ["npm", "pack", "--silent", "--pack-destination", tarballs])
  const folder = await install(scratch(), join(tarballs, tarball))
  const { dev, home } = await startSite(folder)
  const plugin = readFileSync(join(folder, "plugins/notice.ts"), "utf8")
  write(folder, { "plugins/notice.ts": plugin.replaceAll("strong>", "em>") })
  await dev.printed(/Reloaded/)
  expect(await home()).toContain("<em>This block is yours.</em>")

  const entries = Object.keys(manifestOf(ROOT).exports).filter((entry) => !entry.includes("*"))
  const imports = entries.map((entry) => `await import("quoin${entry.slice(1)}")`).join("\n")
  expect(await node(["--input-type=module", "-e", imports], {}, folder).ended).toMatchObject({ code: 0, stderr: "" })
  await typeCheck(write(folder, { "types.ts": TYPES, "notice.test.ts": NODE_TEST }))
  expect(manifestOf(folder).type).toBe("module")
  expect(await run(folder, "node --import quoin/register --test-reporter tap notice.test.ts")).toContain("# pass 1")
  expect(brokenLinksIn(join(folder, "node_modules/quoin"))).toEqual([])
  expect(await run(tarballs, ["tar", "-tzf", tarball])).not.toMatch(/\/\.quoin|node_modules/)
})

test("from a git URL too", SLOW, async () => {
  const repository = scratch()
  for (const file of [...filesIn(ROOT), join(ROOT, ".gitignore")]) cpSync(file, join(repository, relative(ROOT, file)))
  await run(repository, "git init --quiet")
  await run(repository, "git add .")
  await run(
    repository,
    "git -c user.name=Test -c user.email=test@example.com commit --quiet --no-verify --message Test",
  )
  await startSite(await install(scratch(), `git+file://${repository}`))
})

const ALONE = {
  render: `
    import { definePlugin } from "@quoin/core"
    import { createRenderer, html } from "@quoin/render"
    const plain = definePlugin({ type: "plain", schema: { type: "object", required: ["n"], properties: { n: { type: "number" } } } })
    const renderer = createRenderer().register(plain, ({ data }) => html\`<b>\${data.n.toFixed(1)}</b>\`)
    // @ts-expect-error
    createRenderer().register(plain, ({ data }) => data.n.trim())
    console.log(String(await renderer.render([{ id: "a", type: "plain", data: { n: 1 } }], {})))`,
  editor: `
    import { ContentEditor } from "@quoin/editor"
    // @ts-expect-error
    export const misuse = (editor: ContentEditor) => editor.showBlock(1)
    console.log("showBlock" in ContentEditor.prototype, import.meta.resolve("@quoin/editor/browser/quoin-editor.js").split("/@quoin/")[1])`,
  images: `
    import { fileStorage, ImagePipeline } from "@quoin/images"
    const pipeline = new ImagePipeline(fileStorage("media"))
    const source = await pipeline.add(new TextEncoder().encode('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"/>'))
    const square = pipeline.plan(source, [["crop", [20, 20]], "webp"], [0.5, 0.5])
    // @ts-expect-error
    square.widht
    await pipeline.make([square])
    console.log(square.width, (await pipeline.read(square.name))?.toString("latin1", 8, 12))`,
}

test.each([
  ["render", ["core"], "<b>1.0</b>"],
  ["editor", ["core", "render", "prose", "fields"], "true editor/dist/browser/quoin-editor.js"],
  ["images", [], "20 WEBP"],
])(
  "packed alone, %s works with its types, and without the server's dependencies",
  SLOW,
  async (name, others, output) => {
    const folder = write(scratch(), {
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", target: "es2023", skipLibCheck: true } },
      "main.ts": ALONE[name],
    })
    const filters = [name, ...others].flatMap((one) => ["--filter", `@quoin/${one}`])
    await run(ROOT, ["npx", "--yes", "--prefer-offline", PNPM, ...filters, "pack", "--pack-destination", folder])
    const tarballs = readdirSync(folder).filter((file) => file.endsWith(".tgz"))
    await typeCheck(await install(folder, ...tarballs.map((file) => `./${file}`)))
    expect(await run(folder, "node main.js")).toBe(output)
    const unwanted = ["express", "kysely", "better-sqlite3", "pg", "nodemailer", name === "images" ? "lit" : "sharp"]
    expect(unwanted.filter((one) => existsSync(join(folder, "node_modules", one)))).toEqual([])
  },
)
