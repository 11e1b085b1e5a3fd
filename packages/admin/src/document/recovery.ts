import { type Patch, patchBetween, type TextUpdate } from "@quoin/core/changes"
import type { ReactiveController, ReactiveControllerHost } from "lit"
import type { Boot, DocumentScreen } from "../boot.ts"
import type { Saving } from "./saving.ts"

export interface Kept {
  readonly time: number
  /** The patch turns this version into the unsaved draft. */
  readonly version: number
  readonly fieldsVersion?: number
  readonly patch: Patch
  /** They tell the user's own words from those that others had typed but not yet saved. */
  readonly texts?: readonly TextUpdate[]
}

/** Tells users and documents apart. The rest of a key names the tab. */
export const prefixOf = ({ user, screen }: Boot<DocumentScreen>): string =>
  `quoin:unsaved:${user.id}:${screen.document.id}:`

/** Keeps unsaved edits in the browser. */
export class Recovery implements ReactiveController {
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    host: ReactiveControllerHost,
    private readonly saving: Saving,
    readonly key: string,
  ) {
    host.addController(this)
  }

  hostConnected(): void {
    addEventListener("pagehide", () => this.keep())
  }

  hostUpdated(): void {
    this.#timer ??= setTimeout(() => this.keep(), 200)
  }

  keep(): void {
    const { dirty, saved, draft, document, merger, fieldsVersion } = this.saving
    this.#timer = undefined
    try {
      const kept: Kept | false = dirty && {
        time: Date.now(),
        version: document.version,
        fieldsVersion,
        patch: patchBetween(saved, draft),
        texts: merger?.unsentTexts,
      }
      if (kept) localStorage.setItem(this.key, JSON.stringify(kept))
      else localStorage.removeItem(this.key)
    } catch (error) {
      console.warn("Unsaved changes cannot be kept in this browser.", error)
    }
  }
}
