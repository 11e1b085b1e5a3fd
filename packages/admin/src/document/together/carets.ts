// Where the user's caret is, and those of the others, in the texts on screen.
import { type Caret, type Peer, type Spot, spotKey } from "@quoin/core/changes"
import { Decoration, following, offsetAt, positionAt, withDocument } from "@quoin/fields/away"
import type { TextField } from "../../preview/marks.ts"
import { openTexts, readSelection, type View } from "../text-decorations.ts"
import { colourOf } from "./people.ts"
import type { Session } from "./session.ts"

type Doc = View["state"]["doc"]

/** A block's fields are in its `data`, and an entry's in its `fields`. */
const spotOf = ({ block, pointer }: TextField): Spot => ({ block, pointer: block ? `/data${pointer}` : pointer })

let focused: { field: TextField; view: View } | undefined

function focusedText(): typeof focused {
  if (!focused || focused.view.isDestroyed || !focused.view.hasFocus()) {
    focused = openTexts().find(({ view }) => view.hasFocus())
  }
  return focused
}

export function caretIn(spot: Spot): number | undefined {
  const text = focusedText()
  if (!text || spotKey(spotOf(text.field)) !== spotKey(spot)) return undefined
  const { doc, selection } = text.view.state
  return offsetAt(doc, selection.head)
}

export function focusedBlock(): string | undefined {
  const text = focusedText()
  return text ? text.field.block : document.activeElement?.closest<HTMLElement>("[data-block-id]")?.dataset.blockId
}

export function ownCaret({ merger }: Session): Caret {
  const text = focusedText()
  if (!text) return { block: focusedBlock() }
  const spot = spotOf(text.field)
  const { doc, selection } = text.view.state
  const shared = merger.open(spot)?.shared
  const mark = (position: number) => shared?.anchorAt(offsetAt(doc, position)) ?? offsetAt(doc, position)
  return { ...spot, anchor: mark(selection.anchor), head: mark(selection.head) }
}

/** Gives the offsets of a held selection, with the state that its view had then. */
const held = new Map<View, { state: View["state"]; offsets: () => (number | undefined)[] }>()

/** Has the selections stay with their letters while others' edits come in. Comparing the texts could not tell two “l” apart. */
export function holdSelections({ merger }: Session): void {
  for (const { field, view } of openTexts()) {
    readSelection(view)
    const text = merger.texts.find(spotOf(field))
    const { doc, selection } = view.state
    // Keys and a save can come together. The view then lags behind the shared text, and its offsets mean other letters.
    if (!text || held.get(view)?.state === view.state) continue
    const { shared } = text
    const anchors = [selection.anchor, selection.head].map((position) => shared.anchorAt(offsetAt(doc, position)))
    const offsets = () => (text.shared === shared ? anchors.map((anchor) => shared.offsetOf(anchor)) : [])
    held.set(view, { state: view.state, offsets })
  }
  const follow = (view: View, doc: Doc) => {
    const [anchor, head] = held.get(view)?.offsets() ?? []
    return anchor === undefined || head === undefined ? undefined : withDocument(view.state, doc, anchor, head)
  }
  following.state = follow
  // Fields update in microtasks.
  setTimeout(() => {
    if (following.state !== follow) return
    following.state = undefined
    held.clear()
  })
}

/** The people whose carets are in a text. */
export function peopleIn({ peers, carets }: Session, field: TextField): Peer[] {
  const { block, pointer } = spotOf(field)
  return peers.filter(({ client }) => carets.get(client)?.pointer === pointer && carets.get(client)?.block === block)
}

export function caretDecorations(session: Session, field: TextField, doc: Doc): Decoration[] {
  const spot = spotOf(field)
  const positionOf = (mark: Caret["head"]) => {
    if (typeof mark !== "string") return mark === undefined ? undefined : positionAt(doc, mark)
    const shared = session.merger.open(spot)?.shared
    const offset = shared?.offsetOf(mark)
    if (!shared || offset === undefined) return undefined
    // A key is drawn before the shared text has it.
    const typed = offsetAt(doc, doc.content.size) - shared.length
    const isBehindKey = offset > (caretIn(spot) ?? Infinity) - Math.max(typed, 0)
    return positionAt(doc, isBehindKey ? offset + typed : offset)
  }
  return peopleIn(session, field).flatMap((peer) => {
    const caret = session.carets.get(peer.client)
    const [anchor, head] = [positionOf(caret?.anchor), positionOf(caret?.head)]
    if (anchor === undefined || head === undefined) return []
    const style = `--person: ${colourOf(peer)}`
    const options = { key: `${peer.client} ${peer.name}`, side: 1, ignoreSelection: true }
    const line = Decoration.widget(head, () => caretElement(peer, style), options)
    const attributes = { class: "q-their-selection", style }
    return anchor === head
      ? [line]
      : [line, Decoration.inline(Math.min(anchor, head), Math.max(anchor, head), attributes)]
  })
}

function caretElement({ name }: Peer, style: string): HTMLElement {
  const element = document.createElement("span")
  element.className = "q-caret"
  element.dataset.name = name
  element.style.cssText = style
  return element
}
