// What a release changes for visitors beyond its items, and what of it they will not see.
import type { Affected, Consequence, Draft } from "@quoin/core"
import { effectsOf, worded } from "../consequences/consequences.ts"
import type { Kinds } from "../documents/kind.ts"
import { isShown, problemAt } from "../documents/problems.ts"
import { idsOf, referencesIn } from "../documents/references.ts"
import type { Reading } from "../operations/operation.ts"
import { goesLive, type Member } from "./members.ts"
import { type Outlook, outlookOf } from "./outlook.ts"

const affected = ({ id, kind, title }: Affected): Affected => ({ id, kind, title })

/** Those of publishing its items in any way, and those that only a release has. */
export async function consequencesOf(reading: Reading, kinds: Kinds, all: readonly Member[]): Promise<Consequence[]> {
  const outlook = await outlookOf(reading, all)
  const members = all.filter((member) => goesLive(member) && outlook.versions.has(member.id))
  const records = members.map(({ record, version }) => ({ ...record, version }))
  const effects = await effectsOf(reading, { action: "publish", ids: records.map(({ id }) => id) }, records)

  const { readdressed = [] } = effects
  const redirected = new Set(outlook.tree.redirected.map(({ id }) => id))
  const pages = members.filter(({ kind }) => kind === "page")
  const visible = await outlook.store.tree.liveAmong(pages.map(({ id }) => id))
  const superseded = members.filter(({ record, version }) => (record.scheduledVersion ?? Infinity) <= version)
  const ofRelease = {
    leftOut: all.filter(({ isEdited }) => isEdited).map(affected),
    unseen: pages.filter(({ id }) => !visible.has(id)).map(affected),
    unlinked: await missingTargets(reading, outlook),
    notPublished: superseded.map((member) => ({ ...affected(member), at: member.record.publishAt ?? undefined })),
    displaced: readdressed.filter(({ id }) => !redirected.has(id)),
    readdressed: readdressed.filter(({ id }) => redirected.has(id)),
  }
  // These three are worded for what is published by itself, and now.
  const others = { ...effects, early: [], hidden: [], inRelease: [] }
  return worded(reading, kinds, "publish", { ...others, ...ofRelease })
}

/** What the items link to or include, and what is neither live nor in the release. */
async function missingTargets({ site, store }: Reading, outlook: Outlook): Promise<Affected[]> {
  const ids = new Set<string>()
  for (const { kind, draft } of outlook.versions.values()) {
    for (const id of await shownTargets(site, kind, draft)) if (!outlook.versions.has(id)) ids.add(id)
  }
  const visible = await outlook.store.tree.liveAmong(ids)
  const targets = await store.documents.find(ids)
  return targets
    .filter(({ id, kind, liveVersion, trashId }) => (kind === "page" ? !visible.has(id) : !liveVersion || trashId))
    .map(affected)
}

async function shownTargets(site: Reading["site"], kind: string, draft: Draft): Promise<Set<string>> {
  const shape = site.shapeOf(kind, draft)
  const references = await referencesIn(shape, draft, ["link", "rich-text", "reference"])
  return idsOf(references.filter(({ field }) => isShown(shape, draft, problemAt(field, ""))))
}
