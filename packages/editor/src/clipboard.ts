// Blocks travel through the system clipboard as plain text, in the form of schemas/clipboard.schema.json.

import { type Block, copyBlocks, isObject, newId, type Place } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { insert, remove } from "./actions.ts"
import { looksLikeBlock } from "./adopt.ts"
import type { Editor } from "./editor.ts"
import { nameOf } from "./words.ts"

export function encodeBlocks(blocks: readonly Block[]): string {
  return JSON.stringify({ quoin: 1, blocks })
}

/** The blocks in a text, with new ids; `undefined` if the text is something else. */
export function decodeBlocks(text: string): Block[] | undefined {
  try {
    const parsed: unknown = text.includes('"quoin"') && JSON.parse(text.trim())
    if (!isObject(parsed) || parsed.quoin !== 1 || !Array.isArray(parsed.blocks)) return undefined
    if (!parsed.blocks.every(looksLikeBlock)) return undefined
    return parsed.blocks.map(({ type, data = {}, version, hidden }) => {
      return {
        id: newId(),
        type,
        data,
        ...(Number.isInteger(version) && { version }),
        ...(hidden === true && { hidden }),
      }
    })
  } catch {
    return undefined
  }
}

/** Hands the blocks to `write`. Cutting deletes them only once that has succeeded. */
export async function copy(
  editor: Editor,
  ids: readonly string[],
  action: "copy" | "cut",
  write: (text: string) => Promise<void> | undefined = (text) => navigator.clipboard.writeText(text),
): Promise<void> {
  const { session } = editor
  const blocks = copyBlocks(session.model, session.content, ids)
  const cuts = action === "cut" && !session.locked
  const stuck = blocks.find(
    ({ type }) => !session.model.plugins.has(type) || !session.mayEdit(session.model.plugins.get(type)),
  )
  if (cuts && stuck) {
    return editor.announce(
      t`“${session.describe(stuck).title}” was not cut, because it could not be pasted back. Move it instead`,
      "refusal",
    )
  }
  try {
    const writing = write(encodeBlocks(blocks))
    if (writing) await writing
  } catch {
    return editor.announce(
      t`The browser does not let this menu use the clipboard. Use the keyboard shortcut instead`,
      "refusal",
    )
  }
  if (cuts) remove(editor, ids, "cut")
  else editor.announce(t`${nameOf(session, ids)} copied`)
}

/** Pastes on a button's behalf, for which the browser may ask the user first. */
export async function pasteFromClipboard(editor: Editor, place: Place): Promise<void> {
  try {
    const blocks = decodeBlocks(await navigator.clipboard.readText())
    if (blocks) insert(editor, blocks, place, "pasted")
    else editor.announce(t`There are no blocks on the clipboard`, "refusal")
  } catch {
    editor.announce(
      t`The browser does not let this menu use the clipboard. Use the keyboard shortcut instead`,
      "refusal",
    )
  }
}
