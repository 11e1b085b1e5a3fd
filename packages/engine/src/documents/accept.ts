import {
  type Block,
  type Content,
  type Draft,
  type DraftField,
  isObject,
  migrateContent,
  msg,
  newId,
  newViolations,
  type Problem,
  pointerTo,
  QuoinError,
  repeatedIds,
  sameJson,
  TIDY,
  valueAt,
} from "@quoin/core"
import { described, term, translatableOf } from "@quoin/core/words"
import { CENTRE, parsePpoi } from "@quoin/images"
import { cleanRichText } from "@quoin/prose"
import { linkedTargets } from "@quoin/prose/editing"
import { yieldIfDue } from "@quoin/store"
import type { ContentInput } from "../model/inputs.ts"
import { refuseIfAny } from "../model/refusal.ts"
import type { Shape } from "../model/shapes.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Repository } from "../operations/access.ts"
import type { Reading } from "../operations/operation.ts"
import { acceptedFields } from "./field-versions.ts"
import { mapBlocks, mapDraftFields } from "./fields.ts"
import { inDraft, problemAt } from "./problems.ts"
import { idsOf, referencesIn } from "./references.ts"

export const PPOI_HINT = msg`A point of interest is two numbers from 0 to 1, as [0.5, 0.3] or "0.5x0.3"`

function blocksById(content: Content): Map<string, Block> {
  return new Map(Object.values(content).flatMap((blocks) => blocks.map((block) => [block.id, block])))
}

/** The blocks of a draft that are new or hold other data than they did. */
export function changedBlocks(before: Content, after: Content): Set<Block> {
  const known = blocksById(before)
  const isChanged = ({ id, type, data }: Block) => known.get(id)?.type !== type || !sameJson(known.get(id)?.data, data)
  return new Set(Object.values(after).flatMap((blocks) => blocks.filter(isChanged)))
}

/**
 * Turns what was sent into a draft to store, or refuses it. Half-filled blocks pass. Blocks that `base` has too pass
 * untouched, whatever has become of their plugin, region or schema. `id` is missing for a new document.
 */
export async function accept<D extends Draft>(
  reading: Reading,
  shape: Shape,
  { id, base, revised: sent }: { id?: string; base: D; revised: D },
  input: ContentInput | undefined,
): Promise<D> {
  const { site, store, access } = reading
  const revised = acceptedFields(shape, base, sent)
  const content = input
    ? await reusing(base.content, migrateContent(site.plugins, complete(input)).content)
    : base.content
  refuseIfAny(repeatedIds(content).map(inDraft))

  await yieldIfDue()
  const changed = changedBlocks(base.content, content)
  await yieldIfDue()
  const violations = misplaced(site, shape, base.content, content)
  const forbidden = [
    ...beyondRole(reading, content, changed),
    ...(await beyondReach(reading, shape, base, { ...revised, content })),
  ]
  // Undo brings back what an autosave has just removed, even a block that this user could not have added.
  const mayBeUndo = id && access.user && (violations.length || forbidden.length)
  const removed = mayBeUndo ? await store.revisions.replacedBy(id, access.user.email) : []
  const undone = new Set(
    [...changed].filter((block) => removed.some((old) => sameJson(old, block))).map(({ id }) => id),
  )
  const isNew = ({ block }: Problem) => !undone.has(block ?? "")
  const refused = violations.filter((violation) => violation.kind !== "orphaned" || isNew(violation))
  refuseIfAny(refused.map(violationInDraft))
  refuseIfAny(forbidden.filter(isNew), 403)

  const regions = Object.fromEntries([...shape.model.regions.keys()].map((key) => [key, []]))
  return clean(reading, shape, { ...revised, content: { ...regions, ...content } }, isChangedSince(base, changed))
}

export function violationInDraft({ pointer, detail, i18n, region, block }: Problem): Problem {
  return inDraft({ pointer, ...described(i18n ?? detail), region, block })
}

/** The blocks among `changed` that the user's role may not write. */
export function beyondRole({ site, access }: Reading, content: Content, changed: ReadonlySet<Block>): Problem[] {
  return Object.entries(content).flatMap(([region, blocks]) =>
    blocks.flatMap((block, index) => {
      const { role, title = "" } = site.plugins.get(block.type) ?? {}
      // Whoever may write at all counts as an author, whatever their role is made of.
      if (!role || role === "author" || !changed.has(block) || access.holds({ role })) return []
      const detail = described(msg`Only an ${term(role)} can add or change “${term(title)}”`)
      return inDraft({ pointer: pointerTo(region, index), ...detail, region, block: block.id })
    }),
  )
}

