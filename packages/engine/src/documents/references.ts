import { type Draft, type DraftField, isObject, itemLink, pageLink } from "@quoin/core"
import { mapYielding } from "@quoin/store"
import type { Shape } from "../model/shapes.ts"
import { fieldsIn } from "./fields.ts"

/** A field's mention of a document, an image or a download. */
export interface Reference {
  readonly id: string
  /** `image`, `file`, a kind of document, or `entry` for a link to one of any collection. */
  readonly to: string
  readonly field: DraftField
}

type Part = { readonly type?: unknown; readonly attrs?: Record<string, unknown> }

/** Every node and mark of a rich text value. */
export function partsOf(node: unknown, parts: Part[] = []): Part[] {
  if (Array.isArray(node)) for (const item of node) partsOf(item, parts)
  if (!isObject(node)) return parts
  parts.push(node)
  partsOf(node.marks, parts)
  return partsOf(node.content, parts)
}

/** Those in the fields of all formats that can have any, or of some of them. */
export async function referencesIn(
  shape: Shape,
  draft: Draft,
  formats = ["link", "rich-text", "reference", "image", "file"],
): Promise<Reference[]> {
  const fields = await fieldsIn(shape, draft, ...formats)
  return (await mapYielding(fields, referencesOf)).flat()
}

function referencesOf(field: DraftField): Reference[] {
  const { value, schema } = field
  const named = (to: unknown, id: unknown) => (id && typeof id === "string" ? [{ id, to: String(to), field }] : [])
  const linked = (link: string) => {
    const item = itemLink(link)
    return item ? named(item.kind, item.id) : named("page", pageLink(link)?.id)
  }
  if (schema.format === "reference") return named(schema.to ?? "page", value)
  if (schema.format === "file") return named("file", value)
  if (schema.format === "image") return named("image", isObject(value) && value.id)
  return linksIn(field).flatMap(linked)
}

/** The links in a link field or a rich text. */
export function linksIn({ value, schema }: DraftField): string[] {
  const links =
    schema.format === "link" ? [value] : partsOf(value).map(({ type, attrs }) => type === "link" && attrs?.href)
  return links.filter((link) => typeof link === "string")
}

/** The ids that references name: all of them, or those of some kinds. */
export function idsOf(references: readonly Reference[], ...kinds: string[]): Set<string> {
  return new Set(references.filter(({ to }) => !kinds.length || kinds.includes(to)).map(({ id }) => id.slice(0, 100)))
}
