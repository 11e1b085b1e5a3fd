import { msg, type Page, type PageDraft, sameJson, TIDY } from "@quoin/core"
import { isPublished, type TreeNode } from "@quoin/store"
import type { Kind } from "../documents/kind.ts"
import type { PageInput } from "../model/inputs.ts"
import { fieldRefusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import { invalidate, locks } from "../operations/operation.ts"
import { tags } from "../operations/tags.ts"
import { deadLinks } from "./dead-links.ts"
import { inheritableOf } from "./inheritance.ts"
import { baseOf } from "./mounts.ts"
import { assertPath, cleanPath, cleanSlug, encodePath, freeSlug, pathOf, planPaths, pointerOf } from "./paths.ts"
import { claimPaths, lineageOf, listingTags, putBack, relist, remove } from "./placing.ts"
import { isHeldInRelease } from "./readdressing.ts"
import { assertMayDisplace, assertNoLoop } from "./redirect-rules.ts"
import { assertOpensNoEntries } from "./retyping.ts"
import { summarizePage, whatHides } from "./summaries.ts"
import { assertMayTranslate, assertOnePerLanguage, assertOriginal } from "./translations.ts"

/** The settings that the tree keeps. */
const LISTED = ["slug", "staticPath", "title", "menu", "redirect", "type", "language", "translationOf"] as const

/** What a page has beyond any document: its settings, and a place in the tree. */
export const PAGE: Kind<PageDraft, Page> = {
  name: "page",
  change: "PageChange",
  liveLocks: () => [locks.tree],
  remove,
  putBack,

  async warnings(repository, id, draft) {
    const { above } = await lineageOf(repository.store, id)
    const url = baseOf(repository.site) + encodePath(pathOf(draft, above.at(-1)?.path))
    return deadLinks(repository, "page", draft, url)
  },

  async revise(repository, { record, draft }, input) {
    const { above } = await lineageOf(repository.store, record.id)
    return reviseSettings(repository, draft, input, above.at(-1), record.id)
  },

  /** The tree follows the draft of a page only until that is published. From then on it shows the live version. */
  async saving(operation, { record, draft }, next) {
    const { store, access } = operation
    const differs = (...keys: (keyof PageDraft)[]) => keys.some((key) => draft[key] !== next[key])
    // Most saves change only content, and so run beside all others.
    if (!differs(...LISTED, "translatedVersion")) return
    if (differs("translationOf", "language")) await assertMayTranslate(operation, next)
    const hasNewOriginal = differs("translationOf", "translatedVersion")
    if (hasNewOriginal && next.translationOf) await store.documents.lock([next.translationOf])
    await store.lock(locks.tree)

    const { node, above } = await lineageOf(store, record.id)
    if (differs("staticPath")) assertPath(access, [...above, node], next.staticPath)
    if (differs("type") && !isPublished(node)) await assertOpensNoEntries(operation, [...above, node], next.type)
    if (hasNewOriginal) await assertOriginal(store, node.id, next)
    if (differs("translationOf", "language", "type")) await assertOnePerLanguage(operation, node.id, next)
    const path = pathOf(next, above.at(-1)?.path)
    if (await isHeldInRelease(store, node, path)) {
      if (!isPublished(node))
        await store.tree.relist(node.id, { ...next, slug: node.slug, staticPath: node.staticPath })
      return
    }
    if (!isPublished(node)) return relist(operation, node, above, next)
    if (path === pathOf(draft, above.at(-1)?.path)) return
    await planPaths(operation, await store.tree.subtree(node.id), path, pointerOf(next))
  },

  async scheduling(reading, { record, draft }) {
    const { above } = await lineageOf(reading.store, record.id)
    await assertMayDisplace(reading, [pathOf(draft, above.at(-1)?.path)], pointerOf(draft))
  },

  async published(operation, { record, draft }, live) {
    const { site, store } = operation
    const { id } = record
    const { node, above } = await lineageOf(store, id)
    const path = pathOf(draft, above.at(-1)?.path)
    await assertOnePerLanguage(operation, id, draft)
    await relist(operation, { ...node, publishedAt: record.publishedAt, liveVersion: record.liveVersion }, above, draft)
    await assertNoLoop(operation, path, "/redirect")
    if (!live || path !== node.path) await claimPaths(operation, await store.tree.subtree(id), pointerOf(draft))

    const differs = (part: (page: PageDraft) => unknown) => !live || !sameJson(part(live), part(draft))
    if (!live) invalidate(store, [tags.children(node.parent)])
    if (differs(({ title }) => title)) invalidate(store, [tags.title(id)])
    if (differs(({ menu, type, language, translationOf }) => [menu, type, language, translationOf])) {
      invalidate(store, [...listingTags(site, node), ...listingTags(site, { ...draft, id }), tags.title(id)])
    }
    // The sitemap reads it from the nodes that applications are mounted on.
    if (site.applications.has(draft.type) && differs(({ noindex }) => noindex)) invalidate(store, [tags.mounts])
    if (differs((page) => inheritableOf(site, page))) invalidate(store, [tags.inherited(id)])
  },

  async describe(reading, document) {
    const { node, above } = await lineageOf(reading.store, document.id)
    const summary = { ...summarizePage(node), ...(await whatHides(reading, above)) }
    const livePath = [...above, node].every(isPublished) ? node.path : null
    return { ...summary, ...document, path: pathOf(document, above.at(-1)?.path), livePath }
  },
}

/** Applies the settings that were sent to a draft, cleaning each. `id` is missing for a page that does not exist yet. */
export async function reviseSettings(
  repository: Repository,
  stored: PageDraft,
  input: PageInput,
  parent: TreeNode | undefined,
  id?: string,
): Promise<PageDraft> {
  const { site } = repository
  const given = Object.entries(input).filter(([key, value]) => Object.hasOwn(stored, key) && value !== undefined)
  const { noindex, ...draft }: PageDraft = { ...stored, ...Object.fromEntries(given), content: stored.content }
  const { type, menu, slug, redirect } = draft
  if (type !== stored.type) assertPageType(site, type)
  if (menu && menu !== stored.menu && !site.menus.some(({ key }) => key === menu)) {
    const choices = keysOf(site.menus)
    throw fieldRefusal(
      "/menu",
      choices ? msg`There is no menu “${menu}”. Choose from: ${choices}` : msg`There is no menu “${menu}”`,
    )
  }
  const title = draft.title.trim()
  const typedSlug = slug.trim() && (slug === stored.slug ? slug : cleanSlug(site, slug))
  return {
    ...draft,
    title,
    slug: typedSlug || (await freeSlug(repository, title, parent?.path, id)),
    staticPath: input.staticPath === undefined ? stored.staticPath : cleanPath(input.staticPath, "/staticPath"),
    menu: menu || null,
    redirect: (redirect && TIDY.link?.(redirect)) || null,
    // It is stored only if set, so that a draft does not differ from a version that is older than this setting.
    ...((input.noindex ?? noindex) && { noindex: true }),
  }
}

export function assertPageType({ pageTypes }: Repository["site"], type: string): void {
  if (pageTypes.some(({ key }) => key === type)) return
  throw fieldRefusal("/type", msg`There is no page type “${type}”. Choose from: ${keysOf(pageTypes)}`)
}

const keysOf = (options: readonly { key: string }[]) => options.map(({ key }) => key).join(", ")
