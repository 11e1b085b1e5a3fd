import { type BlockNode, blocksOf, type Content, findNode, isSection, sectionTree } from "@quoin/core"
import type { Editor } from "../editor.ts"
import { focusIn } from "../input/focus.ts"
import { sectionAround } from "./plan.ts"

/** Keeps the blocks in columns collapsed, as cards, except for the one in each section that is being edited. */
export class Cards {
  /** The blocks that were in columns last time, and whether each was collapsed. */
  #known = new Map<string, boolean>()
  #content: Content

  constructor(private readonly editor: Editor) {
    this.#content = editor.session.content
  }

  /** `wanted` is a block whose fields are about to get the focus. */
  update(wanted: string | undefined): void {
    const { model, content, region, collapsed } = this.editor.session
    const sections = new Map<BlockNode, string[]>()
    for (const node of sectionTree(model.plugins, blocksOf(content, region)).nodes) {
      const section = !isSection(node) && sectionAround(node)
      if (!section) continue
      const ids = sections.get(section) ?? []
      ids.push(node.block.id)
      sections.set(section, ids)
    }

    const known = new Map<string, boolean>()
    for (const ids of sections.values()) {
      const expanded = ids.filter((id) => !collapsed.has(id))
      const staying = this.#stayingOpen(expanded, wanted)
      for (const id of expanded) if (!staying.includes(id)) collapsed.add(id)
      for (const id of ids) known.set(id, collapsed.has(id))
    }
    for (const id of this.#known.keys()) if (!known.has(id)) this.#release(id)
    this.#known = known
    this.#content = content
  }

  #stayingOpen(expanded: readonly string[], wanted: string | undefined): string[] {
    const arriving = expanded.filter((id) => !this.#known.has(id) && this.#needsItsForm(id))
    if (wanted && expanded.includes(wanted)) return [wanted, ...arriving]
    // What arrives may be someone else's, and must not close a block under the caret.
    if (arriving.length) return [...arriving, ...expanded.filter((id) => this.#hasCaret(id))]
    // Expanding everything is not meant to take the columns apart.
    const opened = expanded.filter((id) => this.#known.get(id) === true)
    if (opened.length === 1) return opened
    return expanded.filter((id) => this.#known.get(id) === false)
  }

  /** Whether a block is being typed in, or is new and still to be filled, as one is whose photo is on its way. */
  #needsItsForm(id: string): boolean {
    const { byBlock, model } = this.editor.session
    return this.#hasCaret(id) || (byBlock.has(id) && !findNode(model.plugins, this.#content, id))
  }

  #hasCaret(id: string): boolean {
    return this.editor.list.viewAround(focusIn(this.editor)?.closest(".q-body") ?? null)?.id === id
  }

  /** A block that has left its columns is like any other again. */
  #release(id: string): void {
    const { session } = this.editor
    const node = session.find(id)?.node
    if (node && !sectionAround(node)) session.collapsed.delete(id)
  }
}
