// Loaded when Markdown is first pasted.
import { Marked, type MarkedExtension, type TokenizerExtension } from "marked"
import { delimitLists } from "./markdown-lists.ts"
import { hasSigns } from "./markdown-signs.ts"
import { joinWrappedLines } from "./wrapped-lines.ts"

/** Markdown would read `2*3*4` as emphasis, and `~5~` as struck out. */
const straySigns: TokenizerExtension = {
  name: "stray",
  level: "inline",
  tokenizer(source, before) {
    const followsWord = /[a-z\d]$/i.test(before.at(-1)?.raw ?? "")
    const raw = (followsWord ? /^(\*{1,2}(?=\d)|\*(?=[a-z])|~(?!~))/i : /^~(?!~)/).exec(source)?.[0]
    return raw ? { type: "text", raw, text: raw } : undefined
  },
}

const PATH = /\\[\p{L}\p{N}]|^\W?([a-z]:|\.\.?)\\/iu
const NAME_IN_CODE = /^__(init|main|name)__|^__[a-z\d]{1,50}__(?=\.\w|[(/])/

/** Keeps `\\server\_docs` and `__init__.py`. Unless the text is surely Markdown, it keeps every backslash and such name. */
const names = (isSure: boolean): TokenizerExtension => ({
  name: "name",
  level: "inline",
  tokenizer(source, before) {
    const raw = /^(\\\S{0,300}|__\w{1,50}__)/.exec(source)?.[0]
    if (!raw) return undefined
    const wordStart = before.at(-1)?.raw.slice(-300).split(/\s/).at(-1) ?? ""
    const isName = raw.startsWith("_") ? NAME_IN_CODE.test(source) : PATH.test(wordStart + raw)
    return isName || !isSure ? { type: "text", raw, text: raw } : undefined
  },
})

const OPTIONS: MarkedExtension = {
  breaks: true,
  extensions: [straySigns],
  // `undefined` switches a rule off, and `false` leaves it to the parser.
  tokenizer: {
    code: () => undefined,
    html: () => undefined,
    tag: (source) => (/^<br ?\/?>/i.test(source) ? false : undefined),
    def: (source) => (/^ *\[[^^\]][^\]]*\]: *<?(https?:|[/#])/.test(source) ? false : undefined),
  },
  renderer: { checkbox: ({ checked }) => (checked ? "☑ " : "☐ ") },
}

/** Tags stay text, as in `List<string>`, and an indented line is no code. */
export function markdownToHtml(markdown: string): string {
  const parts = markdown.split(/^( *(?:```|~~~).*)$/m)
  // Text, fence, code and fence take turns.
  const source = parts.map((part, index) => (index % 4 ? part : prepared(part))).join("")
  const marked = new Marked(OPTIONS, { extensions: [names(hasSigns(markdown))] })
  return marked.parse(source, { async: false })
}

function prepared(text: string): string {
  let isNumbered = false
  const lines = text.split("\n").map((line) => {
    if (/^\S/.test(line)) isNumbered = /^\d{1,9}[.)] /.test(line)
    // People indent by two spaces, but below a number Markdown asks for three.
    const indent = isNumbered && /^ {2,8}([-*+•◦]|\d{1,9}[.)]) /.test(line) ? "  " : ""
    return indent + line.replace(/^([ \t]*)[•◦][ \t]/, "$1- ")
  })
  return delimitLists(joinWrappedLines(lines.join("\n")))
}
