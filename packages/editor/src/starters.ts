// Starters in the palette. The host has them, and is asked each time that it opens.
import { type Block, newId, sectionTree } from "@quoin/core"
import { type Choice, errorText, groupChoices, t } from "@quoin/fields/kit"
import { copiesOf } from "./actions.ts"
import type { Editor } from "./editor.ts"

/** A search finds the others. Only those that are shown need to be tried at the place. */
const MOST_SHOWN = 20

export interface Placing {
  allows(blocks: readonly Block[]): boolean
  add(blocks: readonly Block[]): void
}

/** Adds the starters that fit to the open palette. `signal` is that of its opening. */
export async function offerStarters(editor: Editor, signal: AbortSignal, { allows, add }: Placing): Promise<void> {
  const { session, popup } = editor
  const starters = (await session.services.starters?.list()) ?? []
  if (signal.aborted || !starters.length) return

  // Placement looks at nothing but types, and many starters have the same.
  const verdicts = new Map<string, boolean>()
  const verdictOn = (blocks: readonly Block[]) => {
    const key = blocks.map(({ type }) => type).join(" ")
    if (!verdicts.has(key)) verdicts.set(key, allows(blocks))
    return verdicts.get(key)
  }
  const fits = (types: readonly string[]) => {
    const blocks = types.map((type) => ({ id: newId(), type, data: {} }))
    // Where little is allowed, a few verdicts on single blocks rule out hundreds of starters.
    const { roots } = sectionTree(session.model.plugins, blocks)
    return roots.every(({ block }) => verdictOn([block])) && verdictOn(blocks)
  }
  const use = async (id: string) => {
    try {
      add(copiesOf(session, (await session.services.starters?.blocks(id)) ?? []))
    } catch (error) {
      editor.announce(errorText(error), "refusal")
    }
  }
  const group = t`Starters`
  const choices = starters.map(({ id, title, blockTypes }) => {
    return { label: title, icon: "layout-template", color: "var(--quoin-muted)", group, blockTypes, run: () => use(id) }
  })

  popup.extend((query) => {
    const shown: Choice[] = []
    for (const choice of groupChoices(choices, query).flatMap(([, matches]) => matches)) {
      if (fits(choice.blockTypes)) shown.push(choice)
      if (shown.length === MOST_SHOWN) break
    }
    return shown
  })
}
