// What a user can do to blocks. Each action is an operation of core, then the focus and an announcement.

import {
  type Block,
  type BlockNode,
  blocksOf,
  type Content,
  copyBlocks,
  createBlock,
  EditError,
  findNode,
  hideBlocks,
  insertBlocks,
  moveBlocks,
  msg,
  outermost,
  type Place,
  type Plugin,
  removeBlocks,
  sectionTree,
  unwrapSection,
  updateBlock,
  wrapBlocks,
} from "@quoin/core"
import { term } from "@quoin/core/words"
import { errorText, loadSeams, t } from "@quoin/fields/kit"
import type { Editor } from "./editor.ts"
import { subjectOf } from "./history.ts"
import { focusIn } from "./input/focus.ts"
import { isWithin, rowsOf } from "./rows.ts"
import type { Session } from "./session.ts"
import { type Direction, placesToward } from "./steps.ts"
import { nameOf, positionOf } from "./words.ts"

/** The result of an operation, or why it is refused. */
export function attempt(operation: () => Content): Content | EditError {
  try {
    return operation()
  } catch (error) {
    if (error instanceof EditError) return error
    throw error
  }
}

export const isAllowed = (operation: () => Content): boolean => !(attempt(operation) instanceof EditError)

/** Runs an operation and tells whether it changed anything. A refusal is shown. */
export function apply(editor: Editor, operation: () => Content): boolean {
  if (editor.session.locked) return false
  const result = attempt(operation)
  if (result instanceof EditError) {
    editor.announce(errorText(result), "refusal")
    return false
  }
  if (result === editor.session.content) return false
  editor.commit(result)
  return true
}

/** Inserting, with the rule that core leaves to whoever knows the user. */
export function inserting(session: Session, blocks: readonly Block[], place: Place, content?: Content): () => Content {
  return () => {
    const barred = blocks.map(({ type }) => session.model.plugins.get(type)).find((plugin) => !session.mayEdit(plugin))
    if (barred) throw new EditError(msg`Only an ${term(barred.role ?? "author")} can add “${term(barred.title)}”`)
    return insertBlocks(session.model, content ?? session.content, blocks, place)
  }
}

export function add(editor: Editor, plugin: Plugin, place: Place): void {
  const block = createBlock(plugin)
  if (apply(editor, inserting(editor.session, [block], place))) focusNewBlock(editor, block)
}

/** Puts the caret in a block that has just been made. */
export function focusNewBlock(editor: Editor, { id }: Block): void {
  const { session } = editor
  session.selection = new Set()
  session.fresh = id
  editor.list.reveal(id, "")
  editor.announce(t`${nameOf(session, [id])} added at ${positionOf(session, id)}`)
}

/** Inserts blocks that have content already, and selects them. */
export function insert(
  editor: Editor,
  blocks: readonly Block[],
  place: Place,
  verb: "added" | "pasted" | "copied" | "duplicated",
): void {
  const { session } = editor
  const ids = sectionTree(session.model.plugins, blocks).roots.map(({ block }) => block.id)
  const [first] = ids
  if (!first || !apply(editor, inserting(session, blocks, place))) return
  session.selection = new Set(ids)
  editor.list.reveal(first)
  const [name, at] = [nameOf(session, ids), positionOf(session, first)]
  const said = {
    added: t`${name} added at ${at}`,
    pasted: t`${name} pasted at ${at}`,
    copied: t`${name} copied at ${at}`,
    duplicated: t`${name} duplicated at ${at}`,
  }
  editor.announce(said[verb])
}

/** Copies of a whole list of blocks, with new ids. */
export function copiesOf({ model }: Session, blocks: readonly Block[]): Block[] {
  const ids = sectionTree(model.plugins, blocks).roots.map(({ block }) => block.id)
  return copyBlocks(model, { blocks }, ids)
}

export function duplicate(editor: Editor, ids: readonly string[]): void {
  const { model, content } = editor.session
  const last = inOrder(editor.session, ids).at(-1)?.block.id ?? ""
  insert(editor, copyBlocks(model, content, ids), { after: last }, "duplicated")
}

/** `moved` is the result, if it has been worked out already. */
export function move(editor: Editor, ids: readonly string[], place: Place, moved?: Content): void {
  const { session, list } = editor
  const first = inOrder(session, ids)[0]?.block.id ?? ""
  const leaves = !list.showsAllRegions && "region" in place && place.region !== session.region
  const neighbour = leaves ? neighbourOf(session, ids) : undefined
  const inOutline = focusIn(editor)?.closest(".q-outline")
  if (!apply(editor, () => moved ?? moveBlocks(session.model, session.content, ids, place))) return
  if (inOutline || !leaves) list.follow(first)
  else list.reveal(neighbour)
  // The outline's entries are drawn by position, so the focus has to follow the block.
  inOutline?.querySelector<HTMLElement>(`[data-outline-id="${CSS.escape(first)}"]`)?.focus()
  editor.announce(t`${nameOf(session, ids)} moved to ${positionOf(session, first)}`)
}

