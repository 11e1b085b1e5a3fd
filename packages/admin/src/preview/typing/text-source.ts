// The field behind a text on the page: what it allows, who may change it, and how.
import { isObject, type JsonObject, type JsonSchema, valueAt } from "@quoin/core"
import { effectiveSchema, partOf, stepsOf } from "@quoin/core/forms"
import { type Editor, edit } from "@quoin/editor/remote"
import type { FieldServices } from "@quoin/fields"
import { t, word } from "@quoin/fields/kit"
import type { OpenDocument } from "../../document/open-document.ts"
import type { Undo } from "../../document/undo.ts"
import type { TextField } from "../marks.ts"

/** What typing on the page needs of the screen. */
export interface TypingHost extends OpenDocument {
  readonly services: FieldServices
  readonly undo: Undo
  /** The schema of all but the blocks. */
  readonly schema: JsonSchema
  notify(message: string): void
}

export interface TextSource {
  readonly schema: JsonSchema
  readonly value: unknown
  /** Why it cannot be changed, if it cannot. */
  readonly refusal: string | undefined
  write(value: unknown): void
}

/** Missing if the field is no longer there. It holds only until the next edit. */
export function sourceOf(
  host: TypingHost,
  editor: Editor | undefined,
  { block, pointer }: TextField,
): TextSource | undefined {
  const node = block ? editor?.session.find(block)?.node : undefined
  const root = block ? node?.plugin?.schema : host.schema
  const data = node?.block.data ?? host.saving.draft
  const steps = stepsOf(pointer)
  const schemas = root ? schemasAlong(root, data, steps) : []
  const schema = schemas.at(-1)
  if (schema?.format !== "rich-text") return undefined

  const refusal = () => {
    if (node && !editor?.session.mayEdit(node.plugin))
      return t`Only an ${word(node.plugin?.role ?? "")} can change this block.`
    return schemas.some(({ readOnly }) => readOnly) ? t`This text cannot be changed.` : undefined
  }
  const write = (value: unknown) => {
    const changed = withValue(data, steps, value) as JsonObject
    const [property = ""] = steps
    if (editor && block) edit(editor, block, changed, pointer)
    else host.undo.edit({ [property]: changed[property] }, pointer)
  }
  return { schema, value: valueAt(data, steps) ?? undefined, refusal: refusal(), write }
}

/** The schema of the value, and that of each step. There are none if the way is broken. */
function schemasAlong(root: JsonSchema, data: unknown, steps: readonly string[]): JsonSchema[] {
  let value = data
  let schema = effectiveSchema(root, value, root)
  const schemas = [schema]
  for (const step of steps) {
    const isThere = Array.isArray(value) ? Number(step) < value.length : isObject(value)
    const part = isThere && partOf(schema, Array.isArray(value) ? Number(step) : step)
    if (!isObject(part)) return []
    value = valueAt(value, [step])
    schema = effectiveSchema(part, value, root)
    schemas.push(schema)
  }
  return schemas
}

/** A blank text is left out of an object, and is `null` in a list. */
function withValue(holder: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value
  const inner = withValue(valueAt(holder, [step]), rest, value)
  if (Array.isArray(holder)) return holder.with(Number(step), inner ?? null)
  const { [step]: _, ...others } = holder as JsonObject
  return inner === undefined ? others : { ...(holder as JsonObject), [step]: inner }
}
