// For the admin, which also edits texts on the rendered page. Not part of the public interface.
import "./prose/at-once.ts"

export { headingIds } from "./prose/heading-ids.ts"
export { aways, caretBox, hostOf, inWindow } from "./prose/host.ts"
export { selectBetween } from "./prose/pointing.ts"
export * as seams from "./prose/seams.ts"
