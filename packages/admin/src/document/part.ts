import type { Draft, JsonSchema, Problem } from "@quoin/core"
import type { ContentEditor } from "@quoin/editor"
import type { Choice } from "@quoin/fields/kit"
import type { Screen } from "../screen.ts"
import type { OpenDocument } from "./open-document.ts"
import type { Recovery } from "./recovery.ts"
import type { SavingHost } from "./saving.ts"

/** Something that the document screen gains after its start. `parts.ts` lists them. */
export interface Part {
  /** Drawn in the masthead, before its tools. */
  masthead?(): unknown
  /** Drawn above the title. */
  notice?(): unknown
  /** Drawn among the settings, below the language. */
  settings?(): unknown
  /** For the masthead's menu. */
  menu?(): Choice[]
  /** For the menu of these blocks, also where they cannot be edited. */
  blockMenu?(ids: readonly string[]): Choice[]
  /** The names of the other people who have the document open. */
  others?(): string[]
  /** Asked once the draft is saved. With `false` the part has said why not. */
  allowsPublishing?(): Promise<boolean>
  /** The screen has been drawn. That happens with every key, so it must be quick. */
  updated?(): void
  /** The engine has announced a topic for this document. Without one, announcements may have been missed. */
  heard?(topic?: string): void
}

/** What stands beside the editor. */
export interface Panel {
  readonly name: string
  readonly label: string
  readonly element: HTMLElement & {
    /** The screen has been drawn. */
    sync(): void
    /** Takes the user to a field of the document, if that is where they are typing. */
    keepsField?(pointer: string): boolean
  }
}

/** The document screen, as its parts see it. */
export interface PartHost
  extends OpenDocument,
    HTMLElement,
    Pick<SavingHost<Draft>, "outgoing" | "received">,
    Pick<Screen, "attempt" | "may" | "menu" | "notify" | "requestUpdate" | "search" | "siteUrl" | "updateComplete"> {
  /** Tells this browser tab from others. */
  readonly client: string
  readonly recovery: Recovery
  readonly content: ContentEditor | null
  /** Describes the properties of the draft other than its content. */
  readonly schema: JsonSchema
  readonly parts: readonly Part[]
  readonly panel: Panel | undefined
  /** Opens a panel in place of the one that is open. Without one, it closes that. */
  showPanel(panel?: Panel): void
  showBlock(id: string): void
  /** Leads to the field for a pointer into the draft. */
  showField(pointer: string): void
  showProblem(problem: Problem): void
}
