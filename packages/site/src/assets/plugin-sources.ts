import { fileURLToPath } from "node:url"
import { QuoinError } from "@quoin/core"
import { isScript, isStyleSheet, type Source, stampOf } from "./files.ts"

export type Kind = "css" | "script"

/** Checks what a plugin gives as `css` or `script`. A string that comes back is the address of a file on another server. */
export function sourceOf(type: string, kind: Kind, given: unknown): Source | string {
  const refuse = (problem: string) => new QuoinError(`The ${kind} of plugin "${type}" ${problem}`)
  if (typeof given === "string") {
    const isAddress = !/[\s;{(]/.test(given) && (isStyleSheet(given) || isScript(given) || given.includes("://"))
    if (isAddress) throw refuse(`is an address, where code is expected. Write new URL("${given}", import.meta.url).`)
    return { text: given }
  }
  if (!(given instanceof URL)) throw refuse('is neither a text nor a URL, such as new URL("./name", import.meta.url).')
  if (given.protocol !== "file:") return given.href
  const file = fileURLToPath(given)
  if (!stampOf(file)) throw refuse(`is missing: there is no file ${file}.`)
  if (kind === "css" && !isStyleSheet(file)) throw refuse(`is no .css file: ${file}. Browsers get it as it is.`)
  if (kind === "script" && !isScript(file)) throw refuse(`is no .js file: ${file}. Browsers get it as it is.`)
  return { file }
}
