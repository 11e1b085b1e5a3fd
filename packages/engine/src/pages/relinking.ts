import { type Draft, type DraftField, isObject, type PageDraft, sameJson } from "@quoin/core"
import { mapDraftFields } from "../documents/fields.ts"
import { idsOf, referencesIn } from "../documents/references.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Operation } from "../operations/operation.ts"
import { addressIn, partsOfUrl } from "./addresses.ts"
import { baseOf, withoutOrigin } from "./mounts.ts"
import { encodePath } from "./paths.ts"

export interface Placed {
  readonly id: string
  readonly path: string
}

export interface Copy extends Placed {
  readonly original: Placed
}

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g

/** Replaces ids in the text of a draft, which also reaches the blocks and fields that no schema describes any more. */
export function withIds<D extends Draft>(draft: D, replaced: ReadonlyMap<string, string>): D {
  return JSON.parse(JSON.stringify(draft).replace(UUID, (id) => replaced.get(id) ?? id))
}

/** Makes the links among copies lead to each other. Nobody has seen these drafts yet, so it counts as no edit. */
export async function relinkCopies({ site, store }: Operation, copies: readonly Copy[]): Promise<void> {
  const ids = new Map(copies.map(({ id, original }) => [original.id, id]))
  const byPath = new Map(copies.map((copy) => [copy.original.path, copy]))
  const relink = relinker(site, byPath)
  const mappers = {
    link: ({ value }: DraftField) => relink(value),
    "rich-text": ({ value }: DraftField) => mapLinks(value, relink),
  }
  for (const { id } of copies) {
    const stored = await store.documents.draft<PageDraft>(id)
    const shape = site.pageShape(stored.type)
    const draft = await mapDraftFields(shape, withIds(stored, ids), mappers)
    if (sameJson(draft, stored)) continue
    await store.documents.rewrite(id, draft)
    await store.references.set(id, "draft", idsOf(await referencesIn(shape, draft)))
    if (draft.redirect !== stored.redirect) await store.tree.relist(id, draft)
  }
}

/** For links that were typed as an address. They become links to pages where they can, since a copy is soon renamed. */
function relinker(site: SiteModel, byPath: ReadonlyMap<string, Placed>): (link: unknown) => unknown {
  const base = baseOf(site)
  return (link) => {
    if (typeof link !== "string") return link
    const copy = byPath.get(addressIn(withoutOrigin(site, link), base)?.path ?? "")
    if (!copy) return link
    const { query, fragment } = partsOfUrl(link)
    return query ? `${base}${encodePath(copy.path)}?${query}${fragment}` : `page:${copy.id}${fragment}`
  }
}

function mapLinks(part: unknown, map: (link: unknown) => unknown): unknown {
  if (Array.isArray(part)) return part.map((item) => mapLinks(item, map))
  if (!isObject(part)) return part
  if (part.type === "link" && isObject(part.attrs))
    return { ...part, attrs: { ...part.attrs, href: map(part.attrs.href) } }
  return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, mapLinks(inner, map)]))
}
