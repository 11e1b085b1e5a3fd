import { expect, test } from "vitest"
import { scratch, write } from "../../../test/support/folders.ts"
import { dockerAdvice } from "./docker.ts"
import { manifestFor } from "./manifest.ts"

const after = (files: object) => manifestFor(write(scratch(), files))

test("a project becomes a module, and keeps its own scripts and indentation", () => {
  const own = { name: "mine", type: "commonjs", scripts: { start: "node ." } }
  const expected = { name: "mine", type: "module", scripts: { start: "node .", dev: "quoin dev" } }
  const { text } = after({ "package.json": JSON.stringify(own, null, "\t") })
  expect(text).toBe(`${JSON.stringify(expected, null, "\t")}\n`)
})

test.each([
  ["scripts/deploy.js", 'const fs = require("fs")'],
  [".eslintrc.js", "module.exports = {}"],
  ["tsconfig.json", '{ "compilerOptions": { "module": "NodeNext" } }'],
])("%s keeps it as it is, and is named", (name, code) => {
  const { manifest, advice } = after({ "package.json": {}, [name]: code })
  expect(manifest.type).toBeUndefined()
  expect(advice).toContain(name)
})

test("CommonJS that the type does not govern is no obstacle", () => {
  const code = "module.exports = 1"
  const files = ["old.cjs", "node_modules/a/index.js", "static/library.js", "tool/index.js"].map((name) => [name, code])
  const module = 'import { createRequire } from "node:module"\nrequire("a")'
  const { manifest } = after({ ...Object.fromEntries(files), "tool/package.json": {}, "new.js": module })
  expect(manifest.type).toBe("module")
})

test("a package.json that cannot be read is not replaced", () => {
  expect(() => after({ "package.json": "{ name" })).toThrow("is not valid JSON")
})

test("the developer hears of it if a Docker build could not install Quoin", () => {
  const fine = ["file:quoin-0.1.0.tgz", "git+https://example.com/quoin.git", "^1.0.0"]
  const unreachable = ["file:../quoin/quoin-0.1.0.tgz", "file:../quoin", "git+file:///quoin", undefined]
  expect([...fine, ...unreachable].filter((source) => dockerAdvice("site", source))).toEqual(unreachable)
})
