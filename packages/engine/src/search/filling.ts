// Makes the whole index: after an upgrade, a restore, or a change to the site's schemas.
import { createHash } from "node:crypto"
import { slicesOf } from "@quoin/store"
import type { SiteModel } from "../model/site-model.ts"
import type { JobHandler, JobQueue, JobType } from "../operations/jobs.ts"
import { locks } from "../operations/operation.ts"
import { type Indexer, indexDocuments, searchedKinds } from "./indexing.ts"

/** Count it up when the same document would get other tokens, as with a new version of the stemmers. */
const FORMAT = 1
const RECIPE = "search-recipe"
/** So many documents are indexed before the site opens. */
const AT_START = 200
/** One job takes so many, and one of its transactions so many. */
const PER_JOB = 2000
const PER_TRANSACTION = 25

/** `skipped` counts the documents that have been looked at and need no record, such as pages that redirect. */
export const FILL_SEARCH: JobType<{ skipped: number }> = {
  name: "search",
  attempts: 12,
  backoff: 10_000,
  concurrency: 1,
  forServers: true,
}

/** All of the site's configuration that decides what a document's records hold. */
function recipeOf(site: SiteModel): string {
  const plugins = [...site.plugins.values()].map(({ type, version, formerTypes, sections, schema }) => {
    return [type, version, formerTypes, sections, schema]
  })
  const shapes = [...site.shapes.values()].map(({ type, model, schema, versioning }) => {
    return [type, [...model.regions.keys()], schema, versioning.version]
  })
  const collections = [...site.collections.values()]
    .filter(({ searchable }) => searchable)
    .map(({ name, translatable, perSite, url }) => [name, translatable, perSite, String(url)])
  const all = JSON.stringify([
    FORMAT,
    site.hasSearch,
    [...site.sites.keys()],
    site.allLanguages,
    plugins,
    shapes,
    collections,
  ])
  return createHash("sha1").update(all).digest("hex")
}

/** An index that was made by another recipe may hold what is private now. So it is emptied at once, and filled bit by bit. */
export async function renewSearchIfOutdated(indexer: Indexer, jobs: JobQueue): Promise<void> {
  const { site, store } = indexer
  const isCurrent = async () => (await store.settings.get(RECIPE)) === recipeOf(site)
  if (await isCurrent()) return
  await store.transaction(async () => {
    if (await isCurrent()) return
    const left = await renewSearch(indexer, AT_START)
    if (left) await queueFilling(jobs, 0)
  })
}

/** In an exclusive transaction: empties the index, and indexes so many documents. Tells how many are left. */
export async function renewSearch(indexer: Indexer, most = Infinity): Promise<number> {
  const { site, store } = indexer
  await store.liveSearch.clear()
  const ids = site.hasSearch ? await store.liveSearch.missing(searchedKinds(site)) : []
  await indexDocuments(indexer, ids.slice(0, most))
  await store.settings.set(RECIPE, recipeOf(site))
  return Math.max(0, ids.length - most)
}

export function fillingHandler(indexer: Indexer, jobs: JobQueue): JobHandler<{ skipped: number }> {
  const { site, store } = indexer
  const missing = () => store.liveSearch.missing(searchedKinds(site))
  return {
    async run({ skipped }) {
      const ids = site.hasSearch ? await missing() : []
      const mine = ids.slice(0, skipped + PER_JOB)
      for (const some of slicesOf(mine, PER_TRANSACTION)) {
        await store.transaction(() => indexDocuments(indexer, some), { locks: [locks.search] })
      }
      if (mine.length === ids.length) return
      const stillMissing = new Set(await missing())
      await queueFilling(jobs, mine.filter((id) => stillMissing.has(id)).length)
    },
  }
}

const queueFilling = (jobs: JobQueue, skipped: number) => jobs.add(FILL_SEARCH, { skipped }, { title: "", key: "all" })
