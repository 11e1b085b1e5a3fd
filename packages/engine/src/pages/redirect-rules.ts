import { msg, pageLink } from "@quoin/core"
import { isPublished, type Store } from "@quoin/store"
import { fieldRefusal } from "../model/refusal.ts"
import type { Reading } from "../operations/operation.ts"
import { pathInUrl } from "./paths.ts"

export const isPath = (link: string): boolean => /^\/(?!\/)/.test(link)

/** Refuses, pointing at `pointer`, if visitors who ask for a path could be sent round in a circle. */
export async function assertNoLoop(
  store: Store,
  path: string,
  pointer: string,
  before: readonly string[] = [],
): Promise<void> {
  const way = [...before, path]
  if (before.includes(path)) throw fieldRefusal(pointer, msg`This would redirect in a loop: ${way.join(" → ")}`)
  for (const link of await linksFrom(store, path)) {
    const next = await pathOfLink(store, link)
    if (next) await assertNoLoop(store, next, pointer, way)
  }
}

/** A published page under one that is not may go live at any time. Until then the stored redirect holds. */
async function linksFrom(store: Store, path: string): Promise<string[]> {
  const line = await store.tree.lineage("path", path)
  const page = line.at(-1)
  const own = page && isPublished(page) ? page.redirect : null
  const isLive = page && line.every(isPublished)
  const stored = isLive ? undefined : await store.redirects.find("path", path)
  const leadsElsewhere = stored && stored.link !== `page:${page?.id}`
  return [...(own ? [own] : []), ...(leadsElsewhere ? [stored.link] : [])]
}

async function pathOfLink(store: Store, link: string): Promise<string | undefined> {
  if (isPath(link)) return pathInUrl(link.split(/[?#]/)[0] as string)
  const id = pageLink(link)?.id
  const [page] = await store.tree.find("id", id ? [id] : [])
  return page && isPublished(page) ? page.path : undefined
}

/** A limited user's page may take the place of a redirect only if that leads to one of their pages. */
export async function assertMayDisplace(
  { store, access }: Reading,
  paths: readonly string[],
  pointer: string,
): Promise<void> {
  if (!access.subtree) return
  const displaced = await store.redirects.from(paths)
  const targets = displaced.map(({ link }) => pageLink(link)?.id ?? "")
  const own = await access.inScope("page", targets)
  const foreign = displaced.find(({ link }) => !own.has(pageLink(link)?.id ?? ""))
  if (!foreign) return
  throw fieldRefusal(
    pointer,
    msg`The site has a redirect from ${foreign.path}, which you may not replace. Choose another address`,
    403,
  )
}
