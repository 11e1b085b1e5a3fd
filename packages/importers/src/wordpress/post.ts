// Reads all of a page or a post that is needed to give it its place.
import { wordsIn } from "../html.ts"
import { decoded } from "../text.ts"
import { type OldSite, urlOf } from "./old-site.ts"
import { wordsOf } from "./words.ts"
import { type Item, metaOf } from "./wxr.ts"

export interface Post {
  readonly key: string
  readonly type: string
  readonly id: string
  /** The id of the one above it. */
  readonly parent: string | undefined
  readonly title: string
  readonly slug: string
  readonly live: boolean
  readonly order: number
  /** ISO 8601, or empty. */
  readonly date: string
  readonly url: URL
  /** Missing if its address had only an id, or if the file gives none. */
  readonly path: string | undefined
  readonly oldPaths: readonly string[]
  readonly formerPaths: readonly string[]
  /** The code that Polylang or WPML gives. */
  readonly language: string | undefined
  /** What it shares with its translations. */
  readonly group: string | undefined
  /** The id of the post that WPML has copied it from. */
  readonly copyOf: string | undefined
  readonly isTranslation: boolean
}

export function postOf(item: Item, old: OldSite): Omit<Post, "key" | "live"> {
  const of = (name: string) => item.fields.get(`wp:${name}`) ?? ""
  const [type, id, title] = [of("post_type") || "post", of("post_id"), titleOf(item)]
  const link = item.fields.get("link") ?? ""
  const url = urlOf(link, old.home.href)
  const hasPath = /^(https?:|\/)/i.test(link) && [...url.searchParams.keys()].every((name) => name === "lang")
  const path = hasPath ? old.pathOf(url) : undefined
  const slug = decoded(of("post_name"))
  // With a query or on another domain, the bare path may be that of a translation.
  const isShared = Boolean(url.search) || !old.isAtHome(url)
  const bare = path ? [path, decoded(url.pathname).replace(/\/?$/, "/")] : []
  const asked = url.search && !/[?&](p|page_id)=/.test(url.search) ? [old.pathOf(url) + url.search] : []
  const numbered = /^\d+$/.test(id) ? [`/?p=${id}`] : []
  const termOf = (taxonomy: string) => item.terms.get(taxonomy)?.[0]?.slug
  return {
    ...{ type, id, title, url, path },
    parent: type !== "post" && Number(of("post_parent")) ? of("post_parent") : undefined,
    slug: slug || title,
    order: Number(type === "page" && of("menu_order")) || 0,
    date: dateOf(item),
    oldPaths: [...new Set([...(isShared ? [] : bare), ...asked, ...numbered])],
    formerPaths: [...(isShared ? bare : []), ...formerPathsOf(item, [...new Set(bare)], slug)],
    language:
      termOf("language") || metaOf(item, "_wpml_import_language_code") || url.searchParams.get("lang") || undefined,
    group: termOf("post_translations") || metaOf(item, "_wpml_import_translation_group") || undefined,
    copyOf: metaOf(item, "_icl_lang_duplicate_of") || undefined,
    isTranslation: Boolean(metaOf(item, "_wpml_import_source_language_code")),
  }
}

function titleOf({ fields }: Item): string {
  const start = () =>
    wordsOf(fields.peek("content:encoded") ?? "")
      .split(" ", 8)
      .join(" ")
  return [...(wordsIn(fields.get("title") ?? "") || start() || "Untitled")].slice(0, 500).join("")
}

/** A draft has only zeros as its time in UTC. */
function dateOf({ fields }: Item): string {
  const times = ["wp:post_date_gmt", "wp:post_date"].map((name) =>
    Date.parse(`${fields.peek(name)?.replace(" ", "T")}Z`),
  )
  const time = times.find((one) => one > 0)
  return time ? new Date(time).toISOString() : ""
}

/** A post rarely has a tenth of these. */
const MAX_FORMER_PATHS = 500

/** The file does not say which slug went with which date, so each is paired with each. */
function formerPathsOf({ meta, fields }: Item, paths: readonly string[], slug: string): string[] {
  if (!paths.length) return []
  const date = fields.peek("wp:post_date")?.slice(0, 10) ?? ""
  const slugs = new Set([slug, ...(meta.get("_wp_old_slug") ?? []).filter(Boolean).map(decoded)])
  const dates = new Set([date, ...(meta.get("_wp_old_date") ?? [])])
  const former = new Set<string>()
  for (const oldSlug of slugs) {
    for (const oldDate of former.size < MAX_FORMER_PATHS ? dates : [])
      for (const path of paths) former.add(withDate(withSlug(path, slug, oldSlug), date, oldDate))
  }
  return [...former].filter((path) => !paths.includes(path)).slice(0, MAX_FORMER_PATHS)
}

/** The slug may be followed by an id or by `.html`. */
function withSlug(path: string, slug: string, old: string): string {
  const at = slug ? path.lastIndexOf(slug) : -1
  const whole = path.lastIndexOf(`/${slug}.`) + 1 || at
  return at < 0 ? path : path.slice(0, whole) + old + path.slice(whole + slug.length)
}

/** The path may have the day, only the month, or only the year. */
function withDate(path: string, date: string, old: string): string {
  if (!/^\d{4}-\d\d-\d\d$/.test(old)) return path
  const stepsOf = (day: string, length: number) => `/${day.split("-", length).join("/")}/`
  const length = [3, 2, 1].find((steps) => path.includes(stepsOf(date, steps)))
  return length ? path.replace(stepsOf(date, length), stepsOf(old, length)) : path
}
