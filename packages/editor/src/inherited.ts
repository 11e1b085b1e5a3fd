import { type Block, type BlockNode, sectionTree } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { copiesOf, insert } from "./actions.ts"
import { glyph } from "./block-template.ts"
import type { Editor } from "./editor.ts"
import type { Inherited } from "./session.ts"

/** For an empty region that inherits: what visitors see there, read-only. */
export function inheritedTemplate(editor: Editor, { title, url, blocks }: Inherited): TemplateResult {
  const { session } = editor
  const copyHere = () => copyInherited(editor, blocks, session.region)
  const list = (nodes: readonly BlockNode[]): TemplateResult => {
    const items = nodes.map(({ block, children, hidden }) => {
      const { title, label, plugin } = session.describe(block)
      return hidden || !plugin
        ? nothing
        : html`<li>
            <div class="q-preview">${glyph(plugin)}<span class="q-type">${title}</span> <span class="q-summary" dir="auto">${label}</span></div>
            ${children.length ? list(children) : nothing}
          </li>`
    })
    return html`<ul>${items}</ul>`
  }
  return html`<div class="q-inherited">
    <div class="q-notice">
      ${icon("lock")}
      <span>${t`Inherited from`} ${url ? html`<a class="q-link" href=${url}>${title}</a>` : html`<b>${title}</b>`} ${t`while this region is empty.`}</span>
      <button type="button" class="q-button" ?hidden=${session.locked} @click=${copyHere}>${t`Copy here and edit`}</button>
    </div>
    ${list(sectionTree(session.model.plugins, blocks).roots)}
  </div>`
}

/** Gives a region its own copies of what it inherits. */
export function copyInherited(editor: Editor, blocks: readonly Block[], region: string): void {
  const { session } = editor
  // A removed plugin's blocks show nowhere, so they need not stand in the way.
  const known = blocks.filter(({ type }) => session.model.plugins.has(type))
  insert(editor, copiesOf(session, known), { region }, "copied")
}
