import type { JsonObject } from "@quoin/core"
import { html } from "@quoin/render"
import { type ImportedBlock, paragraph, text } from "../blocks.ts"
import { accordion, all, blocksIn, embedded, type Origin, parse, wordsIn } from "../markup.ts"
import { markupOf, type Parsed, parseBlocks, parseShortcodes, withParagraphs } from "./syntax.ts"

/** A block or a shortcode, as a mapping receives it. */
export interface WordPressBlock {
  readonly attributes: JsonObject
  /** All the markup in it, and the words of that. */
  readonly html: string
  readonly text: string
  /** What is in it, converted as any other content is. */
  contents(): Promise<ImportedBlock[]>
  /** Adds a picture to the library, and resolves to its id; or warns, and resolves to nothing. */
  image(url: string): Promise<string | undefined>
}

export type WordPressMapping = (block: WordPressBlock) => readonly ImportedBlock[] | Promise<readonly ImportedBlock[]>

export interface Attachment {
  readonly url: string
  readonly alt: string
  readonly caption: string
}

/** What the content of one post may refer to. */
export interface Surroundings extends Origin {
  readonly mappings: ReadonlyMap<string, WordPressMapping>
  file(url: string): Promise<string | undefined>
  /** Those with these ids, or else the post's own. */
  attachments(ids?: readonly string[]): Attachment[]
  reusable(id: string): string | undefined
}

type Stock = (block: Parsed, reader: Reader) => ImportedBlock[] | Promise<ImportedBlock[]>

/** These need no more than their markup. */
const PLAIN =
  /^core\/(heading|subhead|list|list-item|table|separator|code|preformatted|verse|image|video|audio|text-columns)$/
const SILENT = /^core\/(spacer|more|nextpage)$/

const addressOf = ({ attributes, parts }: Parsed) =>
  wordsIn(
    String(
      attributes.url ??
        attributes.src ??
        attributes.mp3 ??
        attributes.mp4 ??
        attributes[0] ??
        parts.map(markupOf).join(""),
    ),
  )
const ownMarkup = ({ parts }: Parsed) => parse(parts.filter((part) => typeof part === "string").join(""))
const inner = ({ parts }: Parsed) => parts.filter((part) => typeof part !== "string")
const picture = (url: unknown, alt: unknown, caption?: string) =>
  `<figure>${html`<img src="${String(url)}" alt="${String(alt ?? "")}">`}<figcaption>${caption ?? ""}</figcaption></figure>`

/** Several blocks become one, so that they share a column. */
function grouped(blocks: ImportedBlock[]): ImportedBlock[] {
  if (blocks.every(({ type }) => type === "text"))
    return text(blocks.map(({ data }) => `<div>${data?.text}</div>`).join(""))
  return blocks.length > 1 ? [{ type: "group", children: blocks }] : blocks
}

const contents: Stock = ({ parts }, reader) => reader.parts(parts)
const classic: Stock = (block, reader) => reader.loose(markupOf(block), true)
const inline: Stock = (block, reader) => reader.loose(markupOf(block), false)
const code: Stock = (block) => text(html`<pre>${markupOf(block).replace(/^\n+/, "").trimEnd()}</pre>`)
const player: Stock = async (block, reader) => embedded(await reader.around.link(addressOf(block)))

/** The plugin holds plain text, so a quote with more than that stays rich text. */
const quote: Stock = async (block, reader) => {
  const body = parse(markupOf(block))
  const otherwise = await reader.markup(markupOf(block))
  const cite = all(body, "blockquote > cite").at(-1)
  cite?.remove()
  const lines = body.innerHTML
    .split(/<\/p>|<br>/)
    .map(wordsIn)
    .filter(Boolean)
  if (!lines.length || body.querySelector(":not(figure):not(blockquote):not(p):not(br)") || cite?.querySelector("a"))
    return otherwise
  const source = wordsIn(cite?.innerHTML ?? "")
  return [{ type: "quote", data: { text: lines.join("\n"), ...(source && { source }) }, otherwise }]
}

const embed: Stock = async (block, reader) => [
  ...embedded(await reader.around.link(addressOf(block))),
  ...(await reader.markup(ownMarkup(block).querySelector("figcaption")?.innerHTML ?? "")),
]

const gallery: Stock = (block, reader) => {
  const { ids, include } = block.attributes
  if (markupOf(block).includes("<img")) return reader.parts(block.parts)
  const listed = ids ?? include
  const chosen = listed
    ? String(listed)
        .split(",")
        .map((id) => id.trim())
    : undefined
  const found = reader.around.attachments(chosen)
  if (!found.length) reader.around.warn("The pictures of a gallery are not in the file")
  return reader.markup(found.map(({ url, alt, caption }) => picture(url, alt, caption)).join(""))
}

