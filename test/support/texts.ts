import { readFileSync } from "node:fs"
import { join } from "node:path"
import { filesIn, isSource, ROOT } from "../../scripts/workspace.js"

/** Reads a template literal from just behind its opening backtick, with `{0}`, `{1}` for what is put in. */
function templateAt(code: string, start: number): { text: string; end: number } {
  let [text, holes, at] = ["", 0, start]
  while (code[at] !== "`") {
    if (!code.startsWith("${", at)) text += code[at++]
    else {
      let depth = 0
      do {
        const sign = code[++at]
        if (sign === "`") at = templateAt(code, at + 1).end
        depth += Number(sign === "{") - Number(sign === "}")
      } while (depth)
      at++
      text += `{${holes++}}`
    }
  }
  return { text, end: at }
}

/** The source files of every package, without their comments. */
function sources(): { file: string; code: string }[] {
  const files = filesIn(join(ROOT, "packages")).filter(isSource)
  return files.map((file) => ({ file, code: readFileSync(file, "utf8").replace(/^\s*(\/\/|\/?\*).*$/gm, "") }))
}

function taggedWith(tag: string, code: string): string[] {
  const starts = code.matchAll(new RegExp(`(?<=[\\s({[,?:&|])${tag}\``, "g"))
  return [...starts].map((start) => templateAt(code, start.index + start[0].length).text)
}

/** Every text of the interface in Quoin's source: those marked with `t`, and the labels of the rich text tools. */
export function markedTexts(): string[] {
  const texts = sources().flatMap(({ file, code }) => {
    const hasLabels = /prose[\\/](tools|dialogs)\.ts$/.test(file)
    const labels = hasLabels ? [...code.matchAll(/"((?!Mod-|Enter")[A-Z][^"]+)"/g)] : []
    const translated = [...code.matchAll(/translate\("(.+?)"\)/g)]
    return [...taggedWith("t", code), ...[...labels, ...translated].map(([, text]) => text)]
  })
  return [...new Set(texts)]
}

/** The template of every `msg` in Quoin's source, except those of punctuation alone, which suit every language. */
export function messageTemplates(): string[] {
  const templates = sources().flatMap(({ code }) => taggedWith("msg", code))
  return [...new Set(templates)].filter((template) => /\p{L}/u.test(template))
}
