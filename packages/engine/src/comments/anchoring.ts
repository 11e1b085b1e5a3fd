import { type Draft, labelOf, msg, type Plugins } from "@quoin/core"
import { type Anchor, type BlockAnchor, passagesOf, type Stretch, stretchOf } from "@quoin/core/comments"
import type { AnchorInput } from "../model/inputs.ts"
import { fieldRefusal } from "../model/refusal.ts"

/** What a new thread is attached to. Null stands for the whole document. */
export function anchorFor(plugins: Plugins, draft: Draft, input: AnchorInput): Anchor | null {
  if (input.quote !== undefined) return stretchFor(draft, input, input.quote)
  return input.block ? blockAnchorFor(plugins, draft, input.block) : null
}

function blockAnchorFor(plugins: Plugins, draft: Draft, id: string): BlockAnchor {
  const block = Object.values(draft.content)
    .flat()
    .find((block) => block.id === id)
  if (!block) throw fieldRefusal("/block", msg`The saved draft has no block “${id}”`)
  const plugin = plugins.get(block.type)
  return { block: id, quote: (plugin && (labelOf(plugin, block) || plugin.title)) || block.type }
}

function stretchFor(draft: Draft, { block, pointer, before, after }: AnchorInput, quote: string): Stretch {
  if (!quote.trim()) throw fieldRefusal("/quote", msg`Select some words to comment on`)
  // An editor sends the text as it has it. The words may be in no saved draft yet, and are found once they are.
  if (pointer !== undefined && before !== undefined && after !== undefined) {
    const from = before.length
    return stretchOf({ block: block ?? null, pointer, text: before + quote + after }, { from, to: from + quote.length })
  }
  const sought = `${before ?? ""}${quote}${after ?? ""}`
  const [passage, another] = [...passagesOf(draft).texts.values()].filter(
    (one) => (!block || one.block === block) && (!pointer || one.pointer === pointer) && one.text.includes(sought),
  )
  if (!passage) throw fieldRefusal("/quote", msg`These words are in no rich text of the saved draft`)
  const start = passage.text.indexOf(sought)
  if (another || passage.text.includes(sought, start + 1)) {
    throw fieldRefusal("/quote", msg`These words occur more than once. Name the block, or the words before or after`)
  }
  const from = start + (before?.length ?? 0)
  return stretchOf(passage, { from, to: from + quote.length })
}
