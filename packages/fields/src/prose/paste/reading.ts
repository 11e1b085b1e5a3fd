// Reading what comes from elsewhere: a paste, a drop, or HTML as a value.
import { readProse, tidyHtml } from "@quoin/prose/editing"
import type { Node, Schema, Slice } from "prosemirror-model"
import type { EditorView } from "prosemirror-view"
import { errorText, t } from "../../kit/words.ts"
import { markdownSource } from "./code-editors.ts"
import { isSigned } from "./copying.ts"
import { closeEdges, insertInFront } from "./edges.ts"
import { renameTargets, shortenOwnLinks } from "./footnotes.ts"
import { formatPlainText } from "./plain-text.ts"

export const parseHtml = (text: string): Document => new DOMParser().parseFromString(text, "text/html")

export const readValue = (value: unknown, schema: Schema): Node => readProse(value, schema, parseHtml)

/** The steps of a field's pastes and drops, in the order in which ProseMirror takes them. */
export class PasteReader {
  /** The plain text that is being pasted, which is empty if it has to stay plain. */
  #plainText: string | undefined
  #dropPosition: number | undefined

  constructor(
    private readonly schema: Schema,
    private readonly notify: (notice: string) => void,
  ) {}

  onPaste({ clipboardData }: ClipboardEvent): boolean {
    this.#plainText = undefined
    this.#dropPosition = undefined
    this.notify("")
    return this.#refuseFiles(clipboardData)
  }

  onDrop(view: EditorView, event: DragEvent): boolean {
    this.#dropPosition = view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos
    return this.#refuseFiles(event.dataTransfer, event)
  }

  transformHtml(html: string): string {
    // What a field like this one has copied is tidy already, and says how it joins the text around it.
    if (isSigned(html, this.schema)) return html
    const body = this.#tidy(html)
    if (!body) return ""
    shortenOwnLinks(body)
    dropSliceData(body)
    return body.innerHTML
  }

  transformText(text: string, staysPlain: boolean): string {
    this.#plainText = staysPlain ? "" : text
    return text
  }

  transformSlice(slice: Slice, { state: { doc, selection }, dragging }: EditorView): Slice {
    const $drop = this.#dropPosition === undefined ? undefined : doc.resolve(this.#dropPosition)
    this.#dropPosition = undefined
    const renamed = dragging ? slice : renameTargets(slice, doc, $drop ? undefined : selection)
    return closeEdges(renamed, $drop ?? selection.$from, $drop ?? selection.$to)
  }

  insert(view: EditorView, { clipboardData }: ClipboardEvent, slice: Slice): boolean {
    const text = this.#plainText ?? (clipboardData ? markdownSource(clipboardData, parseHtml) : "")
    formatPlainText(view, text, (html) => this.#tidy(html)).catch(reportError)
    const tr = insertInFront(view.state, slice)
    if (tr) view.dispatch(tr.scrollIntoView().setMeta("uiEvent", "paste"))
    return Boolean(tr)
  }

  #tidy(html: string): HTMLElement | undefined {
    try {
      const { body, images } = tidyHtml(html, this.schema, parseHtml)
      this.notify(images ? leftOutOfText(images) : "")
      return body
    } catch (error) {
      this.notify(`${errorText(error)}.`)
      return undefined
    }
  }

  #refuseFiles(data: DataTransfer | null, drop?: Event): boolean {
    if (!data || !hasOnlyFiles(data)) return false
    drop?.preventDefault()
    this.notify(leftOutOfText(data.files.length))
    return true
  }
}

/** Another editor notes how deep its selection began, which tidying may have changed. For one line it keeps the spaces at the ends. */
function dropSliceData(body: HTMLElement): void {
  for (const element of body.querySelectorAll("[data-pm-slice]")) {
    if (element.matches("body > p:only-child")) element.setAttribute("data-pm-slice", "1 1 []")
    else element.removeAttribute("data-pm-slice")
  }
}

/** Word processors and spreadsheets add a screenshot to the text that they copy. */
export function hasOnlyFiles({ files, types }: { files: ArrayLike<File>; types: readonly string[] }): boolean {
  const isRichText = types.includes("text/rtf") && types.includes("text/plain")
  return files.length > 0 && !types.includes("text/html") && !isRichText
}

export const leftOut = (count: number): string =>
  count === 1 ? t`An image was left out.` : t`${count} images were left out.`

const leftOutOfText = (count: number) => `${leftOut(count)} ${t`Add pictures as blocks of their own.`}`
