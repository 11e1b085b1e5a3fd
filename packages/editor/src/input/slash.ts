import { ProseEditor } from "@quoin/fields/elements"
import { slashQuery } from "@quoin/fields/kit"
import type { Editor } from "../editor.ts"
import { textFieldOf } from "../text-block.ts"

/** Opens the palette for a slash in an empty paragraph. It goes by the text, since phones do not say which key was hit. */
export function listenToSlash(editor: Editor, signal: AbortSignal): void {
  const onInput = async ({ target }: Event) => {
    const view = target instanceof ProseEditor ? target.view : undefined
    if (!view || slashQuery(view.state) !== "") return
    const node = editor.list.viewAround(target)?.row?.node
    if (!node || !textFieldOf(node.plugin)) return
    // Offline, the slash simply stays a slash.
    const loaded = await import("../slash-palette.ts").catch(() => undefined)
    loaded?.openSlashPalette(editor, node.block.id, view)
  }
  editor.element.addEventListener("input", onInput, { capture: true, signal })
}
