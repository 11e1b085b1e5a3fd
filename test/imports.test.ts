import { describe, expect, test } from "vitest"
import { faultsIn } from "../scripts/imports/faults.js"
import { scratch, write } from "./support/folders.ts"
import { node } from "./support/processes.ts"

test("the check of imports finds each kind of fault", async () => {
  const folder = write(scratch(), {
    "package.json": { dependencies: {} },
    "packages/core/package.json": { dependencies: { ajv: "8" } },
    "packages/core/src/a.ts": [
      'import "@quoin/server"',
      'import {\n  a,\n} from "node:fs"',
      'export * from "kysely"',
      'const a = await import("lit")',
      'import type { A } from "../../store/src/index.ts"',
    ].join("\n"),
    "apps/demo/a.ts": 'import "@quoin/core"',
  })
  const { code, stdout } = await node(["scripts/check-imports.js", folder]).ended
  expect(code).toBe(1)
  const causes = [
    "may not depend on server",
    "without Node",
    "only store",
    "does not list",
    "outside its package",
    "ajv@8",
    "apps use only",
  ]
  expect(stdout.trim().split("\n")).toEqual(causes.map((cause) => expect.stringContaining(cause)))
})

/** The faults of a workspace whose only package, "one", has these files in its src/. */
function faultsOf(sources: Record<string, string>, rules = {}, app = {}) {
  const folder = write(scratch(), {
    "package.json": { dependencies: {} },
    "packages/one/package.json": { devDependencies: { express: "5", helmet: "8", busboy: "1" } },
    "packages/one/src/index.ts": "",
    "apps/demo/index.ts": "",
  })
  write(`${folder}/packages/one/src`, sources)
  write(`${folder}/apps/demo`, app)
  const faults = faultsIn(folder, { LAYERS: { one: [] }, WITH_NODE: ["one"], WITHOUT_HTTP: [], FOLDERS: {}, ...rules })
  return faults.map((fault) => fault.replaceAll("packages/one/src/", ""))
}

describe("circles", () => {
  test.each([
    'import "./a.ts"',
    "import a from './a.ts'",
    'import type { A } from "./a.ts"',
    'import a, {\n  type A, // from "elsewhere"\n  b,\n} from "./a.ts"',
    'export type {\n  A,\n} from "./a.ts"',
    'export * as a from "./a.ts"',
    'const load = () => import(\n  "./a.ts"\n)',
    "const load = () => import(`./a.ts`)",
    'type B = import("./a.ts").A',
    'import "./a.js"',
    'import "./a"',
  ])("%j closes one", (code) => {
    const faults = faultsOf({ "a.ts": 'import "./b.ts"', "b.ts": code })
    expect(faults).toEqual(["A circle in packages/one/src: a.ts → b.ts → a.ts"])
  })

  test.each(['// import "./a.ts"', '/*\nimport "./a.ts"\n*/', 'const sample = `\nimport "./a.ts"\n`'])(
    "%j is no import",
    (code) => {
      expect(faultsOf({ "a.ts": 'import "./b.ts"', "b.ts": code })).toEqual([])
    },
  )

  test("two ways to one file are no circle", () => {
    expect(faultsOf({ "a.ts": 'import "./b.ts"\nimport "./c.ts"', "b.ts": 'import "./c.ts"', "c.ts": "" })).toEqual([])
  })

  test("each is printed once, without the files that only lead to it", () => {
    const faults = faultsOf({
      "a.ts": 'import "./b.ts"',
      "b.ts": 'import "./c.ts"',
      "c.ts": 'import "./deep/d.ts"',
      "deep/d.ts": 'import "../b.ts"',
      "e.ts": 'import "./e.ts"',
    })
    expect(faults).toEqual([
      "A circle in packages/one/src: e.ts → e.ts",
      "A circle in packages/one/src: b.ts → c.ts → deep/d.ts → b.ts",
    ])
  })

  test("apps have none either", () => {
    const faults = faultsOf({}, {}, { "a.ts": 'import "./b.js"', "b.js": 'import "./a.ts"' })
    expect(faults).toEqual(["A circle in apps/demo: a.ts → b.js → a.ts"])
  })
})

describe("the order of folders", () => {
  const rules = { FOLDERS: { one: ["low", "high"] } }

  test("a file imports from its own folder and earlier ones, and the top from any", () => {
    const sources = {
      "index.ts": 'import "./high/a.ts"\nimport "./low/a.ts"\nimport "./top.ts"',
      "high/a.ts": 'import "./deep/b.ts"',
      "high/deep/b.ts": 'import "../../low/a.ts"\nimport "../../../../../schemas/a.schema.json"',
    }
    expect(faultsOf(sources, rules)).toEqual([])
  })

  test("a later folder is refused, in a package that has an order", () => {
    const sources = { "low/deep/a.ts": 'import type { B } from "../../high/b.ts"' }
    expect(faultsOf(sources, rules)).toEqual([
      'low/deep/a.ts imports "../../high/b.ts", but low/ comes before high/ in FOLDERS.',
    ])
    expect(faultsOf(sources)).toEqual([])
  })

  test("no folder imports the top", () => {
    expect(faultsOf({ "high/a.ts": 'import "../index.ts"' }, rules)).toEqual([
      'high/a.ts imports "../index.ts", but no folder may import a file at the top of src.',
    ])
  })

  test("every folder needs a place in it", () => {
    expect(faultsOf({ "other/a.ts": "" }, rules)).toEqual(["other is missing from FOLDERS in scripts/workspace.js."])
  })
})

test.each([
  'import type { Request } from "express"',
  'type Request = import("express").Request',
  '/// <reference types="express" />',
  'import helmet from "helmet"',
  'const busboy = await import("busboy")',
  'import type { Server } from "node:http"',
  'export { get } from "node:https"',
])("a package without HTTP may not say %j", (code) => {
  expect(faultsOf({ "a.ts": code }, { WITHOUT_HTTP: ["one"] })).toEqual([expect.stringContaining("without HTTP")])
  expect(faultsOf({ "a.ts": code })).toEqual([])
})

test("a rule for a package that does not exist is a fault", () => {
  expect(faultsOf({}, { WITHOUT_HTTP: ["two"], FOLDERS: { three: [] } })).toEqual([
    expect.stringContaining('"two"'),
    expect.stringContaining('"three"'),
  ])
})
