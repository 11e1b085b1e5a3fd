import { type Draft, sameJson } from "@quoin/core"
import {
  byWordAndItem,
  type SharedInput,
  type Spot,
  spotKey,
  type TextUpdate,
  textIn,
  valueIn,
  withValues,
} from "@quoin/core/changes"
import { SharedText } from "@quoin/prose/shared"

/** A rich text that someone has been in since the document was opened. */
export interface OpenText {
  readonly spot: Spot
  shared: SharedText
  /** What the draft holds for it. */
  value: unknown
  /** How much of it the server has, as a clock and as a state. */
  clock: Uint8Array
  stored: string
  /** Counts the user's edits, and those of them that the server has. */
  edits: number
  confirmed: number
}

/** The two drafts between which a text is opened. */
interface Drafts {
  readonly draft: Draft
  readonly document: Draft
}

export const isUnsent = ({ edits, confirmed }: OpenText): boolean => edits > confirmed

/** The rich texts of a draft as Yjs documents. Each is made when it is first needed. */
export class Texts {
  readonly #open = new Map<string, OpenText>()
  /** The server's states of the others. */
  readonly #stored = new Map<string, TextUpdate>()

  constructor(private readonly drafts: Drafts) {}

  get all(): OpenText[] {
    return [...this.#open.values()]
  }

  find(spot: Spot): OpenText | undefined {
    return this.#open.get(spotKey(spot))
  }

  /** It starts from the server's text, as everyone else's copy does. Missing for a text in a list. */
  open({ block, pointer }: Spot, draft = this.drafts.draft): OpenText | undefined {
    const spot = { block, pointer }
    const current = textIn(draft, spot)
    if (!current || !isShareable(draft, spot)) return undefined
    const known = this.find(spot)
    if (known) return known

    const { value } = textIn(this.drafts.document, spot) ?? current
    const stored = this.#stored.get(spotKey(spot))
    const loaded = stored && new SharedText(stored.seed, stored.update)
    const shared = loaded?.equals(value) ? loaded : SharedText.of(value)
    const text = {
      spot,
      shared,
      value: current.value,
      clock: shared.clock,
      stored: shared.state,
      edits: 0,
      confirmed: 0,
    }
    this.#open.set(spotKey(spot), text)
    if (!shared.equals(current.value)) this.edit(text, current.value)
    return text
  }

  close(spot: Spot): void {
    this.#open.delete(spotKey(spot))
  }

  edit(text: OpenText, value: unknown, caret?: number): void {
    text.shared.set(value, caret)
    text.value = value
    text.edits++
  }

  /** Takes what someone has typed, unless their copy has another seed. Their save then brings it. */
  receive(update: TextUpdate): void {
    const text = this.open(update)
    if (text?.shared.seed !== update.seed) return
    text.shared.apply(update.update)
    refresh(text)
  }

  /** Takes the server's next version. `sent` is the last draft from here that it has. */
  adopt(next: Draft, states: readonly TextUpdate[], sent: Draft): void {
    const given = new Map(states.map((state) => [spotKey(state), state]))
    for (const [key, state] of given) this.#stored.set(key, state)
    for (const [key, text] of this.#open) {
      const now = textIn(next, text.spot)
      const state = given.get(key)
      if (!now || (!state && sameJson(now, textIn(this.drafts.document, text.spot)))) continue
      const loaded = state && new SharedText(state.seed, state.update)
      const theirs = loaded?.equals(now.value) ? loaded : SharedText.of(now.value)
      // A state that the server has let go of may have been started anew, from the same value.
      const hasSamePast = theirs === loaded && theirs.seed === text.shared.seed && theirs.contains(text.stored)
      text.clock = theirs.clock
      text.stored = theirs.state
      if (hasSamePast) text.shared.apply(text.stored)
      else changeOver(text, theirs, textIn(sent, text.spot)?.value)
      refresh(text)
    }
  }

  /** A draft with each open text as it is now, or as `valueFor` says. */
  within<D extends Draft>(draft: D, valueFor = (text: OpenText) => text.value): D {
    const there = this.all.filter(({ spot }) => textIn(draft, spot))
    return withValues(
      draft,
      there.map((text) => [text.spot, valueFor(text)]),
    )
  }

  /** The server's value, which lacks what has been typed since. */
  storedValueOf(text: OpenText): unknown {
    return (textIn(this.drafts.document, text.spot) ?? text).value
  }

  /** Those of the draft that differ from the server's, or that it does not have. */
  get ahead(): OpenText[] {
    const { draft, document } = this.drafts
    const isAhead = ({ spot, shared }: OpenText) => {
      const stored = textIn(document, spot)
      return !stored || !shared.equals(stored.value)
    }
    return this.all.filter((text) => textIn(draft, text.spot) && (isUnsent(text) || isAhead(text)))
  }
}

export function stateOf(text: OpenText): SharedInput["texts"][number] {
  return { ...text.spot, seed: text.shared.seed, update: text.shared.state, relayed: !isUnsent(text) }
}

/** What the server does not have of it. So a relay makes up for any earlier one that got lost. */
export function newsOf({ spot, shared, clock }: OpenText): TextUpdate {
  return { ...spot, seed: shared.seed, update: shared.since(clock) }
}

/** The value that a text would have with the edits of another copy. Missing if that has another seed. */
export function valueWith({ shared }: OpenText, { seed, update }: TextUpdate): { value: unknown } | undefined {
  if (shared.seed !== seed) return undefined
  const copy = new SharedText(seed, shared.state)
  copy.apply(update)
  return { value: copy.value }
}

/** An item's place in a list may change while someone types in it. */
function isShareable(draft: Draft, { block, pointer }: Spot): boolean {
  const steps = pointer.split("/")
  const isInObject = (_: string, index: number) =>
    valueIn(draft, { block, pointer: steps.slice(0, index + 2).join("/") })
  return steps[1] === (block ? "data" : "fields") && steps.slice(1).every(isInObject)
}

function refresh(text: OpenText): void {
  if (!text.shared.equals(text.value)) text.value = text.shared.value
}

/** The server's copy has another past, so Yjs cannot merge the two. The user's own edits are made in it again, by word. */
function changeOver(text: OpenText, theirs: SharedText, base: unknown): void {
  const conflict = { pointer: text.spot.pointer, mine: text.value, theirs: theirs.value }
  if (isUnsent(text)) theirs.set(byWordAndItem(() => "both")(conflict, base))
  text.shared = theirs
}
