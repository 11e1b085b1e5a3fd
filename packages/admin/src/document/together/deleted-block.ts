import { type Draft, removeBlocks } from "@quoin/core"
import { valueIn } from "@quoin/core/changes"
import { editorOf } from "@quoin/editor/remote"
import { t } from "@quoin/fields/kit"
import { showNotice } from "../../notice.ts"
import type { Part, PartHost } from "../part.ts"
import { focusedBlock } from "./carets.ts"
import type { DraftMerger } from "./merger.ts"

const has = (draft: Draft, block: string) => Boolean(valueIn(draft, { block, pointer: "/id" }))

/** Says so when someone else deletes the block that the user is in, since their next keys would go nowhere. */
export class DeletedBlock implements Part {
  #watched: { block: string; draft: Draft } | undefined

  constructor(
    private readonly host: PartHost,
    private readonly merger: DraftMerger,
  ) {}

  /** Other people's edits are about to come in. */
  watch(): void {
    const block = focusedBlock()
    if (block) this.#watched ??= { block, draft: this.host.saving.draft }
  }

  updated(): void {
    const { host } = this
    const watched = this.#watched
    this.#watched = undefined
    if (!watched || has(host.saving.draft, watched.block) || !has(watched.draft, watched.block)) return
    const undo = async () => this.#bringBack(watched.block, watched.draft)
    showNotice(t`Someone has deleted the block that you were in.`, host.boot.screen.mayWrite ? { undo } : {})
  }

  #bringBack(block: string, draft: Draft): void {
    const { content, saving } = this.host
    if (content && !has(saving.draft, block)) {
      const without = removeBlocks(editorOf(content).session.model, draft.content, [block])
      this.merger.bringIn({ ...draft, content: without }, draft)
    }
    this.host.showBlock(block)
  }
}
