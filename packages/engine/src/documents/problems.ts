import {
  type Draft,
  type DraftField,
  findNode,
  isObject,
  type Message,
  migrateContent,
  msg,
  type Problem,
  validateContent,
} from "@quoin/core"
import { described } from "@quoin/core/words"
import type { Shape } from "../model/shapes.ts"
import type { Repository } from "../operations/access.ts"
import type { Reading } from "../operations/operation.ts"
import { onSiteOfId } from "../operations/sites.ts"
import { fieldProblems } from "./field-versions.ts"
import { fieldsIn } from "./fields.ts"
import type { Kind } from "./kind.ts"
import { idsOf, partsOf, referencesIn } from "./references.ts"

/** Content is checked on its own, but sits under `/content` in a draft. */
export const inDraft = (problem: Problem): Problem => ({ ...problem, pointer: `/content${problem.pointer}` })

export function problemAt({ pointer, region, block, field }: DraftField, detail: string | Message): Problem {
  return { pointer, ...described(detail), ...(block && { region, block: block.id, field }) }
}

/** Whether visitors get to see what is in a block, or outside any. */
export function isShown({ model }: Shape, { content }: Draft, { region, block }: Omit<Problem, "pointer" | "detail">) {
  return !block || (model.regions.has(region ?? "") && !findNode(model.plugins, content, block)?.node.hidden)
}

/** What stands in the way of publishing a draft. */
export async function problemsOf(repository: Repository, kind: Kind, id: string, draft: Draft): Promise<Problem[]> {
  const { site, store } = repository
  const shape = site.shapeOf(kind.name, draft)
  const references = await referencesIn(shape, draft, ["image", "file"])
  const media = await store.media.find(idsOf(references))
  const lost = references
    .filter(({ id, to, field }) => media.get(id)?.kind !== to && !field.schema.fallback)
    .map(({ to, field }) =>
      problemAt(
        field,
        to === "image"
          ? msg`This image no longer exists. Choose another`
          : msg`This file no longer exists. Choose another`,
      ),
    )
  // Migrating again finds the blocks that reading had to leave as they were.
  const outdated = migrateContent(site.plugins, draft.content).problems.map(inDraft)
  return [
    ...fieldProblems(shape, draft),
    ...shape.validate(Object.fromEntries(Object.entries(draft).filter(([, value]) => value !== null))),
    ...((await kind.problems?.(await onSiteOfId(repository, id), id, draft)) ?? []),
    ...validateContent(shape.model, draft.content, site.validators).map(inDraft),
    ...[...outdated, ...lost].filter((problem) => isShown(shape, draft, problem)),
  ]
}

/** What deserves a look before a draft is published, but does not stop that. */
export async function warningsOf(
  { store, access }: Reading,
  shape: Shape,
  id: string,
  draft: Draft,
): Promise<Problem[]> {
  const references = (await referencesIn(shape, draft)).filter((reference) => reference.id !== id)
  const media = await store.media.find(idsOf(references, "image", "file"))
  const documents = new Map((await store.documents.find(idsOf(references))).map((record) => [record.id, record]))
  const livePages = await store.tree.liveAmong(idsOf(references, "page"))
  const readable = new Set(await access.readable([...documents.values()]))

  const warnings = references.flatMap(({ id, to, field }) => {
    if (to === "file") {
      // In a file field that is a problem, and stops the publishing.
      const isLost = field.schema.format !== "file" && media.get(id)?.kind !== "file"
      return isLost ? problemAt(field, msg`The linked content has been deleted`) : []
    }
    if (to === "image") {
      const { alt, decorative } = isObject(field.value) ? field.value : { alt: "", decorative: false }
      const isMissing = field.block && !decorative && !`${alt ?? ""}${media.get(id)?.alt ?? ""}`.trim()
      return isMissing ? problemAt(field, msg`This image has no alternative text`) : []
    }
    const target = documents.get(id)
    if (!target || target.trashId) return problemAt(field, msg`The linked content has been deleted`)
    if (to === "page" ? livePages.has(id) : target.liveVersion) return []
    if (!readable.has(target)) return problemAt(field, msg`The linked content is not live`)
    if (to === "shared") return problemAt(field, msg`“${target.title}” is not live, so it is not shown`)
    return problemAt(field, msg`“${target.title}” is not live, so there is no link`)
  })
  const shown = (problem: Problem) => isShown(shape, draft, problem)
  return [...warnings.filter(shown), ...(await skippedHeadings(shape, draft, shown))]
}

/** The title counts as level 1, and each region starts below it. */
async function skippedHeadings(shape: Shape, draft: Draft, shown: (problem: Problem) => boolean): Promise<Problem[]> {
  const levels = new Map<string | undefined, number>()
  return (await fieldsIn(shape, draft, "rich-text"))
    .filter((field) => shown(problemAt(field, "")))
    .flatMap((field) =>
      partsOf(field.value).flatMap(({ type, attrs }) => {
        if (type !== "heading") return []
        const [before, level] = [levels.get(field.region) ?? 1, Number(attrs?.level)]
        levels.set(field.region, level)
        return level > before + 1 ? problemAt(field, msg`A heading of level ${level} skips level ${before + 1}`) : []
      }),
    )
}
