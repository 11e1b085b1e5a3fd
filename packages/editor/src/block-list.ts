import { type Content, isSection } from "@quoin/core"
import { BlockView } from "./block-view.ts"
import type { Columns, Editor, RowList } from "./editor.ts"
import { assignOrders } from "./order.ts"
import { isWithin } from "./rows.ts"
import { Viewport } from "./viewport.ts"

/**
 * The blocks of all regions, as siblings in one flex container. CSS `order` places them, so an element is never moved
 * in the DOM, and whatever lives inside it, even an iframe, keeps its state.
 */
export class BlockList implements RowList {
  readonly element = Object.assign(document.createElement("div"), { className: "q-blocks" })
  readonly viewport = new Viewport(this.element, () => this.visible)
  visible: readonly BlockView[] = []
  readonly #views = new Map<string, BlockView>()
  columns: Columns | undefined
  #content: Content | undefined
  #hasAskedForColumns = false
  /** The block whose fields are about to get the focus. */
  #wanted: string | undefined

  constructor(private readonly editor: Editor) {}

  /** Brings the elements into line with the session. */
  sync(): void {
    const { content, rows } = this.editor.session
    if (!this.#hasAskedForColumns) this.#loadColumns()
    this.columns?.collapseCards(this.#wanted)
    const added = new DocumentFragment()
    if (content !== this.#content) this.#arrange(content, added)
    this.#content = content

    const before = this.visible
    if (before.length !== rows.length || rows.some(({ block }, i) => this.#views.get(block.id) !== before[i])) {
      this.visible = rows.map((row) => this.#views.get(row.block.id) as BlockView)
      for (const view of before) view.index = -1
      for (const [index, view] of this.visible.entries()) view.index = index
      for (const view of before) if (view.index < 0) view.show(undefined)
      this.viewport.rearranged()
    }
    for (const view of this.visible) view.show(rows[view.index])
    if (added.firstChild) this.element.append(added)
    this.columns?.arrange()
  }

  #loadColumns(): void {
    const { rows, collapsed } = this.editor.session
    const sections = rows.filter(({ node }) => node.plugin?.sideBySide).map(({ node }) => node)
    if (!sections.length) return
    this.#hasAskedForColumns = true
    // They are about to be cards, so their forms need not be mounted meanwhile.
    for (const row of rows) {
      if (!isSection(row.node) && row.block.id !== this.#wanted && isWithin(row, sections)) collapsed.add(row.block.id)
    }
    const start = ({ ColumnLayout }: typeof import("./columns/layout.ts")) => {
      this.columns = new ColumnLayout(this.editor)
      this.editor.draw()
    }
    // Without it the blocks are stacked, and work as ever.
    import("./columns/layout.ts").then(start, console.error)
  }

  /** Makes, orders and removes elements. */
  #arrange(content: Content, added: DocumentFragment): void {
    let count = 0
    for (const blocks of Object.values(content)) {
      const views = blocks.map(({ id }) => this.#views.get(id) ?? this.#create(id, added))
      count += views.length
      const isInOrder = views.every(({ order = NaN }, i) => order > (views[i - 1]?.order ?? -Infinity))
      if (isInOrder) continue
      const orders = assignOrders(views.map((view) => view.order))
      for (let i = 0; i < views.length; i++) views[i]?.setOrder(orders[i] as number)
    }
    if (count === this.#views.size) return
    for (const [id, view] of this.#views) {
      if (this.editor.session.find(id)) continue
      view.remove()
      this.#views.delete(id)
    }
  }

  viewOf(id: string | undefined): BlockView | undefined {
    return this.#views.get(id ?? "")
  }

  viewAround(target: EventTarget | null): BlockView | undefined {
    const element = target instanceof Element ? target.closest<HTMLElement>(".q-block") : null
    return element?.parentElement === this.element ? this.viewOf(element.dataset.blockId) : undefined
  }

  reveal(id: string | undefined, pointer?: string): void {
    this.#wanted = pointer === undefined ? undefined : id
    if (this.#wanted) this.editor.session.collapsed.delete(this.#wanted)
    const view = this.#bringIntoView(id)
    this.#wanted = undefined
    const form = pointer === undefined ? undefined : view?.element.querySelector("quoin-schema-form")
    if (form?.focusField(pointer)) {
      const field = form.querySelector(".q-field:focus-within") ?? form.querySelector(":focus")
      field?.scrollIntoView({ block: "nearest" })
      return
    }
    const header = view?.element.querySelector<HTMLElement>(".q-head")
    const target = header ?? this.editor.element.querySelector<HTMLElement>(".q-append")
    target?.focus({ preventScroll: Boolean(view) })
  }

  follow(id: string | undefined): void {
    this.#bringIntoView(id)
  }

  #bringIntoView(id: string | undefined): BlockView | undefined {
    if (id) this.editor.session.uncover(id)
    this.editor.draw()
    // A closer stands for its section.
    const view = this.viewOf(id && this.editor.session.find(id)?.node.block.id)
    if (view) this.viewport.scrollTo(view)
    return view
  }

  #create(id: string, parent: DocumentFragment): BlockView {
    const view = new BlockView(this.editor, id)
    this.#views.set(id, view)
    parent.append(view.element)
    return view
  }
}
