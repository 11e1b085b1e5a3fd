import { isObject, type JsonObject } from "@quoin/core"
import type { Node, Schema } from "prosemirror-model"
import { assertShallowJson } from "./limits.ts"

/** Rich text as it is stored: the JSON of a ProseMirror document. */
export interface ProseDocument extends JsonObject {
  readonly type: "doc"
  readonly content: readonly JsonObject[]
}

/** Reads a stored document that fits the schema as it is. Throws if it is nested too deep. */
export function readStored(value: unknown, schema: Schema): Node | undefined {
  if (!isObject(value) || value.type !== "doc") return undefined
  assertShallowJson(value)
  try {
    const doc = schema.nodeFromJSON(value)
    doc.check()
    return doc
  } catch {
    return undefined
  }
}

/** Attributes that few blocks have are stored only where they are set. */
const RARE = ["dir", "skipped"]

/** A document as it is stored. */
export function storedForm(doc: Node): ProseDocument {
  const prune = (json: { attrs?: JsonObject; content?: object[]; marks?: { type: string; attrs: JsonObject }[] }) => {
    const link = json.marks?.find(({ type }) => type === "link")
    if (link?.attrs.target === null) link.attrs = { href: link.attrs.href as string }
    const kept = Object.entries(json.attrs ?? {}).filter(([name, value]) => value !== null || !RARE.includes(name))
    if (kept.length) json.attrs = Object.fromEntries(kept)
    else if (json.attrs) delete json.attrs
    json.content?.forEach(prune)
  }
  const json = doc.toJSON()
  prune(json)
  return json
}
