import { type Draft, type JsonObject, pointerTo, sameJson } from "@quoin/core"
import { History, listenToUndo, type OutsideEdit, type UndoScope, undoScopeOf } from "@quoin/editor/undo"
import { t } from "@quoin/fields/kit"
import type { LitElement } from "lit"
import type { OpenDocument } from "./open-document.ts"

/** What undoing needs of the screen. */
interface UndoHost extends OpenDocument, HTMLElement {
  readonly content: LitElement | null
  /** Leads to the field for a pointer into the draft. */
  showField(pointer: string): void
  notify(message: string): void
}

/** An edit of one field, or a run of typing in it. */
interface Change {
  readonly pointer: string
  readonly before: Draft
  after: Draft
}

/** Makes edits of the title, the settings and an entry's fields steps in the history of the blocks. */
export class Undo {
  /** For an entry without blocks. */
  readonly #ownHistory = new History()
  #latest: Change | undefined

  constructor(private readonly host: UndoHost) {}

  /** Call it once the screen has been drawn. */
  listen(): void {
    const { host } = this
    listenToUndo({
      element: host,
      history: this.history,
      isAddressed: () =>
        host.boot.screen.mayWrite && !document.activeElement?.closest("dialog, [popover], quoin-comments"),
      travel: (direction) => this.travel(direction),
    })
  }

  /** Changes the draft. `pointer` is that of the field in which it was done. */
  edit(properties: JsonObject, pointer = pointerTo(Object.keys(properties)[0] ?? "")): void {
    const { saving, content } = this.host
    const history = this.history
    const before = propertiesOf(saving.draft)
    saving.change(properties)
    const after = propertiesOf(saving.draft)
    if (sameJson(before, after)) return

    // What has come from others in the meantime must not become a part of this step.
    if (!sameJson(before, this.#latest?.after)) history.split()
    if (!history.has("undo") || history.has("redo")) content?.requestUpdate()
    const change = { pointer, before, after }
    const field = { block: "", pointer }
    const begins = history.record({ content: {}, field, focus: undefined, outside: this.#revertible(change) })
    if (begins || !this.#latest) this.#latest = change
    else this.#latest.after = after
  }

  get #editor(): UndoScope | undefined {
    const { content } = this.host
    return content ? undoScopeOf(content) : undefined
  }

  get history(): History {
    return this.#editor?.history ?? this.#ownHistory
  }

  travel(direction: "undo" | "redo"): void {
    if (this.#editor) this.#editor.travel(direction)
    else if (!this.#ownHistory.travel(direction, {}))
      this.host.notify(direction === "undo" ? t`Nothing to undo` : t`Nothing to redo`)
  }

  #revertible(change: Change): OutsideEdit {
    const revert = () => {
      const { saving } = this.host
      const before = propertiesOf(saving.draft)
      // Whatever differs from how the edit left it is someone else's work.
      const after = saving.merger?.rebase(change.after, change.before, before) ?? change.before
      saving.change({ ...after, content: saving.draft.content })
      this.host.showField(change.pointer)
      return this.#revertible({ pointer: change.pointer, before, after })
    }
    return { revert }
  }
}

const propertiesOf = (draft: Draft): Draft => ({ ...draft, content: {} })
