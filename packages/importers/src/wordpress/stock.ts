// What becomes of WordPress's own blocks and shortcodes.
import { isUtf8 } from "node:buffer"
import { own } from "@quoin/core"
import { type ImportedBlock, paragraph, text } from "../blocks.ts"
import { embedded, pictureOf } from "../embeds.ts"
import { all, parse, wordsIn } from "../html.ts"
import { accordion } from "../markup.ts"
import { decoded } from "../text.ts"
import { linesIn } from "../values.ts"
import type { Surroundings } from "./surroundings.ts"
import { markupOf, type Parsed, RESTRICTED_BLOCK } from "./syntax.ts"

/** What a mapping asks of the reader. */
export interface Converting {
  readonly around: Surroundings
  parts(parts: readonly (string | Parsed)[], isClassic?: boolean): Promise<ImportedBlock[]>
  /** Markup that may have shortcodes. In that of the classic editor, line breaks count. */
  markup(markup: string, isClassic?: boolean): Promise<ImportedBlock[]>
  reusable(id: string, overrides: unknown): Promise<ImportedBlock[]>
  footnotes(): Promise<ImportedBlock[]>
}

type Stock = (block: Parsed, reader: Converting) => ImportedBlock[] | Promise<ImportedBlock[]>

function addressOf({ attributes, parts }: Parsed): string {
  const name = "url src mp3 m4a ogg wav mp4 m4v webm ogv 0".split(" ").find((one) => attributes[one])
  return wordsIn(name ? String(attributes[name]) : parts.map(markupOf).join(""))
}

export const ownMarkup = ({ parts }: Parsed): HTMLElement =>
  parse(parts.filter((part) => typeof part === "string").join(""))

const inner = ({ parts }: Parsed) => parts.filter((part) => typeof part !== "string")

/** Several blocks become one, so that they share a column. */
function grouped(blocks: ImportedBlock[]): ImportedBlock[] {
  if (blocks.every(({ type, hidden }) => type === "text" && !hidden))
    return text(blocks.map(({ data }) => `<div>${data?.text}</div>`).join(""))
  return blocks.length > 1 ? [{ type: "group", children: blocks }] : blocks
}

const nothing: Stock = () => []
const contents: Stock = ({ parts }, reader) => reader.parts(parts)
const plain: Stock = (block, reader) => reader.markup(markupOf(block))
const classic: Stock = (block, reader) => reader.markup(markupOf(block), true)
const player: Stock = (block, { around }) => embedded(addressOf(block), around)

/** These take an id as well as an address. */
const playerAt =
  (start: string): Stock =>
  (block, { around }) => {
    const address = addressOf(block) || String(block.attributes.id ?? "")
    return embedded(/^[\w-]+$/.test(address) ? start + address : address, around)
  }

/** The plugin holds plain text, so a quote with more than that stays rich text. */
const quote: Stock = async (block, reader) => {
  const body = parse(markupOf(block))
  const otherwise = await reader.markup(markupOf(block))
  const cite = all(body, "blockquote > cite").at(-1)
  cite?.remove()
  const lines = linesIn(body.innerHTML)
  const isRich = body.querySelector(":not(figure):not(blockquote):not(p):not(br)") || cite?.querySelector("a")
  if (!lines.length || isRich || markupOf(block).includes("[")) return otherwise
  const source = wordsIn(cite?.innerHTML ?? "")
  return [{ type: "quote", data: { text: lines.join("\n"), ...(source && { source }) }, otherwise }]
}

const embed: Stock = async (block, reader) => [
  ...(await player(block, reader)),
  ...(await reader.markup(ownMarkup(block).querySelector("figcaption")?.innerHTML ?? "")),
]

const gallery: Stock = async (block, { around }) => {
  const listed = block.attributes.ids ?? block.attributes.include
  const ids = listed ? idsIn(listed) : around.attachedTo(block.attributes.id, idsIn(block.attributes.exclude))
  if (!ids.length) around.warn("The pictures of a gallery are not in the file")
  const blocks: ImportedBlock[] = []
  for (const picture of ids.map(around.attachment)) blocks.push(...(picture ? await pictureOf(picture, around) : []))
  return blocks
}

const idsIn = (list: unknown): string[] => String(list ?? "").match(/\d+/g) ?? []

const caption: Stock = ({ attributes, parts }, reader) => {
  const [, image = "", rest = ""] =
    /^\s*((?:<a\b[^>]*>\s*)?<img\b[^>]*>(?:\s*<\/a>)?)?([\s\S]*)/i.exec(String(parts[0])) ?? []
  return reader.markup(`<figure>${image}<figcaption>${attributes.caption ?? ""} ${rest}</figcaption></figure>`)
}

