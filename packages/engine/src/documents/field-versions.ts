// The versions of a page's or an entry's own fields. The number is stored among them, so that no copy, revision or patch
// can part the two. Reading takes it off, unless the fields could not be brought up to date.
import { type Draft, isObject, type JsonObject, msg, type PageDraft, type Problem } from "@quoin/core"
import { migrateData, type Versioning } from "@quoin/core/forms"
import { described, translatableOf } from "@quoin/core/words"
import type { DraftForm } from "@quoin/store"
import type { Logger } from "pino"
import type { Shape } from "../model/shapes.ts"
import type { SiteModel } from "../model/site-model.ts"
import { logFailedSteps } from "./failed-steps.ts"

const MARK = "~version"

type WithFields = Draft & { readonly fields: JsonObject }

const hasFields = (draft: Draft): draft is WithFields => "fields" in draft && isObject(draft.fields)

/** Of a draft that has been read, this says that its fields could not be brought up to date. */
export const isMarked = (draft: Draft): boolean => hasFields(draft) && Object.hasOwn(draft.fields, MARK)

/** For whoever only reads the fields. An editor gets the mark, to send it back. */
export function unmarked<D extends Draft>(draft: D): D {
  if (!hasFields(draft) || !isMarked(draft)) return draft
  const { [MARK]: _, ...fields } = draft.fields
  return { ...draft, fields }
}

/** A page whose type has been removed has the default type's shape, but never had its fields. */
function versioningOf(shape: Shape, draft: Draft): Versioning | undefined {
  const isStandIn = shape.type.startsWith("/page/") && shape.type !== `/page/${(draft as PageDraft).type}`
  return isStandIn ? undefined : shape.versioning
}

export const fieldsVersionOf = (shape: Shape, draft: Draft): number => versioningOf(shape, draft)?.version ?? 1

/** Fields without a mark are at the version `from`. If a step fails, they stay as they are, and are marked. */
function migrate<D extends Draft>(shape: Shape, draft: D, from: number): { draft: D; problems: Problem[] } {
  const versioning = versioningOf(shape, draft)
  if (!versioning || !hasFields(draft)) return { draft, problems: [] }
  const { [MARK]: mark = from, ...fields } = draft.fields
  const { version = 1 } = versioning
  try {
    const current = mark === version ? fields : migrateData(versioning, fields, Math.max(1, Number(mark) || 1))
    return { draft: { ...draft, fields: current }, problems: [] }
  } catch (error) {
    const message = msg`The fields could not be brought to version ${version}: ${translatableOf(error)}`
    return {
      draft: { ...draft, fields: { ...fields, [MARK]: mark } },
      problems: [{ pointer: "/fields", ...described(message) }],
    }
  }
}

/** For fields that someone has sent. They are up to date, unless they or `from` say otherwise. */
export function withCurrentFields<D extends Draft>(shape: Shape, draft: D, from = fieldsVersionOf(shape, draft)): D {
  return migrate(shape, draft, from).draft
}

/** What is to be stored of a change. Fields that come from another page type never had this one's earlier versions. */
export function acceptedFields<D extends Draft>(shape: Shape, base: Draft, sent: D): D {
  const isSameType = (base as PageDraft).type === (sent as Draft as PageDraft).type
  return isSameType ? withCurrentFields(shape, sent) : unmarked(sent)
}

/** Migrating again finds why reading had to leave the fields as they were. */
export function fieldProblems(shape: Shape, draft: Draft): Problem[] {
  return isMarked(draft) ? migrate(shape, draft, 1).problems : []
}

function marked<D extends Draft>(shape: Shape, draft: D): D {
  const version = fieldsVersionOf(shape, draft)
  if (version === 1 || !hasFields(draft) || isMarked(draft)) return draft
  return { ...draft, fields: { ...draft.fields, [MARK]: version } }
}

/** For `quoin migrate`: a draft in its stored form, with its fields up to date. The same object if nothing changes. */
export function migrateStoredFields<D extends Draft>(shape: Shape, stored: D): { draft: D; problems: Problem[] } {
  const isCurrent = !hasFields(stored) || (stored.fields[MARK] ?? 1) === fieldsVersionOf(shape, stored)
  if (isCurrent) return { draft: stored, problems: [] }
  const { draft, problems } = migrate(shape, stored, 1)
  return { draft: problems.length || draft === stored ? stored : marked(shape, draft), problems }
}

/** Has the store migrate all fields that it reads, and mark all that it writes. A site without versions needs none. */
export function draftFormOf(site: SiteModel, log: Logger): DraftForm | undefined {
  if (![...site.shapes.values()].some(({ versioning }) => (versioning.version ?? 1) > 1)) return undefined
  return {
    read(kind, stored) {
      if (!site.hasKind(kind)) return stored
      const shape = site.shapeOf(kind, stored)
      const { draft, problems } = migrate(shape, stored, 1)
      logFailedSteps(log, shape.type, problems)
      return draft
    },
    written: (kind, draft) => (site.hasKind(kind) ? marked(site.shapeOf(kind, draft), draft) : draft),
  }
}
