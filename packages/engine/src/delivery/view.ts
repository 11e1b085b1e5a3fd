import type { Logger } from "pino"
import type { Files } from "../media/files.ts"
import type { Reads, TaggedCache } from "./cache.ts"

/** What the live site is read with. */
export interface Delivery extends Files {
  readonly cache: TaggedCache
  readonly log: Logger
  /** Its store shows versions as live that are not, and whose renditions may still be missing. */
  readonly isPreview?: boolean
}

/** A visitor who has signed in, as far as access rules care. */
export interface Reader {
  /** The ids of their groups, sorted. */
  readonly groups: readonly string[]
  /** Staff who may read every page in the admin pass every rule. */
  readonly readsAll?: boolean
}

/** One look at the live site. */
export interface View {
  readonly delivery: Delivery
  /** What the site's URLs start with. */
  readonly base: string
  readonly language: string
  /** The data itself is handed out, and not only what renderers make of it. */
  readonly isPublic?: boolean
  /** Without one, the site is as a stranger sees it. What is made for a reader must reach no shared cache. */
  readonly reader?: Reader
  /** Missing if what is made will not be cached. */
  readonly reads?: Reads
}