/** Page builders store markup in Base64, though not in all their versions. */
function fromBase64(written: string): string {
  const bytes = Buffer.from(written, "base64")
  return /^[a-z\d+/=\s]+$/i.test(written) && isUtf8(bytes) ? bytes.toString() : written
}

const each = (names: string, stock: Stock) => Object.fromEntries(names.split(" ").map((name) => [name, stock]))

const STOCK: Record<string, Stock> = {
  ...each("paragraph html heading subhead list list-item table separator text-columns", plain),
  ...each("code preformatted verse syntaxhighlighter/code image video audio", plain),
  ...each("freeform shortcode", classic),
  ...each("spacer more nextpage", nothing),
  ...each("quote pullquote", quote),
  ...each("[caption] [wp_caption]", caption),
  ...each("[embed] [audio] [video]", player),
  "[youtube]": playerAt("https://youtu.be/"),
  "[vimeo]": playerAt("https://vimeo.com/"),
  ...each("[wpvideo] [videopress]", playerAt("https://videopress.com/v/")),
  "[gallery]": gallery,
  "[vc_raw_html]": (block, reader) => reader.markup(decoded(fromBase64(markupOf(block)))),
  "[fusion_code]": (block, reader) => reader.markup(fromBase64(markupOf(block))),
  [RESTRICTED_BLOCK]: ({ parts }, reader) => reader.parts(parts, true),
  ...each("accordion accordion-panel", contents),
  async "accordion-item"(block, reader) {
    const heading = inner(block).find(({ name }) => name === "core/accordion-heading")
    const title = parse(heading ? markupOf(heading) : "")
    for (const icon of all(title, "[aria-hidden=true]")) icon.remove()
    return [accordion(wordsIn(title.innerHTML), await reader.parts(block.parts.filter((part) => part !== heading)))]
  },
  "[vc_raw_js]": (_, reader) => reader.markup("<script></script>"),
  embed,
  buttons: contents,
  gallery: (block, reader) => (markupOf(block).includes("<img") ? contents : gallery)(block, reader),
  block: ({ attributes }, reader) => reader.reusable(String(attributes.ref), attributes.content),
  footnotes: (_, reader) => reader.footnotes(),
  group: async (block, reader) => [{ type: "group", children: await contents(block, reader) }],
  column: async (block, reader) => grouped(await contents(block, reader)),
  async columns(block, reader) {
    const hasOwnWords = ownMarkup(block).textContent?.trim()
    return [{ type: "columns", children: await reader.parts(hasOwnWords ? block.parts : inner(block)) }]
  },
  async details(block, reader) {
    if (!inner(block).length) return plain(block, reader)
    return [accordion(wordsIn(ownMarkup(block).innerHTML), await reader.parts(inner(block)))]
  },
  async "media-text"(block, reader) {
    const sides = [grouped(await reader.markup(ownMarkup(block).innerHTML)), grouped(await reader.parts(inner(block)))]
    if (block.attributes.mediaPosition === "right") sides.reverse()
    return [{ type: "columns", children: sides.flat() }]
  },
  async cover(block, reader) {
    const { url, alt = "", backgroundType } = block.attributes
    const isBackground = url && backgroundType !== "video" && !ownMarkup(block).querySelector("img")
    const background = isBackground ? await pictureOf({ url: String(url), alt: String(alt) }, reader.around) : []
    return [...background, ...(await contents(block, reader))]
  },
  async button(block, reader) {
    const [label, href] = [wordsIn(markupOf(block)), ownMarkup(block).querySelector("a")?.getAttribute("href")]
    if (!href) return paragraph(label)
    const data = { label, url: await reader.around.link(href) }
    return [{ type: "button", data, otherwise: await plain(block, reader) }]
  },
  async file(block, reader) {
    const link = ownMarkup(block).querySelector("a[href]")
    const file = link && (await reader.around.file(link.getAttribute("href") as string))
    const otherwise = await reader.markup(link?.outerHTML ?? markupOf(block))
    return file ? [{ type: "download", data: { file, label: wordsIn(link.innerHTML) }, otherwise }] : otherwise
  },
}

export function stockFor(name: string): Stock | undefined {
  const short = name.replace(/^core-embed\/.*/, "embed").replace(/^core\//, "")
  return own(STOCK, short === "cover-image" ? "cover" : short)
}
