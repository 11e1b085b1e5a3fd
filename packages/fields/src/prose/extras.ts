// What a rich text field needs only after its first key.
export { closeHistory, history, redo, undo } from "prosemirror-history"
export * as tables from "prosemirror-tables"
export { editLink, editListOptions, editMark } from "./dialogs.ts"
export { PasteReader, readValue } from "./paste/reading.ts"
export { sourceOf } from "./source.ts"
