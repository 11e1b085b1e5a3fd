import { QuoinError } from "@quoin/core"
import { Parser } from "htmlparser2"
import { textIn } from "../text.ts"

/** An `<item>`, or the `<channel>` around them. */
export interface Item {
  /** The text of each element directly in it, by a name such as `title` or `wp:post_id`. */
  readonly fields: Map<string, string>
  readonly meta: Map<string, string>
  readonly terms: { readonly domain: string; readonly name: string }[]
  comments: number
}

const PREFIXES = [
  [/wordpress\.org\/export\/.{0,20}excerpt/, "excerpt"],
  [/wordpress\.org\/export/, "wp"],
  [/modules\/content/, "content"],
  [/purl\.org\/dc/, "dc"],
] as const

export const blank = (): Item => ({ fields: new Map(), meta: new Map(), terms: [], comments: 0 })

/**
 * Streams the items of an export, and fills in `channel`. Exports are often not well-formed XML, so the parser is a
 * forgiving one. It defines no entities, and so loads and expands none.
 */
export async function* itemsIn(file: string, channel: Item, warn: (warning: string) => void): AsyncGenerator<Item> {
  const prefixes = new Map<string, string>()
  const path: string[] = []
  const done: Item[] = []
  let [item, text, domain, isWhole, isRss] = [channel, "", "", false, false]
  const pair = new Map<string, string>()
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
        domain = attributes.domain ?? ""
        path.push(name)
      },
      ontext(some) {
        text += some
      },
      onclosetag(_, isImplied) {
        const [name, parent] = [path.pop() as string, path.at(-1)]
        if (name === "rss") isWhole = !isImplied
        if (name === "item") [item] = [channel, done.push(item)]
        else if (name === "wp:comment") item.comments++
        else if (name === "wp:postmeta") item.meta.set(pair.get("wp:meta_key") ?? "", pair.get("wp:meta_value") ?? "")
        else if (name === "category") item.terms.push({ domain, name: text.trim() })
        else if (parent === "wp:postmeta") pair.set(name, text.trim())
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
