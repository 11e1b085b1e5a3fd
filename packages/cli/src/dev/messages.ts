// What `quoin dev` and the site's process tell each other.
import type { Fault } from "./faults.ts"

export interface Start {
  /** The configuration's file. */
  readonly config: string
  /** Where browsers reach `quoin dev`. */
  readonly origin: string
  /** Whether to print the way in. */
  readonly isFirst: boolean
}

export interface Ready {
  /** On 127.0.0.1. */
  readonly port: number
  readonly adminPath: string
  /** Those whose files are served as they are. */
  readonly folders: readonly string[]
}

export type Outcome = { readonly ready: Ready } | { readonly fault: Fault }
