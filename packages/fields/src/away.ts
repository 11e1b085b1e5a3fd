// For the admin, which also edits texts on the rendered page. Not part of the public interface.
export { headingIds } from "./prose/heading-ids.ts"
export { caretBox, hostOf, inWindow } from "./prose/host.ts"
export { selectBetween } from "./prose/pointing.ts"
export * as seams from "./prose/seams.ts"
