import type { Plugins } from "@quoin/core"
import type { Api } from "../api.ts"
import type { Boot, DocumentScreen } from "../boot.ts"
import type { Saving } from "./saving.ts"

/** The document that is being edited, as the parts of its screen see it. */
export interface OpenDocument {
  readonly boot: Boot<DocumentScreen>
  readonly api: Api
  /** The document's path in the API. */
  readonly path: string
  readonly plugins: Plugins
  readonly saving: Saving
}
