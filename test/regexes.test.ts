import { readFileSync } from "node:fs"
import { join, relative } from "node:path"
import { check } from "recheck"
import { expect, test } from "vitest"
import { parseAst } from "vitest/node"
import { filesIn, isSource, ROOT } from "../scripts/workspace.js"

const EXCUSE = /^\s*\/\/ (Bounded|Trusted): \S/

/** Only steps are counted, so that a busy machine gives the same verdicts. */
const WITHOUT_CLOCKS = { timeout: null, attackTimeout: null, incubationTimeout: null, seedingTimeout: null }
/** Far more steps than a linear expression needs for a text of this size, and far fewer than a quadratic one. */
const LIMITS = { ...WITHOUT_CLOCKS, maxAttackStringSize: 50_000, attackLimit: 10_000_000 }

interface Literal {
  readonly start: number
  readonly regex: { readonly pattern: string; readonly flags: string }
}

function literalsIn(node: unknown): Literal[] {
  if (typeof node !== "object" || !node) return []
  return "regex" in node ? [node as Literal] : Object.values(node).flatMap(literalsIn)
}

/** The regular expressions in some TypeScript that take more than linear time, and have no excuse on the line before. */
async function slowRegexesIn(source: string): Promise<string[]> {
  const slow: string[] = []
  for (const { start, regex } of literalsIn(parseAst(source, { lang: "ts" }))) {
    const lines = source.slice(0, start).split("\n")
    const hasLoop = /[*+]|,\}/.test(regex.pattern)
    if (!hasLoop || EXCUSE.test(lines.at(-2) ?? "")) continue
    const result = await check(regex.pattern, regex.flags, LIMITS)
    if (result.status === "safe") continue
    const cause = result.status === "vulnerable" ? `is slow on ${result.attack.pattern}` : "could not be analysed"
    slow.push(`${lines.length}: /${regex.pattern}/${regex.flags} ${cause}`)
  }
  return slow
}

test("every regular expression takes linear time, or says why its input is bounded or trusted", async () => {
  const packages = join(ROOT, "packages")
  const slow: string[] = []
  for (const file of filesIn(packages).filter(isSource)) {
    const path = relative(packages, file)
    const [, folder] = path.split(/[\\/]/)
    if (folder !== "src") continue
    const found = await slowRegexesIn(readFileSync(file, "utf8"))
    slow.push(...found.map((problem) => `${path}:${problem}`))
  }
  expect(slow, 'Rewrite each, or put "// Bounded: why" or "// Trusted: why" on the line before').toEqual([])
}, 240_000)

test.each([
  ["nested loops", "/^(a+)+$/"],
  ["loops that share characters", String.raw`/^\d+\.?\d*$/`],
  ["a loop that is retried at each position", String.raw`/\s+$/`],
  ["an opener that may never be closed", "/<!--.*?-->/"],
])("the check finds %s", async (_, regex) => {
  const found = await slowRegexesIn(`const fine: RegExp = /^a+$/\nconst slow = ${regex}`)
  expect(found).toEqual([expect.stringContaining(`2: ${regex} is slow on`)])
})

test("only a comment with a reason, on the line before, excuses an expression", async () => {
  const countAfter = async (comment: string) => (await slowRegexesIn(`${comment}\nconst slow = /a+$/`)).length
  expect(await countAfter("// Bounded: ten letters at most.")).toBe(0)
  expect(await countAfter("// Trusted: written by the developer.")).toBe(0)
  expect(await countAfter("// Bounded:")).toBe(1)
  expect(await countAfter("// Bounded: ten letters at most.\n")).toBe(1)
})
