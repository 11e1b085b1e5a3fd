// What a document shows of others: shared blocks, and the fields of the entries that its references ask for.
import { type Draft, type DraftField, type EntryDraft, type JsonSchema, pointerTo } from "@quoin/core"
import { type Reference, referencesIn } from "../documents/references.ts"
import { migrated } from "../documents/versions.ts"
import type { View } from "./view.ts"

/** The way from a document that is being prepared to one that it includes. */
export interface Trail {
  /** Of the document that it ends at. */
  readonly kind: string
  /** The steps from one kind to another that have asked for fields. None is taken twice, and so circles end. */
  readonly steps: readonly string[]
  /** The fields that the last step has asked for, unless it wants all. */
  readonly names?: readonly string[]
}

export const startAt = (kind: string): Trail => ({ kind, steps: [] })

export const keyOfTrail = (id: string, trail: Trail): string => JSON.stringify([id, trail])

/** Where a reference field leads on to. Nothing if it includes nothing of its target. */
export function follow(view: View, { kind, steps }: Trail, { to, fields }: JsonSchema): Trail | undefined {
  if (to === "shared") return { kind: to, steps }
  const collection = view.delivery.site.collections.get(String(to))
  if (!fields || !collection) return undefined
  // A template shows what it chooses, but JSON would hand out all that was asked for.
  if (view.isPublic && !collection.api) return undefined
  const step = `${kind} ${to}`
  if (steps.includes(step)) return undefined
  return { kind: collection.name, steps: [...steps, step].sort(), ...(Array.isArray(fields) && { names: fields }) }
}

export function isAskedFor({ names }: Trail, { pointer }: DraftField): boolean {
  return !names || names.some((name) => `${pointer}/`.startsWith(`${pointerTo("fields", name)}/`))
}

/**
 * Reads what some references include, a level at a time, and adds what that refers to. With `sharedDrafts`, the draft
 * stands in for shared blocks that are not live.
 */
export async function withIncluded(view: View, kind: string, own: readonly Reference[], sharedDrafts: boolean) {
  const { site } = view.delivery
  const included = new Map<string, Draft | undefined>()
  const found = [own]
  const seen = new Set<string>()
  let level = [{ trail: startAt(kind), references: own }]
  while (level.length) {
    const targets: { id: string; trail: Trail }[] = []
    for (const { trail: from, references } of level) {
      for (const { id, field } of references) {
        const trail = field.schema.format === "reference" && follow(view, from, field.schema)
        if (!trail || seen.has(keyOfTrail(id, trail))) continue
        seen.add(keyOfTrail(id, trail))
        targets.push({ id: id.slice(0, 100), trail })
      }
    }

    for (const kind of new Set(targets.map(({ trail }) => trail.kind))) {
      const ids = targets
        .filter(({ id, trail }) => trail.kind === kind && !included.has(`${kind} ${id}`))
        .map(({ id }) => id)
      const drafts = await read(view, kind, ids, sharedDrafts)
      for (const id of ids) included.set(`${kind} ${id}`, drafts.get(id))
    }

    level = []
    for (const { id, trail } of targets) {
      const draft = included.get(`${trail.kind} ${id}`)
      if (!draft) continue
      const all = await referencesIn(site.shapeOf(trail.kind, draft), draft)
      const references = all.filter(({ field }) => isAskedFor(trail, field))
      level.push({ trail, references })
      found.push(references)
    }
  }
  return {
    references: found.flat(),
    includedAt: ({ kind }: Trail, id: string) => included.get(`${kind} ${id}`),
  }
}

/** Entries come without their blocks. */
async function read(
  { delivery }: View,
  kind: string,
  ids: string[],
  sharedDrafts: boolean,
): Promise<Map<string, Draft>> {
  const { site, store } = delivery
  const found = await store.documents.live<EntryDraft>(kind, ids)
  if (kind !== "shared") return new Map([...found].map(([id, entry]) => [id, { ...entry, content: {} }]))
  for (const record of sharedDrafts ? await store.documents.find(ids) : []) {
    const isDraft = record.kind === kind && !record.trashId && !found.has(record.id)
    if (isDraft) found.set(record.id, await store.documents.draft(record.id))
  }
  return new Map([...found].map(([id, draft]) => [id, migrated(site, draft)]))
}
