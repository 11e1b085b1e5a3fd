import { blocksOf, type Problem, sectionTree } from "@quoin/core"
import { icon, problemText, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { collapse, travel } from "./actions.ts"
import type { Editor } from "./editor.ts"
import { onMenuButton } from "./menu-button.ts"
import { nameOf } from "./words.ts"

/** The most problems that the summary lists. Mending those brings up the rest. */
const LISTED = 100

/** The controls beside the tabs. */
export function toolbarTemplate(editor: Editor): TemplateResult {
  const { session, history } = editor
  const { disabled, selection } = session
  const problems = session.shownProblems
  const anyOpen = session.rows.some(({ node }) => !session.collapsed.has(node.block.id))
  const anchor = (event: Event) => event.currentTarget as HTMLElement
  const collapseAll = () => {
    const { nodes } = sectionTree(session.model.plugins, blocksOf(session.content, session.region))
    collapse(
      editor,
      nodes.map(({ block }) => block.id),
      anyOpen,
    )
  }
  const toggleOutline = () => {
    session.outline = !session.outline
    editor.draw()
  }
  // aria-disabled, since a button that disabled itself would drop the focus.
  const tool = (label: string, name: string, run: () => void, usable = true, pressed?: boolean) =>
    html`<button type="button" class="q-tool" title=${label} aria-label=${label} aria-disabled=${!usable}
      aria-pressed=${pressed ?? nothing} ?disabled=${disabled} @click=${run}>${icon(name)}</button>`
  return html`<div class="q-tools">
    <button type="button" class="q-tool q-selected" aria-haspopup="menu" ?hidden=${selection.size < 2} ?disabled=${disabled}
      @click=${(event: Event) => onMenuButton(editor, event, [...selection])}>
      ${selection.size} <span class="q-wordy">${t`selected`}</span>${icon("chevron-down")}
    </button>
    <button type="button" class="q-tool q-problems" aria-haspopup="menu" ?hidden=${!problems.length} ?disabled=${disabled}
      @click=${(event: Event) => openSummary(editor, anchor(event))}>
      ${icon("circle-alert")}${problems.length} <span class="q-wordy">${problems.length === 1 ? t`problem` : t`problems`}</span>
    </button>
    ${session.readOnly ? nothing : tool(t`Undo`, "undo-2", () => travel(editor, "undo"), history.has("undo"))}
    ${session.readOnly ? nothing : tool(t`Redo`, "redo-2", () => travel(editor, "redo"), history.has("redo"))}
    ${tool(anyOpen ? t`Collapse all` : t`Expand all`, anyOpen ? "chevrons-down-up" : "chevrons-up-down", collapseAll, session.rows.length > 0)}
    ${tool(t`Outline`, "list-tree", toggleOutline, true, session.outline)}
  </div>`
}

function openSummary(editor: Editor, anchor: HTMLElement): void {
  const { session } = editor
  const choices = session.shownProblems.slice(0, LISTED).map((problem) => {
    const region = session.tabs.find(({ key }) => key === problem.region)?.title
    return {
      label: problemText(problem),
      icon: "circle-alert",
      hint: [problem.block && nameOf(session, [problem.block]), region].filter(Boolean).join(` ${t`in`} `),
      run: () => showProblem(editor, problem),
    }
  })
  editor.popup.open({ anchor, label: t`Problems`, searchable: false, choices })
}

/** Opens the tab, the sections and the block of a problem, and puts the focus on its field. */
export function showProblem({ session, list }: Editor, { region, block, field }: Problem): void {
  session.fresh = undefined
  session.region = region ?? session.region
  if (block) session.collapsed.delete(block)
  list.reveal(block, field)
}
