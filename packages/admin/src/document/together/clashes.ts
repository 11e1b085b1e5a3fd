// What could not be merged, marked where it is. It takes no focus, and waits for as long as the user likes.
import { findNode } from "@quoin/core"
import { type Choice, valueIn } from "@quoin/core/changes"
import { editorOf, remove } from "@quoin/editor/remote"
import { adoptStyles, icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import differencesCss from "../../styles/differences.css"
import { noteBlocks } from "../block-notes.ts"
import { valueDifference } from "../differences.ts"
import type { Part, PartHost } from "../part.ts"
import { blockName } from "../values.ts"
import type { Clash, DraftMerger, Rescue } from "./merger.ts"

/** Two of these in a row would be neither. */
const NO_WORDS = /^\/(slug|staticPath|type|language|menu|redirect)$/

export class Clashes implements Part {
  /** What the notes on the blocks were drawn from. */
  #drawn: unknown[] = []

  constructor(
    private readonly host: PartHost,
    private readonly merger: DraftMerger,
  ) {
    adoptStyles(document, [differencesCss])
  }

  notice(): unknown {
    const { host, merger } = this
    const outside = merger.clashes.filter(({ block }) => !block).map((clash) => this.#clash(clash))
    const link = (id: string) => {
      const block = this.#block(id)
      return (
        block &&
        html` <button class="link" @click=${() => host.showBlock(id)}>${blockName(host.plugins, block)}</button>`
      )
    }
    const links = this.#blocks.map(link)
    const lead = t`Someone else has changed the same blocks as you. Choose what to keep in:`
    return html`${links.length ? html`<p class="notice clashes">${lead}${links}</p>` : nothing}${outside}`
  }

  /** The notice may be far above. */
  masthead(): unknown {
    const { host, merger } = this
    const [block] = this.#blocks
    const pointer = merger.clashes[0]?.pointer
    if (!block && !pointer) return nothing
    const show = () =>
      block ? host.showBlock(block) : host.querySelector(".clash")?.scrollIntoView({ block: "center" })
    return html`<span role="status"><button class="q-button has-clash" @click=${show}>${icon("circle-alert")}${t`Choose what to keep`}</button></span>`
  }

  updated(): void {
    const { host, merger } = this
    const { draft, saved } = host.saving
    const clashes = merger.clashes.filter(({ block }) => block)
    const values = clashes.flatMap((clash) => [clash, valueIn(draft, clash)?.value, valueIn(saved, clash)?.value])
    const state = [...values, ...merger.rescues.values()]
    if (state.length === this.#drawn.length && state.every((part, index) => part === this.#drawn[index])) return
    this.#drawn = state
    const noteOf = (id: string) => {
      const rescue = merger.rescues.get(id)
      return [
        clashes.filter(({ block }) => block === id).map((clash) => this.#clash(clash)),
        rescue && this.#rescue(rescue),
      ]
    }
    noteBlocks(host, this, new Map(this.#blocks.map((id) => [id, noteOf(id)])))
  }

  get #blocks(): string[] {
    const { clashes, rescues } = this.merger
    for (const id of rescues.keys()) if (!this.#block(id)) rescues.delete(id)
    return [...new Set([...clashes.flatMap(({ block }) => block ?? []), ...rescues.keys()])]
  }

  #block(id: string) {
    return findNode(this.host.plugins, this.host.saving.draft.content, id)?.node.block
  }

  #clash(clash: Clash): TemplateResult {
    const { host, merger } = this
    const { block, pointer } = clash
    const [mine, theirs] = [merger.outcomeOf(clash, "mine"), merger.outcomeOf(clash, "theirs")]
    const button = (choice: Choice, label: string) => {
      const choose = () => {
        merger.choose(clash, choice)
        // The button is about to go.
        if (block) host.showBlock(block)
        else host.showField(pointer)
      }
      return html`<button class="q-button" @click=${choose}>${label}</button>`
    }
    const title = t`Someone else has changed the same thing`
    return html`<div class="clash" role="group" aria-label=${title}>
      <p><strong>${title}.</strong> ${t`Yours is not saved until you choose.`}</p>
      <p class="words key"><del>${t`Their version`}</del> <ins>${t`Your version`}</ins></p>
      ${valueDifference(host.api, { pointer, before: theirs, after: mine })}
      <div class="choices">${button("mine", t`Keep mine`)}${button("theirs", t`Keep theirs`)}
        ${canKeepBoth(pointer, mine, theirs) ? button("both", t`Keep both`) : nothing}</div>
    </div>`
  }

  #rescue({ block, deleter }: Rescue): TemplateResult {
    const { host, merger } = this
    const close = () => {
      merger.rescues.delete(block)
      host.requestUpdate()
    }
    const keep = () => {
      close()
      host.showBlock(block)
    }
    const discard = () => {
      close()
      if (host.content) remove(editorOf(host.content), [block])
    }
    const what =
      deleter === "theirs"
        ? t`Someone deleted this block while you were changing it. It has been kept.`
        : t`Someone changed this block while you were deleting it. It has been kept.`
    return html`<div class="clash" role="group" aria-label=${what}><p>${what}</p>
      <div class="choices"><button class="q-button" @click=${keep}>${t`Keep it`}</button>
        <button class="q-button" @click=${discard}>${t`Delete it`}</button></div>
    </div>`
  }
}

/** Words and items can stand side by side. Two pictures, addresses or choices cannot. */
function canKeepBoth(pointer: string, mine: unknown, theirs: unknown): boolean {
  const holdsWords = (value: unknown) => {
    if (typeof value === "string") return !/^(\w+:|\/|#)\S*$|^[\da-f-]{36}$|^[\d:.TZ-]+$|^[^\s@]+@\S+$/.test(value)
    return Array.isArray(value) ? typeof value[0] !== "number" : (value as { type?: string } | null)?.type === "doc"
  }
  return !NO_WORDS.test(pointer) && holdsWords(mine) && holdsWords(theirs)
}
