import type { Draft } from "@quoin/core"
import { follow, passagesOf } from "@quoin/core/comments"
import { type Store, yieldIfDue } from "@quoin/store"

/** Takes a document's comments through a save. One whose words are gone stays as it is, and is tried again next time. */
export async function moveAnchors(store: Store, id: string, old: Draft, draft: Draft): Promise<void> {
  const anchors = await store.comments.anchors(id)
  if (!anchors.size) return
  const [before, now] = [passagesOf(old), passagesOf(draft)]
  for (const [thread, anchor] of anchors) {
    const moved = follow(anchor, now, before)
    if (moved && moved !== anchor) await store.comments.setAnchor(thread, moved)
    await yieldIfDue()
  }
}
