import { type Block, createBlock, EditError } from "@quoin/core"
import { piecesOf, type Transfer } from "@quoin/fields/pasting"
import { attempt } from "../actions.ts"
import type { Editor } from "../editor.ts"
import type { Session } from "../session.ts"
import { commitAndTypeOn, splittingAtCuts } from "./split-text.ts"
import type { Text } from "./text.ts"

/** Makes a block of a URL that is being pasted on an empty line. It lets the paste happen first, so Undo gives the URL. */
export function embedAfterPaste(editor: Editor, text: Text, data: Transfer): void {
  const url = data.getData("text/plain").trim()
  if (url && !/\s/.test(url)) setTimeout(() => embed(editor, text, url))
}

function embed(editor: Editor, text: Text, url: string): void {
  if (text.view.isDestroyed || !text.view.hasFocus() || !isAloneOnLine(text, url)) return
  const { tr, selection } = text.view.state
  const start = selection.$head.start()
  const pieces = piecesOf(tr.delete(start, selection.$head.end()).doc, [start])
  for (const block of blocksFor(editor.session, url)) {
    const content = attempt(splittingAtCuts(editor.session, text, pieces, [block]))
    if (content instanceof EditError) continue
    editor.history.split()
    commitAndTypeOn(editor, text, { content, blocks: [block] }, pieces)
    return
  }
}

function isAloneOnLine({ view }: Text, url: string): boolean {
  const { depth, parent } = view.state.selection.$head
  if (depth !== 1 || parent.type.name !== "paragraph") return false
  // Some browsers copy an address as a link on its page's title.
  const isLink = parent.childCount === 1 && parent.child(0).marks.some(({ attrs }) => attrs.href === url)
  return isLink || parent.textContent.trim() === url
}

/** A block from each plugin that takes this URL. */
function blocksFor({ model }: Session, url: string): Block[] {
  return [...model.plugins.values()].flatMap((plugin) => {
    if (!plugin.fromUrl) return []
    const { field, pattern } = plugin.fromUrl
    return new RegExp(pattern, "u").test(url) ? createBlock(plugin, { [field]: url }) : []
  })
}
