// What comments are attached to, and how they follow it. For Quoin's own packages; not part of the public interface.
export { type Anchor, type BlockAnchor, follow, isStretch, type Stretch, stretchOf } from "./comments/anchors.ts"
export { keyOfField, type Passage, type Passages, passagesOf } from "./comments/passages.ts"
export type { Comment, Mention, Person, Thread } from "./comments/thread.ts"
