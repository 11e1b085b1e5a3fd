import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { program } from "../../packages/cli/src/commands.ts"
import { ROOT } from "../../scripts/workspace.js"
import { exportsOf } from "./exports.ts"
import { linesOf, missingFrom } from "./public-api-items.ts"
import { commandsOf, elementsOf, filesOf, flagsOf, routes } from "./public-api-parts.ts"

const HERE = join(ROOT, "test/promises")
const COMPILING = { timeout: 180_000 }

const publicApi = async (wanted: string[] = []) => ({
  Exports: [...exportsOf(ROOT, wanted), ...filesOf(ROOT)],
  Elements: elementsOf(ROOT),
  Routes: await routes(),
  Commands: flagsOf(program),
})

test("the report shows the public API as it is", COMPILING, async () => {
  const parts = Object.entries(await publicApi()).map(([title, items]) => `# ${title}\n${linesOf(items).join("\n")}\n`)
  await expect(parts.join("\n")).toMatchFileSnapshot("public-api.txt")
})

// These lists are not snapshots, so that renewing the report cannot hide a loss.
test("all that has been released is still there", COMPILING, async () => {
  const lists = readdirSync(HERE).filter((file) => /^public-api-\d.*\.txt$/.test(file))
  expect(lists).toContain("public-api-0.1.0.txt")
  const lines = lists.flatMap((file) => readFileSync(join(HERE, file), "utf8").split("\n"))
  const released = lines.filter((line) => line && !line.startsWith("#"))
  const items = Object.values(await publicApi(released)).flat()
  expect(missingFrom(items, released), "Bring these back, as deprecated if they are to go").toEqual([])
})

test("every command explains itself", () => {
  for (const { name, command } of commandsOf(program)) {
    expect(command.description(), name).not.toBe("")
    expect(command.helpInformation(), name).toContain("--config <file>")
  }
})
