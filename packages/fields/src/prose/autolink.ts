// Makes links of the addresses that are typed or pasted.
import type { MarkType } from "prosemirror-model"
import { type EditorState, Plugin, TextSelection, type Transaction } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import { isComposing } from "../kit/composing.ts"
import { UNDO_STEP } from "../kit/undo-step.ts"
import { addressIn } from "../pick/links.ts"
import { extras } from "./later.ts"

const asOwnStep = (tr: Transaction) => extras.loaded?.closeHistory(tr) ?? tr

interface Range {
  readonly from: number
  readonly to: number
}

/** A domain alone is not enough, since “Node.js” looks like one. */
function linkFor(word: string): string | undefined {
  if (/\s/.test(word)) return undefined
  const link = addressIn(word)
  return /^(https?:\/\/|www\.)[\p{L}\d]/iu.test(word) || link?.startsWith("mailto:") ? link : undefined
}

/** A closing bracket belongs to an address that has opened it, as Wikipedia's do. */
function withoutPunctuation(word: string): string {
  const count = (sign: string) => word.split(sign).length
  let unopened = count(")") - count("(")
  let end = word.length
  while (/[.,;:!?…'"’‘”“»«›‹>\]}。、]/.test(word.charAt(end - 1)) || (word[end - 1] === ")" && unopened-- > 0)) end--
  return word.slice(0, end)
}

/** The last word before the caret, without the punctuation around it. */
function wordBefore({ selection: { $from } }: EditorState): { from: number; word: string } {
  const line = $from.parent.textBetween(0, $from.parentOffset, null, " ")
  const last = (line.split(/\s/).at(-1) ?? "").replace(/^[([{<'"‘‚“„«»‹›]+/, "")
  return { from: $from.pos - last.length, word: withoutPunctuation(last) }
}

export function autolink(type: MarkType): Plugin {
  /** Waits for the edit that is under way. The link is then a step of its own, so that Undo leaves the text. */
  function linkAfterEdit(view: EditorView, { from, word }: { from: number; word: string }): false {
    const href = linkFor(word)
    const to = from + word.length
    if (!href) return false
    queueMicrotask(() => {
      const { doc, tr, schema } = view.state
      if (view.isDestroyed || to > doc.content.size || doc.textBetween(from, to) !== word) return
      if ([type, schema.marks.code].some((mark) => mark && doc.rangeHasMark(from, to, mark))) return
      if (!tr.addMark(from, to, type.create({ href })).docChanged) return
      view.dom.dispatchEvent(new Event(UNDO_STEP, { bubbles: true }))
      view.dispatch(asOwnStep(tr).setMeta(plugin, { from, to }))
    })
    return false
  }

  function paste(view: EditorView, event: ClipboardEvent): boolean {
    const { selection, tr } = view.state
    const word = event.clipboardData?.getData("text/plain").trim() ?? ""
    const href = linkFor(word)
    if (!href || !view.editable) return false
    if (selection.empty) return linkAfterEdit(view, { from: selection.from, word })
    const selected = tr.doc.textBetween(selection.from, selection.to, " ").trim()
    // An address that is pasted over another replaces it.
    if (!selected || linkFor(selected)) return linkAfterEdit(view, { from: selection.from, word })
    if (!tr.addMark(selection.from, selection.to, type.create({ href })).docChanged) return false
    event.preventDefault()
    view.dispatch(asOwnStep(tr).setSelection(TextSelection.near(tr.doc.resolve(selection.to), -1)))
    return true
  }

  // Its state is the link that has just been made, until anything else happens.
  const plugin: Plugin<Range | undefined> = new Plugin<Range | undefined>({
    state: {
      init: () => undefined,
      apply: (tr, made) => tr.getMeta(plugin) ?? (tr.docChanged || tr.selectionSet ? undefined : made),
    },
    props: {
      handleDOMEvents: { paste },
      handleTextInput: (view, _from, _to, text) => /^\s$/.test(text) && linkAfterEdit(view, wordBefore(view.state)),
      handleKeyDown(view, event) {
        if (isComposing(event)) return false
        if (event.key === "Enter") return linkAfterEdit(view, wordBefore(view.state))
        const made = event.key === "Backspace" && plugin.getState(view.state)
        if (made) view.dispatch(view.state.tr.removeMark(made.from, made.to, type))
        return Boolean(made)
      },
    },
  })
  return plugin
}
