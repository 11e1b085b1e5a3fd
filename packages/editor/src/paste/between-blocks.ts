import { createBlock, type Place } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { filesAlone, type Picture, type Transfer } from "@quoin/fields/pasting"
import { insert, inserting, isAllowed } from "../actions.ts"
import type { Editor } from "../editor.ts"
import { textFieldOf } from "../text-block.ts"
import { pasteDocument } from "./in-text.ts"
import { droppedFiles, photoBlocks, uploadPhotos } from "./photos.ts"
import { commitAsEditOf, enterText } from "./split-text.ts"
import { embedAfterPaste } from "./urls.ts"

/** Photos become blocks, and anything else starts a text. */
export function pasteAt(editor: Editor, place: Place, data: Transfer): void {
  const files = filesAlone(data)
  if (files.length) addPhotos(editor, files, place)
  else if (data.getData("text/plain").trim() || data.getData("text/html")) startText(editor, place, data)
}

export function dropAt(editor: Editor, place: Place, data: Transfer): void {
  addPhotos(editor, droppedFiles(data), place)
}

function addPhotos(editor: Editor, files: readonly Picture[], place: Place): void {
  const photos = photoBlocks(editor.session, files, (blocks) => inserting(editor.session, blocks, place))
  if (typeof photos === "string") {
    editor.announce(photos, "refusal")
    return
  }
  insert(editor, photos.blocks, place, "added")
  uploadPhotos(editor, photos)
}

function startText(editor: Editor, place: Place, data: Transfer): void {
  const { session, history } = editor
  const plugin = [...session.model.plugins.values()].find(
    (plugin) => textFieldOf(plugin) && isAllowed(inserting(session, [createBlock(plugin)], place)),
  )
  const field = textFieldOf(plugin)
  if (!plugin || !field) {
    editor.announce(t`No block for text can be added here`, "refusal")
    return
  }
  const block = createBlock(plugin)
  const { id } = block
  history.split()
  commitAsEditOf(editor, { id, field }, inserting(session, [block], place)())
  session.fresh = id
  const view = enterText(editor, id, 0)
  if (!view) return
  pasteDocument(editor, { id, field, view }, data)
  embedAfterPaste(editor, { id, field, view }, data)
}
