// A rich text that the editor has lately saved has a Yjs state beside it. Every save keeps the two in step.
import { type Draft, sameJson } from "@quoin/core"
import { changedTexts, spotKey, textIn } from "@quoin/core/changes"
import type { Store } from "@quoin/store"
import type { Stored } from "./kind.ts"

/** For a save that replaces a draft: whatever it does to a text reaches those who type in it as one more edit. */
export async function followDraft(store: Store, { record, draft }: Stored, next: Draft): Promise<void> {
  const { sharedTexts, presence } = store
  const { id, version } = record
  // An open editor may have started its copy of any text.
  const isOpen = (await presence.list(id)).length > 0
  const changed = isOpen ? changedTexts(draft, next).map(({ block, pointer }) => ({ block, pointer })) : []
  const spots = new Map([...changed, ...(await sharedTexts.spots(id))].map((spot) => [spotKey(spot), spot]))
  for (const spot of spots.values()) {
    const [old, now] = [textIn(draft, spot), textIn(next, spot)]
    if (!now || sameJson(old, now)) continue
    const { SharedText } = await import("@quoin/prose/shared")
    const stored = await sharedTexts.find(id, spot)
    const text = stored ? new SharedText(stored.seed, stored.update) : SharedText.of(old?.value)
    text.set(now.value)
    await sharedTexts.set(id, version + 1, { authors: [], ...spot, ...stored, seed: text.seed, update: text.state })
  }
}
