// Where a style sheet or a module names other files.
import { createRequire } from "node:module"
import type * as Lexer from "es-module-lexer"

/** The path of a URL, without its quotes, query and fragment, and where in the text that stands. */
export interface Reference {
  readonly target: string
  readonly start: number
}

// Escapes, comments and other strings are matched too, so that what looks like a URL within them is passed over.
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`
const IN_CSS = new RegExp(
  String.raw`\\.|/\*[^]*?\*/|(?:url\(|@import)\s*(?<quoted>${STRING})|url\(\s*(?<bare>[^\s"')]+)|${STRING}`,
  "dgi",
)

export function referencesInCss(css: string): Reference[] {
  return [...css.matchAll(IN_CSS)].flatMap(({ indices }) => {
    const { quoted, bare } = indices?.groups ?? {}
    if (quoted) return referenceAt(css, quoted[0] + 1, quoted[1] - 1)
    return bare ? referenceAt(css, ...bare) : []
  })
}

// Trusted: it reads a few hundred characters of the site's own code.
const BEFORE_META = /new\s+URL\(\s*["']([^"'\n]+)["']\s*,\s*$/d
const LOOK_BACK = 300

/** Imports of a fixed path, and `new URL("…", import.meta.url)`. */
export function referencesInModule(code: string): Reference[] {
  return importsIn(code).flatMap(({ n: name, s: start, e: end }) => {
    if (code.startsWith("import.meta.url", start)) {
      const from = Math.max(0, start - LOOK_BACK)
      const path = BEFORE_META.exec(code.slice(from, start))?.indices?.[1]
      return path ? referenceAt(code, from + path[0], from + path[1]) : []
    }
    // Any other name is one for an import map.
    if (!name || !/^\.{0,2}\//.test(name)) return []
    const hasQuotes = code[start] !== name[0]
    return hasQuotes ? referenceAt(code, start + 1, end - 1) : referenceAt(code, start, end)
  })
}

function importsIn(code: string): readonly Lexer.ImportSpecifier[] {
  // It is loaded when a page first has a script, and so does not slow the start.
  const lexer: typeof Lexer = createRequire(import.meta.url)("es-module-lexer")
  lexer.initSync()
  try {
    return lexer.parse(code)[0]
  } catch {
    // The browser says better what is wrong with it.
    return []
  }
}

function referenceAt(text: string, start: number, end: number): Reference[] {
  const [target = ""] = text.slice(start, end).split(/[?#]/)
  const isElsewhere = /^(\/\/|[a-z][a-z\d+.-]*:)/i.test(target)
  return target && !isElsewhere ? [{ target, start }] : []
}
