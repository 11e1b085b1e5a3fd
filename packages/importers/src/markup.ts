/// <reference lib="dom" />
import domino from "@mixmark-io/domino"
import { html, raw } from "@quoin/render"
import { type ImportedBlock, paragraph, text } from "./blocks.ts"

/** How the addresses in old markup are followed. */
export interface Origin {
  /** The id of a picture in the library, if it can be had. */
  image(url: string): Promise<string | undefined>
  /** What a link becomes on the new site. */
  link(url: string): Promise<string>
  warn(warning: string): void
}

export const parse = (markup: string): HTMLElement => domino.createDocument(`<body>${markup}`, true).body

export const all = (root: Element, selector: string): Element[] => Array.from(root.querySelectorAll(selector))

/** The words of some markup, on one line. */
export function wordsIn(markup: string): string {
  if (!/[<&]/.test(markup)) return markup.replace(/\s+/g, " ").trim()
  const body = parse(markup.replace(/<(br|\/(p|div|h\d|li|t[dh]))\b/gi, " $&"))
  for (const code of all(body, "script, style")) code.remove()
  return (body.textContent ?? "").replace(/\s+/g, " ").trim()
}

const MEDIA = "img, iframe, video, audio, embed, object"
const WRAPPER = /^(div|section|article|figure|center|aside|header|footer|main)$/

/** Cuts HTML into texts, and the pictures, videos and folding sections between them. */
export async function blocksIn(markup: string, origin: Origin): Promise<ImportedBlock[]> {
  const body = parse(markup)
  for (const link of all(body, "a[href]")) {
    const isPicture = link.querySelector("img") && !link.textContent?.trim()
    if (!isPicture) link.setAttribute("href", await origin.link(link.getAttribute("href") as string))
  }
  for (const { localName } of all(body, "script, form")) origin.warn(`A <${localName}> has no mapping, and is left out`)
  for (const empty of all(body, "p")) if (!empty.textContent?.trim() && !empty.querySelector(MEDIA)) empty.remove()
  return contentsOf(body, origin)
}

async function contentsOf(parent: Element, origin: Origin): Promise<ImportedBlock[]> {
  const blocks: ImportedBlock[] = []
  let run = ""
  const add = (some: readonly ImportedBlock[]) => {
    if (some.length) blocks.push(...text(run.trim()), ...some)
    if (some.length) run = ""
  }
  for (const node of Array.from(parent.childNodes)) {
    const element = node as Element
    if (node.nodeType === 3) run += html`${node.textContent}`
    if (node.nodeType !== 1) continue
    const media = element.matches(MEDIA)
      ? [element]
      : all(element, MEDIA).filter((one) => !one.parentElement?.closest(MEDIA))
    const caption = Array.from(element.children).find((child) => child.matches("figcaption, .wp-caption-text"))
    if (element.localName === "details") add(await folding(element, origin))
    else if (media.length === 1 && caption) {
      caption.remove()
      add(await mediaOf(media[0] as Element, origin, caption))
      if (element.textContent?.trim()) add(await contentsOf(element, origin))
    } else if (
      element.matches("ul[class*=gallery], li[class*=gallery]") ||
      (WRAPPER.test(element.localName) && element.querySelector(`${MEDIA}, details`))
    ) {
      add(await contentsOf(element, origin))
    } else {
      // Rich text has no pictures, so they stand before or behind the paragraph, list or table that they were in.
      const leading = media.length ? beforeWords(element) : new Set()
      for (const one of media) if (leading.has(one)) add(await mediaOf(one, origin))
      const trailing: ImportedBlock[] = []
      for (const one of media) if (!leading.has(one)) trailing.push(...(await mediaOf(one, origin)))
      if (!media.length || (media[0] !== element && element.textContent?.trim())) run += element.outerHTML
      add(trailing)
    }
  }
  return [...blocks, ...text(run.trim())]
}

/** An element, and the nodes in it that start before its first word. */
function beforeWords(element: Element): Set<Node> {
  const nodes = new Set<Node>([element])
  const walker = element.ownerDocument.createTreeWalker(element)
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const isShown = node.nodeType === 3 && !node.parentElement?.matches("script, style")
    if (isShown && node.textContent?.trim()) break
    nodes.add(node)
  }
  return nodes
}

async function folding(details: Element, origin: Origin): Promise<ImportedBlock[]> {
  const summary = details.querySelector("summary")
  summary?.remove()
  return [accordion(wordsIn(summary?.innerHTML ?? ""), await contentsOf(details, origin))]
}

export function accordion(title: string, children: readonly ImportedBlock[]): ImportedBlock {
  return { type: "accordion", data: { title: title || "Details" }, children, otherwise: paragraph(title) }
}

/** It takes the element out of its text. */
async function mediaOf(element: Element, origin: Origin, caption?: Element): Promise<ImportedBlock[]> {
  const of = (name: string) => element.getAttribute(name) ?? ""
  const url = of("data-src") || of("src") || of("data") || element.querySelector("[src]")?.getAttribute("src") || ""
  if (element.matches("img.wp-smiley, img.emoji")) {
    element.replaceWith(of("alt"))
    return []
  }
  element.remove()
  const note = text(caption?.textContent?.trim() && html`<p>${raw(caption.innerHTML)}</p>`)
  if (!url) return note
  if (element.localName !== "img") return [...embedded(await origin.link(url), of("title")), ...note]
  const [id, alt] = [await origin.image(url), of("alt").trim()]
  const name =
    alt ||
    url
      .replace(/^data:.*|[?#].*/s, "")
      .split("/")
      .at(-1)
  const otherwise = [...text(name && html`<p><a href="${url}">${name}</a></p>`), ...note]
  if (!id) return otherwise
  // A caption is plain text. One with a link stays a paragraph.
  const words = caption?.querySelector("a") ? undefined : wordsIn(caption?.innerHTML ?? "")
  const image = {
    type: "image",
    data: { image: { id, ...(alt && { alt }) }, ...(words && { caption: words }) },
    otherwise,
  }
  return words === undefined ? [{ ...image, otherwise: otherwise.slice(0, 1) }, ...note] : [image]
}

/** A video, or else a link to what was embedded. */
export function embedded(url: string, title = ""): ImportedBlock[] {
  const link = text(html`<p><a href="${url}">${title || url}</a></p>`)
  return /youtu\.?be|vimeo/.test(url)
    ? [{ type: "video", data: { url, ...(title && { title }) }, otherwise: link }]
    : link
}
