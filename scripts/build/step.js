// Runs a step of the build only if a file that it read or wrote last time has changed since.
import { createHash } from "node:crypto"
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { join, relative } from "node:path"
import { isDeepStrictEqual } from "node:util"
import { filesIn, ROOT } from "../workspace.js"

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {boolean} [quiet] Whether it runs without a word.
 * @property {() => string[]} inputs The files that it is known to read.
 * @property {() => string[]} outputs The files of its own that exist now. They are deleted before it runs.
 * @property {() => Promise<string[] | void> | void} run May return further files that it has read.
 */

/** A failure that a compiler has already explained. */
export class BuildError extends Error {}

const STAMPS = join(ROOT, "node_modules/.cache/quoin-build")
const TOOLS = [
  ...["pnpm-lock.yaml", "tsconfig.base.json", "scripts/workspace.js"].map((file) => join(ROOT, file)),
  ...filesIn(join(ROOT, "scripts/build")),
]

export const filesIfAny = (folder) => (existsSync(folder) ? filesIn(folder) : [])

const hashOf = (file) => (existsSync(file) ? createHash("sha1").update(readFileSync(file)).digest("hex") : "missing")

const hashesOf = (files, hash = hashOf) => Object.fromEntries(files.map((file) => [relative(ROOT, file), hash(file)]))

function readStamp(path) {
  try {
    return JSON.parse(readFileSync(path, "utf8"))
  } catch {
    return undefined
  }
}

function isFresh(stamp, inputs, outputs) {
  if (!isDeepStrictEqual(stamp?.inputs, inputs)) return false
  if (!isDeepStrictEqual(stamp.outputs, hashesOf(outputs))) return false
  return Object.entries(stamp.read).every(([file, hash]) => hashOf(join(ROOT, file)) === hash)
}

/** @param {Step} step */
export async function runIfStale(step) {
  const path = join(STAMPS, `${step.name.replace(/\W+/g, "-")}.json`)
  const inputs = hashesOf([...TOOLS, ...step.inputs()])
  if (isFresh(readStamp(path), inputs, step.outputs())) return

  if (!step.quiet) console.error(`Building ${step.name}`)
  for (const file of [path, ...step.outputs()]) rmSync(file, { force: true })
  const started = Date.now()
  const further = (await step.run()) ?? []

  // A file that was saved while the step ran may have been read in its earlier state.
  const isSettled = (file) => existsSync(file) && Math.floor(statSync(file).mtimeMs) <= started
  const read = hashesOf(further, (file) => (isSettled(file) ? hashOf(file) : "unsettled"))
  mkdirSync(STAMPS, { recursive: true })
  writeFileSync(path, JSON.stringify({ inputs, read, outputs: hashesOf(step.outputs()) }))
}
