// Reads the two ends of a redirect, as people type them, paste them or keep them in a spreadsheet.
import { isSafeUrl, msg, pageLink, TIDY } from "@quoin/core"
import { entryLink } from "../model/entry-links.ts"
import { fieldRefusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import { isPath, isTooLong, partsOfUrl, sourceOf } from "./addresses.ts"
import { cleanPath, pathInUrl, startsWithHost } from "./paths.ts"

/** `root` is the site's URL. An old address may have had it with the other scheme, or with or without `www`. */
export function readSource(typed: string, root: URL): string {
  const { start, query, fragment } = partsOfUrl(typed.replace(/[\u200b\u200e\u200f\u202a-\u202e\ufeff]/g, "").trim())
  if (fragment)
    throw fieldRefusal("/from", msg`Browsers do not send what follows “#”, so a redirect cannot start from it`)
  const hasHost = /^https?:\/\//i.test(start) || startsWithHost(start)
  const path = cleanPath(hasHost ? pathOnSite(start, root) : start, "/from") ?? "/"
  const source = sourceOf({ path, query })
  if (isTooLong(source)) throw fieldRefusal("/from", msg`This address is too long`)
  return source
}

function pathOnSite(typed: string, root: URL): string {
  const written = typed.replace(/^(https?:)?(\/\/)?/i, `${root.protocol}//`)
  const url = URL.canParse(written) ? new URL(written) : undefined
  const bare = (host = "") => host.replace(/^www\./, "")
  if (url && bare(url.host) === bare(root.host) && `${url.pathname}/`.startsWith(root.pathname)) {
    return `/${url.pathname.slice(root.pathname.length)}`
  }
  throw fieldRefusal("/from", msg`${typed} is not on this site. Enter only the path, such as /about/team/`)
}

/** Checks a link. The path of a page becomes a link to that page, so that it follows moves. */
export async function readTarget({ site, store }: Repository, typed: string, root: URL): Promise<string> {
  const link = localOf(TIDY.link?.(typed) ?? typed, root)
  if (isTooLong(link)) throw fieldRefusal("/to", msg`This address is too long`)
  const id = pageLink(link)?.id
  if (id && (await store.tree.find("id", [id])).length) return link
  const entryId = entryLink(link)?.id
  const [entry] = await store.documents.find(entryId ? [entryId] : [])
  if (entry && site.collections.get(entry.kind)?.url) return link
  const isWebAddress = /^https?:/i.test(link) && URL.canParse(link)
  if (!isSafeUrl(link) || !(isPath(link) || isWebAddress)) {
    throw fieldRefusal("/to", msg`Choose a page, or enter a web address or a path such as /about/`)
  }
  const { start, query, fragment } = partsOfUrl(link)
  const path = isPath(link) && !query && pathInUrl(start)
  const [page] = await store.tree.find("path", path ? [path] : [])
  return page ? `page:${page.id}${fragment}` : link
}

/** A full URL of this site becomes a path. */
function localOf(link: string, root: URL): string {
  const { start } = partsOfUrl(link)
  if (!`${start}/`.startsWith(root.href)) return link
  return `/${start.slice(root.href.length)}${link.slice(start.length)}`
}
