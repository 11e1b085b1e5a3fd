import domino from "@mixmark-io/domino"
import { type Field, type JsonSchema, resolveLink, slugify } from "@quoin/core"
import { Html } from "@quoin/render"
import type { Node } from "prosemirror-model"
import type { TUnsafe } from "typebox"
import stored from "../../../schemas/rich-text.schema.json"
import { type ProseDocument, readProse } from "./document.ts"
import { optionsOf, type ProseOptions } from "./options.ts"
import { isBlank } from "./parse.ts"
import { proseSchema } from "./schema.ts"
import { serialize } from "./serialize.ts"

export interface Heading {
  readonly level: number
  readonly text: string
  /** The `id` of its element. */
  readonly id: string
}

/** A rich text value as a renderer receives it: markup that goes straight into an `html` template. */
export class RichText extends Html {
  constructor(
    markup: string,
    readonly headings: readonly Heading[],
  ) {
    super(markup)
  }
}

/**
 * The schema of a rich text field.
 *
 * @example
 * Type.Object({ text: richText({ features: ["bold", "link"], headings: [2, 3] }) })
 */
export function richText({
  title,
  description,
  messages,
  ui,
  ...prose
}: ProseOptions & Pick<JsonSchema, "title" | "description" | "messages" | "ui"> = {}): TUnsafe<RichText> {
  proseSchema(prose)
  const { $comment: _, ...shape } = stored
  return JSON.parse(JSON.stringify({ ...shape, title, description, messages, ui, prose }))
}

function read({ value, schema }: Pick<Field, "value" | "schema">): Node | undefined {
  if (value === null) return undefined
  const doc = readProse(value, proseSchema(optionsOf(schema)), (html) => domino.createDocument(html, true))
  return isBlank(doc) ? undefined : doc
}

/** Turns a document or an HTML string into what is stored: a document that the field allows, or nothing if blank. */
export function cleanRichText(field: Pick<Field, "value" | "schema">): ProseDocument | undefined {
  return read(field)?.toJSON()
}

export interface RenderOptions {
  /** Headings get ids that start with `prefix` and are new to `ids`, which gains them. */
  readonly ids?: Set<string>
  readonly prefix?: string
  /** Gives the URL of a page. A link to a page that has none is written as its text. */
  readonly pageUrl?: (id: string) => string | undefined
}

/** Turns a stored value into markup. */
export function renderRichText(field: Pick<Field, "value" | "schema">, options: RenderOptions = {}): RichText {
  const { ids = new Set<string>(), prefix = "", pageUrl = () => undefined } = options
  // Counting from the start for each of many equal headings would take quadratic time.
  const lastNumbers = new Map<string, number>()
  const headings: Heading[] = []
  const anchor = ({ type, attrs, textContent: text }: Node) => {
    if (type.name !== "heading" || !text.trim()) return undefined
    const slug = prefix + (slugify(text) || "heading")
    let id = slug
    let number = lastNumbers.get(slug) ?? 1
    while (ids.has(id)) id = `${slug}-${++number}`
    lastNumbers.set(slug, number)
    ids.add(id)
    headings.push({ level: attrs.level, text, id })
    return { id }
  }
  const doc = read(field)
  return new RichText(
    doc ? serialize(doc, { attributes: anchor, href: (link) => resolveLink(link, pageUrl) }) : "",
    headings,
  )
}
