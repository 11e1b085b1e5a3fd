import { isObject, type JsonObject, msg, QuoinError } from "@quoin/core"
import { Fragment, type Node, type Schema } from "prosemirror-model"
import { assertShallowJson } from "./limits.ts"
import { proseParser } from "./parse.ts"
import type { IsLinked } from "./paste/targets.ts"
import { type HtmlParser, tidyHtml } from "./paste/tidy.ts"
import { widened } from "./schema.ts"
import { serialize } from "./serialize.ts"
import { readStored } from "./stored.ts"
import { isTarget } from "./targets.ts"

/**
 * Reads a stored document or an HTML string into a schema. What the schema does not allow keeps its text.
 * Throws a {@link QuoinError} for any other value, and for one that is nested too deep.
 */
export function readProse(value: unknown, schema: Schema, parseHtml: HtmlParser, isLinked?: IsLinked): Node {
  if (typeof value === "string") {
    const doc = proseParser(schema).parse(tidyHtml(value, schema, parseHtml, isLinked).body)
    assertShallowJson(doc.toJSON())
    return trimmed(doc)
  }
  if (!isObject(value) || value.type !== "doc")
    throw new QuoinError(msg`Rich text must be a document or an HTML string`)
  // What was written under other options, or by another program, goes through HTML and is adapted as a paste would be.
  return readStored(value, schema) ?? readProse(salvage(value, widened(schema)), schema, parseHtml)
}

/** ProseMirror's parser leaves some spaces that HTML would not show: at the edge of a paragraph, or after a break. */
function trimmed(node: Node): Node {
  if (node.isLeaf || node.type.spec.code) return node
  if (!node.isTextblock) return node.copy(Fragment.from(node.content.content.map(trimmed)))
  const parts = node.content.content.flatMap((child, index, all) => {
    const startsLine = !all[index - 1]?.isText && !isTarget(all[index - 1])
    const start = child.text?.startsWith(" ") && startsLine ? 1 : 0
    const end = child.nodeSize - (child.text?.endsWith(" ") && index === all.length - 1 ? 1 : 0)
    return start >= end ? [] : child.isText ? child.cut(start, end) : child
  })
  return node.copy(Fragment.from(parts))
}

/** The HTML of a document, less the nodes and marks that no field knows, but with their text. */
function salvage(doc: JsonObject, schema: Schema): string {
  const attempt = <Result>(make: () => Result): Result[] => {
    try {
      return [make()]
    } catch {
      return []
    }
  }
  const list = (value: unknown) => (Array.isArray(value) ? value.filter(isObject) : [])
  const rescue = (json: JsonObject): Node[] => {
    const marks = list(json.marks).flatMap((mark) => attempt(() => schema.markFromJSON(mark)))
    if (typeof json.text === "string") return json.text ? [schema.text(json.text, marks)] : []
    const content = list(json.content).flatMap(rescue)
    // Second, without what the options may no longer allow, such as a class.
    const [node] = [json.attrs, isObject(json.attrs) && { level: json.attrs.level }].flatMap((attrs) =>
      attempt(() => schema.nodeFromJSON({ type: json.type, attrs })),
    )
    if (node && !node.isText && node.type !== schema.topNodeType)
      return node.isLeaf ? [node, ...content] : [node.type.create(node.attrs, content)]
    return content.some((child) => child.isInline) ? [schema.nodes.paragraph?.create(null, content) as Node] : content
  }
  return serialize(schema.topNodeType.create(null, list(doc.content).flatMap(rescue)))
}
