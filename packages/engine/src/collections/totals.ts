// Sums and counts. The database counts the entries for each distinct value, and the adding is done here, in decimals.
import { type EntryDraft, isObject, type JsonObject, msg } from "@quoin/core"
import { typesOf } from "@quoin/core/forms"
import { type IndexQuery, isKeyOf, mapYielding, roughValueOf, slicesOf, type Tally } from "@quoin/store"
import { fieldProblems } from "../documents/field-versions.ts"
import type { CollectionModel, Totalling } from "../model/collection.ts"
import { added, decimalOf, decimalText, ZERO } from "../model/decimals.ts"
import { knownIndex } from "../model/queries.ts"
import { Refusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import { indexedIn, OUTDATED } from "./indexing.ts"

type Sums = { readonly [index: string]: string }

interface Group {
  readonly by: JsonObject
  readonly count: number
  readonly sums: Sums
}

const BATCH = 200

/** The `sums` and `groups` of all that match, each only if it is asked for. Call it within a snapshot. */
export async function totalsOf(
  repository: Repository,
  collection: CollectionModel,
  query: IndexQuery,
  { sum, groupBy }: Totalling,
): Promise<{ sums?: Sums; groups?: Group[] }> {
  const summed = [sum ?? []].flat().map((name) => summable(repository, collection, name))
  const grouped = [groupBy ?? []].flat().map((name) => groupable(collection, name))
  if (sum || groupBy) await refuseIfOutdated(repository, collection, query)
  const tally = (names: string[]) => repository.store.indexes.tally(collection.name, query, names)

  async function groups(): Promise<Group[]> {
    const byKeys = new Map<string, Tally[]>()
    await mapYielding(await tally([...grouped, ...summed]), (row) => {
      const key = JSON.stringify(grouped.map((name) => row.keys[name]))
      if (byKeys.has(key)) byKeys.get(key)?.push(row)
      else byKeys.set(key, [row])
    })
    const found: Group[] = []
    for (const batch of slicesOf([...byKeys.values()], BATCH)) {
      const firsts = batch.map(([first]) => first as Tally)
      const values = await valuesOf(repository, collection, query.live, firsts, grouped)
      for (const [index, rows] of batch.entries()) {
        const count = rows.reduce((all, row) => all + row.count, 0)
        found.push({ by: values[index] as JsonObject, count, sums: await sumsOf(rows, summed) })
      }
    }
    return found
  }

  // The groups' sums cannot be added up, since an entry is in one group for each item of a list.
  return {
    ...(sum && { sums: summed.length ? await sumsOf(await tally(summed), summed) : {} }),
    ...(groupBy && { groups: await groups() }),
  }
}

/** Fields that a step has failed on would count as missing, and give totals that only look right. */
async function refuseIfOutdated({ site, store }: Repository, collection: CollectionModel, query: IndexQuery) {
  if ((collection.version ?? 1) === 1) return
  const { name } = collection
  const id = (await store.indexes.tally(name, query, [OUTDATED])).find(({ keys }) => keys[OUTDATED])?.id
  if (!id) return
  const draft = (await (query.live ? store.documents.live(name, [id]) : store.documents.drafts([id]))).get(id)
  const [problem] = draft ? fieldProblems(site.shapeOf(name, draft), draft) : []
  const reason = problem?.i18n ?? problem?.detail ?? ""
  throw new Refusal(422, msg`There are no totals, since the entry “${id}” has outdated fields. ${reason}`)
}

function summable({ site }: Repository, collection: CollectionModel, name: string): string {
  const field = site.fieldsSchema(collection).properties?.[knownIndex(collection, name)]
  if (isObject(field) && !typesOf(field).includes("array")) return name
  throw new Refusal(400, msg`“${name}” cannot be summed, since it is no field with one number.`)
}

function groupable(collection: CollectionModel, name: string): string {
  if (name === "updatedAt") throw new Refusal(400, msg`Entries cannot be grouped by “${name}”.`)
  return knownIndex(collection, name)
}

async function sumsOf(rows: readonly Tally[], names: readonly string[]): Promise<Sums> {
  const sums: [string, string][] = []
  for (const name of names) {
    let sum = ZERO
    await mapYielding(rows, ({ keys, count, id }) => {
      const addend = decimalOf(roughValueOf(keys[name] ?? "") ?? 0)
      if (!addend) throw new Refusal(422, msg`“${name}” cannot be summed, since it is no number in the entry “${id}”.`)
      sum = added(sum, addend, count)
    })
    sums.push([name, decimalText(sum)])
  }
  return Object.fromEntries(sums)
}

/** An index keeps texts folded, so each group's values are read from one of its entries. */
async function valuesOf(
  { site, store }: Repository,
  collection: CollectionModel,
  live: boolean,
  rows: readonly Tally[],
  names: readonly string[],
): Promise<JsonObject[]> {
  const ids = new Set(rows.map(({ id }) => id))
  const { documents } = store
  const drafts = await (live ? documents.live<EntryDraft>(collection.name, ids) : documents.drafts<EntryDraft>(ids))
  return rows.map(({ id, keys }) => {
    const indexed = indexedIn(site, collection, drafts.get(id) as EntryDraft)
    const valueFor = (name: string, key = "") => [indexed[name]].flat().find((item) => key && isKeyOf(key, item))
    return Object.fromEntries(names.map((name) => [name, valueFor(name, keys[name]) ?? null]))
  })
}
