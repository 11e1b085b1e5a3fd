import type { JsonObject } from "@quoin/core"
import { linkedTargets } from "@quoin/prose/editing"
import { html } from "@quoin/render"
import { yieldIfDue } from "@quoin/store"
import { hide, type ImportedBlock, text } from "../blocks.ts"
import { wordsIn } from "../html.ts"
import { blocksIn, marksFor, shownIn, targetsIn } from "../markup.ts"
import { Tracked } from "../tracked.ts"
import { remainsOf } from "./builders.ts"
import { withOverrides } from "./overrides.ts"
import { asHiddenBlock, isHiddenShortcode } from "./restrictions.ts"
import * as shortcodes from "./shortcodes.ts"
import { type Converting, ownMarkup, stockFor } from "./stock.ts"
import type { Surroundings } from "./surroundings.ts"
import { isHiddenBlock, markupOf, type Parsed, parseBlocks, type Shortcode, withParagraphs } from "./syntax.ts"

/** Reusable blocks may include others, so a small file could multiply without end. These hold for each post. */
const MAX_INCLUSIONS = 1000
const MAX_INCLUDED_LENGTH = 5_000_000
const MAX_INCLUSION_DEPTH = 20

type Part = string | Parsed

/** Turns the content of a post into blocks. What has no mapping keeps its text, and is reported. */
export class Reader implements Converting {
  /** The attributes of every block and shortcode that has been met. */
  readonly #attributes: (readonly [name: string, values: Tracked])[] = []
  readonly #tracked = new Map<Parsed, Tracked>()
  readonly #hidden = new Set<Parsed>()
  readonly #including = new Set<string>()
  #inclusions = 0
  #includedLength = 0
  /** The jump targets that the shown text links to. */
  #linked = new Set<string>()
  #hasListedNotes = false

  constructor(readonly around: Surroundings) {}

  /** With `hasNotes`, it ends with the footnotes unless it has a block for them. */
  async read(content: string, hasNotes = false): Promise<ImportedBlock[]> {
    const blocks = await this.#content(content)
    if (hasNotes) blocks.push(...(await this.footnotes()))
    for (const [name, values] of this.#attributes) {
      const group = name.startsWith("[") ? "attributes of shortcodes" : "attributes of blocks"
      for (const unread of values.unread()) this.around.skip(group, `${name.replace(/^core\//, "")} ${unread}`)
    }
    return blocks
  }

