/** Set for the processes that `quoin serve --workers` starts. Other cluster managers, such as PM2, make workers too. */
export const WORKER_MARK = "QUOIN_WORKER"

/** How long a change waits for a worker that does not answer. That one finds the change by itself once it is free. */
export const PATIENCE = 1000

/**
 * A worker says `changed` after a commit. The primary has all others `catch-up`, and once they have `caught-up` it tells
 * the first that they all `know`. An `id` counts the changes of one worker, and `change` those of all.
 */
export type Message =
  | { readonly quoin: "ready"; readonly addresses: string }
  | { readonly quoin: "changed" | "know"; readonly id: number }
  | { readonly quoin: "catch-up" | "caught-up"; readonly change: number }
