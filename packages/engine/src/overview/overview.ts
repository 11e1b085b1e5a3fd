import { type DocumentSummary, type Message, msg, type PageSummary, type User } from "@quoin/core"
import { described, foldText } from "@quoin/core/words"
import { mapYielding } from "@quoin/store"
import { summarize } from "../documents/summary.ts"
import type { Operations, Reading } from "../operations/operation.ts"
import { listedOn } from "../operations/sites.ts"
import { searchPages, searchPagesWithin } from "../pages/search.ts"
import { summariesFor } from "../pages/summaries.ts"
import { type LinkCheck, targetOf } from "./link-check.ts"

type Named = { readonly id: string; readonly kind: string }

/** A page or an entry. */
export type ListedDocument = DocumentSummary & { readonly kind: string }

/** The first few of a list, and how many there are in all. */
export interface Excerpt<Item> {
  readonly items: readonly Item[]
  readonly total: number
}

export interface BrokenLinks extends Named {
  readonly title: string
  /** A sentence for each link. */
  readonly reasons: readonly { readonly detail: string; readonly i18n?: Message }[]
}

const RECENT = { shown: 8, period: 90 * 86_400_000, revisions: 500 }
/** Comments have no index, so each search reads them. */
const SEARCHED_COMMENTS = 2000

/** Whether each word of a search is somewhere in a text. */
export function hasWords(text: string, search: string): boolean {
  const folded = foldText(text)
  return foldText(search)
    .split(/\s+/)
    .every((word) => folded.includes(word))
}

/** Views across all kinds of documents on one site, as far as one user may read those. */
export class Overview {
  readonly #operations: Operations

  constructor(
    operations: Operations,
    private readonly linkCheck: LinkCheck,
    private readonly user: User,
  ) {
    this.#operations = operations.as(user)
  }

  /** What the user has lately saved, the latest first. */
  recent(): Promise<(ListedDocument & { readonly editedAt: string })[]> {
    return this.#read(async (reading) => {
      const edits = await reading.store.overview.editedBy(this.user.email, RECENT.period, RECENT.revisions)
      const latest = edits.filter(({ id }, index) => edits.findIndex((edit) => edit.id === id) === index)
      return withSummaries(reading, (await shownTo(reading, latest)).slice(0, RECENT.shown))
    })
  }

  /** Schedules that have failed, and then those to come, the next first. */
  scheduled(limit: number): Promise<Excerpt<ListedDocument & { readonly hasFailed: boolean }>> {
    return this.#read(async (reading) => {
      const all = await shownTo(reading, await reading.store.overview.scheduled())
      const shown = all.slice(0, limit)
      const records = await reading.store.documents.find(shown.map(({ id }) => id))
      const failed = new Set(records.filter(({ scheduleFailure }) => scheduleFailure).map(({ id }) => id))
      const items = shown.map((item) => ({ ...item, hasFailed: failed.has(item.id) }))
      return { items: await withSummaries(reading, items), total: all.length }
    })
  }

  /** The live documents that have broken links. While `isChecking`, none is known yet, and asking again goes on. */
  async brokenLinks(limit: number): Promise<Excerpt<BrokenLinks> & { readonly isChecking: boolean }> {
    this.#operations.authorise("account")
    const flawed = await this.linkCheck.flawed()
    if (!flawed) return { items: [], total: 0, isChecking: true }
    return this.#read(async (reading) => {
      const all = await shownTo(reading, flawed)
      const shown = await withSummaries(reading, all.slice(0, limit))
      const reasonFor = await reasonsFor(
        reading,
        shown.flatMap(({ links }) => links),
      )
      const items = shown.map(({ id, kind, title, links }) => {
        return { id, kind, title, reasons: links.map((link) => described(reasonFor(link))) }
      })
      return { items, total: all.length, isChecking: false }
    })
  }

  /** Unlike `pages.search`, which is for linking, it finds only the pages that the user can open. */
  searchPages(text: string): Promise<PageSummary[]> {
    return this.#operations.read("pages.read", undefined, async (reading) => {
      const { store, access } = reading
      const found = access.subtree
        ? searchPagesWithin(store, text, access.subtree)
        : searchPages(store, text, undefined)
      return summariesFor(reading, await found)
    })
  }

  /** The open comments that have these words, the newest first, and one of each thread. */
  searchComments(search: string): Promise<(Named & { thread: string; title: string; text: string })[]> {
    return this.#read(async (reading) => {
      const comments = await reading.store.overview.openComments(SEARCHED_COMMENTS)
      const threads = new Set<string>()
      const found = await mapYielding(comments, (comment) => {
        if (threads.has(comment.thread) || !hasWords(comment.text, search)) return []
        threads.add(comment.thread)
        return [comment]
      })
      return shownTo(reading, found.flat())
    })
  }

  #read<Result>(work: (reading: Reading) => Promise<Result>): Promise<Result> {
    return this.#operations.read("account", undefined, work)
  }
}

async function shownTo<Item extends Named>(reading: Reading, items: readonly Item[]): Promise<Item[]> {
  return reading.access.readable(await listedOn(reading, items))
}

async function withSummaries<Item extends Named>(reading: Reading, items: readonly Item[]) {
  const { documents, tree } = reading.store
  const ids = items.map(({ id }) => id)
  // A page's own summary comes last, and wins: it also says whether visitors can reach the page.
  const all = [
    ...(await documents.find(ids)).map(summarize),
    ...(await summariesFor(reading, await tree.find("id", ids))),
  ]
  const summaries = new Map(all.map((summary) => [summary.id, summary]))
  return items.flatMap((item) => {
    const summary = summaries.get(item.id)
    return summary ? { ...summary, ...item } : []
  })
}

/** A target is named only to those who may read it. */
async function reasonsFor({ store, access }: Reading, links: readonly string[]): Promise<(link: string) => Message> {
  const records = await store.documents.find(new Set(links.flatMap((link) => targetOf(link) ?? [])))
  const targets = new Map(records.filter(({ trashId }) => !trashId).map((record) => [record.id, record]))
  const readable = new Set(await access.readable([...targets.values()]))
  return (link) => {
    const id = targetOf(link)
    if (!id) return msg`The link “${link}” leads nowhere on this site`
    const target = targets.get(id)
    if (!target) return msg`A link leads to something that has been deleted`
    if (!readable.has(target)) return msg`A link leads to something that is not live`
    return msg`A link leads to “${target.title}”, which is not live`
  }
}
