// The palette at the caret. The query is typed in the text itself, so closing the palette leaves it there.
import { type Block, createBlock, type Plugin, pointerTo } from "@quoin/core"
import type { ProseEditor } from "@quoin/fields"
import { caretBox, formatChoices, hostOf } from "@quoin/fields/away"
import { halvesOf, isComposing, slashQuery, t } from "@quoin/fields/kit"
import { apply, focusNewBlock, insert, isAllowed } from "./actions.ts"
import type { Editor } from "./editor.ts"
import { addStarters, pluginChoices } from "./palette.ts"
import { splitting } from "./split.ts"
import { textFieldOf } from "./text-block.ts"

type View = NonNullable<ProseEditor["view"]>

export function openSlashPalette(editor: Editor, id: string, view: View): void {
  const { session, popup } = editor
  // Typing has gone on while this was loaded.
  if (view.isDestroyed || !view.hasFocus() || slashQuery(view.state) === undefined) return
  if (view.dom.hasAttribute("aria-controls")) return

  const paragraphStart = () => view.state.selection.$head.start()
  const halves = () => halvesOf(view.state, paragraphStart())
  const atOpening = halves()
  const allows = (plugin: Plugin) => isAllowed(splitting(session, id, atOpening, [createBlock(plugin)]))
  const putAtCaret = (blocks: readonly Block[]) => {
    const [first] = blocks
    const { head } = view.state.selection
    const pointer = pointerTo(textFieldOf(session.find(id)?.node.plugin) ?? "")
    if (!first || !apply(editor, splitting(session, id, halves(), blocks))) return
    editor.history.noteCaret({ block: id, pointer }, head)
    focusNewBlock(editor, first)
  }
  const add = (plugin: Plugin) => putAtCaret([createBlock(plugin)])
  const caret = () => caretBox(view, paragraphStart())
  const choices = [...pluginChoices(session, { after: id }, { allows, add }), ...formatChoices(view)]
  const signal = popup.open({ anchor: view.dom, label: t`Add a block`, searchable: true, choices, caret })
  followTyping(editor, view, signal)
  addStarters(editor, signal, {
    allows: (blocks) => isAllowed(splitting(session, id, atOpening, blocks)),
    add(blocks) {
      // The caret may have left the query while the blocks were fetched.
      const isAtQuery = !view.isDestroyed && slashQuery(view.state) !== undefined
      if (isAtQuery) putAtCaret(blocks)
      else insert(editor, blocks, { after: id }, "added")
    },
  })
}

function followTyping({ popup }: Editor, view: View, signal: AbortSignal): void {
  let shownQuery: string | undefined
  const update = () => {
    const query = view.isDestroyed ? undefined : slashQuery(view.state)
    if (query === undefined) return popup.close()
    if (query === shownQuery) return
    shownQuery = query
    popup.search(query)
    // A space after the slash, or after a word that finds nothing, shows that this is meant as text.
    if (/^\s/.test(query) || (!popup.hasMatches && /\s/.test(query))) popup.close()
  }
  const onKey = (event: KeyboardEvent) => {
    const isModified = event.shiftKey || event.altKey || event.ctrlKey || event.metaKey
    update()
    if (signal.aborted || isComposing(event) || isModified) return
    if (event.key === "Escape") {
      event.preventDefault()
      popup.close()
    } else if (popup.hasMatches && event.key !== "Tab") popup.onKey(event)
    if (event.defaultPrevented) event.stopPropagation()
  }
  // A phone's keyboard may send Enter as nothing but a new paragraph.
  const onBeforeInput = (event: InputEvent) => {
    if (event.inputType !== "insertParagraph" || !popup.hasMatches) return
    event.preventDefault()
    event.stopPropagation()
    popup.accept()
  }
  // These come before the text's own keys and the editor's.
  const first = { capture: true, signal }
  const page = view.dom.ownerDocument
  page.defaultView?.addEventListener("keydown", onKey, first)
  page.defaultView?.addEventListener("beforeinput", onBeforeInput, first)
  hostOf(view).addEventListener("input", update, first)
  page.addEventListener("selectionchange", update, { signal })
  view.dom.addEventListener("blur", () => popup.close(), { signal })
  update()
}
