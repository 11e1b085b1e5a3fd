import { existsSync, readFileSync } from "node:fs"
import { relative, sep } from "node:path"
import { fileURLToPath } from "node:url"
import { messageOf, QuoinError } from "@quoin/core"

/** An error as the developer is shown it, in the terminal and in the browser. */
export interface Fault {
  readonly title: string
  readonly message: string
  /** The innermost line of the site's own code, such as `plugins/notice.ts:12`. */
  readonly place?: string
  /** That line and those around it. */
  readonly excerpt?: string
  readonly stack?: string
}

/** The header in which the site's process names the errors that it met while making an answer. */
export const FAULTS_HEADER = "x-quoin-faults"

const QUOIN = fileURLToPath(new URL("../..", import.meta.url))
const LINES_AROUND = 2

export function faultOf(title: string, error: unknown): Fault {
  const stacks = causesOf(error).map(({ stack = "" }) => stack.split("\n"))
  const own = stacks.toReversed().flat().map(placeIn).find(isSites)
  const frames = stacks.at(-1)?.filter((line) => /^\s+at /.test(line))
  // Quoin's own messages say what to do, and its frames would add nothing.
  const stack = error instanceof QuoinError ? undefined : frames?.map((line) => line.trim()).join("\n")
  return {
    title,
    message: messageOf(error).slice(0, 2000),
    stack,
    ...(own && { place: `${relative(".", own.file)}:${own.line}`, excerpt: excerptOf(own) }),
  }
}

/** The error itself comes first. */
function causesOf(error: unknown): Error[] {
  const chain = new Set<Error>()
  for (let one = error; one instanceof Error && !chain.has(one); one = one.cause) chain.add(one)
  return [...chain]
}

interface Place {
  readonly file: string
  readonly line: number
}

/** Reads a frame of a stack, or the line in which a syntax error names its place. */
function placeIn(text: string): Place | undefined {
  const start = text.search(/file:\/\/|(?<=^|[ (])(\/|[A-Z]:[\\/])/)
  const end = text.search(/:\d{1,7}(:\d{1,7})?\)?$/)
  if (start < 0 || end < start) return undefined
  const name = text.slice(start, end)
  const file = name.startsWith("file:") ? fileURLToPath(name) : name
  return { file, line: Number.parseInt(text.slice(end + 1), 10) }
}

function isSites(place: Place | undefined): place is Place {
  if (!place || place.file.startsWith(QUOIN)) return false
  return !place.file.split(sep).includes("node_modules") && existsSync(place.file)
}

function excerptOf({ file, line }: Place): string {
  const first = Math.max(1, line - LINES_AROUND)
  const lines = readFileSync(file, "utf8")
    .split(/\r?\n/)
    .slice(first - 1, line + LINES_AROUND)
  const width = String(line + LINES_AROUND).length
  const numbered = lines.map((text, index) => {
    const number = first + index
    return `${number === line ? ">" : " "} ${String(number).padStart(width)} | ${text.slice(0, 200)}`.trimEnd()
  })
  return numbered.join("\n")
}
