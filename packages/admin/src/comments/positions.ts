// Anchors count the characters of a plain text, and ProseMirror counts its nodes too.
import { follow, isStretch, keyOfField, type Stretch, stretchOf } from "@quoin/core/comments"
import { TextSelection } from "@quoin/fields/away"
import type { View } from "../document/text-decorations.ts"
import type { TextField } from "../preview/marks.ts"

type Doc = View["state"]["doc"]

interface Range {
  readonly from: number
  readonly to: number
}

/** The same text as `passagesOf` makes of the stored form, and where each of its text nodes is. */
interface Plain {
  readonly text: string
  readonly runs: readonly { readonly offset: number; readonly position: number; readonly length: number }[]
}

const known = new WeakMap<Doc, Plain>()

function plainOf(doc: Doc): Plain {
  const cached = known.get(doc)
  if (cached) return cached
  const runs: Plain["runs"][number][] = []
  let text = ""
  let isBroken = false
  doc.descendants((node, position) => {
    if (node.isBlock || node.type.name === "hard_break") isBroken = true
    if (!node.text) return
    if (isBroken && text) text += "\n"
    isBroken = false
    runs.push({ offset: text.length, position, length: node.text.length })
    text += node.text
  })
  known.set(doc, { text, runs })
  return { text, runs }
}

/** Where a stretch is in another version of its field's text. */
export function followInto(text: string, stretch: Stretch): Stretch | undefined {
  const passage = { block: stretch.block, pointer: stretch.pointer, text }
  const found = follow(stretch, { blocks: new Set(), texts: new Map([[keyOfField(passage), passage]]) })
  return found && isStretch(found) ? found : undefined
}

/** A text is drawn before the draft has its last key, so the stretch may be a step behind. */
export function rangeOf(doc: Doc, stretch: Stretch): Range | undefined {
  const { text, runs } = plainOf(doc)
  const found = followInto(text, stretch)
  const first = found && runs.find(({ offset, length }) => offset + length > found.from)
  const last = found && runs.findLast(({ offset }) => offset < found.to)
  if (!found || !first || !last) return undefined
  return {
    from: first.position + Math.max(0, found.from - first.offset),
    to: last.position + Math.min(last.length, found.to - last.offset),
  }
}

/** The selected words, without the spaces around them. */
export function selectedStretch({ block, pointer }: TextField, { state }: View): Stretch | undefined {
  const { ranges, empty } = state.selection
  if (empty) return undefined
  const { text, runs } = plainOf(state.doc)
  const offsetOf = (at: number) => {
    const run = runs.findLast(({ position }) => position <= at)
    return run ? run.offset + Math.min(run.length, at - run.position) : 0
  }
  // Cells of a table are a range each.
  const start = offsetOf(Math.min(...ranges.map(({ $from }) => $from.pos)))
  const end = offsetOf(Math.max(...ranges.map(({ $to }) => $to.pos)))
  const words = text.slice(start, end).trimStart()
  const from = end - words.length
  const to = from + words.trimEnd().length
  return from < to ? stretchOf({ block: block ?? null, pointer, text }, { from, to }) : undefined
}

export function selectStretch(view: View, stretch: Stretch): void {
  const { doc, tr } = view.state
  const range = rangeOf(doc, stretch)
  view.focus()
  if (range) view.dispatch(tr.setSelection(TextSelection.create(doc, range.from, range.to)).scrollIntoView())
}
