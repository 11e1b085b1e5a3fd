// Undoing takes back only one's own edits, since every step of the history gains those of others.
import type { Content } from "@quoin/core"
import { aroundTheirs, settleContent } from "@quoin/core/changes"
import { type History, rebasing } from "./history.ts"

/** Changes from elsewhere with none of the user's between them. They count as one. */
interface Run {
  readonly moves: number
  readonly before: Content
  after: Content
}

const latest = new WeakMap<History, Run>()

rebasing.past = (history, plugins, before, after) => {
  const last = latest.get(history)
  if (last?.after === before && last.moves === history.moves) {
    last.after = after
    return
  }
  const run = { moves: history.moves, before, after }
  latest.set(history, run)
  history.rebase((old) => settleContent(plugins, run.before, old, run.after, aroundTheirs))
}
