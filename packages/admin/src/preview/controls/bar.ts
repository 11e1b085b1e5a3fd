import { type BlockNode, isSection, type Place } from "@quoin/core"
import { glyph, hasFields, nameOf, openMenu, openPalette, positionOf, problemBadge } from "@quoin/editor/remote"
import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { type Box, centreOf, clamp, overlap, styleOf, widthOf } from "./boxes.ts"
import type { Controls } from "./controls.ts"
import { Drag } from "./drag.ts"
import { edgeOf, type Side, sidesOf } from "./drop.ts"
import { onBarKey } from "./keys.ts"

export const KEYS_HELP = "page-keys-help"
const BAR_HEIGHT = 36
const INSERT_SIZE = 24
const NARROW = 560

/** A block's outline, its bar and its insert points. Those of the selected block alone are stops for Tab. */
export function blockControls(controls: Controls, id: string): TemplateResult | typeof nothing {
  const { editor, layout } = controls
  const found = editor.session.find(id)
  if (!found) return nothing
  const { node, region } = found
  // The handle stays while the page catches up, since it may have the focus.
  const box = layout.boxNear(id) ?? edgeOf(layout.window, "top")
  const isSelected = id === controls.selected
  const tabindex = isSelected ? 0 : -1
  const { title, plugin } = editor.session.describe(node.block)

  const tool = (
    label: string,
    symbol: string,
    run: (button: HTMLElement) => void,
    popup?: "menu" | "dialog",
    place?: Place,
  ) => {
    const onClick = ({ currentTarget }: Event) => {
      controls.select(id)
      run(currentTarget as HTMLElement)
    }
    return html`<button type="button" class="q-tool" tabindex=${tabindex} title=${label} aria-label=${label}
      aria-haspopup=${popup ?? nothing} data-place=${place ? JSON.stringify(place) : nothing} @click=${onClick}>${icon(symbol)}</button>`
  }
  const adder = (label: string, place: Place) =>
    tool(label, "plus", (button) => openPalette(editor, button, place), "dialog", place)
  const insertPoint = (beside: Box, side: Side, label: string, place: Place) => {
    const { x, y } = centreOf(edgeOf(beside, side))
    const left = clamp(x, layout.window.left + INSERT_SIZE, layout.window.right - INSERT_SIZE)
    return html`<div class="page-insert is-${side}" style="left: ${left}px; top: ${y}px">${adder(label, place)}</div>`
  }
  const sectionButton = ({ block, plugin }: BlockNode) => {
    const label = t`Select the surrounding ${editor.session.describe(block).title}`
    return html`<div class="page-section">${tool(label, plugin?.icon ?? "box", () => controls.goTo(block.id))}</div>`
  }
  const onPress = (event: PointerEvent) => {
    if (event.button !== 0) return
    controls.select(id)
    // Safari does not focus a button on a click.
    ;(event.currentTarget as HTMLElement).focus({ preventScroll: true })
    new Drag(controls, id, event)
  }
  // A click without a pointer comes from Enter, Space or a screen reader.
  const onClick = ({ detail }: MouseEvent) => detail || controls.enter(id)

  const siblings = node.parent?.children ?? layout.rootsOf(region)
  const sides = sidesAmong(controls, node, siblings)
  // Over a narrow block, the bar would cover a button in the middle.
  const isNarrow = sides.before === "top" && widthOf(box) < NARROW
  const start = isNarrow ? { side: "left" as const, box: { ...box, bottom: box.top } } : { side: sides.before, box }
  return html`<div class="page-block ${isSelected ? "is-selected" : ""}" @keydown=${(event: KeyboardEvent) => onBarKey(controls, id, event)}>
    <div class="page-outline" style=${styleOf(box)}></div>
    <div class="page-bar" role="group" aria-label=${title} style=${barStyle(controls, box)}>
      ${node.parent ? sectionButton(node.parent) : nothing}
      <button type="button" class="page-handle" tabindex=${tabindex} aria-describedby=${KEYS_HELP} title=${t`Drag to move`}
        aria-label="${nameOf(editor.session, [id])}, ${positionOf(editor.session, id)}" @pointerdown=${onPress} @click=${onClick}>
        ${icon("grip-vertical")}${glyph(plugin)}<span>${title}</span>
      </button>
      ${node.hidden ? html`<span class="q-note">${icon("eye-off")}${t`Hidden`}</span>` : nothing}
      ${problemBadge(editor.session.within.get(id) ?? 0)}
      ${isSection(node) ? adder(t`Add a block in ${title}`, { into: id }) : nothing}
      ${hasDetails(controls, node) ? tool(t`Edit ${title}`, "pencil", () => controls.openFields(id)) : nothing}
      ${tool(t`Actions for ${title}`, "ellipsis", (button) => openMenu(editor, button, [id]), "menu")}
    </div>
    ${insertPoint(box, sides.after, t`Add a block after ${title}`, { after: id })}
    ${siblings[0] === node ? insertPoint(start.box, start.side, t`Add a block before ${title}`, { before: id }) : nothing}
  </div>`
}

/** Whether a block has fields or problems to show. */
export function hasDetails({ editor }: Controls, { block, plugin }: BlockNode): boolean {
  return !plugin || hasFields(plugin) || editor.session.byBlock.has(block.id)
}

function sidesAmong({ layout }: Controls, node: BlockNode, siblings: readonly BlockNode[]) {
  const index = siblings.indexOf(node)
  const shapes = layout.shapesOf(siblings.slice(Math.max(0, index - 1), index + 2))
  const shape = shapes.find(({ id }) => id === node.block.id)
  return shape ? sidesOf(shape, shapes) : ({ before: "top", after: "bottom" } as const)
}

/** Above the block's right end, where it covers the least text. It stays in sight for as long as the block does. */
function barStyle({ layout }: Controls, box: Box): string {
  const { window, standIns } = layout
  const bottom = Math.min(Math.max(box.top, window.top + BAR_HEIGHT), box.bottom + BAR_HEIGHT)
  const strip = { ...box, top: bottom - BAR_HEIGHT, bottom: bottom - 1 }
  const labels = standIns.filter((label) => label.box !== box && overlap(label.box, strip))
  const right = Math.min(box.right, ...labels.map((label) => label.box.left - 8))
  const end = clamp(right, window.left, window.right - 8)
  return `top: ${bottom}px; left: ${end}px; --room: ${end - window.left}px`
}
