import "@quoin/fields"
import "./rebase.ts"

export type { BlockEvent } from "./block-view.ts"
export { ContentEditor } from "./content-editor.ts"
export type { Inherited } from "./session.ts"
