import { copyOf } from "@quoin/fields/kit"
import type { Editor } from "../editor.ts"
import { type Text, textAround } from "../paste/text.ts"
import { blocksSurface, dropLine, gapNear } from "../surface.ts"
import { pasting } from "./pasting.ts"

/** Photos that are dropped between blocks or paragraphs. A field that takes files keeps those that are dropped on it. */
export function listenToFiles(editor: Editor, signal: AbortSignal): void {
  const { element, session } = editor
  let line = dropLine()
  const onDrag = (event: DragEvent) => {
    line.remove()
    line = dropLine()
    const target = event.target as Element
    const isOurs = !target.closest("quoin-image-field, quoin-file-field, dialog")
    if (!isOurs || session.locked || !event.dataTransfer?.types.includes("Files")) return
    event.preventDefault()
    event.stopPropagation()
    const text = textAround(editor, target)
    const seam = text && seamNear(text, event.clientY)
    const gap = gapNear(blocksSurface(editor), event.clientY, event.clientX)
    if (event.type === "dragover") return (seam ?? gap).mark(line)
    const data = copyOf(event.dataTransfer)
    pasting.use(({ dropAt, dropIn }) =>
      seam ? dropIn(editor, text, seam.position, data) : dropAt(editor, gap.place, data),
    )
  }
  element.addEventListener("dragover", onDrag, { capture: true, signal })
  element.addEventListener("drop", onDrag, { capture: true, signal })
  element.addEventListener("dragleave", () => line.remove(), { signal })
}

/** The place between two paragraphs, or at either end of the text, that is nearest to a height in the window. */
export function seamNear({ view }: Text, y: number) {
  let position = 0
  let height = view.dom.getBoundingClientRect().top
  for (const { nodeSize } of view.state.doc.children) {
    const { top, bottom } = (view.nodeDOM(position) as Element).getBoundingClientRect()
    if ((top + bottom) / 2 > y) break
    position += nodeSize
    height = bottom
  }
  const mark = (line: HTMLElement) => {
    view.dom.after(line)
    const { offsetLeft, offsetWidth } = view.dom
    const origin = (line.offsetParent ?? document.documentElement).getBoundingClientRect().top
    line.style.cssText = `top: ${height - origin}px; left: ${offsetLeft}px; width: ${offsetWidth}px; margin: 2px 0`
  }
  return { position, mark }
}
