// Editing tables. The library for it may come later than the field.
import { keymap } from "prosemirror-keymap"
import type { Node, NodeType } from "prosemirror-model"
import { type Command, Plugin } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import { extras } from "./later.ts"

type Library = typeof import("prosemirror-tables")

function command(pick: (tables: Library) => Command): Command {
  return (...given) => Boolean(extras.loaded && pick(extras.loaded.tables)(...given))
}

export const isInTable = command((tables) => tables.isInTable)

export const TABLE_COMMANDS = {
  "Row above": command((tables) => tables.addRowBefore),
  "Row below": command((tables) => tables.addRowAfter),
  "Column before": command((tables) => tables.addColumnBefore),
  "Column after": command((tables) => tables.addColumnAfter),
  "Header row": command((tables) => tables.toggleHeader("row")),
  "Header column": command((tables) => tables.toggleHeader("column")),
  "Merge cells": command((tables) => tables.mergeCells),
  "Split cell": command((tables) => tables.splitCell),
  "Delete row": command((tables) => tables.deleteRow),
  "Delete column": command((tables) => tables.deleteColumn),
  "Delete table": command((tables) => tables.deleteTable),
}

export function tablePlugins(table: NodeType): Plugin[] {
  const keys = keymap({
    Tab: command((tables) => tables.goToNextCell(1)),
    "Shift-Tab": command((tables) => tables.goToNextCell(-1)),
  })
  return [keys, extras.loaded?.tables.tableEditing() ?? placeholder(table)]
}

/** Gives its place to the library's plugin as soon as there is a table. */
function placeholder(table: NodeType): Plugin {
  async function replace(view: EditorView, isEdited: boolean): Promise<void> {
    const { fixTables, tableEditing } = (await extras.load()).tables
    if (view.isDestroyed || !view.state.plugins.includes(plugin)) return
    const plugins = view.state.plugins.map((other) => (other === plugin ? tableEditing() : other))
    view.updateState(view.state.reconfigure({ plugins }))
    // A pasted table may have ragged rows, but showing a value never changes it. Either way the toolbar is drawn anew.
    view.dispatch((isEdited && fixTables(view.state)) || view.state.tr)
  }
  const check = (view: EditorView, isEdited: boolean) => {
    if (holds(view.state.doc, table)) replace(view, isEdited).catch(reportError)
  }
  const plugin: Plugin = new Plugin({
    view(view) {
      check(view, false)
      return { update: (_, old) => old.doc !== view.state.doc && check(view, view.hasFocus()) }
    },
  })
  return plugin
}

function holds(node: Node, type: NodeType): boolean {
  return node.children.some((child) => child.type === type || (!child.isTextblock && holds(child, type)))
}
