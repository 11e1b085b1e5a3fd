import { QuoinError } from "@quoin/core"
import { Parser } from "htmlparser2"
import { unserialize } from "php-serialize"
import { textIn } from "../text.ts"
import { Tracked } from "../tracked.ts"

export interface Term {
  readonly slug: string
  readonly name: string
}

/** An `<item>`, or the `<channel>` around them. */
export interface Item {
  /** The text of each element directly in it, by a name such as `title` or `wp:post_id`. */
  readonly fields: Tracked<string>
  /** A key may have several values. */
  readonly meta: Tracked<string[]>
  /** By taxonomy. */
  readonly terms: Tracked<Term[]>
  /** The elements that have fields of their own, such as `wp:author` and `wp:term`. Comments keep none. */
  readonly records: { readonly name: string; readonly fields: ReadonlyMap<string, string> }[]
}

const RECORD = /^wp:(postmeta|comment|author|wp_author|term|category|tag)$/

const PREFIXES = [
  [/wordpress\.org\/export\/.{0,20}excerpt/, "excerpt"],
  [/wordpress\.org\/export/, "wp"],
  [/modules\/content/, "content"],
  [/purl\.org\/dc/, "dc"],
] as const

export const blank = (): Item => ({ fields: new Tracked(), meta: new Tracked(), terms: new Tracked(), records: [] })

/** The first value among some meta keys. */
export const metaOf = ({ meta }: Item, ...keys: readonly string[]): string => meta.first(...keys)?.find(Boolean) ?? ""

function append<Value>(lists: Tracked<Value[]>, name: string, value: Value): void {
  if (!lists.peek(name)?.push(value)) lists.set(name, [value])
}

/** Old exports give each category a second time without its taxonomy, and each tag without its slug. */
function addTerm({ terms }: Item, { domain = "category", nicename }: Record<string, string>, name: string): void {
  const taxonomy = domain === "tag" ? "post_tag" : domain
  if (!terms.peek(taxonomy)?.some((term) => term.name === name))
    append(terms, taxonomy, { slug: nicename ?? name, name })
}

/**
 * Streams the items of an export, and fills in `channel`. Exports are often not well-formed XML, so the parser is a
 * forgiving one. It defines no entities, and so loads and expands none.
 */
export async function* itemsIn(file: string, channel: Item, warn: (warning: string) => void): AsyncGenerator<Item> {
  const prefixes = new Map<string, string>()
  const path: string[] = []
  const done: Item[] = []
  let [item, text, isWhole, isRss] = [channel, "", false, false]
  let opened: Record<string, string> = {}
  let record = new Map<string, string>()
  const parser = new Parser(
    {
      onopentag(written, attributes) {
        for (const [name, url] of Object.entries(attributes)) {
          const [, prefix] = PREFIXES.find(([pattern]) => pattern.test(url)) ?? []
          if (prefix && name.startsWith("xmlns:")) prefixes.set(name.slice(6), prefix)
        }
        const name = written.replace(/^\w+(?=:)/, (prefix) => prefixes.get(prefix) ?? prefix)
        isRss ||= name === "rss"
        // Markup in a title may have been left unescaped.
        if (path.at(-2) === "item" && !/^wp:(postmeta|comment)$/.test(path.at(-1) as string)) text += " "
        else text = ""
        if (name === "item") item = blank()
        if (RECORD.test(name)) record = new Map()
        opened = attributes
        path.push(name)
      },
      ontext(some) {
        text += some
      },
      onclosetag(_, isImplied) {
        const [name, parent] = [path.pop() as string, path.at(-1)]
        if (name === "rss") isWhole = !isImplied
        if (name === "item") [item] = [channel, done.push(item)]
        else if (name === "wp:postmeta")
          append(item.meta, record.get("wp:meta_key") ?? "", record.get("wp:meta_value") ?? "")
        else if (RECORD.test(name)) item.records.push({ name, fields: name === "wp:comment" ? new Map() : record })
        else if (name === "category") addTerm(item, opened, text.trim())
        else if (RECORD.test(parent ?? "")) record.set(name, text.trim())
        else if (parent === "item" || parent === "channel") item.fields.set(name, text.trim().replace(/\r\n?/g, "\n"))
      },
    },
    { xmlMode: true },
  )
  for await (const chunk of textIn(file, warn)) {
    parser.write(chunk.replace(/[\v\f]/g, "\n").replace(/[^\P{Cc}\t\n\r]|\ufeff/gu, ""))
    yield* done.splice(0)
  }
  parser.end()
  if (!isRss)
    throw new QuoinError(`${file} is not a WordPress export. Make one with Tools → Export, and unzip it if need be.`)
  if (!isWhole) throw new QuoinError(`${file} is cut off: it ends before </rss>. Export it again, in parts if need be.`)
}

/** What PHP has serialised, or else the text as it is. */
export function unserialised(text: string): unknown {
  try {
    return /^[as]:\d+:/.test(text) ? unserialize(text) : text
  } catch {
    return text
  }
}
