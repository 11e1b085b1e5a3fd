import { render } from "lit"
import { type BlockState, blockStateOf, blockTemplate } from "./block-template.ts"
import type { Editor, RowView } from "./editor.ts"
import type { Row } from "./rows.ts"
import { textFieldOf } from "./text-block.ts"

/** Fired on a block's element, from where it bubbles. */
export type BlockEvent = CustomEvent<{ readonly id: string; readonly type: string }>

declare global {
  interface GlobalEventHandlersEventMap {
    "quoin-block-mount": BlockEvent
    "quoin-block-activate": BlockEvent
    "quoin-block-deactivate": BlockEvent
    "quoin-block-remove": BlockEvent
  }
}

/**
 * The element of one block. It is an empty box until the block first comes near the viewport, and from then on keeps
 * its contents, whatever hides or moves it.
 */
export class BlockView implements RowView {
  readonly element = document.createElement("div")
  order: number | undefined
  index = -1
  row: Row | undefined
  /** Asleep, it is neither drawn nor laid out. It keeps its size, and whatever has been mounted in it. */
  awake = false
  frame: HTMLElement | undefined
  #drawn: BlockState | undefined
  #hasForm = false
  #active = false
  #classes = ""
  #depth = 0

  constructor(
    private readonly editor: Editor,
    readonly id: string,
  ) {
    this.element.className = "q-block"
    this.element.dataset.blockId = id
    this.element.hidden = true
  }

  setOrder(order: number): void {
    if (order !== this.order) this.element.style.order = String(order)
    this.order = order
  }

  show(row: Row | undefined): void {
    if (Boolean(row) !== Boolean(this.row)) this.element.hidden = !row
    this.row = row
    if (row) this.#setClasses(row)
    if (row && this.awake) this.#draw(row)
    this.#activate(Boolean(row && this.#hasForm && !this.editor.session.collapsed.has(this.id)))
  }

  wake(): void {
    if (!this.awake && this.row) this.#setAwake(true)
  }

  sleep(height: number): void {
    this.#setAwake(false)
    if (height) this.element.style.height = `${height}px`
  }

  remove(): void {
    this.#activate(false)
    if (this.#hasForm) this.#fire("remove")
    this.row = undefined
    this.element.remove()
  }

  #setAwake(awake: boolean): void {
    this.awake = awake
    this.show(this.row)
    for (const text of this.element.querySelectorAll("quoin-prose-editor")) text.setDormant(!awake)
  }

  /** This runs for every block on every keystroke, so it touches the DOM only for what has changed. */
  #setClasses({ node, kind }: Row): void {
    const { collapsed, selection } = this.editor.session
    let classes = CLASSES[kind]
    if (collapsed.has(node.block.id)) classes += " is-collapsed"
    if (this.awake) {
      classes += ` is-awake${selection.has(node.block.id) ? " is-selected" : ""}${node.hidden ? " is-withheld" : ""}`
      if (!collapsed.has(node.block.id) && textFieldOf(node.plugin)) classes += " is-text"
    }
    if (classes !== this.#classes) {
      this.#classes = classes
      this.element.className = classes
      if (this.awake || this.#drawn?.collapsed !== collapsed.has(this.id)) this.element.style.height = ""
    }
    if (!this.awake) return
    if (node.depth !== this.#depth) this.element.style.setProperty("--depth", node.depth ? String(node.depth) : null)
    this.#depth = node.depth
  }

  #draw(row: Row): void {
    const state = blockStateOf(this.editor, row)
    if (this.#drawn && isSame(state, this.#drawn)) return
    const first = !this.#hasForm && !state.collapsed && state.kind !== "closer"
    this.#drawn = state
    this.#hasForm ||= first
    render(blockTemplate(this.editor, state, this.#hasForm), this.element)
    if (first) this.#fire("mount")
  }

  #activate(active: boolean): void {
    if (active === this.#active) return
    this.#active = active
    this.#fire(active ? "activate" : "deactivate")
  }

  #fire(name: string): void {
    const detail = { id: this.id, type: this.#drawn?.block.type }
    this.element.dispatchEvent(new CustomEvent(`quoin-block-${name}`, { bubbles: true, detail }))
  }
}

const CLASSES = { block: "q-block", opener: "q-block is-opener", closer: "q-block is-closer" }

function isSame(a: BlockState, b: BlockState): boolean {
  for (const key in a) if (a[key as keyof BlockState] !== b[key as keyof BlockState]) return false
  return true
}
