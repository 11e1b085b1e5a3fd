import type { PageDraft } from "@quoin/core"
import { migrated } from "../documents/versions.ts"
import { type CacheTag, tags } from "../operations/tags.ts"
import { inheritableOf } from "../pages/inheritance.ts"
import { type Prepared, prepare } from "./prepare.ts"
import { readerKey } from "./readers.ts"
import type { View } from "./view.ts"

/** A published version never changes, so it is parsed and prepared once, and again only if what it refers to changes. */
export function snapshotOf(view: View, id: string): Promise<Prepared | undefined> {
  return prepared(view, tags.content(id), id, (page) => page)
}

/** The same for only what pages below it may inherit, which changes far less often. */
export function inheritableAt(view: View, id: string): Promise<Prepared | undefined> {
  return prepared(view, tags.inherited(id), id, (page) => {
    return { ...page, image: null, redirect: null, fields: {}, content: inheritableOf(view.delivery.site, page) }
  })
}

function prepared(view: View, tag: CacheTag, id: string, part: (page: PageDraft) => PageDraft) {
  const { delivery, base, language, isPublic, reader } = view
  return delivery.cache.through(
    `${tag} ${base} ${language} ${isPublic} ${readerKey(view)}`,
    view.reads,
    async (reads) => {
      const live = (await delivery.store.documents.live<PageDraft>("page", [id])).get(id)
      if (!live) return undefined
      const page = part(migrated(delivery.site, live))
      const value = await prepare({ delivery, base, language, isPublic, reader, reads: reads.add(tag) }, "page", page)
      return { value, size: value.size }
    },
  )
}
