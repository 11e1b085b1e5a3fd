// Lists what nothing has read of an export.
import type { Report } from "../report.ts"
import type { Item } from "./wxr.ts"

/** Each is a kind and a name, with a space between. */
export function unreadIn({ fields, meta, terms }: Item): Set<string> {
  const hasValue = (name: string) => !/^0(000-00-00.*)?$/.test(fields.peek(name) ?? "")
  return new Set([
    ...fields.unread().flatMap((name) => (hasValue(name) ? `fields ${name}` : [])),
    ...meta.unread().map((key) => `meta ${key}`),
    ...terms.unread().map((taxonomy) => `taxonomies ${taxonomy}`),
  ])
}

/** `owner` is what they are of, such as “pages”. Keys that differ only in a hash or a number count as one. */
export function reportUnread(report: Report, owner: string, unread: Iterable<string>): void {
  for (const one of unread) {
    const kind = one.slice(0, one.indexOf(" "))
    const name = one.slice(kind.length + 1).replace(/[\da-f]{32}|(?<=_)\d+(?=_|$)/g, "*")
    report.skip(`${kind === "meta" ? "meta keys" : kind} of ${owner}`, name)
  }
}

const RECORDS: Record<string, string> = {
  "wp:author": "users",
  "wp:wp_author": "users",
  "wp:category": "pages of categories",
  "wp:tag": "pages of tags",
}

export function reportChannel(report: Report, { fields, records }: Item): void {
  fields.get("wp:wxr_version")
  report.skipUnread("settings of the site", fields)
  for (const record of records) {
    const taxonomy = record.fields.get("wp:term_taxonomy") ?? ""
    const isRead = /^(nav_menu|language|post_translations)$/.test(taxonomy)
    if (!isRead) report.skip("items", RECORDS[record.name] ?? `pages of “${taxonomy}”`)
  }
}
