// For the admin, which also edits texts on the rendered page. Not part of the public interface.
import "./prose/at-once.ts"

export { TextSelection } from "prosemirror-state"
export { Decoration, DecorationSet } from "prosemirror-view"
export { inWindow } from "./kit/frames.ts"
export { watchActionsIn } from "./kit/near-action.ts"
export { formatChoices } from "./prose/format-choices.ts"
export { headingIds } from "./prose/heading-ids.ts"
export { aways, caretBox, decorations, following, hostOf } from "./prose/host.ts"
export { loadLinkBubble } from "./prose/link-caret.ts"
export { offsetAt, positionAt, withDocument } from "./prose/offsets.ts"
export { selectBetween } from "./prose/pointing.ts"
export * as seams from "./prose/seams.ts"
