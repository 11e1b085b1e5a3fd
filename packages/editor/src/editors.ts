import type { Editor } from "./editor.ts"

/** The editor behind each `<quoin-content-editor>`. */
export const editors = new WeakMap<Element, Editor>()
