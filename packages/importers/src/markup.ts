/// <reference lib="dom" />
// Cuts HTML into texts, and the pictures, videos and folding sections between them.
import { html } from "@quoin/render"
import { type ImportedBlock, paragraph, text } from "./blocks.ts"
import { MEDIA, mediaOf } from "./embeds.ts"
import { all, flattened, MAX_DEPTH, parse, withoutHidden, wordsIn } from "./html.ts"
import type { Origin } from "./origin.ts"
import { HIDING } from "./style-sheets.ts"

const WRAPPER = /^(div|section|article|figure|center|aside|header|footer|main)$/

/** What visitors saw of some markup. The rest is reported. */
export function shownIn(markup: string, origin: Origin): string {
  const shallow = flattened(markup)
  if (shallow !== markup)
    origin.warn(`HTML that is nested more than ${MAX_DEPTH} deep keeps only its text and pictures`)
  return withoutHidden(shallow, () => origin.warn("An element was hidden, and is left out"))
}

export async function blocksIn(markup: string, origin: Origin): Promise<ImportedBlock[]> {
  const body = parse(shownIn(markup, origin))
  for (const element of all(body, "script, form, noscript, svg, canvas")) {
    // What stands in for a lazy picture would be a second one.
    if (element.localName !== "noscript") origin.warn(`A <${element.localName}> has no mapping, and is left out`)
    if (element.localName !== "form") element.remove()
  }
  // What they hide is gone, and rich text would apply their rules without regard to those that override them.
  for (const sheet of all(body, "style")) sheet.textContent = (sheet.textContent ?? "").replace(HIDING, "")
  for (const emoji of all(body, "img.wp-smiley, img.emoji")) emoji.replaceWith(emoji.getAttribute("alt") ?? "")
  const links = new Map<Element, string>()
  for (const link of all(body, "a[href]")) {
    const href = link.getAttribute("href") as string
    const pictures = all(link, "img")
    for (const picture of pictures) links.set(picture, href)
    if (pictures.length && !link.textContent?.trim()) link.removeAttribute("href")
    else link.setAttribute("href", await origin.link(href))
  }
  for (const empty of all(body, "p")) {
    if (!empty.textContent?.trim() && !empty.querySelector(MEDIA) && !targetsIn(empty, origin).length) empty.remove()
  }
  return new Cutter(origin, links).contentsOf(body)
}

/** The jump targets on an element and within it that something links to. */
export function targetsIn(element: Element, origin: Origin): string[] {
  return [element, ...all(element, "[id], a[name]")].flatMap((one) => targetsOn(one, origin))
}

function targetsOn(element: Element, origin: Origin): string[] {
  const names = [element.getAttribute("id"), element.localName === "a" && element.getAttribute("name")]
  return [...new Set(names)].filter((name): name is string => Boolean(name && origin.isLinked(name)))
}

/** Stands for the targets of elements that rich text does not get to see. */
export const marksFor = (ids: readonly string[]): string =>
  ids.map((id) => html`<span data-jump-target="${id}"></span>`).join("")

export function accordion(title: string, children: readonly ImportedBlock[]): ImportedBlock {
  return { type: "accordion", data: { title: title || "Details" }, children, otherwise: paragraph(title) }
}

class Cutter {
  constructor(
    private readonly origin: Origin,
    /** The address around each picture that has one. */
    private readonly links: ReadonlyMap<Element, string>,
  ) {}

  async contentsOf(parent: Element): Promise<ImportedBlock[]> {
    const blocks: ImportedBlock[] = []
    let run = ""
    for (const node of Array.from(parent.childNodes)) {
      if (node.nodeType === 3) run += html`${node.textContent}`
      if (node.nodeType !== 1) continue
      for (const piece of await this.#piecesOf(node as Element)) {
        if (typeof piece === "string") run += piece
        else {
          blocks.push(...text(run.trim()), piece)
          run = ""
        }
      }
    }
    return [...blocks, ...text(run.trim())]
  }

  /** A string is markup, and joins the text around it. */
  async #piecesOf(element: Element): Promise<(string | ImportedBlock)[]> {
    const { origin } = this
    const isMedia = element.matches(MEDIA)
    const media = isMedia ? [element] : all(element, MEDIA).filter((one) => !one.parentElement?.closest(MEDIA))
    const caption = Array.from(element.children).find((child) => child.matches("figcaption, .wp-caption-text"))
    const ownMarks = marksFor(targetsOn(element, origin))
    if (element.localName === "details") return [ownMarks, await this.#folding(element)]
    if (!media.length && !element.querySelector("details")) return [element.outerHTML]

    const allMarks = marksFor(targetsIn(element, origin))
    if (media.length === 1 && caption) {
      caption.remove()
      const figure = await this.#blocksOf(media, caption.innerHTML)
      if (!element.textContent?.trim()) return [allMarks, ...figure]
      return [ownMarks, ...figure, ...(await this.contentsOf(element))]
    }
    if (WRAPPER.test(element.localName) || element.matches("ul[class*=gallery], li[class*=gallery]"))
      return [ownMarks, ...(await this.contentsOf(element))]

    // Rich text has no pictures, so they stand before or behind the paragraph, list or table that they were in.
    const mediaMarks = marksFor(media.flatMap((one) => targetsOn(one, origin)))
    const leading = beforeWords(element)
    const before = await this.#blocksOf(media.filter((one) => leading.has(one)))
    const behind = await this.#blocksOf(media.filter((one) => !leading.has(one)))
    if (isMedia || !element.textContent?.trim()) return [allMarks, ...before, ...behind]
    return [mediaMarks, ...before, element.outerHTML, ...behind]
  }

  async #blocksOf(media: readonly Element[], caption?: string): Promise<ImportedBlock[]> {
    const blocks: ImportedBlock[] = []
    for (const one of media) blocks.push(...(await mediaOf(one, this.origin, this.links.get(one), caption)))
    return blocks
  }

  async #folding(details: Element): Promise<ImportedBlock> {
    const summary = details.querySelector("summary")
    summary?.remove()
    const marks = text(summary && marksFor(targetsIn(summary, this.origin)))
    return accordion(wordsIn(summary?.innerHTML ?? ""), [...marks, ...(await this.contentsOf(details))])
  }
}

/** An element, and the nodes in it that start before its first word. */
function beforeWords(element: Element): Set<Node> {
  const nodes = new Set<Node>([element])
  const walker = element.ownerDocument.createTreeWalker(element)
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const isShown = node.nodeType === 3 && !node.parentElement?.matches("style")
    if (isShown && node.textContent?.trim()) break
    nodes.add(node)
  }
  return nodes
}
