// The buttons of the toolbar. Each exists only if the field's schema has what it makes.
import { type Message, msg } from "@quoin/core"
import { ALIGNMENTS, ownMarks, type ProseOptions } from "@quoin/prose/editing"
import { chainCommands, lift, setBlockType, toggleMark, wrapIn } from "prosemirror-commands"
import type { Attrs, NodeType, Schema } from "prosemirror-model"
import { sinkListItem } from "prosemirror-schema-list"
import type { Command, EditorState } from "prosemirror-state"
import {
  ancestor,
  hasMark,
  insertNode,
  insertTable,
  insertText,
  outdent,
  toggleBlockAttribute,
  toggleList,
} from "./commands.ts"
import { asking } from "./later.ts"
import { isInTable, TABLE_COMMANDS } from "./tables.ts"

export interface Tool {
  readonly label: string | Message
  /** Without one, the button shows its label. */
  readonly icon?: string
  readonly key?: string
  readonly run: Command
  readonly active?: (state: EditorState) => boolean
  /** For a tool that applies only in some places, such as a list or a table. */
  readonly when?: (state: EditorState) => boolean
}

const MARKS = [
  ["bold", "Bold", "bold", "Mod-b"],
  ["italic", "Italic", "italic", "Mod-i"],
  ["underline", "Underline", "underline", "Mod-u"],
  ["strike", "Strikethrough", "strikethrough", "Mod-Shift-x"],
  ["sub", "Subscript", "subscript", "Mod-,"],
  ["sup", "Superscript", "superscript", "Mod-."],
  ["code", "Code", "code", "Mod-e"],
] as const

export function toolsFor({ marks, nodes }: Schema, options: ProseOptions): Tool[] {
  const { heading, bullet_list, ordered_list, list_item, blockquote, code_block, horizontal_rule, table } = nodes
  const { link } = marks
  const paragraph = nodes.paragraph as NodeType
  const inside = (type: NodeType) => (state: EditorState) => Boolean(ancestor(state, type))
  const block = (type: NodeType, attrs: Attrs = {}) => {
    const active = ({ selection: { $from } }: EditorState) =>
      $from.parent.type === type && Object.entries(attrs).every(([name, value]) => $from.parent.attrs[name] === value)
    const run: Command = (state, dispatch) => {
      const { dir } = state.selection.$from.parent.attrs
      return setBlockType(active(state) ? paragraph : type, { ...attrs, dir })(state, dispatch)
    }
    return { run, active }
  }
  const wrapper = (type: NodeType) => ({
    run: chainCommands((state, dispatch) => inside(type)(state) && lift(state, dispatch), wrapIn(type)),
    active: inside(type),
  })
  const list = (type: NodeType) => ({
    run: toggleList(type),
    active: (state: EditorState) => ancestor(state, bullet_list, ordered_list)?.node.type === type,
  })
  const attribute = (name: string, value: string) => ({
    run: toggleBlockAttribute(name, value),
    active: ({ selection }: EditorState) => selection.$from.parent.attrs[name] === value,
  })
  const hasDirection = ({ selection }: EditorState) => Boolean(selection.$from.parent.attrs.dir)
  const [centre, right, justify] = ALIGNMENTS.map((side) => paragraph.spec.attrs?.align && attribute("align", side))

  const tools: (Tool | undefined)[] = [
    ...(options.headings ?? []).map((level) => {
      return (
        heading && {
          label: msg`Heading ${level}`,
          icon: `heading-${level}`,
          key: `Mod-Alt-${level}`,
          ...block(heading, { level }),
        }
      )
    }),
    ...MARKS.map(([name, label, icon, key]) => {
      const type = marks[name]
      return type && { label, icon, key, run: toggleMark(type), active: hasMark(type) }
    }),
    ...ownMarks(options).map(({ name, title: label, icon, attributes }) => {
      const type = marks[name]
      return (
        type && {
          label,
          icon,
          run: attributes ? asking(({ editMark }) => editMark(type, label, attributes)) : toggleMark(type),
          active: hasMark(type),
        }
      )
    }),
    link && {
      label: "Link",
      icon: "link",
      key: "Mod-k",
      run: asking(({ editLink }) => editLink(link)),
      active: hasMark(link),
    },
    bullet_list && { label: "Bullet list", icon: "list", key: "Mod-Shift-8", ...list(bullet_list) },
    ordered_list && { label: "Numbered list", icon: "list-ordered", key: "Mod-Shift-7", ...list(ordered_list) },
    blockquote && { label: "Quote", icon: "text-quote", key: "Mod-Shift-b", ...wrapper(blockquote) },
    code_block && { label: "Code block", icon: "square-code", key: "Mod-Alt-c", ...block(code_block) },
    horizontal_rule && { label: "Horizontal line", icon: "minus", run: insertNode(horizontal_rule) },
    table && { label: "Table", icon: "table", run: insertTable },
    centre && { label: "Centre", icon: "text-align-center", ...centre },
    right && { label: "Align right", icon: "text-align-end", ...right },
    justify && { label: "Justify", icon: "text-align-justify", ...justify },
    ...(options.classes ?? []).map(({ name, title, on }) =>
      on === "text" ? undefined : { label: title, ...attribute("class", name) },
    ),
    ...(options.nodes ?? []).map(({ name, title: label, icon, content }) => {
      const type = nodes[name] as NodeType
      return { label, icon, ...{ blocks: wrapper(type), text: block(type), none: { run: insertNode(type) } }[content] }
    }),
    { label: "Non-breaking space", icon: "space", key: "Mod-Shift-Space", run: insertText("\u00a0") },
    { label: "Soft hyphen", icon: "wrap-text", key: "Mod-Shift--", run: insertText("\u00ad") },
    list_item && { label: "Indent", key: "Mod-]", run: sinkListItem(list_item), when: inside(list_item) },
    list_item && { label: "Outdent", key: "Mod-[", run: outdent(list_item), when: inside(list_item) },
    ordered_list && {
      label: "Numbering…",
      run: asking(({ editListOptions }) => editListOptions(ordered_list)),
      when: list(ordered_list).active,
    },
    { label: "Left to right", ...attribute("dir", "ltr"), when: hasDirection },
    { label: "Right to left", ...attribute("dir", "rtl"), when: hasDirection },
    ...Object.entries(table ? TABLE_COMMANDS : {}).map(([label, run]) => ({ label, run, when: isInTable })),
  ]
  return tools.filter((tool) => tool !== undefined)
}