  /** Markup outside any block is from the classic editor. */
  async parts(parts: readonly Part[], isClassic = false): Promise<ImportedBlock[]> {
    const blocks: ImportedBlock[] = []
    for (const part of parts)
      for (const block of await (typeof part === "string" ? this.markup(part, isClassic) : this.#block(part)))
        blocks.push(block)
    return blocks
  }

  async markup(markup: string, isClassic = false): Promise<ImportedBlock[]> {
    if (!markup.trim()) return []
    const isMapped = ({ name }: Shortcode) => this.around.mappings.has(name) || Boolean(stockFor(name))
    const hidden = new Set<JsonObject>()
    const parts = shortcodes.parseShortcodes(shortcodes.withLiteralCode(markup), (one) => {
      if (isHiddenShortcode(one)) hidden.add(one.attributes)
      return hidden.has(one.attributes) || isMapped(one)
    })
    const unwrapping = {
      closed: shortcodes.closedIn(markup),
      opened: (one: Shortcode) => this.#unmapped(one),
      doubted: (name: string) => this.around.warn(`${name} may be a shortcode, and stays as text`),
    }
    const blocks: ImportedBlock[] = []
    for (const part of parts) {
      if (typeof part === "string") {
        const plain = shortcodes.unwrapShortcodes(part, unwrapping)
        for (const block of await this.#html(isClassic ? withParagraphs(plain) : plain)) blocks.push(block)
        continue
      }
      if (hidden.has(part.attributes)) this.#hidden.add(part)
      this.#meet(part)
      blocks.push(...(await this.#block(part)))
    }
    return blocks
  }

  async reusable(id: string, overrides: unknown): Promise<ImportedBlock[]> {
    const content = this.around.reusable(id)
    if (content === undefined) this.around.warn(`The reusable block ${id} is not in the file, or was not public`)
    if (!content || this.#including.has(id)) return []
    this.#includedLength += content.length
    const isTooMuch = ++this.#inclusions > MAX_INCLUSIONS || this.#includedLength > MAX_INCLUDED_LENGTH
    if (isTooMuch || this.#including.size >= MAX_INCLUSION_DEPTH) {
      const limits = `${MAX_INCLUSIONS} uses, ${MAX_INCLUSION_DEPTH} levels or ${MAX_INCLUDED_LENGTH / 1e6} MB`
      this.around.warn(`Reusable blocks beyond ${limits} in one post are left out`)
      return []
    }
    this.#including.add(id)
    return this.#content(content, overrides).finally(() => this.#including.delete(id))
  }

  /** A note whose number is hidden was not meant to be read. */
  async footnotes(): Promise<ImportedBlock[]> {
    if (this.#hasListedNotes) return []
    this.#hasListedNotes = true
    const isShown = (id: string) => {
      if (!this.#linked.has(id)) this.around.warn("A footnote that no text refers to is left out")
      return this.#linked.has(id)
    }
    return this.markup(this.around.footnotes.list(isShown))
  }

  /** Takes out what only the old server could make something of. */
  #withoutPrograms(content: string): string {
    const { mappings, warn } = this.around
    const plain = shortcodes.withoutTokens(content)
    if (plain !== content) warn("Divi's dynamic content is left out")
    const isProgram = (one: Shortcode) => shortcodes.isProgram(one) && !mappings.has(one.name)
    return shortcodes.replaceShortcodes(plain, isProgram, ({ name }) => {
      warn(`The PHP in ${name} is left out`)
      return ""
    })
  }

  #content(written: string, overrides?: unknown): Promise<ImportedBlock[]> {
    const { mappings, footnotes } = this.around
    const content = this.#withoutPrograms(shortcodes.withLiteralCodeBlocks(written))
    // Code comes first, since it may look like anything else.
    const isCode = (one: Shortcode) => shortcodes.isCode(one) && !mappings.has(one.name)
    const withCode = shortcodes.replaceShortcodes(content, isCode, (code) => {
      this.#meet(code)
      return shortcodes.codeOf(code)
    })
    const isNote = (one: Shortcode) => shortcodes.isNote(one) && !mappings.has(one.name)
    const withNotes = shortcodes.replaceShortcodes(shownIn(withCode, this.around), isNote, (note) =>
      footnotes.add(markupOf(note)),
    )
    const spansBlocks = (one: Shortcode, inner: string) => isHiddenShortcode(one) && /<!--\s+\/?wp:/.test(inner)
    const withHidden = shortcodes.replaceShortcodes(withNotes, spansBlocks, (one) => asHiddenBlock(markupOf(one)))
    const parts = parseBlocks(withHidden).map((part) => withOverrides(part, overrides))
    for (const part of parts) this.#meet(part)
    const shown = markupOf({ name: "", attributes: {}, parts })
    this.#linked = new Set([
      ...this.#linked,
      ...linkedTargets(shortcodes.replaceShortcodes(shown, isHiddenShortcode, () => "")),
    ])
    return this.parts(parts, true)
  }

  /** Starts tracking the attributes of a block, and of those in it. */
  #meet(part: Part): void {
    if (typeof part === "string") return
    const values = Tracked.of(part.attributes)
    this.#tracked.set(part, values)
    this.#attributes.push([part.name, values])
    if (isHiddenBlock(part)) this.#hidden.add(part)
    if (this.#hidden.has(part)) this.around.warn("A part was hidden from visitors, and is not shown here either")
    // The markup says the same.
    for (const name of part.name.startsWith("core/") ? ["id", "level", "ordered", "start", "href"] : [])
      values.get(name)
    for (const inner of part.parts) this.#meet(inner)
  }

  async #html(markup: string): Promise<ImportedBlock[]> {
    await yieldIfDue()
    // The tags that only wrap inner blocks leave nothing but their jump targets.
    const hasWords = markup.replace(/<[^<>]*>/g, "").trim()
    if (hasWords || /<(img|iframe|video|audio|embed|object|hr|script|style|form|svg)\b/i.test(markup))
      return blocksIn(markup, this.around)
    return text(marksFor(targetsIn(ownMarkup({ name: "", attributes: {}, parts: [markup] }), this.around)))
  }

  #unmapped(shortcode: Shortcode): readonly [string, string] {
    const values = Tracked.of(shortcode.attributes) as Tracked<string>
    this.#attributes.push([shortcode.name, values])
    this.around.warn(`The shortcode ${shortcode.name} has no mapping, so only its text and pictures are kept`)
    return remainsOf(shortcode, values, this.around)
  }

  async #block(parsed: Parsed): Promise<readonly ImportedBlock[]> {
    const attributes = this.#tracked.get(parsed)?.asObject() ?? {}
    const blocks = await this.#mapped({ ...parsed, attributes })
    const all = [...this.#lostTargets(parsed, blocks), ...blocks]
    return this.#hidden.has(parsed) ? hide(all) : all
  }

  async #mapped(block: Parsed): Promise<readonly ImportedBlock[]> {
    const { name, attributes, parts } = block
    const { mappings, image, warn } = this.around
    const isShortcode = name.startsWith("[")
    const contents = () => this.parts(parts, isShortcode)
    const own = mappings.get(name)
    if (own) return own({ attributes, html: markupOf(block), text: wordsIn(markupOf(block)), contents, image })
    const stock = stockFor(name)
    if (stock) return stock(block, this)
    if (!isShortcode) warn(`The block ${name} has no mapping, so only its text and pictures are kept`)
    return contents()
  }

  /** Those of a block that has become a button, a section or anything else that is no text. */
  #lostTargets(block: Parsed, blocks: readonly ImportedBlock[]): ImportedBlock[] {
    const { anchor } = block.attributes
    const hasIds = block.parts.some((part) => typeof part === "string" && /\s(id|name)=/.test(part))
    const ids = new Set(hasIds ? targetsIn(ownMarkup(block), this.around) : [])
    if (typeof anchor === "string" && this.around.isLinked(anchor)) ids.add(anchor)
    if (!ids.size) return []
    const textOf = ({ type, data, children = [] }: ImportedBlock): string =>
      type === "text" ? String(data?.text) : children.map(textOf).join("")
    const kept = blocks.map(textOf).join("")
    return text(marksFor([...ids].filter((id) => !kept.includes(`="${html`${id}`}"`))))
  }
}
