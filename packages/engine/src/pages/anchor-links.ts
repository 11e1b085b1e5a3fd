// Links to a place within a document, such as `#prices`. Only rendering tells whether that place is there.
import { type Draft, itemLink, msg, type Problem, pageLink } from "@quoin/core"
import { targetOf } from "@quoin/prose/editing"
import { fieldsIn } from "../documents/fields.ts"
import { isShown, problemAt } from "../documents/problems.ts"
import { linksIn } from "../documents/references.ts"
import type { Repository } from "../operations/access.ts"
import { addressIn, isTooLong } from "./addresses.ts"
import { isRelative, ORIGIN } from "./dead-links.ts"
import { baseOf, withoutOrigin } from "./mounts.ts"
import { encodePath } from "./paths.ts"

export interface AnchorLink {
  /** The id of the page or the entry that it leads to. */
  readonly target: string
  readonly anchor: string
  /** What to say if the anchor is not there. */
  readonly warning: Problem
}

interface Source {
  readonly id: string
  readonly kind: string
  readonly draft: Draft
  /** Where a page would be. */
  readonly path: string
}

/** Browsers know `#top` and text fragments by themselves, and scripts use `#/` and `#!` for routes. */
const needsNoElement = (anchor: string) => /^($|top$|[/!])|:~:/i.test(anchor)

export async function anchorLinks(repository: Repository, source: Source): Promise<AnchorLink[]> {
  const { kind, draft } = source
  const shape = repository.site.shapeOf(kind, draft)
  const targets = new Map<string, string | undefined>()
  const links: AnchorLink[] = []
  for (const field of await fieldsIn(shape, draft, "link", "rich-text")) {
    for (const link of new Set(linksIn(field))) {
      const anchor = targetOf(link)
      if (needsNoElement(anchor) || !isShown(shape, draft, problemAt(field, ""))) continue
      const address = link.slice(0, link.indexOf("#")).trim()
      if (!targets.has(address)) targets.set(address, await documentAt(repository, source, address))
      const target = targets.get(address)
      const warning = problemAt(field, msg`A link leads to “#${anchor}”, but no such heading or jump target is there`)
      if (target) links.push({ target, anchor, warning })
    }
  }
  return links
}

async function documentAt({ site, store }: Repository, source: Source, link: string): Promise<string | undefined> {
  // Shared blocks and the like do not know the page that they will be part of.
  const standsAlone = source.kind === "page" || site.collections.get(source.kind)?.url
  if (!link) return standsAlone ? source.id : undefined
  const item = itemLink(link)
  if (item) return item.kind === "entry" ? item.id : undefined
  const page = pageLink(link)
  if (page) return page.id

  const base = baseOf(site)
  const local = withoutOrigin(site, link)
  const isPage = source.kind === "page"
  const here = ORIGIN + base + encodePath(isPage ? source.path : "/")
  if (!isRelative(local) || !(isPage || local.startsWith("/")) || !URL.canParse(local, here)) return undefined
  const { pathname, search } = new URL(local, here)
  // With a query, a page may show anything.
  const path = search ? undefined : addressIn(pathname, base)?.path
  if (!path || isTooLong(path)) return undefined
  return isPage && path === source.path ? source.id : (await store.tree.liveInAnyCase(path))[0]?.id
}
