import type { Block } from "../content.ts"
import type { Draft } from "../document.ts"
import { isObject, type JsonObject, pointerTo } from "../json.ts"

/** One rich text, as plain text. */
export interface Passage {
  /** Null for a field of the document itself. */
  readonly block: string | null
  /** From the block's data, or from the draft. */
  readonly pointer: string
  /** One line break stands between two paragraphs, however many empty ones lie between them. */
  readonly text: string
}

/** What can be commented on in a draft, in its order. */
export interface Passages {
  readonly blocks: ReadonlySet<string>
  /** By `keyOfField`. */
  readonly texts: ReadonlyMap<string, Passage>
}

export const keyOfField = ({ block, pointer }: { block?: string | null; pointer: string }): string =>
  `${block ?? ""} ${pointer}`

/** An editor asks after every key, and all blocks but one are then the same objects as before. */
const known = new WeakMap<Block, readonly [string, Passage][]>()

/** A stored rich text is known by its shape, so this needs no schema, and also works for a block whose plugin has gone. */
export function passagesOf({ content, ...properties }: Draft): Passages {
  const blocks = new Set<string>()
  const texts = new Map(textsIn(properties, null, ""))
  for (const block of Object.values(content).flat()) {
    const own = known.get(block) ?? textsIn(block.data, block.id, "")
    known.set(block, own)
    blocks.add(block.id)
    for (const [key, passage] of own) texts.set(key, passage)
  }
  return { blocks, texts }
}

function textsIn(value: unknown, block: string | null, pointer: string): [string, Passage][] {
  if (typeof value !== "object" || !value) return []
  if (isObject(value) && value.type === "doc" && Array.isArray(value.content)) {
    const passage = { block, pointer, text: linesOf(value).join("\n") }
    return [[keyOfField(passage), passage]]
  }
  return Object.entries(value).flatMap(([step, inner]) => textsIn(inner, block, pointer + pointerTo(step)))
}

function linesOf({ content }: JsonObject): string[] {
  const lines = [""]
  for (const child of Array.isArray(content) ? content.filter(isObject) : []) {
    if (typeof child.text === "string") lines[lines.length - 1] += child.text
    else if (child.type === "hard_break") lines.push("")
    else for (const line of linesOf(child)) lines.push(line)
  }
  return lines.filter(Boolean)
}
