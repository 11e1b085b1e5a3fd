// Wires up working together: the session, its connection, and what the screen shows of it.
import { sameJson } from "@quoin/core"
import type { LiveMessage } from "@quoin/core/changes"
import { editorOf } from "@quoin/editor/remote"
import { adoptStyles } from "@quoin/fields/kit"
import type { TextField } from "../../preview/marks.ts"
import { noteBlocks } from "../block-notes.ts"
import type { Part, PartHost } from "../part.ts"
import { decorateTexts, redrawTexts } from "../text-decorations.ts"
import caretCss from "./carets.css"
import { caretDecorations, caretIn, holdSelections, ownCaret, peopleIn } from "./carets.ts"
import { Clashes } from "./clashes.ts"
import { DeletedBlock } from "./deleted-block.ts"
import { Lulls } from "./lulls.ts"
import { caretsIn, namesOfOthers, peopleByBlock, presenceNotes, visitors } from "./people.ts"
import { Recovered } from "./recovered.ts"
import { Session } from "./session.ts"
import { listen } from "./stream.ts"
import css from "./together.css"

export function workTogether(host: PartHost): Part[] {
  const { api, path, client, plugins, saving, boot } = host
  adoptStyles(document, [css, caretCss])
  const lulls = new Lulls()
  const session: Session = new Session({
    api,
    path,
    client,
    plugins,
    saving,
    role: boot.rank === "visitor" ? "author" : boot.rank,
    mayWrite: boot.screen.mayWrite,
    sharesTexts: !boot.screen.plain,
    caretIn,
    caret: () => ownCaret(session),
    willReceive() {
      holdSelections(session)
      deletedBlock.watch()
    },
    outgoing: (draft) => host.outgoing(draft),
    received: (draft) => host.received(draft),
    soon: () => new Promise((resolve) => lulls.run(() => setTimeout(resolve))),
    requestUpdate: () => host.requestUpdate(),
    peopleChanged: () => people.draw(),
    heard(topic) {
      for (const part of host.parts) part.heard?.(topic)
    },
  })
  const people = showPeople(host, session, lulls)
  const unheard: LiveMessage[] = []
  const deletedBlock = new DeletedBlock(host, session.merger)
  if (host.content) editorOf(host.content).session.othersIn = (id) => caretsIn(session, id)
  listen({
    url: () => api.url(`${path}/live`, session.query),
    hear(messages) {
      unheard.push(...messages)
      lulls.run(() => unheard.length && session.hear(unheard.splice(0)))
    },
    lostTouch: () => lulls.run(() => session.lostTouch()),
  })
  return [people, deletedBlock, new Clashes(host, session.merger), new Recovered(host, session.merger)]
}

function showPeople(host: PartHost, session: Session, lulls: Lulls): Part & { draw(): void } {
  let shown: unknown
  /** The texts that show a caret. */
  const marked = new Set<string>()
  const keyOf = ({ block, pointer }: TextField) => `${block} ${pointer}`
  const redrawCarets = () => redrawTexts((field) => marked.has(keyOf(field)) || peopleIn(session, field).length > 0)
  let isDue = false
  function redrawSoon(): void {
    if (isDue) return
    isDue = true
    // By the next task the fields have what came with the carets.
    const redraw = () => {
      isDue = false
      redrawCarets()
    }
    setTimeout(() => lulls.run(redraw))
  }

  decorateTexts((field, doc) => {
    const decorations = caretDecorations(session, field, doc)
    if (decorations.length) marked.add(keyOf(field))
    else marked.delete(keyOf(field))
    // A text is drawn whenever its selection changes.
    session.tell()
    return decorations
  })
  host.addEventListener("focusin", () => session.tell())
  return {
    masthead: () => visitors(host, session),
    others: () => namesOfOthers(host, session),
    updated() {
      if (marked.size) redrawSoon()
    },
    draw() {
      redrawSoon()
      const blocks = peopleByBlock(session)
      const state = [session.peers, [...blocks]]
      if (sameJson(state, shown)) return
      shown = state
      noteBlocks(host, session, presenceNotes(blocks))
      host.requestUpdate()
    },
  }
}