const STOCK: Record<string, Stock> = {
  "core/paragraph": inline,
  "core/html": inline,
  "core/freeform": classic,
  "core/shortcode": classic,
  "core/quote": quote,
  "core/pullquote": quote,
  "core/embed": embed,
  "core/gallery": gallery,
  "core/buttons": contents,
  "core/group": async (block, reader) => [{ type: "group", children: await contents(block, reader) }],
  "core/column": async (block, reader) => grouped(await contents(block, reader)),
  "core/columns": async (block, reader) => [{ type: "columns", children: await contents(block, reader) }],
  async "core/details"(block, reader) {
    if (!inner(block).length) return reader.markup(markupOf(block))
    return [accordion(wordsIn(ownMarkup(block).innerHTML), await reader.parts(inner(block)))]
  },
  async "core/media-text"(block, reader) {
    const sides = [grouped(await reader.markup(ownMarkup(block).innerHTML)), grouped(await reader.parts(inner(block)))]
    return [
      { type: "columns", children: (block.attributes.mediaPosition === "right" ? sides.reverse() : sides).flat() },
    ]
  },
  async "core/cover"(block, reader) {
    const { url, alt, backgroundType } = block.attributes
    const isBackground = url && backgroundType !== "video" && !ownMarkup(block).querySelector("img")
    return [...(isBackground ? await reader.markup(picture(url, alt)) : []), ...(await contents(block, reader))]
  },
  async "core/button"(block, reader) {
    const [label, href] = [wordsIn(markupOf(block)), ownMarkup(block).querySelector("a")?.getAttribute("href")]
    if (!href) return paragraph(label)
    const data = { label, url: await reader.around.link(href) }
    return [{ type: "button", data, otherwise: await reader.markup(markupOf(block)) }]
  },
  async "core/file"(block, reader) {
    const link = ownMarkup(block).querySelector("a[href]")
    const file = link && (await reader.around.file(link.getAttribute("href") as string))
    const otherwise = await reader.markup(link?.outerHTML ?? markupOf(block))
    return file ? [{ type: "download", data: { file, label: wordsIn(link.innerHTML) }, otherwise }] : otherwise
  },
  "core/block": ({ attributes }, reader) => reader.reusable(String(attributes.ref)),
  "[caption]"({ attributes, parts }, reader) {
    const [, image = "", rest = ""] =
      /^\s*((?:<a\b[^>]*>\s*)?<img\b[^>]*>(?:\s*<\/a>)?)?([\s\S]*)/i.exec(String(parts[0])) ?? []
    return reader.markup(`<figure>${image}<figcaption>${attributes.caption ?? ""} ${rest}</figcaption></figure>`)
  },
  "[gallery]": gallery,
  ...Object.fromEntries(["embed", "audio", "video", "youtube", "vimeo"].map((name) => [`[${name}]`, player])),
  "[code]": code,
  "[sourcecode]": code,
}

/** Turns the content of a post into blocks. What has no mapping keeps its text, and is reported. */
export class Reader {
  readonly #including = new Set<string>()

  constructor(readonly around: Surroundings) {}

  content(content: string): Promise<ImportedBlock[]> {
    return this.parts(parseBlocks(content), true)
  }

  /** Markup outside any block is from the classic editor. */
  async parts(parts: readonly (string | Parsed)[], isClassic = false): Promise<ImportedBlock[]> {
    const blocks: ImportedBlock[] = []
    for (const part of parts) {
      if (typeof part !== "string") blocks.push(...(await this.#block(part)))
      else if (part.trim()) blocks.push(...(await (isClassic ? this.loose(part, true) : this.markup(part))))
    }
    return blocks
  }

  /** Markup that may have shortcodes. */
  loose(markup: string, isClassic: boolean): Promise<ImportedBlock[]> {
    const isKnown = (name: string) => this.around.mappings.has(name) || name in STOCK
    const unknown = (name: string) => this.around.warn(`The shortcode ${name} has no mapping, and stays as text`)
    const flowed = (part: string | Parsed) => (typeof part === "string" && isClassic ? withParagraphs(part) : part)
    return this.parts(parseShortcodes(markup, isKnown, unknown).map(flowed))
  }

  async markup(markup: string): Promise<ImportedBlock[]> {
    // The tags that only wrap inner blocks leave nothing.
    return wordsIn(markup) || /<(img|iframe|video|audio|embed|object|hr|script|form)\b/i.test(markup)
      ? blocksIn(markup, this.around)
      : []
  }

  async reusable(id: string): Promise<ImportedBlock[]> {
    const content = this.around.reusable(id)
    if (content === undefined) this.around.warn(`The reusable block ${id} is not in the file`)
    if (!content || this.#including.has(id)) return []
    this.#including.add(id)
    return this.content(content).finally(() => this.#including.delete(id))
  }

  async #block(block: Parsed): Promise<readonly ImportedBlock[]> {
    const { name, attributes, parts } = block
    const { mappings, image, warn } = this.around
    const own = mappings.get(name)
    if (own) {
      const contents = () => this.parts(parts, name.startsWith("["))
      return own({ attributes, html: markupOf(block), text: wordsIn(markupOf(block)), contents, image })
    }
    const stock = STOCK[name.replace(/^core-embed\/.*/, "core/embed").replace("cover-image", "cover")]
    if (stock) return stock(block, this)
    if (PLAIN.test(name)) return this.markup(markupOf(block))
    if (SILENT.test(name)) return []
    warn(`The block ${name} has no mapping, so only its text and pictures are kept`)
    return this.parts(parts)
  }
}
