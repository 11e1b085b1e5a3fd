import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { ROOT } from "../scripts/workspace.js"
import { scratch, write } from "./support/folders.ts"
import { quadrants } from "./support/pictures.ts"
import { DEMO_CONFIG, DEMO_START, JITI, node, QUOIN } from "./support/processes.ts"
import { fileOf } from "./support/wordpress.ts"

const SITE = /Site: +(\S+)\n/

function running(...args: Parameters<typeof node>) {
  const process = node(...args)
  onTestFinished(async () => void (await process.stop()))
  return process
}

/** A site in a folder from which "quoin" can be imported. */
function project(config: string) {
  const folder = scratch(join(ROOT, "apps/demo"))
  writeFileSync(join(folder, "quoin.config.ts"), `import { definePlugin, defineSite, html } from "quoin"\n${config}`)
  return folder
}

const site = (plugins = "[]", more = "") =>
  `export default defineSite({ plugins: ${plugins}, pageTypes: [{ key: "a", regions: [], template: () => html\`\` }], ${more} })`

test("commands work beside a running server, and a confirmed save outlives a kill", async () => {
  const env = { QUOIN_DATA: scratch() }
  const quoin = (...args: string[]) => node([QUOIN, ...args, "--config", DEMO_CONFIG], env).ended
  const serve = () => running([QUOIN, "serve", "--config", DEMO_CONFIG, "--port", "0"], env)
  const server = serve()
  const url = await server.printed(SITE)
  expect((await fetch(`${url}healthz`)).status).toBe(200)

  expect(await quoin("user", "add", "Me@Example.com", "--role", "admin")).toMatchObject({ code: 0, stderr: "" })
  const link = (await quoin("user", "link", "me@example.com")).stdout
  expect(link).toMatch(new RegExp(`^${url}admin/sign-in/\\w+\n$`))
  expect((await fetch(link)).status).toBe(200)
  const token = (await quoin("token", "create", "me@example.com")).stdout.trim()
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" }
  const saved = await (
    await fetch(`${url}admin/api/pages`, { method: "POST", headers, body: '{"title":"Kept"}' })
  ).json()
  await server.stop("SIGKILL")

  const again = serve()
  expect(await (await fetch(`${await again.printed(SITE)}admin/api/pages/${saved.id}`, { headers })).json()).toEqual(
    saved,
  )
  expect((await again.stop()).code).toBe(0)
})

test("the demo seeds itself once, keeps its data, and names a busy port", async () => {
  const env = { QUOIN_DATA: scratch(), PORT: "0" }
  const first = running(DEMO_START, env)
  const url = await first.printed(SITE)
  const home = await (await fetch(url)).text()
  expect(home).toContain("<main><p>The hut stands")

  const busy = await node(DEMO_START, { ...env, PORT: new URL(url).port }).ended
  expect(busy).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Port \d+ on 127.0.0.1 is already in use\..*\n$/),
  })
  await first.stop()

  const second = running(DEMO_START, env)
  expect(await (await fetch(await second.printed(SITE))).text()).toBe(home)
  expect((await fetch(await second.printed(/Sign in: (\S+)\n/))).status).toBe(200)
  expect((await second.stop()).stderr).toBe("")
})

test("a user can be given the role of an extension, and a mistaken one adds nobody", async () => {
  const roles = '{ reviewer: { permissions: ["pages.read"] } }'
  const folder = project(site("[]", `extensions: [{ name: "review", provides: { roles: ${roles} } }]`))
  const add = (role: string) => node([QUOIN, "user", "add", "a@example.com", "--role", role], {}, folder).ended
  expect(await add("reveiwer")).toMatchObject({
    code: 1,
    stderr: "There is no role “reveiwer”. Choose from: author, editor, admin, reviewer.\n",
  })
  expect(await add("reviewer")).toMatchObject({ code: 0, stdout: "Added a@example.com with the role reviewer.\n" })
})

