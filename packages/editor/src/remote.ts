// For the admin, which also edits blocks on the rendered page. Not part of the public interface.

import type { Popup } from "@quoin/fields/kit"
import type { Editor, RemoteTexts } from "./editor.ts"
import { editors } from "./editors.ts"
import { pasting } from "./input/pasting.ts"
import * as paste from "./paste/index.ts"
import "./rebase.ts"

// It comes with this module, so nothing has to wait for it.
pasting.loaded = paste

export { add, apply, attempt, duplicate, edit, insert, move, remove, step, travel } from "./actions.ts"
export { blockBody, blockStateOf, glyph, problemBadge } from "./block-template.ts"
export { copy, decodeBlocks } from "./clipboard.ts"
export type { Editor } from "./editor.ts"
export { copyInherited } from "./inherited.ts"
export { chordOf } from "./input/chords.ts"
export { seamNear } from "./input/files.ts"
export { isEditable, isMac } from "./input/focus.ts"
export { offerPasteIn } from "./input/pasting.ts"
export { deleteAtEdge } from "./join.ts"
export { openMenu } from "./menu.ts"
export { textFieldIn, textWithin } from "./neighbours.ts"
export { openPalette } from "./palette.ts"
export { dropAt as dropFilesAt, dropIn as dropFilesIn, pasteAt } from "./paste/index.ts"
export type { Text } from "./paste/text.ts"
export type { Session } from "./session.ts"
export { openSlashPalette } from "./slash-palette.ts"
export { hasFields, textFieldOf } from "./text-block.ts"
export { nameOf, positionOf } from "./words.ts"

/** Another view of an editor's blocks. It takes the place of the form view, which may be hidden. */
export interface RemoteView {
  /** Its element must be somewhere visible. */
  readonly popup: Popup
  /** Leads the user to a block, or with `pointer` to one of its fields. That is `""` for a block that is new. */
  reveal(id: string | undefined, pointer?: string): void
  /** Brings a block into view, and leaves the focus where it is. */
  follow(id: string | undefined): void
  announce: Editor["announce"]
  readonly texts: RemoteTexts
}

/** The editor behind a `<quoin-content-editor>`. */
export function editorOf(element: Element): Editor {
  const editor = editors.get(element)
  if (!editor) throw new TypeError(`<${element.localName}> is not a content editor`)
  return editor
}

/** The same content, rules and history, for actions whose results are to show in another view. */
export function remoteEditor(editor: Editor, view: RemoteView): Editor {
  const { list, session } = editor
  // Actions work on the open region, so the form view keeps up.
  const uncover = (id: string | undefined) => {
    if (id) session.uncover(id)
    editor.draw()
  }
  return {
    ...editor,
    popup: view.popup,
    remote: view.texts,
    announce: (message, kind) => view.announce(message, kind),
    list: {
      element: list.element,
      viewport: list.viewport,
      visible: [],
      showsAllRegions: true,
      viewOf: () => undefined,
      viewAround: () => undefined,
      reveal(id: string | undefined, pointer?: string) {
        uncover(id)
        view.reveal(id, pointer)
      },
      follow(id: string | undefined) {
        uncover(id)
        view.follow(id)
      },
    },
  }
}
