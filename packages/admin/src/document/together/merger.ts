import { type Block, type Conflict, type Document, type Draft, type Plugins, sameJson } from "@quoin/core"
import {
  aroundTheirs,
  byWordAndItem,
  type Choice,
  changedTexts,
  isRichText,
  type Settle,
  type Spot,
  settleDrafts,
  spotKey,
  type TextUpdate,
  valueIn,
  withValues,
} from "@quoin/core/changes"
import { t } from "@quoin/fields/kit"
import { ApiError } from "../../api.ts"
import { draftOf, type Merger, type Save, type Saving, type SavingHost } from "../saving.ts"
import { isUnsent, type OpenText, stateOf, Texts } from "./texts.ts"

/** What merging needs of the screen. */
export interface MergerHost extends Pick<SavingHost<Draft>, "outgoing" | "received"> {
  readonly plugins: Plugins
  readonly saving: Saving
  /** Where a save is live at once, nobody sees edits before it. */
  readonly sharesTexts: boolean
  hasCompany(): boolean
  mayEdit(spot: Spot): boolean
  /** The offset of the caret, if it is in this text. */
  caretIn(spot: Spot): number | undefined
  typed(text: OpenText): void
  /** Other people's edits are about to enter the texts. */
  willReceive(): void
}

/**
 * A value that the user and someone else have both changed. The draft has the user's, but saves go on sending the other
 * until the user has chosen.
 */
export interface Clash extends Spot {
  readonly base: unknown
}

/** A block that one side has deleted and the other edited. It has been kept. */
export interface Rescue {
  readonly block: string
  readonly deleter: "mine" | "theirs"
}

export type Answer = Document & { readonly texts?: readonly TextUpdate[] }

/** With the number of edits that each text had. */
type CountedSave = Save<Draft> & { readonly counts?: ReadonlyMap<OpenText, number> }

/** Keeps a draft, its saved version and the shared texts in step with what other people do. */
export class DraftMerger implements Merger<Draft> {
  readonly texts: Texts
  readonly rescues = new Map<string, Rescue>()
  isUrgent = false
  /** The version up to which it has the states of the texts. */
  since = 0
  readonly #clashes = new Map<string, Clash>()

  constructor(private readonly host: MergerHost) {
    const { saving } = host
    this.texts = new Texts(saving)
    this.edited(saving.saved, saving.draft)
    saving.merger = this
  }

  get query(): Record<string, string> {
    return { textsSince: String(this.since) }
  }

  get hasUnsent(): boolean {
    return this.texts.all.some(isUnsent)
  }

  get unsentTexts(): TextUpdate[] {
    return this.texts.all.filter(isUnsent).map(stateOf)
  }

