// Moves pages in the tree: it asks first if visitors would notice, and afterwards offers to move them back.
import type { Page, PageSummary } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import type { Api, Listed } from "../api.ts"
import { showNotice } from "../notice.ts"
import { about, returnedText, sentences, visibilityText } from "../outcomes.ts"
import { liveUrlOf, type SiteActions, type SiteHost } from "../site-actions.ts"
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

  async function moveBack({ id }: PageSummary): Promise<void> {
    const { items } = await api.get<Listed<PageSummary>>("/pages", { id })
    if (items.some(({ parent }) => parent !== target.parent)) throw new Error(t`It has been moved again since.`)
    await api.send("POST", `/pages/${id}/move`, origins.get(id))
  }
  async function forecast() {
    const parents = new Set(done.map(({ parent }) => parent).filter((parent) => parent !== target.parent))
    const from = (parent: string | null) => done.filter((page) => page.parent === parent)
    const backTo = (parent: string | null) => actions.forecast({ action: "move", parent }, from(parent))
    return (await Promise.all([...parents].map(backTo))).flat()
  }
  const where = done.length === 1 ? await placeText(api, last, isReordering) : t`${done.length} pages have been moved.`
  showNotice(sentences([where, done.length === pages.length && visibilityText(consequences)]), {
    undo: await actions.undoOf(done, { forecast, send: moveBack, text: returnedText(done) }),
    view: done.length === 1 && !isReordering ? liveUrlOf(host, last) : undefined,
  })
  return true
}

async function placeText(api: Api, { id, title, parent, path, livePath }: Page, isReordering: boolean) {
  const siblings = isReordering ? await childrenOf(api, parent).catch(() => []) : []
  const position = siblings.indexOf(id) + 1
  return position ? t`“${title}” is now at position ${position}.` : t`“${title}” is now at ${livePath ?? path}.`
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
