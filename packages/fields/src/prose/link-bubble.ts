import { html, nothing, render } from "lit"
import type { Mark, MarkType } from "prosemirror-model"
import type { EditorView } from "prosemirror-view"
import { icon } from "../kit/icons.ts"
import { adoptStyles } from "../kit/page.ts"
import { t } from "../kit/words.ts"
import { findLink, isInternal } from "../pick/links.ts"
import type { Listed } from "../services.ts"
import { editLink, markRange } from "./dialogs.ts"
import { awayHosts, caretBox, hostOf } from "./host.ts"
import css from "./link-bubble.css"

const MARGIN = 8

/** Shows where the link at the caret leads, and what can be done with it. Tab leads from the text into it. */
export class LinkBubble {
  readonly #element = Object.assign(document.createElement("div"), { className: "q-link-bubble", popover: "manual" })
  readonly #listening = new AbortController()
  /** What the link leads to. `found` is null if that does not exist. */
  #target: { readonly link: string; found?: Pick<Listed, "title" | "detail" | "href" | "url"> | null } | undefined

  constructor(
    private readonly view: EditorView,
    private readonly type: MarkType,
  ) {
    const { signal } = this.#listening
    const element = this.#element
    Object.assign(element, { role: "group", ariaLabel: t`Link` })
    adoptStyles(hostOf(view), [css])
    const onLeave = ({ relatedTarget }: FocusEvent) => {
      // Between a frame and the document around it, the event does not tell where the focus goes.
      if (!relatedTarget && awayHosts.has(view.dom)) setTimeout(hideIfLeft)
      else if (relatedTarget !== view.dom && !element.contains(relatedTarget as Node | null)) this.#hide()
    }
    const hideIfLeft = () => {
      const isInText = view.hasFocus() && view.dom.ownerDocument.hasFocus()
      if (!isInText && !element.matches(":focus-within")) this.#hide()
    }
    view.dom.addEventListener("focusout", onLeave, { signal })
    element.addEventListener("focusout", onLeave)
    element.addEventListener("mousedown", (event) => event.preventDefault())
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return
      event.stopPropagation()
      view.focus()
    })
    const around = view.dom.ownerDocument.defaultView
    for (const name of ["scroll", "resize"])
      around?.addEventListener(name, () => this.#place(), { capture: true, signal })
  }

  update(): void {
    const { view } = this
    const hasFocus = view.hasFocus() || this.#element.matches(":focus-within")
    const mark = hasFocus && view.state.selection.empty && markRange(view.state, this.type).mark
    if (!mark) {
      this.#hide()
      return
    }
    if (mark.attrs.href !== this.#target?.link) this.#lookUp(mark.attrs.href)
    render(this.#template(mark), this.#element)
    if (!this.#element.isConnected) {
      if (awayHosts.has(view.dom)) hostOf(view).append(this.#element)
      else view.dom.after(this.#element)
      this.#element.showPopover()
    }
    this.#place()
  }

  destroy(): void {
    this.#listening.abort()
    this.#hide()
  }

  #hide(): void {
    // Removing it while it has the focus calls this again.
    if (!this.#target) return
    this.#target = undefined
    this.#element.remove()
  }

  async #lookUp(link: string): Promise<void> {
    const isKnown = !isInternal(link)
    // Any other address is relative to the page, and would be opened relative to the editor.
    const href = /^(\/|[a-z][a-z\d+.-]*:)/i.test(link) ? link : undefined
    const target = { link, found: isKnown ? { title: link, href } : undefined }
    this.#target = target
    if (isKnown) return
    const asking = findLink(hostOf(this.view).services, link) ?? Promise.reject()
    const found = await asking.catch(() => ({ title: link }))
    if (this.#target !== target) return
    this.#target = { link, found: found ?? null }
    this.update()
  }

  #template(mark: Mark) {
    const { view, type } = this
    const found = this.#target?.found
    const title = found === null ? t`This no longer exists, or you may not see it` : (found?.title ?? "…")
    const url = found?.href ?? found?.url
    const { from, to } = markRange(view.state, type)
    const edit = () => {
      // The dialog gives the focus back to what had it.
      view.focus()
      editLink(type)(view.state, view.dispatch, view)
    }
    const remove = () => {
      view.focus()
      view.dispatch(view.state.tr.removeMark(from, to, type))
    }
    const toggleTab = () => {
      const target = mark.attrs.target ? null : "_blank"
      view.dispatch(view.state.tr.addMark(from, to, type.create({ ...mark.attrs, target })))
    }
    // Left to itself, the label would move the focus from the text to its box.
    const onLabel = (event: MouseEvent) => {
      if (event.target !== event.currentTarget) return
      event.preventDefault()
      toggleTab()
    }
    const open = html`<a class="q-tool" href=${url ?? ""} target="_blank" rel="noopener noreferrer"
      aria-label=${t`Open link`} title=${t`Open link`}>${icon("external-link")}</a>`
    const changes = html`
      <button type="button" class="q-tool" aria-label=${t`Edit link`} title=${t`Edit link`} @click=${edit}>${icon("pencil")}</button>
      <button type="button" class="q-tool" aria-label=${t`Remove link`} title=${t`Remove link`} @click=${remove}>${icon("x")}</button>
      <label @click=${onLabel}><input type="checkbox" form="" .checked=${Boolean(mark.attrs.target)} @change=${toggleTab}>${t`New tab`}</label>`
    return html`<span class="q-link-target" title=${title}><bdi>${title}</bdi> <span class="q-help">${found?.detail}</span></span>
      ${url ? open : nothing}${view.editable ? changes : nothing}`
  }

  /** Below the caret's line, or above it at the foot of the window. */
  #place(): void {
    if (!this.#element.isConnected) return
    const { style, offsetWidth, offsetHeight } = this.#element
    const { clientWidth, clientHeight } = document.documentElement
    const { top, bottom, left } = caretBox(this.view, this.view.state.selection.head)
    const fitsBelow = bottom + offsetHeight + 2 * MARGIN < clientHeight
    style.left = `${Math.max(MARGIN, Math.min(left - 3 * MARGIN, clientWidth - offsetWidth - MARGIN))}px`
    style.top = `${fitsBelow ? bottom + MARGIN : top - offsetHeight - MARGIN}px`
  }
}