test.each([
  ["a missing file", site(), ["serve", "--config", "other.ts"], "There is no configuration at"],
  ["a syntax error", "export default {{", ["serve"], "quoin.config.ts:2"],
  ["code that throws", 'throw new Error("Oops")', ["serve"], "Cannot load quoin.config.ts: Oops (quoin.config.ts:2)"],
  ["a missing import", 'import "./nope.ts"', ["serve"], "Cannot find module './nope.ts'"],
  ["no default export", "export const a = 1", ["serve"], "has no default export"],
  ["no page types", "export default { plugins: [] }", ["serve"], "at least one page type"],
  ["a plugin that was not called", site("[function text() {}]"), ["serve"], "Call it: text()"],
  ["a missing renderer", site('[definePlugin({ type: "note" })]'), ["serve"], 'Plugin "note" has no renderer'],
  ["a port that is none", site(), ["serve", "--port", "http"], '"http" is not a port'],
  ["the same for dev", site(), ["dev", "--port", "http"], '"http" is not a port'],
  ["a missing file for dev", site(), ["dev", "--config", "other.ts"], "There is no configuration at"],
  ["an unknown user", site(), ["token", "create", "a@example.com"], "There is no user a@example.com"],
  ["an address that is none", site(), ["user", "add", "me"], "“me” is not an email address"],
])("%s gives one clear line", async (_, config, args, message) => {
  const { code, stdout, stderr } = await node([QUOIN, ...args], {}, project(config)).ended
  expect({ code, stdout, lines: stderr.trimEnd().split("\n") }).toEqual({
    code: 1,
    stdout: "",
    lines: [expect.stringContaining(message)],
  })
})

test("check names misspelt words, and fails for those that resemble a right one, while the site still starts", async () => {
  const misspelt = project(site("[]", 'staticDir: "static"'))
  expect(await node([QUOIN, "check"], {}, misspelt).ended).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^Unknown setting "staticDir" .* "staticFolder"\?\n.*\n1 misspelt word/s),
  })
  await running([QUOIN, "serve", "--port", "0"], {}, misspelt).printed(SITE)
  expect(await node([QUOIN, "check"], {}, project(site("[]", "zebra: 1"))).ended).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Unknown setting "zebra" in the site (quoin.config.ts:2).\n'),
  })
})

test("node:test runs a block's tests in TypeScript, JSX and JavaScript through quoin/register", async () => {
  const testOf = (expected: string) => `import assert from "node:assert/strict"
    import { test } from "node:test"
    import { renderBlock } from "quoin/testing"
    import { note } from "./note.tsx"
    test("a note", async () => assert.equal(await renderBlock(note, { text: "<" }), "${expected}"))`
  const folder = write(project(""), {
    "note.tsx": `import { definePlugin, Type, withRenderer } from "quoin"
      const plugin = definePlugin({ type: "note", schema: Type.Object({ text: Type.String() }) })
      export const note = withRenderer(plugin, ({ data }) => <p>{data.text}</p>)`,
    "a.test.ts": testOf("<p>&lt;</p>"),
    "b.test.js": testOf("<p>&lt;</p>"),
    "c.test.ts": testOf("Wrong"),
  })
  const args = "--import quoin/register --test --test-reporter tap a.test.ts b.test.js c.test.ts".split(" ")
  expect(await node(args, {}, folder).ended).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/c\.test\.ts:5.*# pass 2\n# fail 1/s),
  })
})

test("check and migrate report by page, and fail while something does not fit", async () => {
  const plugin = (options: string) =>
    `[{ ...definePlugin({ type: "note", ${options} }), rendering: { render: () => "" } }]`
  const folder = project("")
  const configure = (options: string) =>
    writeFileSync(
      join(folder, "quoin.config.ts"),
      `import { definePlugin, defineSite, html } from "quoin"\n${site(plugin(options)).replace("regions: []", 'regions: [{ key: "main" }]')}`,
    )
  const quoin = (...args: string[]) => node([QUOIN, ...args], {}, folder).ended
  configure("")
  writeFileSync(
    join(folder, "seed.ts"),
    `import { createQuoin } from "quoin"
    import config from "./quoin.config.ts"
    await (await createQuoin(config)).pages.create({ title: "Notes", content: { main: [{ id: "n", type: "note" }] } })`,
  )
  await node([JITI, "seed.ts"], {}, folder).ended

  configure('schema: { required: ["text"] }')
  expect(await quoin("check")).toMatchObject({
    code: 1,
    stdout:
      "quoin/collections/_starters\nquoin/collections/shared\nsite/plugins/note\n/notes/ “Notes” (draft)\n  /content/main/0/data/text (block n): Enter a text\n1 problem on 1 page.\n",
  })
  configure('schema: { required: ["text"] }, version: 2, migrations: { 2: () => ({ text: "" }) }')
  expect(await quoin("check")).toMatchObject({ code: 0 })
  expect(await quoin("migrate", "--dry-run")).toMatchObject({
    code: 0,
    stdout: "Would migrate 1 stored block on 1 page.\n",
  })
  expect((await quoin("migrate")).stdout).toBe("Migrated 1 stored block on 1 page.\n")
  expect((await quoin("migrate")).stdout).toBe("All blocks are up to date.\n")
})

