// What is drawn for blocks and regions that have nothing of their own on the page.

import { own } from "@quoin/core"
import { copyInherited, glyph, openPalette } from "@quoin/editor/remote"
import { type Choice, icon, problemText, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { styleOf, widthOf } from "./boxes.ts"
import type { Controls } from "./controls.ts"
import { isEmpty, type StandIn, type VacantRegion } from "./layout.ts"

export function standInTemplate(controls: Controls, { node, box }: StandIn): TemplateResult {
  const { session } = controls.editor
  const { id } = node.block
  const { title, plugin } = session.describe(node.block)
  const lack = session.uploading.has(id)
    ? t`Uploading…`
    : isEmpty(session, node)
      ? t`Empty`
      : t`Shows nothing on the page`
  const label = `${title}: ${node.hidden ? t`Hidden` : lack}`
  const [problem] = (!session.isUnfinished(id) && session.byBlock.get(id)) || []
  return html`<button type="button" class="page-stand-in ${problem ? "has-problem" : ""}" tabindex="-1"
    title=${problem ? problemText(problem) : label} aria-label=${label} style=${styleOf(box)}
    @pointerenter=${() => controls.hover(id)} @click=${() => controls.enter(id)}>
    ${glyph(plugin)}${widthOf(box) > 100 ? html`<span>${label}</span>` : icon("minus")}
  </button>`
}

export function vacancyTemplate({ editor }: Controls, { region, box, button }: VacantRegion): TemplateResult {
  const { session, popup } = editor
  const name = session.tabs.find(({ key }) => key === region)?.title ?? region
  const add = (anchor: HTMLElement) => {
    // The palette offers copies of the regions other than the open one.
    session.region = region
    editor.draw()
    openPalette(editor, anchor, { region })
  }
  const donor = session.model.regions.get(region)?.inherited && own(session.inherited, region)
  if (!donor) {
    return html`<button type="button" class="page-vacancy" data-place=${JSON.stringify({ region })} style=${styleOf(button)} aria-haspopup="dialog"
      @click=${(event: Event) => add(event.currentTarget as HTMLElement)}>${icon("plus")}<span>${t`Add a block in ${name}`}</span></button>`
  }

  const { title, url, blocks } = donor
  const label = `${t`Inherited from`} ${title}`
  const onClick = ({ currentTarget }: Event) => {
    const anchor = currentTarget as HTMLElement
    const choices: Choice[] = [
      ...(url ? [{ label: t`Edit on “${title}”`, icon: "external-link", run: () => location.assign(url) }] : []),
      { label: t`Copy here and edit`, icon: "copy", run: () => copyInherited(editor, blocks, region) },
      { label: t`Replace with a new block`, icon: "plus", run: () => add(anchor) },
    ]
    popup.open({ anchor, label, choices, searchable: false })
  }
  return html`<button type="button" class="page-stand-in is-inherited" data-region=${region} style=${styleOf(button)}
      title=${label} aria-haspopup="menu" aria-description=${name} @click=${onClick}>${icon("lock")}<span>${label}</span></button>
    <div class="page-outline is-inherited" style=${styleOf(box)}></div>`
}
