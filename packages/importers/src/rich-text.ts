// Makes rich text of old markup, and counts what the field has no place for.
import { type JsonSchema, QuoinError } from "@quoin/core"
import type { SiteModel } from "@quoin/engine"
import { cleanRichText, type ProseOptions, renderRichText } from "@quoin/prose"
import { Parser } from "htmlparser2"
import type { Reporting } from "./origin.ts"

/** The field that imported text goes to. */
export function textField({ plugins }: SiteModel): JsonSchema {
  const field = plugins.get("text")?.schema.properties?.text as JsonSchema | undefined
  if (field?.format === "rich-text") return field
  throw new QuoinError('Importing needs the stock plugin for text. Add text() from "quoin/plugins" to the site.')
}

/** Markup that is nested too deeply for rich text keeps its words. */
export function richTextOf(schema: JsonSchema, markup: string, origin: Reporting): unknown {
  const clean = (value: string) => cleanRichText({ schema, value }, { isLinked: origin.isLinked })
  let value: unknown
  try {
    value = clean(hasCodeBlocks(schema) ? markup : withHardSpaces(markup))
  } catch (error) {
    if (!(error instanceof QuoinError)) throw error
    origin.warn(`A text has lost its formatting (${error.message})`)
    return clean(markup.replace(/<\/?[a-z][^>]*>?/gi, (tag) => (/^<\/?p\b/i.test(tag) ? "<br>" : " ")))
  }
  const before = namesIn(markup)
  const after = namesIn(value ? String(renderRichText({ schema, value }, { pageUrl: () => "/" })) : "")
  for (const [name, count] of before.elements)
    if (!after.elements.has(name)) origin.skip("formatting that rich text does not allow here", `<${name}>`, count)
  for (const [name, count] of before.attributes)
    origin.skip("attributes in HTML", name, count - (after.attributes.get(name) ?? 0))
  return value
}

const hasCodeBlocks = ({ prose }: JsonSchema) => (prose as ProseOptions | undefined)?.features?.includes("codeBlock")

/** Code that becomes a paragraph would lose its indentation. */
function withHardSpaces(markup: string): string {
  const harden = (spaces: string) => spaces.replaceAll("\t", "    ").replaceAll(" ", "\u00a0")
  const pieces = markup.split(/(<\/?pre\b)/i)
  const isCode = (index: number) => pieces[index - 1]?.toLowerCase() === "<pre"
  const hardened = pieces.map((piece, index) =>
    isCode(index) ? piece.replace(/(?<=\n|<br>)[ \t]+|[ \t]{2,}|\t/g, harden) : piece,
  )
  return hardened.join("")
}

/** These only hold other things, or change their rank. */
const NEUTRAL = /^(div|span|p|a|br|h\d|t(head|body|foot)|section|article|fig(ure|caption)|caption)$/
const SAME_AS = new Map(
  Object.entries({ b: "strong", i: "em", del: "s", strike: "s", name: "id", "data-jump-target": "id" }),
)

function namesIn(markup: string) {
  const elements = new Map<string, number>()
  const attributes = new Map<string, number>()
  const count = (counts: Map<string, number>, name: string) => counts.set(name, (counts.get(name) ?? 0) + 1)
  const onopentag = (tag: string, values: Record<string, string>) => {
    if (!NEUTRAL.test(tag)) count(elements, SAME_AS.get(tag) ?? tag)
    const names = Object.keys(values).filter((name) => values[name])
    for (const name of new Set(names.map((name) => SAME_AS.get(name) ?? attributeName(name)))) count(attributes, name)
  }
  new Parser({ onopentag }).end(markup)
  return { elements, attributes }
}

export const attributeName = (name: string): string => (name.startsWith("data-") ? "data-*" : name)
