// What a post has besides its content: its description, its picture, and the values for the fields of its new type.
import { type JsonObject, type JsonSchema, own } from "@quoin/core"
import { typesOf } from "@quoin/core/forms"
import { wordsIn } from "../html.ts"
import { isEmpty } from "../tracked.ts"
import { type Lookup, plainSchema, valueFor } from "../values.ts"
import { Reader } from "./content.ts"
import type { Languages } from "./languages.ts"
import type { Post } from "./post.ts"
import { seoDescriptionOf, shareImageOf } from "./seo.ts"
import type { Source, Surroundings } from "./surroundings.ts"
import { wordsOf } from "./words.ts"
import { type Item, metaOf, unserialised } from "./wxr.ts"

/** More rows than any repeater has. */
const MAX_ROWS = 1000

export class PostFields {
  /** Whether a field has taken the content, so that no region needs it. */
  hasTakenContent = false
  readonly #lookup: Lookup
  /** The parts of a post that a map can name. Each is read only when a field takes it. */
  readonly #parts: Record<string, (schema: JsonSchema) => unknown>

  constructor(
    private readonly source: Source,
    private readonly post: Post,
    private readonly item: Item,
    private readonly around: Surroundings,
    languages: Languages,
  ) {
    const { fields, terms } = item
    const namesIn = (taxonomy: string) => terms.get(taxonomy)?.map(({ name }) => wordsIn(name))
    // An id means nothing in a field of any other format.
    const idFor = ({ format }: JsonSchema, id?: string) =>
      format === "reference" || format === "link" ? id : undefined
    this.#lookup = {
      ...around,
      language: languages.of(post),
      blocks: (text) => new Reader(around).read(text, text === fields.peek("content:encoded")),
      media: (kind, value) => this.#media(kind, value),
      reference: async (id, kind) => source.run.referenceTo(source.old.withId(id)?.key ?? "", kind),
    }
    this.#parts = {
      title: () => post.title,
      content: () => {
        this.hasTakenContent = true
        return fields.get("content:encoded")
      },
      excerpt: () => this.#excerpt() || post.title,
      lead: () => this.#excerpt() || post.title,
      description: () => this.description(),
      date: ({ format }) => this.#date(format),
      author: () => this.#author(),
      categories: () => namesIn("category"),
      tags: () => namesIn("post_tag"),
      image: ({ format }) => (format === "image" ? this.#featured() || shareImageOf(item) : undefined),
      language: () => languages.of(post),
      translationOf: (schema) => idFor(schema, languages.originalOf(post)?.id),
      parent: (schema) => idFor(schema, post.parent),
      order: () => fields.get("wp:menu_order"),
      sticky: () => fields.get("wp:is_sticky"),
    }
  }

  description(): string {
    const site = wordsIn(this.source.old.channel.fields.peek("title") ?? "")
    const variables = { title: this.post.title, site, excerpt: () => this.#excerpt() }
    return seoDescriptionOf(this.item, variables, this.around.warn) || this.#ownExcerpt()
  }

  async shareImage(): Promise<{ id: string } | undefined> {
    const chosen = shareImageOf(this.item)
    const image = chosen && (await this.#media("image", chosen))
    const featured = !image && this.#featured()
    return (image || (featured && (await this.#media("image", featured))) || undefined) as { id: string } | undefined
  }

  /** A field that the map does not name takes what has its name. */
  async values(root: JsonSchema, map: { readonly [field: string]: string } | undefined): Promise<JsonObject> {
    const values: Record<string, unknown> = {}
    for (const [name, field] of Object.entries(root.properties ?? {})) {
      const schema = plainSchema(field, root)
      // A field of that name is for another title, such as a person's.
      const isOwnTitle = name === "title" && !own(map, name)
      const given = isOwnTitle ? this.#custom(name, schema, root) : this.#read(own(map, name) ?? name, schema, root)
      const value = await valueFor(root, name, given, this.#lookup)
      if (value !== undefined) values[name] = value
    }
    return values
  }

  /** A custom field goes before a part of the same name, such as a book's `author`, unless the name starts with `post:`. */
  #read(name: string, schema: JsonSchema, root: JsonSchema): unknown {
    const part = own(this.#parts, name.replace(/^post:/, ""))
    const custom = this.#holdsOnlyIds(name, schema, root) ? undefined : this.#custom(name, schema, root)
    if (!isEmpty(custom)) return custom
    return this.item.terms.get(name)?.map((term) => wordsIn(term.name)) ?? part?.(schema)
  }

  /** ACF stores users and terms as their ids, which mean nothing in a field for names. */
  #holdsOnlyIds(name: string, schema: JsonSchema, root: JsonSchema): boolean {
    const isOfTerms = /^(author|categories|tags)$/.test(name) || this.item.terms.has(name)
    const one = typesOf(schema)[0] === "array" ? plainSchema(schema.items, root) : schema
    if (!isOfTerms || typesOf(one)[0] !== "string" || one.format === "reference") return false
    const values = (this.item.meta.peek(name) ?? []).filter(Boolean).map(unserialised)
    return values.flat().every((value) => /^\d+$/.test(String(value)))
  }

  /** ACF stores a group as `NAME_PART`, and a repeater as its length and `NAME_0_PART`. */
  #custom(key: string, schema: JsonSchema, root: JsonSchema): unknown {
    const { meta } = this.item
    if (meta.peek(`_${key}`)?.[0]?.startsWith("field_")) meta.get(`_${key}`)
    const values = (meta.get(key) ?? []).filter(Boolean).map(unserialised)
    const isGroup = ({ properties, format }: JsonSchema) => properties && !format
    if (isGroup(schema) && !values.length) {
      const parts = Object.entries(schema.properties ?? {}).map(
        ([name, field]) => [name, this.#custom(`${key}_${name}`, plainSchema(field, root), root)] as const,
      )
      return Object.fromEntries(parts.filter(([, value]) => !isEmpty(value)))
    }
    const row = typesOf(schema)[0] === "array" && plainSchema(schema.items, root)
    if (row && isGroup(row) && /^\d+$/.test(String(values[0]))) {
      const length = Math.min(Number(values[0]), MAX_ROWS)
      return Array.from({ length }, (_, index) => this.#custom(`${key}_${index}`, row, root))
    }
    return values.length > 1 ? values : values[0]
  }

  async #media(kind: "image" | "file", value: unknown): Promise<unknown> {
    const isId = /^\d+$/.test(String(value))
    const attachment = isId ? this.around.attachment(String(value)) : this.source.old.attachmentOf(String(value))
    const url = isId ? attachment?.url : String(value)
    const id = url && (await this.around[kind](url))
    if (!id) return undefined
    return kind === "file" ? id : { id, alt: attachment?.alt ?? "" }
  }

  #featured(): string {
    const id = metaOf(this.item, "_thumbnail_id")
    return Number(id) > 0 ? id : ""
  }

  #ownExcerpt(): string {
    return wordsOf(this.item.fields.get("excerpt:encoded") ?? "")
  }

  #excerpt(): string {
    const start = () => wordsOf(this.item.fields.peek("content:encoded") ?? "")
    return (
      this.#ownExcerpt() || start().replace(/^(.{0,200})\s.*/su, (all, some) => (all.length > 200 ? `${some}…` : all))
    )
  }

  /** A day is that of the site's own time zone. */
  #date(format: string | undefined): string {
    const [local] = ["wp:post_date", "wp:post_date_gmt", "pubDate"].map((name) => this.item.fields.get(name))
    return format === "date" && local && !local.startsWith("0000") ? local.slice(0, 10) : this.post.date
  }

  /** An item has only the name that its author signs in with. */
  #author(): string | undefined {
    const login = this.item.fields.get("dc:creator")
    const users = login ? this.source.old.channel.records : []
    const user = users.find(({ fields }) => fields.get("wp:author_login") === login)
    return wordsIn(user?.fields.get("wp:author_display_name") || login || "")
  }
}
