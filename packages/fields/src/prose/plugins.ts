import { baseKeymap, chainCommands, exitCode } from "prosemirror-commands"
import { gapCursor } from "prosemirror-gapcursor"
import { undoInputRule } from "prosemirror-inputrules"
import { keymap } from "prosemirror-keymap"
import type { Node, Schema } from "prosemirror-model"
import { sinkListItem, splitListItem } from "prosemirror-schema-list"
import { type Command, Plugin } from "prosemirror-state"
import { Decoration, DecorationSet } from "prosemirror-view"
import { autolink } from "./autolink.ts"
import { continueDirection, insertNode, outdent } from "./commands.ts"
import { extras } from "./later.ts"
import { linkAtCaret } from "./link-caret.ts"
import { markdownInput } from "./markdown.ts"
import { scrollOnlyIfMoved } from "./scrolling.ts"
import { tablePlugins } from "./tables.ts"
import type { Tool } from "./tools.ts"

export function pluginsFor(schema: Schema, levels: readonly number[], tools: readonly Tool[]): Plugin[] {
  const { list_item, hard_break, table } = schema.nodes
  const { link } = schema.marks
  // Where these do not apply, Tab leaves the field as it leaves any other.
  const outdentNested: Command = (state, dispatch) => {
    const { $from } = state.selection
    return Boolean(
      list_item && $from.depth > 4 && $from.node(-3).type === list_item && outdent(list_item)(state, dispatch),
    )
  }
  const keys = [
    Object.fromEntries(tools.flatMap(({ key, run }) => (key ? [[key, run]] : []))),
    { Backspace: undoInputRule },
    hard_break && { "Shift-Enter": chainCommands(exitCode, insertNode(hard_break)) },
    list_item && { Enter: splitListItem(list_item), Tab: sinkListItem(list_item), "Shift-Tab": outdentNested },
    { Enter: continueDirection },
    baseKeymap,
  ]
  return [
    ...(link ? [autolink(link), linkAtCaret(link)] : []),
    markdownInput(schema, levels),
    ...keys.flatMap((map) => (map ? keymap(map) : [])),
    ...ownHistory(),
    gapCursor(),
    invisibles,
    scrollOnlyIfMoved(),
    ...(table ? tablePlugins(table) : []),
  ]
}

/** The fields that start without it are those of the admin's editor, whose history covers the whole document. */
function ownHistory(): Plugin[] {
  if (!extras.loaded) return []
  const { history, undo, redo } = extras.loaded
  return [history(), keymap({ "Mod-z": undo, "Mod-Shift-z": redo, "Mod-y": redo })]
}

/** Shows non-breaking spaces and soft hyphens. */
const invisibles: Plugin<DecorationSet> = new Plugin({
  state: {
    init: (_, { doc }) => decorate(doc),
    apply: (tr, old) => (tr.docChanged ? decorate(tr.doc) : old),
  },
  props: { decorations: (state) => invisibles.getState(state) },
})

function decorate(doc: Node): DecorationSet {
  const decorations: Decoration[] = []
  doc.descendants(({ text = "" }, pos) => {
    for (const { 0: character, index } of text.matchAll(/[\u00a0\u202f\u00ad]/g)) {
      decorations.push(
        Decoration.inline(pos + index, pos + index + 1, { class: character === "\u00ad" ? "q-shy" : "q-nbsp" }),
      )
    }
  })
  return DecorationSet.create(doc, decorations)
}
