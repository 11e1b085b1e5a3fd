// For the admin and the engine, between which several people's edits of one text meet. Not part of the public interface.
import { isObject, type JsonObject, own, sameJson } from "@quoin/core"
import {
  isCharacter,
  richTextOf,
  sizeOf,
  startsBlock,
  survivors,
  type Token,
  tokensOf,
  typedEdits,
} from "@quoin/core/changes"
import { fromBase64, toBase64 } from "lib0/buffer"
import { digest } from "lib0/hash/sha256"
import { encodeUtf8 } from "lib0/string"
import * as Y from "yjs"

/** A step of a change to a `Y.Text`. */
interface Step {
  insert?: string | JsonObject
  retain?: number
  delete?: number
  attributes?: JsonObject
}

/** Whether Yjs can read it. */
export function isUpdate(update: string): boolean {
  try {
    Y.decodeUpdate(fromBase64(update))
    return true
  } catch {
    return false
  }
}

/**
 * A rich text as a Yjs document, so that edits of its copies merge in any order. It is one flat `Y.Text`, with the start of
 * each block as an embed. In a tree, splitting or joining paragraphs would copy words, and drop what others type into them.
 *
 * An offset counts UTF-16 units, and 1 for an inline node or the start of a block.
 */
export class SharedText {
  readonly #doc = new Y.Doc()
  readonly #text = this.#doc.getText()
  #read: { tokens: Token[]; value: JsonObject | undefined } | undefined

  /** Throws if the state is not one. */
  constructor(
    /** Names the value that it has grown from. */
    readonly seed: string,
    state: string,
  ) {
    this.apply(state)
  }

  /** Copies that start from the same value are the same, wherever they are made. */
  static of(value: unknown): SharedText {
    const steps = insertsOf(tokensOf(value))
    const seed = toBase64(digest(encodeUtf8(JSON.stringify(steps))).slice(0, 18))
    const doc = new Y.Doc()
    doc.clientID = 0
    doc.getText().applyDelta(steps)
    return new SharedText(seed, toBase64(Y.encodeStateAsUpdate(doc)))
  }

  /** It is `undefined` while the text is blank. */
  get value(): JsonObject | undefined {
    return this.#current.value
  }

  /** The offset of its end. */
  get length(): number {
    return this.#text.length
  }

  /** All of it, as an update. */
  get state(): string {
    return this.since(undefined)
  }

