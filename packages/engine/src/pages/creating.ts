import { type AccessRule, msg, type PageDraft } from "@quoin/core"
import { accept, beyondRole, changedBlocks } from "../documents/accept.ts"
import { findRecord, insert, load, loadLocked } from "../documents/drafts.ts"
import { pageFromStarter } from "../documents/starters.ts"
import { carryWriters } from "../documents/writers.ts"
import type { NewPage } from "../model/inputs.ts"
import { Refusal, refuseIfAny } from "../model/refusal.ts"
import { locks, type Operation, type Reading } from "../operations/operation.ts"
import { nearestRule, readersOf } from "./access-rules.ts"
import { PAGE, reviseSettings } from "./kind.ts"
import { assertPath, freeSlug, pathOf, planPaths, pointerOf } from "./paths.ts"
import { lineageOf, parentLine } from "./placing.ts"
import { type Copy, type Placed, relinkCopies } from "./relinking.ts"
import { assertMayTranslate, assertOnePerLanguage, assertOriginal, groupOf, translationFor } from "./translations.ts"

export const BLANK_PAGE: Omit<PageDraft, "type" | "language"> = {
  title: "",
  slug: "",
  staticPath: null,
  menu: null,
  translationOf: null,
  translatedVersion: null,
  description: "",
  image: null,
  redirect: null,
  fields: {},
  content: {},
}

/** Each of the three returns the id of the new page. */
export async function createPage(operation: Operation, given: NewPage): Promise<string> {
  const { site, store, access } = operation
  const input = await withStarter(operation, given)
  if (input.translationOf) await store.documents.lock([input.translationOf])
  await store.lock(locks.tree)
  const line = await parentLine(operation, input.parent)
  const parent = line.at(-1)
  const base = { ...BLANK_PAGE, type: site.defaultType.key, language: parent?.language ?? site.languages[0] }
  const revised = await reviseSettings(operation, base, input, parent)
  assertPath(access, line, revised.staticPath)
  await assertMayTranslate(operation, revised)
  const draft = await accept(operation, site.pageShape(revised.type), { base, revised }, input.content)
  return (await add(operation, draft, parent)).id
}

export async function translatePage(operation: Operation, id: string, language: string): Promise<string> {
  const { store } = operation
  await findRecord(operation, PAGE, id)
  const original = groupOf((await lineageOf(store, id)).node)
  const { record, draft } = await loadLocked(operation, PAGE, original)
  assertMayCopy(operation, draft)
  await store.lock(locks.tree)
  const line = await store.tree.lineage("id", original)
  const { copy, parent } = await translationFor(operation, line, draft, language)
  const { access } = operation
  if (!access.hasSite() && !(parent && (await access.reaches("page", parent.id)))) {
    throw new Refusal(403, msg`The translation would be outside the pages that you may work on.`)
  }
  // It starts with the original's words, so it is no more open than that.
  const above = parent ? await store.tree.lineage("id", parent.id) : []
  const isCovered = !line.at(-1)?.accessRule && readersOf(above) === readersOf(line)
  const translation = await add(operation, copy, parent, { accessRule: isCovered ? undefined : nearestRule(line) })
  await carryWriters(operation, record, record.version, translation.id)
  return translation.id
}

export async function duplicatePage(operation: Operation, id: string, withChildren: boolean): Promise<string> {
  const { site, store, access } = operation
  await store.lock(locks.tree)
  await findRecord(operation, PAGE, id)
  const { node: root, above } = await lineageOf(store, id)
  await access.requireScope("page", root.parent)
  const copies = new Map<string | null, Copy>()
  for (const node of withChildren ? await store.tree.subtree(id) : [root]) {
    const { record, draft } = await load(operation, PAGE, node.id)
    assertMayCopy(operation, draft)
    const isRoot = node.id === id
    const parent = isRoot ? above.at(-1) : copies.get(node.parent)
    const { t } = site.translator(draft.language)
    const title = isRoot ? t`${draft.title.slice(0, 480)} (copy)` : draft.title
    const slug = await freeSlug(operation, isRoot ? title : draft.slug, parent?.path)
    const copy = { ...draft, title, slug, staticPath: null, translationOf: null, translatedVersion: null }
    const placed = await add(operation, copy, parent, {
      position: isRoot ? root.position + 1 : undefined,
      accessRule: node.accessRule,
    })
    await carryWriters(operation, record, record.version, placed.id)
    copies.set(node.id, { ...placed, original: node })
  }
  await relinkCopies(operation, [...copies.values()])
  return copies.get(id)?.id as string
}

async function withStarter(reading: Reading, input: NewPage): Promise<NewPage> {
  if (input.starter === undefined) return input
  const { type, fields, content } = await pageFromStarter(reading, input.starter, input.type)
  return { ...input, type, fields: input.fields ?? fields, content: input.content ?? content }
}

function assertMayCopy(reading: Reading, { content }: PageDraft): void {
  refuseIfAny(beyondRole(reading, content, changedBlocks({}, content)), 403)
}

async function add(
  operation: Operation,
  draft: PageDraft,
  under: Placed | undefined,
  { position, accessRule }: { position?: number; accessRule?: AccessRule } = {},
): Promise<Placed> {
  const { store } = operation
  const parent = under?.id ?? null
  const path = pathOf(draft, under?.path)
  await assertOriginal(store, undefined, draft)
  const id = await insert(operation, PAGE, draft)
  await assertOnePerLanguage(operation, id, draft)
  await planPaths(operation, [{ ...draft, id, parent }], path, pointerOf(draft))
  await store.tree.add([
    { ...draft, id, parent, path, accessRule, position: await store.tree.makeRoom(parent, position) },
  ])
  return { id, path }
}
