import { splitBlockAs } from "prosemirror-commands"
import type { MarkType, Node, NodeType } from "prosemirror-model"
import { liftListItem, wrapInList } from "prosemirror-schema-list"
import { type Command, type EditorState, Selection } from "prosemirror-state"

/** The innermost node of one of these types around the selection. */
export function ancestor(
  { selection: { $from } }: EditorState,
  ...types: (NodeType | undefined)[]
): { node: Node; pos: number } | undefined {
  for (let depth = $from.depth; depth > 0; depth--) {
    if (types.includes($from.node(depth).type)) return { node: $from.node(depth), pos: $from.before(depth) }
  }
  return undefined
}

export function hasMark(type: MarkType) {
  return ({ selection, storedMarks, doc }: EditorState): boolean =>
    selection.empty
      ? Boolean(type.isInSet(storedMarks ?? selection.$from.marks()))
      : doc.rangeHasMark(selection.from, selection.to, type)
}

export function insertText(text: string): Command {
  return (state, dispatch) => {
    dispatch?.(state.tr.insertText(text).scrollIntoView())
    return true
  }
}

/** A block that ends the document gets a paragraph behind it, to go on typing in. */
export function insertNode(type: NodeType): Command {
  return (state, dispatch) => {
    const tr = state.tr.replaceSelectionWith(type.create())
    if (type.isBlock && tr.doc.lastChild?.type === type) {
      tr.insert(tr.doc.content.size, (state.schema.nodes.paragraph as NodeType).create()).setSelection(
        Selection.atEnd(tr.doc),
      )
    }
    dispatch?.(tr.scrollIntoView())
    return true
  }
}

/** Three by three, with a header row, and the caret in its first cell. */
export const insertTable: Command = (state, dispatch) => {
  const make = (name: string, content?: Node[]) => state.schema.nodes[name]?.createAndFill(null, content) as Node
  const row = (cell: string) => make("table_row", [make(cell), make(cell), make(cell)])
  const table = make("table", [row("table_header"), row("table_cell"), row("table_cell")])
  const tr = state.tr.replaceSelectionWith(table)
  tr.doc.descendants((node, pos) => {
    if (node === table) tr.setSelection(Selection.near(tr.doc.resolve(pos + 1)))
  })
  dispatch?.(tr.scrollIntoView())
  return true
}

/** Makes a list, turns the other kind into this one, or takes the items out of this one. */
export function toggleList(type: NodeType): Command {
  return (state, dispatch) => {
    const { bullet_list, ordered_list, list_item } = state.schema.nodes
    const list = ancestor(state, bullet_list, ordered_list)
    if (!list) return wrapInList(type)(state, dispatch)
    if (list.node.type === type) return liftListItem(list_item as NodeType)(state, dispatch)
    const { dir, skipped } = list.node.attrs
    dispatch?.(state.tr.setNodeMarkup(list.pos, type, { dir, skipped }))
    return true
  }
}

/** Sets an attribute on the selected paragraphs and headings, or clears it if the first has that value already. */
export function toggleBlockAttribute(name: string, value: string): Command {
  return ({ tr, selection, doc }, dispatch) => {
    let next: string | null | undefined
    for (const { $from, $to } of selection.ranges) {
      doc.nodesBetween($from.pos, $to.pos, (node, pos) => {
        if (!node.isTextblock || !(name in node.attrs)) return
        if (next === undefined) next = node.attrs[name] === value ? null : value
        tr.setNodeAttribute(pos, name, next)
      })
    }
    if (tr.docChanged) dispatch?.(tr)
    return tr.docChanged
  }
}

/** Enter at the end of a block that has a direction starts a paragraph with the same. */
export const continueDirection: Command = (state, dispatch) => {
  const { $from, empty } = state.selection
  const { attrs, content, type } = $from.parent
  if (!attrs.dir || !empty || type.spec.code || !content.size || $from.parentOffset < content.size) return false
  const paragraph = state.schema.nodes.paragraph as NodeType
  return splitBlockAs(() => ({ type: paragraph, attrs: { dir: attrs.dir } }))(state, dispatch)
}

/** Moves items one level out. A list that skips levels first gives those up. */
export function outdent(item: NodeType): Command {
  return (state, dispatch) => {
    const list = ancestor(state, state.schema.nodes.bullet_list, state.schema.nodes.ordered_list)
    if (!list?.node.attrs.skipped) return liftListItem(item)(state, dispatch)
    dispatch?.(state.tr.setNodeAttribute(list.pos, "skipped", list.node.attrs.skipped - 1 || null))
    return true
  }
}
