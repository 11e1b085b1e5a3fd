// Rich text as one flat list, in which a paragraph's start is a token like any letter. Splitting, joining or wrapping
// paragraphs then leaves their words alone, so it can be merged with edits of those words.
import { isObject, type JsonObject } from "../json.ts"

export interface Token {
  /** One code point. Or JSON: an object for an inline node, and a list for the start of a block. */
  readonly value: string
  /** The attributes of each mark, by its type. */
  readonly marks: JsonObject
}

/** How many of the nodes around the block before go on, and then the nodes from the outermost down to this block. */
type BlockStart = readonly [kept: number, ...path: JsonObject[]]

interface Branch {
  type?: unknown
  text?: string
  marks?: JsonObject[]
  content?: Branch[]
}

const INLINE = ["text", "hard_break", "jump-target"]
const NO_MARKS: JsonObject = {}
const PARAGRAPH: Token = { value: JSON.stringify([0, { type: "paragraph" }]), marks: NO_MARKS }

export const isRichText = (value: unknown): value is JsonObject => isObject(value) && value.type === "doc"
export const isCharacter = ({ value }: Token): boolean => value.length <= 2
export const startsBlock = (token: Token): boolean => !isCharacter(token) && token.value.startsWith("[")
/** An offset counts UTF-16 units, and 1 for an inline node or the start of a block. */
export const sizeOf = (token: Token): number => (isCharacter(token) ? token.value.length : 1)

const objectsIn = (list: unknown): JsonObject[] => (Array.isArray(list) ? list.filter(isObject) : [])

/** A blank text, which has no value, is one empty paragraph. */
export function tokensOf(text: unknown): Token[] {
  const tokens: Token[] = []
  let kept = 0
  function addBlock(node: JsonObject, around: readonly JsonObject[]): void {
    const path = [...around, bare(node)]
    const children = objectsIn(node.content)
    if (children.every(({ type }) => INLINE.includes(String(type)))) {
      tokens.push({ value: JSON.stringify([kept, ...path]), marks: NO_MARKS })
      for (const child of children) addInline(child)
    } else for (const child of children) addBlock(child, path)
    kept = around.length
  }
  function addInline(node: JsonObject): void {
    const marks = Object.fromEntries(objectsIn(node.marks).map((mark) => [mark.type, attributesOf(mark)]))
    if (typeof node.text === "string") for (const value of node.text) tokens.push({ value, marks })
    else tokens.push({ value: JSON.stringify(bare(node)), marks })
  }
  for (const block of objectsIn(isObject(text) && text.content)) addBlock(block, [])
  return tokens.length ? tokens : [PARAGRAPH]
}

/** In one order, and without those that are not set, so that what means the same is the same. */
function attributesOf({ attrs }: JsonObject): JsonObject {
  const set = Object.entries(isObject(attrs) ? attrs : {}).filter(([, value]) => value !== null)
  return Object.fromEntries(set.sort(([a], [b]) => (a < b ? -1 : 1)))
}

function bare(node: JsonObject): JsonObject {
  return withAttributes(node.type, attributesOf(node))
}

function withAttributes(type: unknown, attrs: unknown): JsonObject {
  return isObject(attrs) && Object.keys(attrs).length ? { type, attrs } : { type }
}

/** Any tokens give a tree. After a merge it may not fit its schema, and is then adapted as any other value would be. */
export function richTextOf(tokens: readonly Token[]): JsonObject | undefined {
  if (tokens.length <= 1 && (tokens[0] ?? PARAGRAPH).value === PARAGRAPH.value) return undefined
  const doc: Branch = { type: "doc", content: [] }
  const open: Branch[] = []
  const append = (node: Branch) => {
    const parent = open.at(-1) ?? doc
    parent.content ??= []
    parent.content.push(node)
  }
  function startBlock([kept, ...path]: BlockStart): void {
    const most = Math.min(kept, open.length - 1, path.length - 1)
    let shared = 0
    while (shared < most && open[shared]?.type === path[shared]?.type) shared++
    open.length = shared
    for (const node of path.slice(shared)) {
      append(node)
      open.push(node)
    }
  }

  let run: { node: Branch; marks: JsonObject; key: string } | undefined
  for (const token of tokens) {
    if (startsBlock(token)) {
      startBlock(JSON.parse(token.value))
      run = undefined
      continue
    }
    if (!open.length) startBlock(JSON.parse(PARAGRAPH.value))
    if (run && isCharacter(token) && (token.marks === run.marks || JSON.stringify(marksOf(token)) === run.key)) {
      run.node.text += token.value
      continue
    }
    const marks = marksOf(token)
    const node: Branch = isCharacter(token) ? { type: "text", text: token.value } : JSON.parse(token.value)
    if (marks.length) node.marks = marks
    append(node)
    run = isCharacter(token) ? { node, marks: token.marks, key: JSON.stringify(marks) } : undefined
  }
  return doc as JsonObject
}

function marksOf({ marks }: Token): JsonObject[] {
  return Object.keys(marks)
    .sort()
    .map((type) => withAttributes(type, marks[type]))
}
