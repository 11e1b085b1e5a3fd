// Moves pages in the tree: it asks first if visitors would notice, and afterwards offers to move them back.
import type { Consequence, Page, PageSummary } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import type { Api, Listed } from "../api.ts"
import { countOf } from "../consequences.ts"
import { showNotice } from "../notice.ts"
import { about, liveUrlOf, type SiteActions, type SiteHost, sentences } from "../site-actions.ts"
import type { Target } from "./page-moves.ts"

/** Resolves to whether any of them has moved. */
export async function movePages(
  host: SiteHost,
  actions: SiteActions,
  pages: readonly PageSummary[],
  target: Target,
): Promise<boolean> {
  const { api } = host
  const title = about(pages, (name) => t`Move “${name}”?`, t`Move the ${pages.length} selected?`)
  const isReordering = pages.every(({ parent }) => parent === target.parent)
  const plan = { action: "move", parent: target.parent } as const
  const consequences = isReordering ? [] : await actions.confirm(plan, pages, title, t`Move`)
  if (!consequences) return false

  const origins = new Map<string, Target>()
  const levels = new Map<string | null, string[]>()
  let last: Page | undefined
  const done = await actions.each(pages, t`Not moved`, async ({ id, parent }) => {
    const siblings = levels.get(parent) ?? (await childrenOf(api, parent))
    const others = siblings.filter((sibling) => sibling !== id)
    origins.set(id, { parent, before: others[siblings.indexOf(id)] })
    last = await api.send<Page>("POST", `/pages/${id}/move`, target)
    levels.set(parent, others)
  })
  if (!last) return false

  const moveBack = ({ id }: PageSummary) => api.send("POST", `/pages/${id}/move`, origins.get(id))
  const where = done.length === 1 ? await placeText(api, last, isReordering) : t`${done.length} pages have been moved.`
  showNotice(sentences([where, done.length === pages.length && visibilityText(consequences)]), {
    undo: () => actions.undo(done, moveBack),
    view: done.length === 1 && !isReordering ? liveUrlOf(host, last) : undefined,
  })
  return true
}

async function placeText(api: Api, { id, title, parent, path, livePath }: Page, isReordering: boolean) {
  const siblings = isReordering ? await childrenOf(api, parent).catch(() => []) : []
  const position = siblings.indexOf(id) + 1
  return position ? t`“${title}” is now at position ${position}.` : t`“${title}” is now at ${livePath ?? path}.`
}

function visibilityText(consequences: readonly Consequence[]): string {
  const offline = countOf(consequences, "offline")
  const online = countOf(consequences, "online")
  return sentences([
    offline === 1 && t`1 page has gone offline.`,
    offline > 1 && t`${offline} pages have gone offline.`,
    online === 1 && t`1 page has become visible.`,
    online > 1 && t`${online} pages have become visible.`,
  ])
}

/** The ids of a whole level, of which the tree may show only a part, or nothing during a search. */
async function childrenOf(api: Api, parent: string | null): Promise<string[]> {
  const ids: string[] = []
  let cursor: string | undefined
  do {
    const { items, next } = await api.get<Listed<PageSummary>>("/pages", { parent: parent ?? "", cursor })
    ids.push(...items.map(({ id }) => id))
    cursor = next ?? undefined
  } while (cursor)
  return ids
}
