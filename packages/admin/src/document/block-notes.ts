import { editorOf } from "@quoin/editor/remote"
import type { PartHost } from "./part.ts"

/** Templates by the ids of blocks. */
export type Notes = ReadonlyMap<string, unknown>

const notesByOwner = new Map<object, Notes>()

/** Draws notes below the headers of blocks, in place of those that their owner had before. */
export function noteBlocks({ content }: PartHost, owner: object, notes: Notes): void {
  notesByOwner.set(owner, notes)
  if (!content) return
  const all = [...notesByOwner.values()]
  const ids = all.flatMap((some) => [...some.keys()])
  editorOf(content).session.notes = new Map(ids.map((id) => [id, all.map((some) => some.get(id))]))
  content.requestUpdate()
}
