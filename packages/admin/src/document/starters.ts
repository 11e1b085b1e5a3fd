// Saving a selection or a page as a starter.
import type { Block, PageDraft } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html } from "lit"
import { ask } from "../dialog.ts"
import { textField } from "../parts.ts"
import type { Screen } from "../screen.ts"
import type { OpenDocument } from "./open-document.ts"

type Host = OpenDocument & Pick<Screen, "notify">

export function saveSelection(host: Host, blocks: readonly Block[]): Promise<void> {
  const help = t`Everyone who edits this site can then add a copy of these blocks with “Add a block”.`
  return save(host, { title: "", content: { main: blocks } }, help)
}

export function savePage(host: Host): Promise<void> {
  const { title, type, fields, content } = host.saving.draft as PageDraft
  const help = t`Everyone who edits this site can then start a new page with a copy of this one’s blocks and details.`
  return save(host, { title, type, fields, content }, help)
}

async function save(host: Host, starter: Partial<PageDraft>, help: string): Promise<void> {
  const saved = await ask({
    title: t`Save as a starter`,
    body: html`${textField(t`Title`, "title", starter.title, true)}<p class="q-help">${help}</p>`,
    action: t`Save`,
    run: ({ title }) => host.api.send<PageDraft>("POST", "/starters", { ...starter, title }),
  })
  if (saved) host.notify(t`“${saved.title}” has been saved as a starter.`)
}
