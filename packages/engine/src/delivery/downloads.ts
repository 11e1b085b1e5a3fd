// A download has no rule of its own. It is for whoever may read a page that offers it.
import type { EntryDraft, Use } from "@quoin/core"
import { alongLineage } from "@quoin/store"
import { tags } from "../operations/tags.ts"
import { lineIn, lineInTrash, type Ruled } from "../pages/access-rules.ts"
import { urlOfEntry } from "./applications.ts"
import { restrictingEntry } from "./entry-readers.ts"
import { mayRead } from "./readers.ts"
import type { View } from "./view.ts"

type Line = readonly Ruled[]

const isOpen = (line: Line) => mayRead({}, line)

/**
 * The lineages of which a visitor must be able to read one to get a file, or nothing if anyone may. While no live page
 * has the file, drafts and the trash count: taking a members' page down must not open its downloads.
 */
export async function guardsOfDownload(view: View, id: string): Promise<readonly Line[] | undefined> {
  const live = await view.delivery.cache.through(`download ${id}`, undefined, async (reads) => {
    // Any change to what is live names this tag.
    reads.add(tags.sitemap)
    const lines = await liveLines({ ...view, reads }, await usesOf(view, id, "live"))
    const value = lines.some(isOpen) ? [[]] : lines
    return { value, size: value.flat().length * 800 }
  })
  if (live?.length) return live.some(isOpen) ? undefined : live
  const closed = (await otherLines(view, await usesOf(view, id))).filter((line) => !isOpen(line))
  return closed.length ? closed : undefined
}

/** The pages and entries that name a file, themselves or through shared blocks. */
async function usesOf({ delivery }: View, id: string, state?: "live"): Promise<Use[]> {
  const found = new Map<string, Use>()
  for (let targets = [id]; targets.length; ) {
    const all = await delivery.store.references.usesOf(targets, state)
    const uses = all.filter((use) => !found.has(use.id) && !(state && use.trashed))
    for (const use of uses) found.set(use.id, use)
    targets = uses.filter(({ kind }) => kind === "shared").map((use) => use.id)
  }
  return [...found.values()].filter(({ kind }) => kind !== "shared")
}

const idsOf = (uses: readonly Use[], kind: string) => uses.filter((use) => use.kind === kind).map(({ id }) => id)

async function liveLines(view: View, uses: readonly Use[]): Promise<Line[]> {
  const { site, store } = view.delivery
  const ids = idsOf(uses, "page")
  const pages = alongLineage(await store.tree.withAncestors("id", ids))
  const lines: Line[] = ids.filter((id) => pages.has(id)).map((id) => lineIn(pages, id))
  for (const collection of site.collections.values()) {
    if (collection.private) continue
    for (const [id, draft] of await store.documents.live<EntryDraft>(collection.name, idsOf(uses, collection.name))) {
      // A file's address has no language, and the entry may be on a page with other rules in each.
      for (const language of site.languages) {
        const inLanguage = { ...view, language }
        // Any page may show the entries of a collection that has no addresses.
        const isShown = !collection.url || (await urlOfEntry(inLanguage, collection, id, draft))
        if (isShown) lines.push(await restrictingEntry(inLanguage, collection, id, draft))
      }
    }
  }
  return lines
}

async function otherLines(view: View, uses: readonly Use[]): Promise<Line[]> {
  const { site, store } = view.delivery
  const lines: Line[] = []
  for (const { id, kind, trashId } of await store.documents.find(uses.map((use) => use.id))) {
    const collection = site.collections.get(kind)
    const draft = collection?.url && (await store.documents.draft<EntryDraft>(id))
    if (collection && draft) lines.push(await restrictingEntry(view, collection, id, draft))
    if (kind !== "page") continue
    const places = trashId && (await store.trash.places(trashId))
    lines.push(places ? lineInTrash(places, id) : await store.tree.lineage("id", id))
  }
  return lines
}
