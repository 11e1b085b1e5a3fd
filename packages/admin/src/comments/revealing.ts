// The way from a thread to what it is about.
import { isStretch, type Thread } from "@quoin/core/comments"
import { editorOf } from "@quoin/editor/remote"
import type { PartHost } from "../document/part.ts"
import { openTexts } from "../document/text-decorations.ts"
import type PreviewPanel from "../preview/panel.ts"
import { selectStretch } from "./positions.ts"

export function previewOf({ panel }: PartHost): PreviewPanel | undefined {
  return panel?.name === "preview" ? (panel.element as PreviewPanel) : undefined
}

const isFormHidden = (host: PartHost) => !host.querySelector(".writing")?.checkVisibility()

const nextFrame = () => new Promise(requestAnimationFrame)

/** Brings it into view, and leaves the focus where it is. */
export async function point(host: PartHost, { id, anchor }: Thread): Promise<void> {
  const mark = () => host.querySelector(`.writing [data-comment="${id}"]`)
  if (anchor?.block && host.content) {
    const range = previewOf(host)?.blocks().get(anchor.block)
    const view = range?.startContainer.ownerDocument?.defaultView
    const top = range?.getBoundingClientRect().top ?? 0
    if (view && (top < 0 || top > view.innerHeight * 0.8)) view.scrollBy(0, top - view.innerHeight / 3)

    const { session, list } = editorOf(host.content)
    if (!session.find(anchor.block) || isFormHidden(host)) return
    if (!mark()?.checkVisibility()) list.follow(anchor.block)
    await nextFrame()
  }
  const box = mark()?.getBoundingClientRect()
  if (box && (box.top < innerHeight / 5 || box.bottom > innerHeight)) mark()?.scrollIntoView({ block: "center" })
}

/** Focuses the block, or selects the words: on the page if that is what the user edits, and else in the form. */
export async function goTo(host: PartHost, { anchor }: Thread): Promise<void> {
  if (!anchor) return
  const block = anchor.block ?? undefined
  const preview = isFormHidden(host) ? previewOf(host) : undefined
  if (!isStretch(anchor)) return void (preview?.goToControls(block) || host.showBlock(anchor.block))

  const isOnPage = Boolean(preview?.focusText(block, anchor.pointer))
  if (!isOnPage && block) host.showBlock(block)
  else if (!isOnPage) host.showField(anchor.pointer)
  await host.updateComplete
  await nextFrame()
  const text = openTexts().find(
    ({ field, view }) =>
      field.block === block && field.pointer === anchor.pointer && isOnPage === (view.dom.ownerDocument !== document),
  )
  if (text) selectStretch(text.view, anchor)
}
