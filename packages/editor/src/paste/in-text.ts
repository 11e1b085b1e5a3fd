import type { Block } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import {
  filesAlone,
  leftOut,
  type Picture,
  pasteAsText,
  pasteWithPictures,
  piecesOf,
  type Transfer,
} from "@quoin/fields/pasting"
import type { Editor } from "../editor.ts"
import { droppedFiles, photoBlocks, uploadPhotos } from "./photos.ts"
import { commitAndTypeOn, commitSplit, splittingAtCuts } from "./split-text.ts"
import type { Text } from "./text.ts"

export function pasteIn(editor: Editor, text: Text, data: Transfer): void {
  if (text.view.isDestroyed) return
  editor.history.split()
  const files = filesAlone(data)
  if (files.length) pastePhotos(editor, text, files)
  else pasteDocument(editor, text, data)
}

function pastePhotos(editor: Editor, text: Text, files: readonly Picture[]): void {
  // Selected words stay, since the upload may fail.
  const split = splitForPhotos(editor, text, files, text.view.state.selection.to)
  if (!split) return
  commitAndTypeOn(editor, text, split, split.pieces)
  uploadPhotos(editor, split)
}

/** `position` is between two paragraphs. */
export function dropIn(editor: Editor, text: Text, position: number, data: Transfer): void {
  const split = splitForPhotos(editor, text, droppedFiles(data), position)
  if (!split) return
  editor.history.split()
  commitSplit(editor, text, split)
  editor.list.reveal(split.blocks[0]?.id)
  uploadPhotos(editor, split)
}

/** If its pictures cannot become blocks, the text is still pasted. */
export function pasteDocument(editor: Editor, text: Text, data: Transfer): void {
  const { session } = editor
  const pasted = pasteWithPictures(text.view.state, data)
  if (!pasted) {
    pasteAsText(text.view, data)
    return
  }
  const { pictures, missing } = pasted
  const split = photoBlocks(session, pictures, (blocks) => splittingAtCuts(session, text, pasted, blocks))
  if (typeof split === "string") {
    pasteAsText(text.view, data)
    editor.announce(`${leftOut(pictures.length + missing)} ${split}`, "refusal")
    return
  }
  commitAndTypeOn(editor, text, split, pasted)
  uploadPhotos(editor, split)
  if (missing)
    editor.announce(`${leftOut(missing)} ${t`Only pictures that the clipboard holds can be pasted.`}`, "refusal")
}

/** A refusal is shown. */
function splitForPhotos(editor: Editor, text: Text, files: readonly Picture[], position: number) {
  const { session } = editor
  const cutFor = (blocks: readonly Block[]) =>
    piecesOf(
      text.view.state.doc,
      blocks.map(() => position),
    )
  const split = photoBlocks(session, files, (blocks) => splittingAtCuts(session, text, cutFor(blocks), blocks))
  if (typeof split !== "string") return { ...split, pieces: cutFor(split.blocks) }
  editor.announce(split, "refusal")
  return undefined
}
