// Reads the place and the settings of a page, as feincms3 and FeinCMS 1 name them.
import { type JsonObject, own } from "@quoin/core"
import type { ImportRun } from "../import-run.ts"
import { type Incoming, languageFor } from "../incoming.ts"
import { decoded } from "../text.ts"
import { isEmpty, type Tracked } from "../tracked.ts"
import type { DjangoMap } from "./map.ts"
import { visibilityOf } from "./visibility.ts"

export const keyOf = (model: string, pk: unknown): string => `django ${model} ${pk}`

export const pathOf = (written: string): string => decoded(written).replace(/^\/?/, "/").replace(/\/?$/, "/")

/** FeinCMS 1 lets `override_url` lead to another site. */
export const isAbsolute = (url: unknown): boolean => /^([a-z]+:|\/\/)/i.test(String(url))

/** With django-mptt, each top-level page is a tree of its own. */
export function byPosition(a: JsonObject, b: JsonObject): number {
  const differences = ["position", "tree_id", "lft"].map((name) => Number(a[name]) - Number(b[name]))
  return differences.find(Boolean) ?? 0
}

export function incomingOf(
  { target: { site }, report }: ImportRun,
  map: DjangoMap,
  pk: string,
  row: Tracked,
): Incoming {
  const { model, collection } = map
  const name = row.first("title", "name", "headline", ...site.languages.map((code) => `title_${code}`), "slug")
  const title = [...(String(name ?? "").trim() || "Untitled")].slice(0, 500).join("")
  const { reason, until } = visibilityOf(row, map.live)
  if (reason) report.warn(`It is a draft, since ${reason}`, title)
  // The tree's own bookkeeping.
  for (const name of ["position", "tree_id", "lft", "rght", "level", "_ct_inventory"]) row.get(name)

  // A flat page has only its address.
  const flat = !row.has("slug") && String(row.peek("url")).startsWith("/") ? row.get("url") : undefined
  const [override, written] = [row.get("override_url") ?? flat, row.first("path", "_cached_url")]
  const path = [written, override].filter((one) => typeof one === "string" && one && !isAbsolute(one)).map(String)[0]
  const isStatic = row.get("static_path") || (override && !isAbsolute(override))
  const keyIn = (field: string) => (isEmpty(row.peek(field)) ? undefined : keyOf(model, row.peek(field)))
  const item = {
    ...{ title, collection, until, key: keyOf(model, pk), parent: keyIn("parent"), live: !reason },
    slug: String(row.get("slug") || title),
    path: path && pathOf(path),
    oldPaths: path ? [pathOf(path)] : [],
  }
  if (collection) return item

  for (const name of ["parent", "translation_of"]) row.get(name)
  const known = (what: string, value: unknown, found: string | undefined) => {
    if (value && !found) report.warn(`This site has no ${what} “${value}”`, title)
    return found
  }
  const among = (list: readonly { key: string }[], names: DjangoMap["types"], old: unknown) =>
    list.find(({ key }) => key === (own(names, String(old)) ?? old))?.key
  const [type, language, menu] = [
    row.first("page_type", "template_key"),
    row.first("language_code", "language"),
    row.get("menu"),
  ]
  const navigation =
    row.get("in_navigation") && known("menu", "in_navigation", own(map.menus, "in_navigation") ?? site.menus[0]?.key)
  const settings = {
    type: known("page type", type, among(site.pageTypes, map.types, type)),
    language: known("language", language, languageFor(site, String(language))),
    menu: known("menu", menu, among(site.menus, map.menus, menu)) ?? (navigation ? String(navigation) : undefined),
    staticPath: isStatic ? item.path : undefined,
  }
  return { ...item, settings, original: settings.language && keyIn("translation_of") }
}
