// Makes blocks of what is pasted or dropped: photos, documents with pictures, text and URLs.
export { dropAt, pasteAt } from "./between-blocks.ts"
export { dropIn, pasteIn } from "./in-text.ts"
export { embedAfterPaste } from "./urls.ts"
