import { type Block, isSection, isStray, type Plugin, type Problem } from "@quoin/core"
import type { SchemaForm } from "@quoin/fields"
import { icon, problemText, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { guard } from "lit/directives/guard.js"
import { collapse, edit } from "./actions.ts"
import type { Editor } from "./editor.ts"
import { onMenuButton } from "./menu-button.ts"
import { openPalette } from "./palette.ts"
import { gapAfter, type Row } from "./rows.ts"
import { hasFields, textFieldOf } from "./text-block.ts"
import { thumbnailOf } from "./thumbnail.ts"
import { count } from "./words.ts"

/** All that a block's template depends on. It is drawn again only when one of these changes. */
export function blockStateOf({ session }: Editor, { block, node, kind }: Row) {
  const { id } = node.block
  return {
    block,
    kind,
    plugin: node.plugin,
    stray: isStray(node),
    size: isSection(node) ? node.children.length : undefined,
    collapsed: session.collapsed.has(id),
    thumbnail: session.collapsed.has(id) ? thumbnailOf(session, node) : undefined,
    selected: session.selection.has(id),
    fresh: session.isUnfinished(id),
    problems: JSON.stringify(session.byBlock.get(id) ?? []),
    within: session.within.get(id) ?? 0,
    canAdd: !session.locked && session.model.regions.has(session.region),
    readOnly: session.readOnly,
    disabled: session.disabled,
    permitted: session.mayEdit(node.plugin),
    services: session.services,
    notes: session.notes?.get(id),
  }
}

export type BlockState = ReturnType<typeof blockStateOf>

/** A block's contents. Its first and its last stop for Tab are always the header and the insert point. */
export function blockTemplate(editor: Editor, state: BlockState, withForm: boolean): TemplateResult {
  const { block, kind } = state
  if (kind === "closer")
    return html`<div class="q-card"></div>${insertPoint(editor, state, t`Add a block after ${word(state.plugin?.title ?? "")}`)}`
  const { title } = editor.session.describe(block)
  return html`<div class="q-card" role="group" aria-label=${title}>
      ${header(editor, state)}${state.notes}
      <div class="q-body" ?hidden=${state.collapsed}>${withForm ? blockBody(editor, state) : nothing}</div>
    </div>
    ${insertPoint(editor, state, kind === "opener" ? t`Add a block in ${title}` : t`Add a block after ${title}`)}`
}

export function glyph(plugin: Plugin | undefined): TemplateResult {
  const style = `--plugin-color: ${plugin?.color ?? "var(--quoin-muted)"}`
  return html`<span class="q-glyph" style=${style}>${icon(plugin ? (plugin.icon ?? "box") : "circle-help")}</span>`
}

export function problemBadge(problems: number): TemplateResult | typeof nothing {
  return problems
    ? html`<span class="q-badge" role="img" aria-label=${count(problems, "problem")}>${icon("circle-alert")}${problems}</span>`
    : nothing
}

function header(
  editor: Editor,
  { block, size, collapsed, thumbnail, selected, within, readOnly, disabled }: BlockState,
): TemplateResult {
  const { title, label, plugin } = editor.session.describe(block)
  const onMenu = (event: Event) => onMenuButton(editor, event, editor.session.targets(block.id))
  // An open text hides its label. As an attribute, that can change with every key and cause no layout.
  const isUnseen = !collapsed && Boolean(textFieldOf(plugin))
  return html`<div class="q-bar">
    <button type="button" class="q-head" aria-label=${isUnseen ? `${title} ${label}` : nothing} aria-pressed=${selected} ?disabled=${disabled}
      @dblclick=${() => collapse(editor, [block.id], !collapsed)}>
      <span class="q-grip">${icon("grip-vertical")}</span>${glyph(plugin)}
      ${thumbnail ? html`<img class="q-thumbnail" loading="lazy" alt="" draggable="false" src=${thumbnail}>` : nothing}
      <span class="q-type">${title}</span>
      <span class="q-summary" dir="auto" data-label=${label}>${isUnseen ? "" : label}</span>
    </button>
    ${collapsed && size !== undefined ? html`<span class="q-note">${count(size, "block")}</span>` : nothing}
    ${block.hidden ? html`<span class="q-note">${icon("eye-off")}${t`Hidden`}</span>` : nothing}
    ${problemBadge(within)}
    <button type="button" class="q-tool q-toggle" aria-label=${collapsed ? t`Expand ${title}` : t`Collapse ${title}`}
      aria-expanded=${!collapsed} ?disabled=${disabled} @click=${() => collapse(editor, [block.id], !collapsed)}>
      ${icon("chevron-down")}
    </button>
    <button type="button" class="q-tool" aria-label=${t`Actions for ${title}`} aria-haspopup="menu"
      ?hidden=${readOnly || disabled} @click=${onMenu}>${icon("ellipsis")}</button>
  </div>`
}

/** A block's fields and problems. */
export function blockBody(editor: Editor, state: BlockState): TemplateResult | typeof nothing {
  const { block, plugin, permitted } = state
  const note = (text: string) => html`<p class="q-help">${text}</p>`
  if (!plugin)
    return note(t`This site no longer has this type of block. Visitors do not see it, and its content is kept.`)
  if (state.stray) return note(t`There is no section here to end. This has no effect, and can be deleted.`)

  const problems: Problem[] = JSON.parse(state.problems)
  const inFields = problems.flatMap((problem) =>
    problem.field === undefined ? [] : { ...problem, pointer: problem.field },
  )
  const own = problems.filter(({ field }) => field === undefined && !state.fresh)
  const onInput = ({ currentTarget }: Event) => {
    const form = currentTarget as SchemaForm
    const pointer = form.querySelector<HTMLElement>(".q-field[data-pointer]:focus-within")?.dataset.pointer
    edit(editor, block.id, (form.value ?? {}) as Block["data"], pointer ?? "")
  }
  return html`${own.map((problem) => html`<p class="q-error">${problemText(problem)}</p>`)}${
    permitted ? nothing : note(t`Only an ${word(plugin.role ?? "")} can change this block.`)
  }${
    hasFields(plugin)
      ? html`<quoin-schema-form form="" .problems=${guard([state.problems], () => inFields)} .schema=${plugin.schema} .value=${block.data}
          .services=${state.services} .showProblems=${!state.fresh} .readOnly=${state.readOnly || !permitted}
          .disabled=${state.disabled} @input=${onInput}></quoin-schema-form>`
      : nothing
  }`
}

function insertPoint(
  editor: Editor,
  { block, kind, size, canAdd, disabled }: BlockState,
  label: string,
): TemplateResult {
  const onClick = ({ currentTarget }: Event) => {
    const { rows, region } = editor.session
    const { place } = gapAfter(
      rows.find((row) => row.block.id === block.id),
      region,
    )
    if (canAdd) openPalette(editor, currentTarget as HTMLElement, place)
  }
  const empty = kind === "opener" && size === 0
  return html`<div class="q-gap">
    <button type="button" class="q-insert ${empty ? "q-prominent" : ""}" aria-label=${label}
      aria-haspopup="dialog" aria-disabled=${!canAdd} ?disabled=${disabled} @click=${onClick}>
      ${icon("plus")}${empty ? t`Add a block` : nothing}
    </button>
  </div>`
}
