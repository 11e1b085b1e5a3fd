import { isMarkdown } from "./markdown-signs.ts"

const LINE_OF_CODE = /[;{}]$|^\s*(def|class|function|import|const|let|return) |^\s*[\w.$]+ ?= ?\S|^#!/

/** The Markdown that a code editor has copied, beside HTML that only colours its signs. Empty for anything else. */
export function markdownSource(data: DataTransfer, parse: (html: string) => Document): string {
  const text = data.getData("text/plain")
  // Only Chromium passes on the language that Visual Studio Code notes.
  const language = /"mode": ?"([^"]*)"/.exec(data.getData("vscode-editor-data"))?.[1]
  if (language === "markdown") return text
  if (language && language !== "plaintext") return ""
  return isMarkdown(text) && !isProgram(text) && isColouredText(parse(data.getData("text/html"))) ? text : ""
}

function isProgram(text: string): boolean {
  const outsideFences = text.split("```").filter((_, index) => index % 2 === 0)
  return outsideFences.flatMap((part) => part.split(/\r?\n/)).some((line) => LINE_OF_CODE.test(line.slice(-200).trim()))
}

function isColouredText({ body }: Document): boolean {
  const frame = body.querySelector("div")
  const style = frame?.getAttribute("style") ?? ""
  const keepsSpaces = /white-space(-collapse)?: ?(pre|preserve) ?(;|$)/.test(style)
  const isAllText = frame?.textContent?.trim() === body.textContent?.trim()
  return keepsSpaces && isAllText && !body.querySelector(":not(div, span, br, meta)")
}