  get clashes(): Clash[] {
    const { draft, saved } = this.host.saving
    for (const [key, clash] of this.#clashes) {
      const [mine, theirs] = [valueIn(draft, clash), valueIn(saved, clash)]
      if (!mine || !theirs || sameJson(mine, theirs)) this.#clashes.delete(key)
    }
    return [...this.#clashes.values()]
  }

  /** Missing where a text is not shared, as while it has a clash. */
  open(spot: Spot, draft?: Draft): OpenText | undefined {
    const isShared = this.host.sharesTexts && !this.#clashes.has(spotKey(spot))
    return isShared ? this.texts.open(spot, draft) : undefined
  }

  edited(before: Draft, after: Draft): void {
    const { host, texts } = this
    const changes = changedTexts(before, after)
    const opened = changes.map((change) => this.open(change, before))
    // A block that has come back may have its text from another time.
    const isStale = ({ spot, value }: OpenText) => !valueIn(before, spot) && valueIn(after, spot)?.value !== value
    for (const text of [...opened, ...texts.all.filter(isStale)]) {
      const now = text && valueIn(after, text.spot)
      if (!now) continue
      if (now.value === undefined || isRichText(now.value)) {
        texts.edit(text, now.value, host.caretIn(text.spot))
        host.typed(text)
      } else texts.close(text.spot)
    }
    const typed = changes.filter((_, index) => opened[index]).map((change) => [change, change.after] as const)
    this.isUrgent = host.hasCompany() && !sameJson(withValues(before, typed), after)
  }

  nextSave(ownOnly: boolean): CountedSave | undefined {
    const { host, texts } = this
    const { saved, document } = host.saving
    const held = this.clashes.map((clash) => [clash, valueIn(saved, clash)?.value] as const)
    const draft = withValues(host.saving.draft, held)
    const isDue = (text: OpenText) =>
      isUnsent(text) || !valueIn(document, text.spot) || (!ownOnly && host.mayEdit(text.spot))
    const due = texts.ahead.filter(isDue)
    if (!due.length && !this.hasUnsent && sameJson(draft, saved)) return undefined
    const own = texts.within(draft, (text) => (due.includes(text) ? text.value : texts.storedValueOf(text)))
    const body = { ...host.outgoing(own), shared: { since: this.since, texts: due.map(stateOf) } }
    return { draft, body, counts: new Map(texts.all.map((text) => [text, text.edits])) }
  }

  adopt({ texts: states, ...answer }: Answer, save?: CountedSave): void {
    const { host, texts } = this
    const { plugins, saving } = host
    const sent = save?.draft ?? saving.saved
    const next = reusingBlocks(answer, [sent, saving.document])
    for (const [text, edits] of save?.counts ?? []) text.confirmed = edits
    host.willReceive()
    texts.adopt(next, states ?? [], sent)
    if (states) this.since = next.version

    const isOwn = next.version <= saving.document.version + (save ? 1 : 0)
    const onServer = settleDrafts(
      plugins,
      draftOf(saving.document),
      saving.saved,
      draftOf(next),
      ({ theirs }) => theirs,
    )
    // A text or a list that differs from what was sent has been merged. Anything else has only been tidied.
    const tidied: Settle = ({ mine, theirs }) =>
      !isOwn && (isRichText(theirs) || Array.isArray(theirs)) ? theirs : mine
    const saved = settleDrafts(plugins, saving.saved, sent, onServer, tidied)
    saving.document = next
    this.#show(this.#merge(sent, saving.draft, saved), saved)
  }

  /** Takes what others have typed and not yet saved. */
  receive(updates: readonly TextUpdate[]): void {
    const { host, texts } = this
    const welcome = updates.filter((update) => this.open(update))
    if (!welcome.length) return
    host.willReceive()
    for (const update of welcome) texts.receive(update)
    this.#show(host.saving.draft, host.saving.saved)
  }

  /** Merges edits that were made of an earlier draft, such as recovered ones, into the present one. */
  bringIn(base: Draft, edited: Draft): void {
    const { plugins, saving } = this.host
    const settle = byWordAndItem((conflict, old) => {
      const text = this.texts.find(conflict)
      if (text && isUnsent(text)) return "both"
      this.texts.close(conflict)
      return this.#note(conflict, old)
    })
    this.replace(settleDrafts(plugins, base, edited, saving.draft, settle))
  }

  /** The value that a choice would give. */
  outcomeOf(clash: Clash, choice: Choice): unknown {
    const { draft, saved } = this.host.saving
    const conflict = { ...clash, mine: valueIn(draft, clash)?.value, theirs: valueIn(saved, clash)?.value }
    return choice === "mine" ? conflict.mine : byWordAndItem(() => choice)(conflict, clash.base)
  }

  choose(clash: Clash, choice: Choice): void {
    const value = this.outcomeOf(clash, choice)
    this.#clashes.delete(spotKey(clash))
    this.replace(withValues(this.host.saving.draft, [[clash, value]]))
  }

  /** An edit of the user's that was made in no field. */
  replace(draft: Draft): void {
    this.host.saving.change(draft)
    this.host.received(draft)
  }

  beforePublish(): void {
    if (this.clashes.length)
      throw new ApiError(409, t`Someone else has changed the same thing as you. Choose what to keep first.`)
  }

  forgetUnsent(): void {
    const { saving } = this.host
    this.#clashes.clear()
    this.edited(saving.draft, saving.saved)
    for (const text of this.texts.all) text.confirmed = text.edits
  }

  rebase(before: Draft, earlier: Draft, now: Draft): Draft {
    return settleDrafts(this.host.plugins, before, earlier, now, aroundTheirs)
  }

  #merge(base: Draft, mine: Draft, theirs: Draft): Draft {
    const finely = byWordAndItem((conflict, old) => this.#note(conflict, old))
    const settle: Settle = (conflict, old) => (this.texts.find(conflict) ? conflict.mine : finely(conflict, old))
    return settleDrafts(this.host.plugins, base, mine, theirs, settle)
  }

  #note({ block, pointer, mine, theirs }: Conflict, base: unknown): Choice {
    if (pointer) {
      const key = spotKey({ block, pointer })
      this.#clashes.set(key, this.#clashes.get(key) ?? { block, pointer, base })
      return "mine"
    }
    if (block && !(mine && theirs)) this.rescues.set(block, { block, deleter: mine ? "theirs" : "mine" })
    return "both"
  }

  /** Words that others have typed count as saved, since saving them is their business. */
  #show(merged: Draft, saved: Draft): void {
    const { texts } = this
    const { saving } = this.host
    const draft = texts.within(merged)
    const withTexts = texts.within(saved, (text) => (isUnsent(text) ? texts.storedValueOf(text) : text.value))
    saving.saved = reusingBlocks(withTexts, [draft])
    saving.show(draft)
  }
}

/** A block that is as in one of the other drafts becomes that very object, so that each later comparison takes no time. */
function reusingBlocks<D extends Draft>(draft: D, others: readonly Draft[]): D {
  const regions = Object.entries(draft.content).map(([key, blocks]) => {
    const lists = others.map(({ content }) => content[key])
    const reuse = (block: Block, index: number) =>
      lists.find((list) => sameJson(list?.[index], block))?.[index] ?? block
    return [key, lists.includes(blocks) ? blocks : blocks.map(reuse)]
  })
  return { ...draft, content: Object.fromEntries(regions) }
}
