import { msg, type PageDraft, sameJson, type Translation } from "@quoin/core"
import type { Store, TreeNode } from "@quoin/store"
import { idsOf, referencesIn } from "../documents/references.ts"
import { draftAt } from "../documents/versions.ts"
import { fieldRefusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import type { Reading } from "../operations/operation.ts"
import { freeSlug } from "./paths.ts"
import { withIds } from "./relinking.ts"
import { summariesFor } from "./summaries.ts"

/** A page and its translations all go by the id of the original. */
export const groupOf = ({ id, translationOf }: Pick<TreeNode, "id" | "translationOf">): string => translationOf ?? id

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
  const wordingAt = async (version: number | null) => {
    const page = await draftAt<PageDraft>(reading, group, version)
    return page && [page.title, page.description, page.fields, page.content]
  }
  const summaries = await summariesFor(reading, members)
  const own = await reading.access.inScope(
    "page",
    summaries.map(({ id }) => id),
  )
  // For an original that is outside, this is its live version.
  const original = summaries.find(({ id }) => id === group)
  const now = others.length ? await wordingAt(original?.version ?? null) : undefined
  const translations: Translation[] = []
  for (const member of summaries) {
    const version = member.id === group || !own.has(member.id) ? undefined : drafts.get(member.id)?.translatedVersion
    const outdated = Boolean(now && version && !sameJson(now, await wordingAt(version)))
    translations.push({ ...member, outdated, ...(!own.has(member.id) && { outside: true }) })
  }
  return translations
}

/**
 * A copy of an original for another language, and its parent: the translation of the nearest page above that has one. Its
 * links lead to translations where there are some. That of the home page gets the language as its slug.
 */
export async function translationFor(
  repository: Repository,
  line: readonly TreeNode[],
  draft: PageDraft,
  language: string,
) {
  const { site, store } = repository
  const original = line.at(-1) as TreeNode
  const linked = await store.tree.find("id", idsOf(await referencesIn(site.pageShape(draft.type), draft), "page"))
  const twins = (await membersOf(store, [...line, ...linked].map(groupOf))).filter((node) => node.language === language)
  const twinOf = (node: TreeNode) => twins.find((twin) => groupOf(twin) === groupOf(node))
  const parent = line.slice(0, -1).map(twinOf).findLast(Boolean) ?? line.at(-2)
  const relinked = withIds(draft, new Map(linked.map((node) => [node.id, twinOf(node)?.id ?? node.id])))
  const isHome = !original.parent && ["/", `/${original.language.toLowerCase()}/`].includes(original.path)
  const slug = await freeSlug(repository, isHome ? language : draft.slug, parent?.path)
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