test("images process shows its progress and fills gaps, and images prune says what it would remove", async () => {
  const env = { QUOIN_DATA: scratch(), PORT: "0" }
  const demo = running(DEMO_START, env)
  await demo.printed(SITE)
  await demo.stop()
  const quoin = (...args: string[]) => node([QUOIN, "images", ...args, "--config", DEMO_CONFIG], env).ended
  rmSync(join(env.QUOIN_DATA, "media/renditions"), { recursive: true })
  expect(await quoin("process", "--only", "teaser")).toEqual({
    code: 0,
    stdout: "Made 12 renditions.\n",
    stderr: expect.stringMatching(/\[#{30}\] (\d+)\/\1 documents\n$/),
  })
  expect((await quoin("prune", "--dry-run")).stdout).toBe("Would remove 0 renditions and 0 replaced originals.\n")
})

test("init overwrites nothing; its site takes an import, and is built as static files", async () => {
  const folder = write(scratch(join(ROOT, "apps/starter")), { "static/site.css": "/* Mine */" })
  const quoin = (...args: string[]) => node([QUOIN, ...args], { QUOIN_DATA: "" }, folder).ended
  const read = (name: string) => readFileSync(join(folder, name), "utf8")
  expect((await quoin("init")).stderr).toContain("Kept  static/site.css")
  expect(await quoin("init")).toMatchObject({ code: 1, stderr: expect.stringContaining("exists already") })

  const row = (model, fields) => ({ model: `pages.${model}`, pk: 1, fields })
  const dump = [
    row("page", { title: "Über uns", slug: "über", path: "/old/", parent: null }),
    row("image", { parent: 1, region: "main", ordering: 1, image: "a.jpg" }),
  ]
  await quadrants(40, 30).toFile(join(write(folder, { "dump.json": dump }), "a.jpg"))
  write(folder, { "map.json": (await quoin("import", "django", "dump.json")).stdout })
  const imported = await quoin("import", "django", "dump.json", "--map", "map.json", "--media", ".", "--json")
  expect(JSON.parse(imported.stdout)).toEqual({
    pages: 1,
    posts: 0,
    paths: ["/über/"],
    warnings: [expect.stringContaining("/old/ → /über/")],
  })

  write(folder, { "moved.csv": "Source;Target;Hits\n/team;/über/;4\n", "bad.csv": "/a,/b\n/b,/a\n" })
  expect(await quoin("import", "csv", "bad.csv", "--into", "redirects")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Row 2: .* loop.*\nNothing has been imported/),
  })
  expect(await quoin("import", "csv", "moved.csv", "--into", "redirects")).toMatchObject({
    code: 0,
    stdout: "- These columns are left out: “Hits”.\nImported: 1 added, 0 updated, 0 unchanged.\n",
  })

  expect(await quoin("build", "plugins")).toMatchObject({ code: 1, stderr: expect.stringContaining("did not write") })
  write(folder, { "out/.quoin-build": "", "out/stale.html": "" })
  expect(await quoin("build", "out", "--url", "https://example.com/")).toMatchObject({ code: 0, stderr: "" })
  expect(read("out/index.html")).toContain("This block is yours.")
  expect(read(`out${/<img src="(.*?)"/.exec(read("out/über/index.html"))[1]}`)).not.toBe("")
  expect(read("out/_redirects")).toBe("/old/ /%C3%BCber/ 301!\n/team/ /%C3%BCber/ 301!\n")
  expect(read("out/sitemap.xml")).toContain("<loc>https://example.com/%C3%BCber/</loc>")
  expect([read("out/static/site.css"), existsSync(join(folder, "out/stale.html"))]).toEqual(["/* Mine */", false])
})

test("build names the line of a template that throws", async () => {
  const folder = project(site("[]", "notFound: () => { throw new Error('Burnt') }"))
  const { code, stderr } = await node([
    QUOIN,
    "build",
    join(folder, "out"),
    "--config",
    join(folder, "quoin.config.ts"),
  ]).ended
  expect(code).toBe(1)
  expect(stderr).toMatch(/^ {2}Burnt\n {2}\S*quoin\.config\.ts:2$/m)
})

test("import wordpress prints its report, and a dry run leaves the site as it is", async () => {
  const env = { QUOIN_DATA: scratch() }
  const item = "<title>A</title><wp:post_type>page</wp:post_type><wp:status>publish</wp:status>"
  const file = fileOf(`<rss><channel><item>${item}</item></channel></rss>`)
  const quoin = async (...args: string[]) => (await node([QUOIN, ...args, "--config", DEMO_CONFIG], env).ended).stdout
  expect(await quoin("import", "wordpress", file, "--dry-run")).toBe("Would import 1 page and 0 posts, 1 live.\n")
  expect(await quoin("export", `${file}.tar.gz`)).toContain("Wrote 0 documents")
  expect(JSON.parse(await quoin("import", "wordpress", file, "--json"))).toEqual({
    pages: 1,
    posts: 0,
    paths: ["/a/"],
    warnings: [],
  })
})
