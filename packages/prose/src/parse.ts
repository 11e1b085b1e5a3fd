import { DOMParser, type Node, type ParseRule, type Schema } from "prosemirror-model"
import { isTarget } from "./targets.ts"

const BLOCKS = "p, div, h1, h2, h3, h4, h5, h6, ul, ol, table, blockquote, pre"

// Where a field has no node for these, their text must not run into its neighbours'.
const FALLBACK: ParseRule = {
  tag: "td, th, li, summary, dt, dd",
  node: "paragraph",
  getAttrs: (element) => (element.querySelector(BLOCKS) || !element.textContent?.trim() ? false : null),
}

const parsers = new WeakMap<Schema, DOMParser>()

/** Reads tidied HTML for a schema. Pasting in the browser and HTML sent to the API both go through it. */
export function proseParser(schema: Schema): DOMParser {
  const parser = parsers.get(schema) ?? new DOMParser(schema, [...DOMParser.fromSchema(schema).rules, FALLBACK])
  parsers.set(schema, parser)
  return parser
}

/** Whether a document holds nothing but blank text blocks. */
export function isBlank(doc: Node): boolean {
  return doc.children.every((block) => block.isTextblock && !block.textContent.trim() && !block.children.some(isTarget))
}
