// One file that pages load, as it was when it was read.
import { isUtf8 } from "node:buffer"
import { createHash } from "node:crypto"
import { readFileSync, statSync } from "node:fs"
import { type Reference, referencesInCss, referencesInModule } from "./references.ts"

/** A file on disk, or a text that stands in a plugin. */
export type Source = { readonly file: string } | { readonly file?: undefined; readonly text: string }

export interface Contents {
  /** Changes whenever the file does. */
  readonly stamp?: string
  readonly digest: string
  /** Only style sheets and scripts are kept in memory. */
  readonly text?: string
  readonly references: readonly Reference[]
}

/** Reading a larger file would hold up every visitor, so its size and date stand for it. */
const LARGE = 16_000_000

export const digestOf = (data: string | Buffer): string => createHash("sha256").update(data).digest("hex")

export const isStyleSheet = (path: string): boolean => /\.css$/i.test(path)
export const isScript = (path: string): boolean => /\.m?js$/i.test(path)

function statOf(file: string) {
  try {
    const found = statSync(file)
    return found.isFile() ? found : undefined
  } catch {
    return undefined
  }
}

/** Missing if there is no such file. */
export function stampOf(file: string): string | undefined {
  const found = statOf(file)
  return found && `${found.size} ${found.mtimeMs} ${found.ctimeMs}`
}

/** `path` is what it is served as, which tells its kind. */
export function read(path: string, source: Source): Contents | undefined {
  if (source.file === undefined) return ofText(path, source.text)
  const stamp = stampOf(source.file)
  const found = statOf(source.file)
  if (!found) return undefined
  if (found.size > LARGE) return { stamp, digest: `${found.size} ${found.mtimeMs}`, references: [] }
  const bytes = readFileSync(source.file)
  const isCode = (isStyleSheet(path) || isScript(path)) && isUtf8(bytes)
  return isCode ? { stamp, ...ofText(path, bytes.toString()) } : { stamp, digest: digestOf(bytes), references: [] }
}

function ofText(path: string, text: string): Contents {
  return {
    digest: digestOf(text),
    text,
    references: isStyleSheet(path) ? referencesInCss(text) : referencesInModule(text),
  }
}
