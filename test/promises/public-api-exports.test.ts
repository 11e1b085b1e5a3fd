import { expect, test } from "vitest"
import { scratch, write } from "../support/folders.ts"
import { exportsOf } from "./exports.ts"
import { linesOf, missingFrom } from "./public-api-items.ts"

const MANIFEST = { type: "module", exports: { ".": { types: "./index.d.ts" } } }

const built = (index: string, others = {}) =>
  write(scratch(), { "package.json": MANIFEST, "index.d.ts": index, ...others })
const reportOf = (index: string, others = {}) => linesOf(exportsOf(built(index, others)))

function lostBetween(before: string, after: string) {
  const released = exportsOf(built(before)).map(({ name }) => name)
  return missingFrom(exportsOf(built(after), released), released)
}

test("the report has the types of members, parameters and results, and marks what is deprecated", () => {
  const index = `
    interface Options { readonly depth?: number }
    export declare function open(options: Options): Promise<{ id: string }>
    export declare class Door {
      private secret
      /** @ignore */
      oil(): void
      /** @deprecated */
      shut(): void
    }
    export { /** @deprecated */ open as unlock }`
  expect(reportOf(index)).toEqual([
    "quoin Door  class",
    "quoin Door.constructor  () => Door",
    "quoin Door.shut  () => void  @deprecated",
    "quoin open  (options: Options) => Promise<{ id: string }>",
    "quoin open().id  string",
    "quoin open(1).depth  number  @optional @readonly",
    "quoin unlock  (options: Options) => Promise<{ id: string }>  @deprecated",
    "quoin unlock().id  string",
    "quoin unlock(1).depth  number  @optional @readonly",
  ])
})

test("moving a declaration to another file or into a base leaves the report as it is", () => {
  const before = reportOf('export interface Config { side: "left" | "right"; name: string }')
  const base = 'export interface Base { side: "right" | "left" }'
  const extending = 'import type { Base } from "./base.js"\nexport interface Config extends Base { name: string }'
  const joining = 'import type { Base } from "./base.js"\nexport type Config = Base & { name: string }'
  expect(before).toContain('quoin Config.side  "left" | "right"')
  for (const config of [extending, joining]) {
    expect(reportOf('export * from "./config.js"', { "config.d.ts": config, "base.d.ts": base })).toEqual(before)
  }
})

test("an export, a member or an option that goes is a loss", () => {
  const before = `
    export interface Config { a: 1; cache: { b: 1; c: 1 } }
    export declare function open(options: { d: 1; e: 1 }): void
    export declare const gone: 1`
  const after = `
    export interface Config { cache: { c: 1 } }
    export declare function open(renamed: { e: 1 }): void`
  expect(lostBetween(before, after).sort()).toEqual([
    "quoin Config.a",
    "quoin Config.cache.b",
    "quoin gone",
    "quoin open(1).d",
  ])
})

test("a member is not lost when its type gets a public name, or when it is left to a foreign base", () => {
  const before = `
    export interface Config { cache: { size: number } }
    export declare class Failure extends Error { name: string }`
  const after = `
    export interface Cache { size: number }
    export interface Config { cache: Cache }
    export declare class Failure extends Error {}`
  expect(lostBetween(before, after)).toEqual([])
})
