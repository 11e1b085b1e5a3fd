import { msg, type PageDraft, type Translation } from "@quoin/core"
import type { Store, TreeNode } from "@quoin/store"
import { idsOf, type Reference, referencesIn } from "../documents/references.ts"
import { entryCounterparts, isOutdated } from "../documents/translations.ts"
import { fieldRefusal } from "../model/refusal.ts"
import type { Reading } from "../operations/operation.ts"
import { freeSlug } from "./paths.ts"
import { withIds } from "./relinking.ts"
import { summariesFor } from "./summaries.ts"

/** A document and its translations all go by the id of the original. */
export const groupOf = ({ id, translationOf }: { id: string; translationOf?: string | null }): string =>
  translationOf ?? id

/** The pages of some groups, the originals first. */
export async function membersOf(store: Store, groups: readonly string[]): Promise<TreeNode[]> {
  return [...(await store.tree.find("id", groups)), ...(await store.tree.find("original", groups))]
}

/** Refuses a page that would be the second in its language among its translations, or of an application. */
export async function assertOnePerLanguage(
  { site, store, access }: Reading,
  id: string,
  page: Pick<PageDraft, "type" | "language" | "translationOf">,
) {
  const { type, language, translationOf } = page
  const isRival = (node: TreeNode) => node.id !== id && node.language === language
  const members = await membersOf(store, [translationOf ?? id])
  const twin = members.find(isRival)
  if (twin && !(await access.reaches("page", twin.id))) {
    throw fieldRefusal("/language", msg`Another page is the translation into this language already`)
  }
  if (twin) throw fieldRefusal("/language", msg`“${twin.title}” is the translation into this language already`)
  const mounted = site.applications.has(type) && (await store.tree.find("type", [type])).find(isRival)
  if (!mounted) return
  const detail = (await access.reaches("page", mounted.id))
    ? msg`This page type can be used once per language, and “${mounted.title}” has it`
    : msg`This page type can be used once per language, and another page has it`
  throw fieldRefusal("/type", detail)
}

/** A translation shows on its original, in the list of languages. So joining one takes access to it. */
export async function assertMayTranslate({ access }: Reading, { translationOf }: PageDraft): Promise<void> {
  if (!translationOf || (await access.reaches("page", translationOf))) return
  throw fieldRefusal("/translationOf", msg`The original is outside the pages that you may work on`, 403)
}

/** Refuses an original that is none. Its version is kept as a revision, to compare with later, so it must be locked. */
export async function assertOriginal(store: Store, id: string | undefined, draft: PageDraft): Promise<void> {
  const { translationOf, translatedVersion } = draft
  if (!translationOf) return
  const [original] = await store.tree.find("id", [translationOf])
  const hasTranslations = id && (await store.tree.find("original", [id])).length
  if (original && original.site !== store.site) throw fieldRefusal("/translationOf", msg`This page is on another site`)
  if (!original || original.id === id || original.translationOf || hasTranslations) {
    const detail = msg`Choose a page that is an original. One that has translations must stay an original`
    throw fieldRefusal("/translationOf", detail)
  }
  if (translatedVersion === original.version) await store.revisions.seal(original.id, original.version)
}

export async function translationsOf(reading: Reading, node: TreeNode): Promise<Translation[]> {
  const group = groupOf(node)
  const members = await membersOf(reading.store, [group])
  // Every editor asks this as it opens, so a page without translations reads no draft.
  const others = members.map(({ id }) => id).filter((id) => id !== group)
  const drafts = await reading.store.documents.drafts<PageDraft>(others)
  const summaries = await summariesFor(reading, members)
  const own = await reading.access.inScope(
    "page",
    summaries.map(({ id }) => id),
  )
  // For an original that is outside, this is its live version.
  const original = summaries.find(({ id }) => id === group)
  const translations: Translation[] = []
  for (const member of summaries) {
    const version = member.id === group || !own.has(member.id) ? undefined : drafts.get(member.id)?.translatedVersion
    const outdated = original ? await isOutdated(reading, { ...original, kind: "page" }, version) : false
    translations.push({ ...member, outdated, ...(!own.has(member.id) && { outside: true }) })
  }
  return translations
}

/** For each page and entry that references lead to, its counterpart in a language, if it has one. */
export async function counterpartsOf(reading: Reading, references: readonly Reference[], language: string) {
  const counterparts = await entryCounterparts(reading, references, language)
  const linked = await reading.store.tree.find("id", idsOf(references, "page"))
  const twinOf = await twinFinder(reading.store, linked, language)
  for (const node of linked) counterparts.set(node.id, twinOf(node)?.id ?? node.id)
  return counterparts
}

async function twinFinder(store: Store, nodes: readonly TreeNode[], language: string) {
  const twins = (await membersOf(store, nodes.map(groupOf))).filter((node) => node.language === language)
  return (node: TreeNode) => twins.find((twin) => groupOf(twin) === groupOf(node))
}

/**
 * A copy of an original for another language, and its parent: the translation of the nearest page above that has one. Its
 * links lead to translations where there are some. That of the home page gets the language as its slug.
 */
export async function translationFor(reading: Reading, line: readonly TreeNode[], draft: PageDraft, language: string) {
  const { site, store } = reading
  const original = line.at(-1) as TreeNode
  const twinOf = await twinFinder(store, line, language)
  const parent = line.slice(0, -1).map(twinOf).findLast(Boolean) ?? line.at(-2)
  const references = await referencesIn(site.pageShape(draft.type), draft)
  const relinked = withIds(draft, await counterpartsOf(reading, references, language))
  const isHome = !original.parent && ["/", `/${original.language.toLowerCase()}/`].includes(original.path)
  const slug = await freeSlug(reading, isHome ? language : draft.slug, parent?.path)
  const copy: PageDraft = {
    ...relinked,
    slug,
    staticPath: null,
    language,
    translationOf: original.id,
    translatedVersion: original.version,
  }
  return { copy, parent }
}
