import type { EntryDraft } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import type { Reverse } from "../model/application.ts"
import type { CollectionModel } from "../model/collection.ts"
import { tags } from "../operations/tags.ts"
import { urlOfEntryBy } from "../pages/entry-rules.ts"
import { liveMounts, type Mount, readMounts, reverserOf } from "../pages/mounts.ts"
import { pathInUrl } from "../pages/paths.ts"
import { matchRoute, restAfter } from "../pages/routes.ts"
import { fromNodes } from "./live.ts"
import type { View } from "./view.ts"

/** The site's live pages that applications are mounted on. */
export async function mountsOf(view: View): Promise<Mount[]> {
  return (await mountsOnEverySite(view)).filter(({ site }) => site === view.delivery.site.key)
}

export async function mountsOnEverySite(view: View): Promise<Mount[]> {
  const { site } = view.delivery
  if (!site.applications.size) return []
  const read = () => readMounts(view.delivery)
  return (await fromNodes(view, tags.mounts, read, (nodes) => liveMounts(site, nodes))) ?? []
}

/** The other spellings of a path at which a view may find something. Only a view knows its parameters, and slugs are lower case. */
export async function respellings(view: View, path: string): Promise<string[]> {
  const spellings = new Set<string>()
  for (const mount of await mountsOf(view)) {
    const application = view.delivery.site.applications.get(mount.type)
    const rest = restAfter(mount.path, path)
    if (!application || !rest) continue
    // In Turkish, the lower case of I has no dot.
    for (const spelling of [rest, rest.replaceAll("İ", "i").toLowerCase(), rest.toLocaleLowerCase("tr")]) {
      const match = matchRoute(application, spelling, foldCase)
      if (match) spellings.add(mount.path + pathInUrl(match.path))
    }
  }
  spellings.delete(path)
  return [...spellings]
}

export const reverser = (view: View): Reverse => reverserOf(view.delivery.site, view, () => mountsOnEverySite(view))

/** An entry has no URL while its application is live on no page. */
export const urlOfEntry = (view: View, collection: CollectionModel, id: string, draft: EntryDraft) =>
  urlOfEntryBy(reverser(view), view, collection, id, draft)
