import { type Draft, migrateContent } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import type { Shape } from "../model/shapes.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Repository } from "../operations/access.ts"

/** With its blocks at their plugins' versions. */
export function migrated<D extends Draft>(site: SiteModel, draft: D): D {
  return { ...draft, content: migrateContent(site.plugins, draft.content).content }
}

/** The draft as it was at a version, unless that is no longer known. */
export async function draftAt<D extends Draft>({ site, store }: Repository, id: string, version: number | null) {
  const draft = version ? await store.revisions.at<D>(id, version) : undefined
  return draft && migrated(site, draft)
}

/** One version of a document. A number stands for a revision that is only in the history. */
export interface State {
  readonly state: "draft" | "live" | "scheduled" | number
  readonly shape: Shape
  readonly draft: Draft
}

/** The live version of a document, the scheduled ones and the draft, each once; with `history`, all its revisions. */
export async function* statesOf(
  repository: Repository,
  record: DocumentRecord,
  history = false,
): AsyncGenerator<State> {
  const { id, kind, version, liveVersion, cleanVersion, scheduledVersion } = record
  if (!repository.site.hasKind(kind)) return
  const named = [
    [liveVersion, "live"],
    [scheduledVersion, "scheduled"],
    ...(await repository.store.releases.fixedVersions(id)).map((fixed) => [fixed, "scheduled"] as const),
    [cleanVersion === version ? null : version, "draft"],
    ...(history ? await repository.store.revisions.sealed(id) : []).map((old) => [old, old] as const),
  ] as const
  const seen = new Set<number | null>([null])
  for (const [at, state] of named) {
    const draft = !seen.has(at) && (await draftAt(repository, id, at))
    seen.add(at)
    if (draft) yield { state, shape: repository.site.shapeOf(kind, draft), draft }
  }
}
