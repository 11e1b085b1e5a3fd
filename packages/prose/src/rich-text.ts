import { type Field, type JsonSchema, type LinkedItem, resolveLink } from "@quoin/core"
import { escapeHtml, Html } from "@quoin/render"
import type { Node } from "prosemirror-model"
import type { TUnsafe } from "typebox"
import stored from "../../../schemas/rich-text.schema.json"
import { readProse } from "./document.ts"
import { parseHtml } from "./dom.cjs"
import { Ids } from "./ids.ts"
import { optionsOf, type ProseOptions } from "./options.ts"
import { isBlank } from "./parse.ts"
import type { IsLinked } from "./paste/targets.ts"
import { proseSchema } from "./schema.ts"
import { serialize } from "./serialize.ts"
import { type ProseDocument, storedForm } from "./stored.ts"
import { isTarget } from "./targets.ts"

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
  searchable,
  ...prose
}: ProseOptions &
  Pick<JsonSchema, "title" | "description" | "messages" | "ui" | "searchable"> = {}): TUnsafe<RichText> {
  proseSchema(prose)
  const { $comment: _, ...shape } = stored
  return JSON.parse(JSON.stringify({ ...shape, title, description, messages, ui, searchable, prose }))
}

function read({ value, schema }: Pick<Field, "value" | "schema">, isLinked?: IsLinked): Node | undefined {
  if (value === null) return undefined
  const doc = readProse(value, proseSchema(optionsOf(schema)), parseHtml, isLinked)
  return isBlank(doc) ? undefined : doc
}

export interface CleanOptions {
  /** Whether something else links to an `id` in the HTML, which then becomes a jump target. Its own links always count. */
  readonly isLinked?: (id: string) => boolean
}

/** Turns a document or an HTML string into what is stored: a document that the field allows, or nothing if blank. */
export function cleanRichText(
  field: Pick<Field, "value" | "schema">,
  options: CleanOptions = {},
): ProseDocument | undefined {
  const doc = read(field, options.isLinked)
  return doc && storedForm(doc)
}

export interface RenderOptions {
  /** Headings and jump targets get ids that are new to `ids`, which gains them. Those made from a heading start with `prefix`. */
  readonly ids?: Set<string>
  readonly prefix?: string
  /** Gives the URL of a page. A link to a page that has none is written as its text. */
  readonly pageUrl?: (id: string) => string | undefined
  /** The same for an entry or a file. */
  readonly itemUrl?: (item: LinkedItem) => string | undefined
}

/** Turns a stored value into markup. */
export function renderRichText(field: Pick<Field, "value" | "schema">, options: RenderOptions = {}): RichText {
  const { ids: taken = new Set<string>(), prefix = "", pageUrl = () => undefined } = options
  const doc = read(field)
  if (!doc) return new RichText("", [])
  const ids = new Ids(doc, taken, prefix)
  const headings: Heading[] = []
  const markup = serialize(doc, {
    attributes(node) {
      if (node.type.name !== "heading" || !node.textContent.trim()) return undefined
      const id = ids.ofHeading(node)
      headings.push({ level: node.attrs.level, text: node.textContent, id })
      return { id }
    },
    markup(node) {
      if (!isTarget(node)) return undefined
      const id = ids.ofTarget(node)
      return id ? `<span id="${escapeHtml(id)}"></span>` : ""
    },
    href: (link) => resolveLink(ids.follow(link), pageUrl, options.itemUrl),
  })
  return new RichText(markup, headings)
}
