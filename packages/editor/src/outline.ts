import { blocksOf, isStray } from "@quoin/core"
import { adoptStyles, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { guard } from "lit/directives/guard.js"
import { glyph, problemBadge } from "./block-template.ts"
import { dragByHeader } from "./drag.ts"
import type { Editor } from "./editor.ts"
import { gapAfter, type Row, rowsOf } from "./rows.ts"
import type { Tab } from "./session.ts"
import css from "./styles/outline.css"
import type { Surface } from "./surface.ts"

/** A line of the outline: a row of a region, or without one the region's heading. */
interface Line {
  readonly tab: Tab
  readonly row?: Row
}

/** Lines are drawn in batches, which the browser skips while they are out of sight. */
const BATCH = 32

const NONE_COLLAPSED = new Set<string>()

function linesOf({ session: { tabs, model, content } }: Editor): Line[] {
  return tabs.flatMap((tab) => [
    { tab },
    ...rowsOf(model.plugins, blocksOf(content, tab.key), NONE_COLLAPSED).map((row) => ({ tab, row })),
  ])
}

/** The structure of all regions at a glance. An entry jumps to its block, and can be dragged or moved by keyboard. */
export function outlineTemplate(editor: Editor): TemplateResult {
  const { session, list } = editor
  adoptStyles(editor.element, [css])
  const lines = linesOf(editor)
  const isEntry = ({ row }: Line) => row && row.kind !== "closer"
  // The outline is one stop for Tab: the selected block's entry, or else the first.
  const stop =
    lines.find((line) => isEntry(line) && session.selection.has(line.row?.block.id ?? "")) ?? lines.find(isEntry)
  const idAt = ({ target }: Event) => (target as Element).closest<HTMLElement>("[data-outline-id]")?.dataset.outlineId

  const onClick = (event: MouseEvent) => {
    const id = idAt(event)
    if (!id) return
    session.selection = new Set([id])
    session.anchor = id
    // With the mouse the focus stays, for reordering by keyboard. Enter goes on to the block.
    if (event.detail) list.follow(id)
    else list.reveal(id)
  }
  const onPress = (event: PointerEvent) => {
    const id = idAt(event)
    const element = event.currentTarget as HTMLElement
    const surface: Surface = {
      element,
      length: () => lines.length,
      elementAt: (index) => element.children[Math.floor(index / BATCH)]?.children[index % BATCH],
      gapAt: (index) => {
        const { tab, row } = lines[Math.max(0, index - 1)] as Line
        return gapAfter(row, tab.key)
      },
    }
    if (id) dragByHeader(editor, event, id, surface)
  }
  const line = (line: Line) => {
    const { tab, row } = line
    if (!row) return html`<div class="q-line q-label">${tab.title}</div>`
    if (row.kind === "closer") return html`<div class="q-line"></div>`
    const { block, node } = row
    const state = [session.selection.has(block.id), session.within.get(block.id) ?? 0, line === stop] as const
    return guard([block, node.depth, node.hidden, node.plugin, session.disabled, ...state], () =>
      entry(editor, row, ...state),
    )
  }
  const batches = Array.from({ length: Math.ceil(lines.length / BATCH) }, (_, n) => {
    return html`<div class="q-batch">${lines.slice(n * BATCH, (n + 1) * BATCH).map(line)}</div>`
  })
  return html`<nav class="q-outline" aria-label=${t`Outline`}>
    <div class="q-entries" @click=${onClick} @keydown=${rove} @pointerdown=${{ handleEvent: onPress, capture: true }}>
      ${batches}
    </div>
  </nav>`
}

function entry({ session }: Editor, { block, node }: Row, selected: boolean, problems: number, isStop: boolean) {
  const { title, label, plugin } = session.describe(block)
  return html`<div class="q-line ${node.hidden || isStray(node) ? "is-withheld" : ""}" style="--depth: ${node.depth}">
    <button type="button" class="q-entry" data-outline-id=${block.id} tabindex=${isStop ? 0 : -1} ?disabled=${session.disabled}
      aria-current=${selected || nothing} aria-description=${node.depth ? t`Level ${node.depth + 1}` : nothing}>
      ${glyph(plugin)}<span class="q-unseen">${label && title}</span>
      <span class="q-summary" dir="auto">${label || title}</span>${problemBadge(problems)}
    </button>
  </div>`
}

function rove(event: KeyboardEvent): void {
  const entries = [...(event.currentTarget as Element).querySelectorAll("button")]
  const at = entries.indexOf(event.target as HTMLButtonElement)
  const index = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: entries.length - 1 }[event.key]
  if (index === undefined || event.altKey) return
  event.preventDefault()
  entries[index]?.focus()
}
