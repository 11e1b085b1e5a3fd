// Who else has the document open, and in which blocks they are.
import type { Peer } from "@quoin/core/changes"
import { t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import type { Notes } from "../block-notes.ts"
import type { PartHost } from "../part.ts"
import type { Session } from "./session.ts"

/** White letters are legible on each. */
const COLOURS = ["#17703f", "#b3366b", "#7a4bc4", "#a8540a", "#0f6e84", "#5d6b12", "#a52f2f", "#47569e"]
const MOST_SHOWN = 4

export function colourOf({ email }: Peer): string {
  const sum = [...email].reduce((total, letter) => total + (letter.codePointAt(0) ?? 0), 0)
  return COLOURS[sum % COLOURS.length] as string
}

function initialsOf({ name }: Peer): string {
  const [first = [], ...rest] = name.split(" ").map((word) => [...word])
  return rest.length ? `${first[0]}${rest.at(-1)?.[0]}` : first.slice(0, 2).join("")
}

/** A click leads to where someone is. */
export function visitors(host: PartHost, { peers, carets }: Session): unknown {
  const people = [...new Map(peers.map((peer) => [peer.email, peer])).values()]
  const visitor = (peer: Peer) => {
    const label =
      peer.email === host.boot.user.email ? t`You have this open elsewhere too` : t`${peer.name} is here too`
    const follow = () => host.showBlock(carets.get(peer.client)?.block ?? "")
    return html`<button class="visitor" style="--person: ${colourOf(peer)}" title=${label} aria-label=${label}
      @click=${follow}>${initialsOf(peer)}</button>`
  }
  const more = people.slice(MOST_SHOWN).map(({ name }) => name)
  const names = more.join(", ")
  const rest = more.length
    ? html`<span class="visitor" role="img" title=${names} aria-label=${names}>+${more.length}</span>`
    : ""
  return people.length ? html`<span class="visitors">${people.slice(0, MOST_SHOWN).map(visitor)}${rest}</span>` : ""
}

export function peopleByBlock({ peers, carets }: Session): Map<string, Peer[]> {
  const blocks = new Map<string, Peer[]>()
  for (const peer of peers) {
    const block = carets.get(peer.client)?.block
    if (block) blocks.set(block, [...(blocks.get(block) ?? []), peer])
  }
  return blocks
}

/** The offsets of the others' carets in a block's text. */
export function caretsIn({ peers, carets, merger }: Session, id: string): number[] {
  return peers.flatMap(({ client }) => {
    const { block, pointer, head } = carets.get(client) ?? {}
    if (block !== id || !pointer) return []
    return (typeof head === "string" ? merger.open({ block, pointer })?.shared.offsetOf(head) : head) ?? []
  })
}

/** Each once, and without the user's own tabs. */
export function namesOfOthers({ boot }: PartHost, { peers }: Session): string[] {
  return [...new Set(peers.filter(({ email }) => email !== boot.user.email).map(({ name }) => name))]
}

export function presenceNotes(blocks: ReadonlyMap<string, readonly Peer[]>): Notes {
  const badge = (peer: Peer): TemplateResult => {
    const label = t`${peer.name} is in this block`
    return html`<span class="visitor" role="img" style="--person: ${colourOf(peer)}" title=${label}
      aria-label=${label}>${initialsOf(peer)}</span>`
  }
  return new Map([...blocks].map(([id, people]) => [id, html`<div class="in-block">${people.map(badge)}</div>`]))
}
