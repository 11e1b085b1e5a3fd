import { type Draft, type DraftField, isObject, mapDraft, pageLink } from "@quoin/core"
import type { Shape } from "../model/shapes.ts"

/** A field's mention of a document, an image or a download. */
export interface Reference {
  readonly id: string
  /** `image`, `file`, or a kind of document. */
  readonly to: string
  readonly field: DraftField
}

/** The fields of some formats, in the order of the draft. */
export function fieldsIn({ model, schema }: Shape, draft: Draft, ...formats: string[]): DraftField[] {
  const fields: DraftField[] = []
  const note = (field: DraftField) => {
    fields.push(field)
    return field.value
  }
  mapDraft(model.plugins, schema, draft, Object.fromEntries(formats.map((format) => [format, note])))
  return fields
}

/** Every node and mark of a rich text value. */
export function partsOf(node: unknown): { readonly type?: unknown; readonly attrs?: Record<string, unknown> }[] {
  return isObject(node) ? [node, ...[node.marks, node.content].flat().flatMap(partsOf)] : []
}

export function referencesIn(shape: Shape, draft: Draft): Reference[] {
  return fieldsIn(shape, draft, "link", "rich-text", "reference", "image", "file").flatMap((field) => {
    const { value, schema } = field
    const named = (to: unknown, id: unknown) => (id && typeof id === "string" ? [{ id, to: String(to), field }] : [])
    const linked = (link: unknown) => named("page", pageLink(String(link))?.id)
    if (schema.format === "link") return linked(value)
    if (schema.format === "reference") return named(schema.to ?? "page", value)
    if (schema.format === "file") return named("file", value)
    if (schema.format === "image") return named("image", isObject(value) && value.id)
    return partsOf(value).flatMap(({ type, attrs }) => (type === "link" ? linked(attrs?.href) : []))
  })
}

/** The ids that references name: all of them, or those of some kinds. */
export function idsOf(references: readonly Reference[], ...kinds: string[]): Set<string> {
  return new Set(references.filter(({ to }) => !kinds.length || kinds.includes(to)).map(({ id }) => id.slice(0, 100)))
}
