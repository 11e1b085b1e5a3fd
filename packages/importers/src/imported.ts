// What earlier runs have made of each item, and whether anyone has worked on that since.
import { MAIN_SITE } from "@quoin/core"
import type { DocumentRecord, Store } from "@quoin/store"

export interface Imported extends DocumentRecord {
  readonly isTouched: boolean
}

const stateOf = (version: number, liveVersion: number | null) => `${version} ${liveVersion}`

/** One file may be imported into several sites, and makes documents of its own in each. */
const sourceIn = ({ site }: Store, key: string) => (site === MAIN_SITE ? key : `site ${site} ${key}`)

export async function findImported(store: Store, key: string): Promise<Imported | undefined> {
  const entry = await store.imports.find(sourceIn(store, key))
  const [record] = await store.documents.find(entry ? [entry.target] : [])
  if (!entry || !record) return undefined
  const isAsLeft = entry.state.split(",").includes(stateOf(record.version, record.liveVersion))
  return { ...record, isTouched: Boolean(record.trashId) || !isAsLeft }
}

/**
 * Makes a change, and notes in the same transaction how it leaves the document. Publishing takes transactions of its own,
 * and the process may be killed after any. So `willBeLive` notes beforehand how that will leave it.
 */
export function remembering<Saved extends { readonly id: string }>(
  store: Store,
  key: string,
  change: () => Promise<Saved>,
  willBeLive?: boolean,
): Promise<Saved> {
  const work = async () => {
    const saved = await change()
    for (const { id, version, liveVersion } of await store.documents.find([saved.id])) {
      const next = willBeLive === undefined ? [] : [stateOf(version, willBeLive ? version : null)]
      await store.imports.set(sourceIn(store, key), id, [stateOf(version, liveVersion), ...next].join(","))
    }
    return saved
  }
  return store.transaction(work, { locks: [] })
}
