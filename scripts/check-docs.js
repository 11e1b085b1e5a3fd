// Type-checks the TypeScript samples in the README and in docs/, and checks that their links lead somewhere,
// in the installed package too.
// A sample that starts with a comment such as `// events.ts` has that name, and later samples can import it.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, relative, sep } from "node:path"
import { manifestOf, ROOT, typeCheck } from "./workspace.js"

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"))
  .map((name) => ({ name, text: readFileSync(join(ROOT, name), "utf8") }))

function samplesPass() {
  // Within an app, "quoin" resolves as it does for a user.
  const folder = mkdtempSync(join(ROOT, "apps/starter/.samples-"))
  let count = 0
  for (const { name, text } of pages) {
    for (const { 1: extension, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
      const own = /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1]
      const file = join(folder, "src", own ?? `${name.replace("/", "-")}-${count}.${extension}`)
      mkdirSync(dirname(file), { recursive: true })
      // Blank lines, so that an error has the line number that it has in its page.
      const before = "\n".repeat(text.slice(0, index).split("\n").length)
      writeFileSync(file, before + code, { flag: "wx" })
      count++
    }
  }
  const config = {
    extends: "../../../tsconfig.base.json",
    compilerOptions: { types: ["node"], declaration: false, emitDeclarationOnly: false },
  }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
  const passed = typeCheck(folder, "--noEmit")
  rmSync(folder, { recursive: true })
  console.log(`Samples: ${count} checked${passed ? "" : ", with errors"}.`)
  return passed
}

const PACKED = ["README.md", "LICENSE", ...manifestOf(ROOT).files.map((pattern) => pattern.split("/")[0])]

function leadsSomewhere(from, link) {
  const [path, anchor] = link.split("#")
  const file = path ? join(ROOT, dirname(from), path) : join(ROOT, from)
  if (!PACKED.includes(relative(ROOT, file).split(sep)[0])) return false
  if (!anchor || !existsSync(file)) return existsSync(file)
  const headings = [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase())
  return headings.some((title) => title.replace(/[^\w -]/g, "").replaceAll(" ", "-") === anchor)
}

const broken = pages.flatMap(({ name, text }) =>
  [...text.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)]
    .filter(([, link]) => !leadsSomewhere(name, link))
    .map(([, link]) => `${name} links to ${link}, which is not there, or not in the package.`),
)
for (const line of broken) console.log(line)
process.exitCode = samplesPass() && !broken.length ? 0 : 1