/** New references to entries that the user may not read, and that have no public address. A page would show their titles. */
export async function beyondReach(
  { site, store, access }: Reading,
  shape: Shape,
  base: Draft,
  next: Draft,
): Promise<Problem[]> {
  if (!access.user) return []
  const references = (await referencesIn(shape, next, ["reference"])).filter(({ to }) => site.collections.has(to))
  if (!references.length) return []
  const known = idsOf(await referencesIn(shape, base, ["reference"]))
  const targets = await store.documents.find([...idsOf(references)].filter((id) => !known.has(id)))
  const readable = new Set(await access.readable(targets))
  const hidden = targets.filter((target) => {
    const isPublic = target.liveVersion && (target.kind === "shared" || site.collections.get(target.kind)?.url)
    return !isPublic && !readable.has(target)
  })
  return references
    .filter(({ id }) => hidden.some((target) => target.id === id))
    .map(({ field }) => problemAt(field, msg`This entry is not among those that you may see`))
}

/** A block that is as it was becomes the very same object, so that each later comparison takes no time. */
function reusing(before: Content, sent: Content): Promise<Content> {
  const known = blocksById(before)
  return mapBlocks(sent, (block) => {
    const old = known.get(block.id)
    return old && sameJson(old, block) ? old : block
  })
}

function complete(input: ContentInput): Content {
  return Object.fromEntries(
    Object.entries(input).map(([region, blocks]) => [
      region,
      blocks.map(({ id = newId(), type, data = {}, ...rest }) => ({ id, type, data, ...rest })),
    ]),
  )
}

export function misplaced(
  site: SiteModel,
  { type, model }: Shape,
  before: Content,
  after: Content,
): ReturnType<typeof newViolations> {
  // Someone may add blocks, switch to a page type without their region, and only then save.
  const types = type.startsWith("/page/") ? site.pageTypes : []
  const others = types.flatMap(({ regions }) => regions.map(({ key }) => [key, { key }] as const))
  return newViolations({ ...model, regions: new Map([...others, ...model.regions]) }, before, after)
}

/** Two sound texts can merge into one that its field does not allow, such as a list item that starts with a list. */
export function cleanMerged<D extends Draft>(repository: Repository, shape: Shape, merged: D, theirs: D): Promise<D> {
  const changed = changedBlocks(theirs.content, merged.content)
  return clean(repository, shape, merged, isChangedSince(theirs, changed))
}

function isChangedSince(base: Draft, changed: ReadonlySet<Block>): (field: DraftField) => boolean {
  return ({ block, pointer, value }) => (block ? changed.has(block) : !sameJson(valueAt(base, pointer), value))
}

async function clean<D extends Draft>(
  { store }: Repository,
  shape: Shape,
  draft: D,
  isChanged: (field: DraftField) => boolean,
) {
  const pointless = (await referencesIn(shape, draft, ["image"])).filter(
    ({ field }) => isObject(field.value) && !field.value.ppoi,
  )
  const library = await store.media.find(idsOf(pointless, "image"))
  const cleanImage = ({ value }: DraftField) => {
    if (!isObject(value)) return value
    const ppoi = parsePpoi(value.ppoi ?? library.get(String(value.id))?.ppoi ?? CENTRE)
    if (!ppoi) throw new QuoinError(PPOI_HINT)
    return { ...value, ppoi }
  }

  const malformed: Problem[] = []
  const cleaning = (cleaner: (field: DraftField) => unknown) => (field: DraftField) => {
    try {
      return isChanged(field) ? cleaner(field) : field.value
    } catch (error) {
      if (!(error instanceof QuoinError)) throw error
      malformed.push(problemAt(field, translatableOf(error)))
      return field.value
    }
  }
  // Only HTML with an id asks, so the editor's saves never walk the draft for this.
  let linked: ReadonlySet<string> | undefined
  const isLinked = (id: string) => {
    linked ??= linkedTargets(draft)
    return linked.has(id)
  }
  const tidying = Object.entries(TIDY).map(([format, tidy]) => {
    return [format, cleaning(({ value }) => (typeof value === "string" ? tidy(value) : value))]
  })
  const cleaned = await mapDraftFields(shape, draft, {
    ...Object.fromEntries(tidying),
    "rich-text": cleaning((field) => cleanRichText(field, { isLinked })),
    image: cleaning(cleanImage),
  })
  refuseIfAny(malformed)
  return cleaned
}
