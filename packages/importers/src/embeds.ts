// Pictures, players and frames, which rich text cannot hold.
import { html, raw } from "@quoin/render"
import { type ImportedBlock, paragraph, text } from "./blocks.ts"
import { wordsIn } from "./html.ts"
import type { Origin } from "./origin.ts"
import { attributeName } from "./rich-text.ts"
import { Tracked } from "./tracked.ts"

export const MEDIA = "img, iframe, video, audio, embed, object"

export interface Picture {
  readonly url: string
  readonly alt?: string
  /** Markup. */
  readonly caption?: string
  /** Where a click on it led. */
  readonly link?: string
}

const linked = (link: string, label: string) => text(label && html`<p><a href="${link}">${label}</a></p>`)
const noteOf = (caption = "") => text(wordsIn(caption) && html`<p>${raw(caption)}</p>`)
const hostOf = (url: string) => (URL.canParse(url) ? new URL(url).hostname.replace(/^www\./, "") : "")

/** What to call a link that has no words. An address will do only if it is one that people would read. */
function labelOf(link: string, origin: Origin): string {
  const isReadable = /^https?:[^?%]{0,100}$/.test(link) && !/[^/]\/[^/]+\.(?!html?$)\w{2,4}$/.test(link)
  const contact = /^(?:mailto|tel):([^?]*)/.exec(link)?.[1]
  return origin.titleOf(link) ?? contact ?? (isReadable ? link : hostOf(link) || "Link")
}

/** It takes the element out of its text. `link` is the address around it, as it was written. */
export async function mediaOf(element: Element, origin: Origin, link?: string, caption?: string) {
  const attributes = new Tracked(Array.from(element.attributes, ({ name, value }) => [name, value] as const))
  const source = attributes.first("data-src", "data-lazy-src", "src", "data")
  const url = source ?? element.querySelector("[src]")?.getAttribute("src")
  const { localName: tag } = element
  element.remove()
  if (!url) origin.warn(`A <${tag}> has no address, and is left out`)
  let blocks = noteOf(caption)
  if (url && tag === "img") blocks = await pictureOf({ url, alt: attributes.get("alt"), caption, link }, origin)
  else if (url) blocks = [...(await embedded(url, origin, attributes.get("title"))), ...blocks]
  for (const name of new Set(attributes.unread().map(attributeName))) origin.skip("attributes in HTML", name)
  return blocks
}

/** Without its file, a picture leaves its description, its link and its caption. */
export async function pictureOf(picture: Picture, origin: Origin): Promise<ImportedBlock[]> {
  const { url, caption = "", link: around = "" } = picture
  const id = await origin.image(url)
  const alt = picture.alt?.trim() ?? ""
  const link = around.trim() && !origin.showsPicture(around, url) ? await origin.link(around) : undefined
  const description = isFileName(alt, url) ? "" : alt
  let standIn = /^https?:/i.test(url) ? linked(url, description) : paragraph(description)
  if (link) standIn = linked(link, description || labelOf(link, origin))
  const note = noteOf(caption)
  if (!id) return [...standIn, ...note]

  const data = { image: { id, ...(alt && { alt }) }, ...(link && { url: link }) }
  // A caption is plain text. One with a link stays a paragraph.
  if (/<a\s/i.test(caption)) return [{ type: "image", data, otherwise: standIn }, ...note]
  const words = wordsIn(caption)
  return [{ type: "image", data: { ...data, ...(words && { caption: words }) }, otherwise: [...standIn, ...note] }]
}

/** Cameras and editors fill in the name of the file where nobody has written a description. */
function isFileName(alt: string, url: string): boolean {
  if (/\.(jpe?g|png|gif|webp|svg|avif)$/i.test(alt)) return true
  return /^\S+$/.test(alt) && /[\d_]/.test(alt) && url.toLowerCase().includes(alt.toLowerCase())
}

const RECORDINGS = { Audio: /\.(mp3|m4a|ogg|oga|wav|flac)$/i, Video: /\.(mp4|m4v|mov|webm|ogv|wmv|flv)$/i }

/** A video, or else a link to what was embedded. */
export async function embedded(address: string, origin: Origin, title = ""): Promise<ImportedBlock[]> {
  if (!address) return []
  const url = await origin.link(address.replace(/^\/\//, "https://"))
  const [kind] = Object.entries(RECORDINGS).find(([, ending]) => ending.test(address.split("?")[0] as string)) ?? []
  const otherwise = linked(url, title || kind || labelOf(url, origin))
  if (/youtu\.?be|vimeo/.test(url)) return [{ type: "video", data: { url, ...(title && { title }) }, otherwise }]
  origin.skip("players and frames, which are links now", kind?.toLowerCase() ?? (hostOf(url) || "this site"))
  return otherwise
}
