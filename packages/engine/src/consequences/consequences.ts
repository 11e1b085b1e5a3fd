import { type Affected, type Consequence, msg, type Plan } from "@quoin/core"
import { described } from "@quoin/core/words"
import type { DocumentRecord } from "@quoin/store"
import { findRecord } from "../documents/drafts.ts"
import type { Kinds } from "../documents/kind.ts"
import { isRestorable } from "../documents/trash.ts"
import { refuseIfUsed } from "../documents/uses.ts"
import { check } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import type { Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { onSiteOf } from "../operations/sites.ts"
import { type Effects, onContent, onEntriesAndLinks, onPages, onRedirects, onReleases, onSchedules } from "./effects.ts"
import { onEntryReaders, onPurgedRules } from "./entry-readers.ts"
import { forecastOf } from "./forecast.ts"
import { onReaders } from "./readers.ts"
import { affectedBy, onReviews, unapprovedAmong } from "./reviews.ts"
import { sentenceFor } from "./wording.ts"

/** How many of those that a consequence concerns are named. */
const NAMED = 20

/** What a plan would do beyond the obvious. Its documents are taken together, and nothing is changed. */
export async function consequencesOf(reading: Reading, kinds: Kinds, given: Plan): Promise<Consequence[]> {
  const plan = check("Plan", given)
  const { action } = plan
  const named = await subjectsOf(reading, kinds, plan)
  const kept = action === "trash" ? await stillUsed(reading, named) : []
  const unapproved = action === "publish" ? await unapprovedAmong(reading, named) : []
  const records = named.filter((record) => !kept.includes(record) && !unapproved.includes(record))
  const effects = await effectsOf(named[0] ? onSiteOf(reading, named[0]) : reading, plan, records)
  return worded(reading, kinds, action, {
    ...effects,
    kept: kept.map(affectedBy),
    unapproved: unapproved.map(affectedBy),
  })
}

/** What is published is the version that each record names. */
export async function effectsOf(reading: Reading, plan: Plan, records: readonly DocumentRecord[]): Promise<Effects> {
  const { action } = plan
  const pages = records.filter(({ kind }) => kind === "page")
  if (action === "purge") return onPurgedRules(reading, pages)
  const subjects = new Map(records.map((record) => [record.id, record]))
  const outlook = { ...(await forecastOf(reading, plan, pages)), action, subjects }
  const readers = { ...(await onReaders(reading, outlook)), ...(await onEntryReaders(reading, outlook)) }
  if (action === "restrict") return readers
  return {
    ...readers,
    ...(await onReviews(reading, action, records)),
    ...(await onReleases(reading, outlook)),
    ...(action === "publish" && onSchedules(outlook)),
    ...onPages(outlook),
    ...(await onEntriesAndLinks(reading, outlook)),
    ...(await onContent(reading, outlook)),
    ...(await onRedirects(reading, outlook)),
    ...(action !== "publish" && onSchedules(outlook)),
  }
}

export async function worded(reading: Reading, kinds: Kinds, action: Plan["action"], effects: Effects) {
  const consequences: Consequence[] = []
  for (const [type, all] of Object.entries(effects) as [Consequence["type"], Affected[]][]) {
    const affected = all.filter(({ kind }) => !kinds.get(kind)?.private || type !== "online")
    const count = affected.length
    if (!count) continue
    const items = (await known(reading, type, affected)).slice(0, NAMED)
    consequences.push({ type, ...described(sentenceFor(type, count, action)), count, items })
  }
  return consequences
}

/** Refuses whatever the plan itself would be refused for lack of permission. */
async function subjectsOf(reading: Reading, kinds: Kinds, { action, ids, parent }: Plan): Promise<DocumentRecord[]> {
  if (action === "move" && parent === undefined)
    throw fieldRefusal("/parent", msg`Send the id of the new parent, or null for the top level`)
  if (action === "restore") reading.access.require("trash.read")
  if (action === "purge") reading.access.require("trash.purge")
  const found = new Map((await reading.store.documents.find(ids)).map((record) => [record.id, record]))
  const records: DocumentRecord[] = []
  for (const id of new Set(ids)) {
    const record = found.get(id)
    const kind = kinds.get(action === "move" || action === "restrict" ? "page" : (record?.kind ?? ""))
    if (!record || !kind) throw new Refusal(404, msg`There is no page or entry with the id “${id}”.`)
    reading.access.require(permissionTo("publish", kind.name))
    if (action !== "restore" && action !== "purge") await findRecord(reading, kind, id)
    else if (record.trashId !== id || !(await isRestorable(reading, record)))
      throw new Refusal(404, msg`There is nothing with the id “${id}” in the trash.`)
    records.push(record)
  }
  return records
}

/** Those that the trash would refuse. If that is all of them, there is nothing to ask about, and it refuses at once. */
async function stillUsed({ store, access }: Reading, records: readonly DocumentRecord[]): Promise<DocumentRecord[]> {
  const candidates = []
  for (const record of records) {
    const below = record.kind === "page" ? await store.tree.subtree(record.id) : []
    const ids = [record.id, ...below.map(({ id }) => id)]
    const uses = (await store.references.usesOf(ids)).filter(({ trashed }) => !trashed)
    candidates.push({ record, ids, uses })
  }

  const kept: DocumentRecord[] = []
  const going = new Set(candidates.flatMap(({ ids }) => ids))
  // What stays may in turn keep what it links to. The loop visits what it appends.
  const waiting = [...candidates]
  for (const { record, ids, uses } of waiting) {
    const staying = uses.filter(({ id }) => !going.has(id))
    if (kept.includes(record) || !staying.length) continue
    kept.push(record)
    if (kept.length === records.length) await refuseIfUsed(access, record.title, staying)
    for (const id of ids) going.delete(id)
    waiting.push(...candidates.filter((other) => other.uses.some(({ id }) => ids.includes(id))))
  }
  return kept
}

/** Those that the user may know by name. Whoever may restore a page may know all that comes back with it. */
async function known({ store, access }: Reading, type: Consequence["type"], all: Affected[]): Promise<Affected[]> {
  if (type === "inRelease") return access.holds("releases.read") ? all : []
  if (type === "redirects") return access.holds("redirects.manage") ? all : []
  const readable = new Set(await access.readable(all))
  const others = type === "online" ? all.filter((one) => !readable.has(one)).map(({ id }) => id) : []
  const trashed = new Set((await store.documents.find(others)).filter(({ trashId }) => trashId).map(({ id }) => id))
  return all.filter((one) => readable.has(one) || trashed.has(one.id))
}
