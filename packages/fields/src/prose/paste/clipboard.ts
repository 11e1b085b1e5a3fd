import { tidyHtml } from "@quoin/prose/editing"
import { DOMSerializer, type Schema } from "prosemirror-model"
import { Plugin } from "prosemirror-state"
import { errorText, t } from "../../kit/words.ts"
import { markdownSource } from "./code-editors.ts"
import { asWords, closeEdges, insertInFront } from "./edges.ts"
import { renameTargets, shortenOwnLinks } from "./footnotes.ts"
import { formatPlainText } from "./plain-text.ts"

export const parseHtml = (text: string): Document => new DOMParser().parseFromString(text, "text/html")

/** Copying, pasting and dropping. `notify` tells the user what was left out. */
export function clipboard(schema: Schema, notify: (notice: string) => void): Plugin {
  const signature = signatureOf(schema)
  /** The plain text that is being pasted, which is empty if it has to stay plain. */
  let plainText: string | undefined
  let dropPosition: number | undefined

  function tidy(html: string): HTMLElement | undefined {
    try {
      const { body, images } = tidyHtml(html, schema, parseHtml)
      notify(images ? leftOutOfText(images) : "")
      return body
    } catch (error) {
      notify(`${errorText(error)}.`)
      return undefined
    }
  }

  function refuseFiles(data: DataTransfer | null, drop?: Event): boolean {
    if (!data || !hasOnlyFiles(data)) return false
    drop?.preventDefault()
    notify(leftOutOfText(data.files.length))
    return true
  }

  return new Plugin({
    props: {
      clipboardSerializer: signing(schema, signature),
      transformCopied: (slice, { state: { selection } }) => asWords(slice, selection.$from, selection.$to),
      handleDOMEvents: {
        paste(_, { clipboardData }) {
          plainText = undefined
          dropPosition = undefined
          notify("")
          return refuseFiles(clipboardData)
        },
        drop(view, event) {
          dropPosition = view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos
          return refuseFiles(event.dataTransfer, event)
        },
      },
      transformPastedHTML(html) {
        // What a field like this one has copied is tidy already, and says how it joins the text around it.
        if (html.includes(`${SIGNATURE}="${signature}"`)) return html
        const body = tidy(html)
        if (!body) return ""
        shortenOwnLinks(body)
        dropSliceData(body)
        return body.innerHTML
      },
      transformPastedText(text, staysPlain) {
        plainText = staysPlain ? "" : text
        return text
      },
      transformPasted(slice, { state: { doc, selection }, dragging }) {
        const $drop = dropPosition === undefined ? undefined : doc.resolve(dropPosition)
        dropPosition = undefined
        const renamed = dragging ? slice : renameTargets(slice, doc, $drop ? undefined : selection)
        return closeEdges(renamed, $drop ?? selection.$from, $drop ?? selection.$to)
      },
      handlePaste(view, { clipboardData }, slice) {
        const text = plainText ?? (clipboardData ? markdownSource(clipboardData, parseHtml) : "")
        formatPlainText(view, text, tidy).catch(reportError)
        const tr = insertInFront(view.state, slice)
        if (tr) view.dispatch(tr.scrollIntoView().setMeta("uiEvent", "paste"))
        return Boolean(tr)
      },
    },
  })
}

const SIGNATURE = "data-quoin-text"

/** The same for fields that allow the same. */
const signatureOf = ({ nodes, marks }: Schema) =>
  [...Object.keys(nodes), ...Object.keys(marks), ...(nodes.heading?.spec.levels ?? [])].join(" ")

function signing(schema: Schema, signature: string): DOMSerializer {
  const plain = DOMSerializer.fromSchema(schema)
  const serializer = new DOMSerializer(plain.nodes, plain.marks)
  serializer.serializeFragment = (...given) => {
    const copied = plain.serializeFragment(...given)
    copied.firstElementChild?.setAttribute(SIGNATURE, signature)
    return copied
  }
  return serializer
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
