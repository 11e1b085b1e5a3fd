// qTranslate keeps all languages in one field, as `[:en]…[:de]…[:]` or between comments.
import type { SiteModel } from "@quoin/engine"
import { languageFor } from "../incoming.ts"
import type { Item } from "./wxr.ts"

const MARKER = /\[:([a-z]{2})?\]|<!--:([a-z]{2})?-->/g

/** Keeps the text in the first of the site's languages that it has, or else in its first. Gives the codes of the others. */
export function keepOneLanguage({ fields }: Item, site: SiteModel): Set<string> {
  const dropped = new Set<string>()
  for (const name of ["title", "content:encoded", "excerpt:encoded"]) {
    const written = fields.peek(name) ?? ""
    const markers = [...written.matchAll(MARKER)].map(({ 0: marker, 1: short, 2: long, index }) => ({
      code: short ?? long,
      start: index,
      end: index + marker.length,
    }))
    const codes = [...new Set(markers.flatMap(({ code }) => code ?? []))]
    // One alone may be a slice in some code.
    if (!codes.length || markers.length < 2 || !/^\s*(\[|<!--):[a-z]/.test(written)) continue
    const offered = site.languages.flatMap((language) => codes.filter((code) => languageFor(site, code) === language))
    const kept = offered[0] ?? codes[0]
    const parts = markers.map(({ code = kept, end }, at) =>
      code === kept ? written.slice(end, markers[at + 1]?.start) : "",
    )
    fields.set(name, parts.join(""))
    for (const code of codes) if (code !== kept) dropped.add(code)
  }
  return dropped
}
