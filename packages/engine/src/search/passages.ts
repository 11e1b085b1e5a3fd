// What visitors can read in a document, as plain text.
import {
  type Block,
  type BlockNode,
  blocksOf,
  type Content,
  type Draft,
  isObject,
  type JsonObject,
  type JsonSchema,
  own,
  sectionTree,
} from "@quoin/core"
import { choicesOf, chooseLanguage, effectiveSchema, partOf, type Subschema } from "@quoin/core/forms"
import { slicesOf, yieldIfDue } from "@quoin/store"
import { publicPartOf } from "../documents/public-fields.ts"
import type { Shape } from "../model/shapes.ts"
import type { SiteModel } from "../model/site-model.ts"

/** A paragraph or a field. */
export interface Passage {
  readonly text: string
  /** A heading, or the description of a page. */
  readonly isProminent: boolean
}

/** Gives the live version of shared blocks. */
export type SharedReader = (id: string) => Promise<Draft | undefined>

/** What comes after so many characters is not searched. */
const MAX_LENGTH = 500_000
/** The strings of other formats are addresses, dates, code and the like. */
const FORMATS_OF_TEXT = [undefined, "multiline"]

type Part = Passage | { readonly shared: string }

/** In the order of the page, with the shared blocks that it shows. `language` chooses among translated values. */
export async function passagesOf(
  site: SiteModel,
  kind: string,
  draft: Draft,
  language: string,
  readShared: SharedReader,
): Promise<Passage[]> {
  const passages: Passage[] = []
  const included = new Set<string>()
  let room = MAX_LENGTH

  async function add(kind: string, draft: Draft): Promise<void> {
    for await (const part of partsOfDraft(site.shapeOf(kind, draft), draft, language)) {
      if (room <= 0) return
      if ("text" in part) {
        const text = part.text
          .slice(0, room)
          .replace(/[\s\p{Cc}]+/gu, " ")
          .trim()
        if (text) passages.push({ ...part, text })
        room -= text.length
      } else if (!included.has(part.shared)) {
        included.add(part.shared)
        const shared = await readShared(part.shared)
        if (shared) await add("shared", shared)
      }
    }
  }
  await add(kind, draft)
  return passages
}

async function* partsOfDraft(shape: Shape, draft: Draft, language: string): AsyncGenerator<Part> {
  const { model, schema } = shape
  const { description, fields } = publicPartOf(shape, { ...draft, content: {} }) as Draft & JsonObject
  if (typeof description === "string") yield { text: description, isProminent: true }
  yield* partsOfValue(fields, schema.properties?.fields, schema, language)

  for (const blocks of slicesOf(shownBlocks(shape, draft.content), 20)) {
    await yieldIfDue()
    const { content } = publicPartOf(shape, { title: "", content: { blocks } })
    for (const { type, data } of content.blocks) {
      const root = model.plugins.get(type)?.schema
      if (root) yield* partsOfValue(data, root, root, language)
    }
  }
}

function shownBlocks({ model }: Shape, content: Content): Block[] {
  const shown = (nodes: readonly BlockNode[]): Block[] =>
    nodes
      .filter(({ plugin, hidden }) => plugin && !hidden)
      .flatMap(({ block, children }) => [block, ...shown(children)])
  return [...model.regions.keys()].flatMap((key) => shown(sectionTree(model.plugins, blocksOf(content, key)).roots))
}

function partsOfValue(value: unknown, part: Subschema | undefined, root: JsonSchema, language: string): Part[] {
  if (!isObject(part) || !value) return []
  const schema = effectiveSchema(part, value, root)
  const inner = (item: unknown, step: string | number) => partsOfValue(item, partOf(schema, step), root, language)
  if (schema.searchable === false || schema.format === "image") return []
  if (schema.format === "rich-text" && isObject(value)) return paragraphsOf(value)
  if (schema.format === "reference") return schema.to === "shared" ? [{ shared: String(value) }] : []
  if (schema.format === "translated") {
    const code = chooseLanguage(schema, value, language)
    return code ? inner((value as JsonObject)[code], code) : []
  }
  if (typeof value === "string") return isText(value, schema) ? [{ text: value, isProminent: false }] : []
  if (Array.isArray(value)) return value.flatMap(inner)
  if (!isObject(value)) return []
  // In the order of the form, whichever order they were sent in.
  const names = new Set([...Object.keys(schema.properties ?? {}), ...Object.keys(value)])
  return [...names].flatMap((name) => inner(own(value, name), name))
}

function isText(value: string, schema: JsonSchema): boolean {
  if (schema.searchable) return true
  return FORMATS_OF_TEXT.includes(schema.format) && !choicesOf(schema) && !/^https?:\/\/\S+$/i.test(value.trim())
}

function paragraphsOf({ type, content }: JsonObject): Passage[] {
  const children = Array.isArray(content) ? content.filter(isObject) : []
  if (!children.some((child) => "text" in child)) return children.flatMap(paragraphsOf)
  return [{ text: children.map(inlineText).join(""), isProminent: type === "heading" }]
}

function inlineText({ type, text }: JsonObject): string {
  if (typeof text === "string") return text
  // A jump target may stand within a word.
  return type === "jump-target" ? "" : " "
}
