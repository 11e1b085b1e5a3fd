import { msg, type PageDraft } from "@quoin/core"
import { normalized } from "@quoin/core/words"
import type { Place, TreeNode } from "@quoin/store"
import { fieldRefusal } from "../model/refusal.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Access, Repository } from "../operations/access.ts"
import type { Reading } from "../operations/operation.ts"

type Address = Pick<PageDraft, "slug" | "staticPath">

export function pathOf({ slug, staticPath }: Address, parentPath = "/"): string {
  return staticPath ?? `${parentPath}${slug}/`
}

/** The field that decides a page's path. */
export const pointerOf = (draft: Address): string => (draft.staticPath ? "/staticPath" : "/slug")

/** A fixed address could otherwise put a page anywhere on the site. `line` leads down to the page, or to its parent. */
export function assertPath({ subtree }: Access, line: readonly TreeNode[], path: string | null): void {
  const root = line.find(({ id }) => id === subtree)
  if (!root || !path || path.startsWith(root.path)) return
  throw fieldRefusal("/staticPath", msg`Your pages must stay under ${root.path}`, 403)
}

/** A path as it stands in a URL. */
export function encodePath(path: string): string {
  return /^[\w/-]*$/.test(path) ? path : path.split("/").map(encodeURIComponent).join("/")
}

/** The path that part of a URL asks for, as the tree would store it. */
export function pathInUrl(encoded: string): string | undefined {
  try {
    return /%2f|%00/i.test(encoded) ? undefined : normalized(decodeURIComponent(encoded)).replace(/\/?$/, "/")
  } catch {
    return undefined
  }
}

const FILE =
  /\.([sxp]?html?|php\d?|aspx?|ashx|jspx?|cfm|cgi|pdf|docx?|xlsx?|pptx?|txt|xml|rss|json|csv|ics|zip|jpe?g|png|gif|svg|mp[34])$/i

/** Whether an address was typed with its domain but without its scheme, as in `www.example.com/shop`. */
export function startsWithHost(typed: string): boolean {
  const [first = ""] = typed.trim().replace(/^\/\//, "").split("/")
  return /\.\p{L}{2,}$|\.xn--|\.\d+\.\d+\.\d+$|:\d+$/iu.test(first) && !FILE.test(first)
}

/** Makes a path of what was typed, with a slash at each end. Nothing typed gives null. */
export function cleanPath(typed: string | null, pointer: string): string | null {
  if (!typed?.trim()) return null
  const segments = normalized(decode(typed))
    .split("/")
    .map((segment) => segment.trim())
    .filter(Boolean)
  // One name with a dot in it may well be meant as a path.
  const hasHost = startsWithHost(typed) && (segments.length > 1 || /^\s*www\./i.test(typed))
  if (hasHost || segments.some((segment) => /^\.\.?$|[?#\\\p{Cc}\p{Cs}]|:$/u.test(segment))) {
    throw fieldRefusal(pointer, msg`Enter a path such as /about/team/, without a domain, “?”, “#” or “..”`)
  }
  if (Buffer.byteLength(segments.join("/")) > 1998) throw fieldRefusal(pointer, msg`This address is too long`)
  return `/${segments.map((segment) => `${segment}/`).join("")}`
}

/** Makes a slug of what was typed, or pasted from an address bar. */
export function cleanSlug(site: SiteModel, typed: string): string {
  const slug = site.slugs(decode(typed))
  if (!slug) throw fieldRefusal("/slug", msg`Use at least one letter or digit in the slug`)
  return slug
}

/** A slug made of the title that gives a path which no other page has. */
export async function freeSlug({ site, store }: Repository, title: string, parentPath?: string, id?: string) {
  const base = site.slugs(title) || "page"
  for (let first = 1; ; first += 50) {
    const slugs = Array.from({ length: 50 }, (_, i) => (first + i > 1 ? `${base}-${first + i}` : base))
    const path = (slug: string) => pathOf({ slug, staticPath: null }, parentPath)
    const holders = (await store.tree.find("path", slugs.map(path))).filter((node) => node.id !== id)
    const free = slugs.find(
      (slug) => !reservedPaths(site)(path(slug)) && !holders.some((node) => node.path === path(slug)),
    )
    if (free) return free
  }
}

/**
 * The new paths, by page id, of a subtree whose root is given `path`. Parents come before their children. Refuses,
 * pointing at `pointer`, if any of the paths is taken.
 */
export async function planPaths(
  { site, store, access }: Reading,
  subtree: readonly Omit<Place, "path" | "position">[],
  path: string,
  pointer: string,
): Promise<Map<string, string>> {
  const paths = new Map<string, string>()
  for (const page of subtree) paths.set(page.id, paths.size ? pathOf(page, paths.get(page.parent ?? "")) : path)
  const outside = (await store.tree.find("path", paths.values())).filter((node) => !paths.has(node.id))
  const holders = new Map<string, Pick<Place, "id" | "title">>(outside.map((node) => [node.path, node]))
  const isReserved = reservedPaths(site)
  for (const page of subtree) {
    const { title } = page
    const path = paths.get(page.id) as string
    // An index of PostgreSQL's takes little more.
    if (Buffer.byteLength(path) > 2000) throw fieldRefusal(pointer, msg`The address of “${title}” would be too long`)
    if (isReserved(path))
      throw fieldRefusal(pointer, msg`“${title}” would get the address ${path}, which the admin has`)
    const holder = holders.get(path)
    if (holder && !paths.has(holder.id) && !(await access.reaches("page", holder.id))) {
      throw fieldRefusal(pointer, msg`“${title}” would get the address ${path}, which another page has`)
    }
    if (holder)
      throw fieldRefusal(pointer, msg`“${title}” would get the address ${path}, which the page “${holder.title}” has`)
    holders.set(path, page)
  }
  return paths
}

function reservedPaths(site: SiteModel): (path: string) => boolean {
  const { site: root, admin } = site.main.urls()
  const reserved = admin.href.startsWith(root.href) && `/${decode(admin.href.slice(root.href.length)).toLowerCase()}`
  return (path) => Boolean(reserved && path.toLowerCase().startsWith(reserved))
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
