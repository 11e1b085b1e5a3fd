// Finds where on the page dropped photos are meant to go. What becomes of them is the form view's code.
import { dropFilesAt, dropFilesIn, seamNear, textFieldIn } from "@quoin/editor/remote"
import { inWindow } from "@quoin/fields/away"
import { copyOf } from "@quoin/fields/kit"
import { blockAround } from "../blocks.ts"
import { elementsOfText, textAround } from "../marks.ts"
import { isTextBox } from "../typing/text-box.ts"
import { type Box, centreOf, heightOf, type Point, styleOf, widthOf } from "./boxes.ts"
import type { Controls } from "./controls.ts"
import { dropAt, edgeOf } from "./drop.ts"

/** Where files would land, and what lands them there. */
interface Landing {
  readonly mark: Box
  land(data: ReturnType<typeof copyOf>): void
}

/** `isText` tells whether a node is in a text that is typed in on the page. */
export function listenToFiles(
  controls: Controls,
  page: Document,
  isText: (node: Node) => boolean,
  signal: AbortSignal,
): void {
  const line = Object.assign(document.createElement("div"), { className: "page-drop" })
  const layer = controls.element.querySelector(".page-layer") as HTMLElement
  const onDrag = (event: DragEvent) => {
    line.remove()
    if (controls.editor.session.locked || !event.dataTransfer?.types.includes("Files")) return
    event.preventDefault()
    event.stopPropagation()
    const target = event.target as Element
    const point = inWindow(target, new DOMRect(event.clientX, event.clientY))
    const landing = (isText(target) && inText(controls, target, event.clientY)) || betweenBlocks(controls, point)
    if (!landing) return
    if (event.type === "drop") return landing.land(copyOf(event.dataTransfer))
    line.style.cssText = styleOf(landing.mark)
    line.classList.toggle("is-area", widthOf(landing.mark) > 0 && heightOf(landing.mark) > 0)
    layer.after(line)
  }
  for (const area of [page.documentElement, layer]) {
    area.addEventListener("dragover", onDrag, { capture: true, signal })
    area.addEventListener("drop", onDrag, { capture: true, signal })
    area.addEventListener("dragleave", () => line.remove(), { signal })
  }
}

function betweenBlocks({ editor, layout, selected }: Controls, point: Point): Landing | undefined {
  layout.update(selected)
  const drop = dropAt(point, layout.regionShapes(), layout.vacancies, "")
  return drop && { mark: drop.mark, land: (data) => dropFilesAt(editor, drop.place, data) }
}

/** Between two paragraphs of a block that is just a text. `y` is a height in the frame. */
function inText({ editor }: Controls, target: Element, y: number): Landing | undefined {
  const id = blockAround(target) ?? ""
  const field = textFieldIn(editor, id)
  const start = textAround(target)
  if (!field || !start) return undefined
  const elements = elementsOfText(start)
  const boxes = [...(elements.find(isTextBox)?.children ?? elements)].map((one) => one.getBoundingClientRect())
  const above = boxes.findLast((box) => centreOf(box).y <= y)
  const edge = above ? edgeOf(above.toJSON(), "bottom") : boxes[0] && edgeOf(boxes[0].toJSON(), "top")
  const land: Landing["land"] = (data) => {
    // Opening the text may scroll the page.
    const scrolled = () => start.ownerDocument.defaultView?.scrollY ?? 0
    const height = y + scrolled()
    const view = editor.remote?.open(id)
    if (!view) return
    const text = { id, field, view }
    dropFilesIn(editor, text, seamNear(text, height - scrolled()).position, data)
  }
  return edge && { mark: inWindow(target, edge), land }
}
