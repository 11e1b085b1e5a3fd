import { isSection } from "@quoin/core"
import { adoptStyles } from "@quoin/fields/kit"
import { collapse, inOrder } from "../actions.ts"
import type { Columns, Editor, RowView } from "../editor.ts"
import type { Drop } from "../rows.ts"
import { textFieldOf } from "../text-block.ts"
import { Cards } from "./cards.ts"
import css from "./columns.css"
import { dropAmong } from "./drops.ts"
import { stepAcross } from "./moves.ts"
import { GUTTER, linesOf, sectionAround, sharesOf } from "./plan.ts"
import { rowOf, ShownSection } from "./section.ts"

/** Shows the children of sections side by side, where their plugins ask for it. */
export class ColumnLayout implements Columns {
  readonly #cards: Cards
  /** By all that their layout depends on besides heights, so that typing lays nothing out again. */
  #sections = new Map<string, ShownSection>()
  readonly #sectionOf = new WeakMap<Element, ShownSection>()
  readonly #heights = new ResizeObserver((entries) => this.#onResize(entries))
  #width: number
  #wanted: string | undefined

  constructor(private readonly editor: Editor) {
    const { element } = editor.list
    this.#cards = new Cards(editor)
    this.#width = element.offsetWidth
    element.addEventListener("click", (event) => this.#onClick(event))
    new ResizeObserver(() => {
      if (element.offsetWidth === this.#width) return
      this.#width = element.offsetWidth
      // An observer must not change the size of what it observes.
      requestAnimationFrame(() => this.arrange())
    }).observe(element)
  }

  collapseCards(wanted: string | undefined): void {
    this.#wanted = wanted
    this.#cards.update(wanted)
  }

  arrange(): void {
    const before = this.#sections
    this.#sections = this.#find()
    const gone = [...before].filter(([key]) => !this.#sections.has(key)).map(([, section]) => section)
    const added = [...this.#sections].filter(([key]) => !before.has(key)).map(([, section]) => section)
    if (!gone.length && !added.length) return

    const cards = gone.flatMap(({ members }) => members.filter(isCard))
    adoptStyles(this.editor.element, [css])
    for (const section of gone) {
      section.clear()
      for (const { element } of section.members) this.#heights.unobserve(element)
    }
    for (const section of added) {
      section.mark()
      for (const { element } of section.members) {
        this.#sectionOf.set(element, section)
        this.#heights.observe(element)
      }
    }
    place(added)
    const opened = cards.find((view) => isOpen(view) && view.id !== this.#wanted)
    if (opened) requestAnimationFrame(() => opened.row && this.editor.list.viewport.scrollTo(opened))
  }

  dropAt(x: number, y: number, ids: readonly string[]): Drop | undefined {
    for (const section of this.#sections.values()) {
      const drop = dropAmong(this.editor, section, { x, y }, ids)
      if (drop) return drop
    }
    return undefined
  }

  step(ids: readonly string[], side: "left" | "right"): boolean {
    const { session, list } = this.editor
    if (session.locked) return false
    const [first] = inOrder(session, ids)
    const section = first && list.viewOf(first.block.id)?.frame && sectionAround(first)
    const forward = getComputedStyle(list.element).direction === "rtl" ? "left" : "right"
    return section ? stepAcross(this.editor, ids, section, side === forward ? 1 : -1) : false
  }

  /** The sections that are to show columns now. Those that have not changed are the same objects as before. */
  #find(): Map<string, ShownSection> {
    const { list, session } = this.editor
    const sections = new Map<string, ShownSection>()
    for (const opener of list.visible) {
      const { node, kind } = rowOf(opener)
      if (kind !== "opener" || !node.plugin?.sideBySide || sectionAround(node)) continue
      const lines = linesOf(node, this.#width - 2 * GUTTER * node.depth)
      if (!lines.length) continue
      const members = membersOf(list.visible, opener)
      const states = members.map(({ id }) => `${id} ${session.collapsed.has(id)}`)
      const key = JSON.stringify([opener.id, node.depth, sharesOf(node), lines[0]?.[0]?.share, states])
      sections.set(key, this.#sections.get(key) ?? new ShownSection(this.editor, opener, members, lines))
    }
    return sections
  }

  /** This comes before the frame is painted, so a block that grows never shows over or under another. */
  #onResize(entries: readonly ResizeObserverEntry[]): void {
    const { element } = this.editor.list
    const sections = new Set(entries.flatMap(({ target }) => this.#sectionOf.get(target) ?? []))
    // The list has been measured for this frame, and the browser reports an error if it changes once more.
    element.style.height = `${element.getBoundingClientRect().height}px`
    place([...sections])
    requestAnimationFrame(() => element.style.removeProperty("height"))
  }

  /** A click on a card opens it, and one on the place that it left closes it. */
  #onClick(event: MouseEvent): void {
    const target = event.target as Element
    const view = this.editor.list.viewAround(target)
    const isPlain = event.detail === 1 && !event.shiftKey && !event.ctrlKey && !event.metaKey
    if (!view || !isPlain || isSection(rowOf(view).node)) return
    if (isCard(view) && target.closest(".q-head")) {
      // A text is opened to be typed in.
      if (textFieldOf(rowOf(view).node.plugin)) this.editor.list.reveal(view.id, "")
      else collapse(this.editor, [view.id], false)
    } else if (isOpen(view) && target === view.element) {
      collapse(this.editor, [view.id], true)
      this.editor.list.reveal(view.id)
    }
  }
}

const isCard = ({ element }: RowView) => element.matches("[data-column~=card]")
const isOpen = ({ element }: RowView) => element.matches("[data-column~=open]")

function place(sections: readonly ShownSection[]): void {
  const placings = sections.map((section) => section.measure())
  for (const placing of placings) placing()
}

/** The rows between a section's opener and its closer. */
function membersOf(visible: readonly RowView[], opener: RowView): RowView[] {
  const { depth } = rowOf(opener).node
  let end = opener.index + 1
  while ((visible[end]?.row?.node.depth ?? depth) > depth) end++
  return visible.slice(opener.index + 1, end)
}