/** Moves blocks to the nearest place in a direction where they are allowed. */
export function step(editor: Editor, ids: readonly string[], direction: Direction): void {
  const { session } = editor
  const [id = ""] = ids
  if (session.locked) return
  // From the outline, the block may be in another tab or a collapsed section.
  if (!editor.list.viewOf(id)?.row) editor.list.follow(id)
  // On the page, what the form view has collapsed is open.
  const shown = editor.list.showsAllRegions
    ? rowsOf(session.model.plugins, blocksOf(session.content, session.region), new Set())
    : session.rows
  for (const place of placesToward(session, inOrder(session, ids), direction, shown)) {
    const moved = attempt(() => moveBlocks(session.model, session.content, ids, place))
    if (moved === session.content || moved instanceof EditError) continue
    move(editor, ids, place, moved)
    return
  }
  const name = nameOf(session, ids)
  const deadEnds = {
    up: t`${name} cannot move any further up`,
    down: t`${name} cannot move any further down`,
    out: t`${name} cannot move out of a section`,
    in: t`${name} cannot move into a section`,
  }
  editor.announce(deadEnds[direction])
}

export function remove(editor: Editor, ids: readonly string[], verb: "deleted" | "cut" = "deleted"): void {
  const { session } = editor
  const [name, neighbour] = [nameOf(session, ids), neighbourOf(session, ids)]
  if (!apply(editor, () => removeBlocks(session.model, session.content, ids))) return
  editor.list.reveal(neighbour)
  editor.announce(verb === "cut" ? t`${name} cut` : t`${name} deleted`)
}

export function hide(editor: Editor, ids: readonly string[], hidden: boolean): void {
  const { session } = editor
  if (!apply(editor, () => hideBlocks(session.model, session.content, ids, hidden))) return
  const name = nameOf(session, ids)
  editor.announce(hidden ? t`${name} hidden from the site` : t`${name} shown on the site`)
}

export function wrap(editor: Editor, ids: readonly string[], plugin: Plugin): void {
  const { model, content } = editor.session
  const opener = createBlock(plugin)
  if (apply(editor, () => wrapBlocks(model, content, ids, opener))) focusNewBlock(editor, opener)
}

export function unwrap(editor: Editor, id: string): void {
  const { session } = editor
  const name = nameOf(session, [id])
  const next = session.find(id)?.node.children[0]?.block.id ?? neighbourOf(session, [id])
  if (!apply(editor, () => unwrapSection(session.model, session.content, id))) return
  editor.list.reveal(next)
  editor.announce(t`${name} unwrapped`)
}

/** Undoes or redoes, and shows where. The focus goes there too, unless it is on the toolbar. */
export function travel(editor: Editor, direction: "undo" | "redo"): void {
  const { session, list } = editor
  const left = session.content
  const step = session.locked ? undefined : editor.history.travel(direction, left)
  if (!step) {
    editor.announce(direction === "undo" ? t`Nothing to undo` : t`Nothing to redo`)
    return
  }
  if (step.outside) {
    editor.draw()
    editor.announce(direction === "undo" ? t`Undone` : t`Redone`)
    return
  }
  // A paste may have made the field's block, or replaced it.
  const field = step.field && findNode(session.model.plugins, step.content, step.field.block) && step.field
  const id = field?.block ?? subjectOf(step, left)
  const focus = focusIn(editor)
  const focusStays = focus?.closest(".q-tools") || (focus && !field && list.viewAround(focus)?.id === id)
  editor.restore(step.content)
  if (field) session.collapsed.delete(field.block)
  if (focusStays) list.follow(id)
  else list.reveal(id, field?.pointer)
  const { caret } = step
  if (caret && direction === "undo") loadSeams().then((seams) => seams.placeFocusedCaret(caret), reportError)
  editor.announce(direction === "undo" ? t`Undone` : t`Redone`)
}

export function edit(editor: Editor, block: string, data: Block["data"], pointer: string): void {
  const { model, content } = editor.session
  // An upload may finish after its block has been deleted.
  if (editor.session.find(block)) editor.commit(updateBlock(model, content, block, data), { block, pointer })
}

export function collapse(editor: Editor, ids: readonly string[], collapsed: boolean): void {
  for (const id of ids) editor.session.collapsed[collapsed ? "add" : "delete"](id)
  editor.draw()
  // Collapsing much shortens the page, which may leave nothing of the editor on screen.
  if (collapsed && ids.length > 1) editor.element.querySelector(".q-prepend")?.scrollIntoView({ block: "nearest" })
}

/** The nodes of blocks in one region, in its order, less those that lie inside another of them. */
export function inOrder(session: Session, ids: readonly string[]): BlockNode[] {
  return outermost(session.model, session.content, ids).map(({ node }) => node)
}

/** The block that takes the focus when these leave: the next one, or else the one before. */
function neighbourOf(session: Session, ids: readonly string[]): string | undefined {
  const leaving = inOrder(session, ids)
  const blocks = session.content[session.find(ids[0] ?? "")?.region ?? ""] ?? []
  const rows = rowsOf(session.model.plugins, blocks, session.collapsed)
  const staying = rows.filter((row) => row.kind !== "closer" && !isWithin(row, leaving))
  return (staying.find(({ node }) => node.start > (leaving[0]?.start ?? 0)) ?? staying.at(-1))?.block.id
}
