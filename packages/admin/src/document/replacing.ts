import { t } from "@quoin/fields/kit"
import { showNotice } from "../notice.ts"
import { undoneText } from "../outcomes.ts"
import type { Saving } from "./saving.ts"

/** Has the server replace the draft, or a block of it, and offers to take that back. Tells whether it was done. */
export async function replaceDraft(
  saving: Saving,
  action: "restore" | "discard",
  body: object,
  done: string,
): Promise<boolean> {
  const wasScheduled = Boolean(saving.document.publishAt)
  let replaced = 0
  const request = (version: number) => {
    replaced = version
    return body
  }
  if (!(await saving.act(action, request))) return false
  const { version } = saving.document

  async function undo(): Promise<void> {
    await saving.refresh()
    // It would take those edits along, whoever made them.
    if (saving.dirty || saving.document.version !== version)
      throw new Error(t`The draft has been edited since. You can restore what you need from the history.`)
    const isUndone = await saving.act("restore", () => ({ version: replaced }))
    if (isUndone) showNotice(undoneText(wasScheduled && !saving.document.publishAt))
  }

  if (version === replaced) showNotice(t`There is nothing to restore: the draft already matches that version.`)
  else showNotice(done, { undo })
  return true
}