  /** Stands for the edits that it has, for `since`. */
  get clock(): Uint8Array {
    return Y.encodeStateVector(this.#doc)
  }

  /** An update for a copy that has all up to a clock. */
  since(clock: Uint8Array | undefined): string {
    return toBase64(Y.encodeStateAsUpdate(this.#doc, clock))
  }

  apply(update: string): void {
    this.#read = undefined
    Y.applyUpdate(this.#doc, fromBase64(update))
  }

  /** Whether it has all the edits of a state. */
  contains(state: string): boolean {
    return Y.snapshotContainsUpdate(Y.snapshot(this.#doc), fromBase64(state))
  }

  /** Whether it means the same as a value, which may order its marks in another way. */
  equals(value: unknown): boolean {
    return sameJson(this.value, richTextOf(tokensOf(value)))
  }

  /** Edits it into a value. `caret` is the offset at which the edit has ended, which tells one “l” of “hello” from the other. */
  set(value: unknown, caret?: number): void {
    const now = tokensOf(value)
    const stored = this.#current.tokens
    // A merge can leave a block's start in another form that means the same. If everyone rewrote it, it would multiply.
    const shown = tokensOf(this.value)
    if (shown.length === stored.length) this.#edit(shown, now, caret)
    if (!this.equals(value)) this.#edit(this.#current.tokens, now, caret)
  }

  #edit(old: readonly Token[], now: readonly Token[], caret: number | undefined): void {
    const stored = this.#current.tokens
    const edits = typedEdits(old, now, caret === undefined ? undefined : indexAt(now, caret))
    const inserts = new Map(edits.map(({ from, tokens }) => [from, insertsOf(tokens)]))
    const steps: Step[] = []
    for (const [index, survivor] of survivors(old, now, edits).entries()) {
      const token = stored[index] as Token
      const isKept = survivor?.value === old[index]?.value
      for (const step of inserts.get(index) ?? []) steps.push(step)
      if (survivor && !isKept) steps.push(...insertsOf([survivor]))
      if (survivor && isKept) extend(steps, "retain", sizeOf(token), changeOfMarks(token.marks, survivor.marks))
      else extend(steps, "delete", sizeOf(token))
    }
    this.#text.applyDelta([...steps, ...(inserts.get(old.length) ?? [])])
    this.#read = undefined
  }

  /** A position that stays behind the letter before it, whatever is edited. */
  anchorAt(offset: number): string {
    return toBase64(Y.encodeRelativePosition(Y.createRelativePositionFromTypeIndex(this.#text, offset, -1)))
  }

  /** Missing while the letter has not arrived, and for what is no anchor. */
  offsetOf(anchor: string): number | undefined {
    try {
      const position = Y.decodeRelativePosition(fromBase64(anchor))
      return Y.createAbsolutePositionFromRelativePosition(position, this.#doc)?.index
    } catch {
      return undefined
    }
  }

  get #current() {
    if (this.#read) return this.#read
    const tokens = (this.#text.toDelta() as Step[]).flatMap(({ insert, attributes: marks = {} }) =>
      typeof insert === "string"
        ? [...insert].map((value) => ({ value, marks }))
        : [{ value: embedded(insert), marks }],
    )
    this.#read = { tokens, value: richTextOf(withoutStrayMarks(tokens)) }
    return this.#read
  }
}

/**
 * Yjs keeps a mark as a start and an end. If one person relies on an end that another removes, the mark runs on. That shows
 * at the start of a block, which has no marks of its own. The next edit makes the repair part of the state.
 */
function withoutStrayMarks(tokens: readonly Token[]): Token[] {
  let strays: string[] = []
  return tokens.map((token, index) => {
    const goesOn = (type: string) => sameJson(own(token.marks, type), own(tokens[index - 1]?.marks ?? {}, type))
    strays = startsBlock(token) ? Object.keys(token.marks) : strays.filter(goesOn)
    if (!strays.length) return token
    return {
      ...token,
      marks: Object.fromEntries(Object.entries(token.marks).filter(([type]) => !strays.includes(type))),
    }
  })
}

/** An update may come from anyone, so what is no token of ours shows as a sign. */
function embedded(insert: Step["insert"]): string {
  const json = isObject(insert) ? insert.json : undefined
  const isNode = (node: unknown) => isObject(node) && typeof node.type === "string" && !("content" in node)
  const isStart = Array.isArray(json) && json.length > 1 && json.slice(1).every(isNode)
  return isStart || isNode(json) ? JSON.stringify(json) : "\ufffd"
}

function insertsOf(tokens: readonly Token[]): Step[] {
  const steps: Step[] = []
  for (const token of tokens) {
    const last = steps.at(-1)
    const attributes = Object.fromEntries(Object.entries(token.marks).sort(([a], [b]) => (a < b ? -1 : 1)))
    if (!isCharacter(token)) steps.push({ insert: { json: JSON.parse(token.value) }, attributes })
    else if (typeof last?.insert === "string" && sameJson(last.attributes, attributes)) last.insert += token.value
    else steps.push({ insert: token.value, attributes })
  }
  return steps
}

function extend(steps: Step[], kind: "retain" | "delete", size: number, attributes?: JsonObject): void {
  const last = steps.at(-1)
  if (last?.[kind] && sameJson(last.attributes, attributes)) last[kind] += size
  else steps.push({ [kind]: size, attributes })
}

function changeOfMarks(old: JsonObject, now: JsonObject): JsonObject | undefined {
  if (sameJson(old, now)) return undefined
  const changed = Object.keys({ ...old, ...now }).filter((type) => !sameJson(own(old, type), own(now, type)))
  return Object.fromEntries(changed.map((type) => [type, own(now, type) ?? null]))
}

function indexAt(tokens: readonly Token[], offset: number): number {
  let index = 0
  for (let at = 0; at < offset && index < tokens.length; index++) at += sizeOf(tokens[index] as Token)
  return index
}
