import {
  type Document,
  type DocumentSummary,
  type EntryDraft,
  type EntryTranslation,
  isObject,
  type JsonObject,
  type ListDetails,
  type LiveAddress,
  msg,
  type User,
} from "@quoin/core"
import { defaultsOf } from "@quoin/core/forms"
import { term } from "@quoin/core/words"
import { type IndexQuery, type Store, slicesOf } from "@quoin/store"
import { accept } from "../documents/accept.ts"
import { Documents } from "../documents/documents.ts"
import { describe, insert, load } from "../documents/drafts.ts"
import { unmarked } from "../documents/field-versions.ts"
import type { Kind } from "../documents/kind.ts"
import { listDetailsOf } from "../documents/list-details.ts"
import { releaseTimes } from "../documents/release-times.ts"
import type { Renditions } from "../documents/renditions.ts"
import { summarize } from "../documents/summary.ts"
import {
  type CollectionModel,
  type Groupable,
  isPerSite,
  nameOf,
  type Plain,
  type Query,
  type Totalling,
  type Totals,
} from "../model/collection.ts"
import { check, type EntryInput } from "../model/inputs.ts"
import { indexQuery, rangeOf } from "../model/queries.ts"
import { Refusal } from "../model/refusal.ts"
import { STARTERS, type StarterDraft } from "../model/stock-collections.ts"
import type { Access } from "../operations/access.ts"
import { locks, type Operation, type Operations, type Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { onSiteOfId } from "../operations/sites.ts"
import { assertPageType } from "../pages/kind.ts"
import { groupOf } from "../pages/translations.ts"
import { kindOf, reviseEntry } from "./kind.ts"
import { assertStanding, standingOf } from "./languages.ts"
import { liveAddresses } from "./live-addresses.ts"
import { totalsOf } from "./totals.ts"
import { translateEntry, translationsOf } from "./translations.ts"

/** An entry as it is stored, and where it is live if its collection has addresses. */
export type Entry<Fields = JsonObject> = Document<EntryDraft<Plain<Fields>>> & Partial<LiveAddress>

export interface EntrySummary<Fields = JsonObject>
  extends DocumentSummary,
    ListDetails,
    Pick<EntryDraft, "language" | "translationOf">,
    Partial<LiveAddress> {
  readonly fields: Plain<Fields>
  /** The same entry in other languages. `find` gives these, `outdated` and the live address, and `all` does not. */
  readonly translations?: readonly EntryTranslation[]
  /** Whether its original has changed since it was translated. */
  readonly outdated?: boolean
}

export type EntryQuery<Fields = JsonObject, Index extends string = string> = Query<Fields, Index> & {
  readonly search?: string
  readonly live?: boolean
}

const BATCH = 200

/** The entries of one collection. */
export class Entries<Fields = JsonObject, Index extends string = string> extends Documents<
  EntryDraft<Plain<Fields>>,
  Entry<Fields>,
  EntryInput<Plain<Fields>>
> {
  readonly #operations: Operations
  readonly #collection: CollectionModel
  readonly #kind: Kind<EntryDraft<Plain<Fields>>>

  /** @internal */
  constructor(operations: Operations, collection: CollectionModel, renditions: Renditions) {
    const kind = kindOf(collection) as Kind as Kind<EntryDraft<Plain<Fields>>>
    super(operations, kind, renditions)
    this.#operations = operations
    this.#collection = collection
    this.#kind = kind
  }

  /** The drafts that match, or with `live` the live versions, how many there are in all, and any sums and groups. */
  find<Sum extends Index = never, By extends Groupable<Index> = never>(
    query: EntryQuery<Fields, Index> & Totalling<Sum, By> = {},
    user?: User,
  ): Promise<{ items: EntrySummary<Fields>[]; total: number } & Totals<Fields, Sum, By>> {
    return this.read(user, async (reading) => {
      const narrowed = this.#narrowed(reading.access, query)
      const { ids, total } = await reading.store.indexes.find(this.#kind.name, narrowed, ...rangeOf(query as Query))
      const totals = await totalsOf(reading, this.#collection, narrowed, query)
      const items: EntrySummary<Fields>[] = []
      for (const batch of slicesOf(ids, BATCH)) {
        items.push(...(await this.#inDetail(reading, await this.#summaries(reading, batch, query.live))))
      }
      return { items, total, ...totals } as { items: typeof items; total: number } & Totals<Fields, Sum, By>
    })
  }

  /** All that match, however many. They are read a few at a time, and other work goes on between. */
  async *all(query: Omit<EntryQuery<Fields, Index>, "limit" | "offset"> = {}): AsyncGenerator<EntrySummary<Fields>> {
    const reading = this.#operations.authorise(permissionTo("read", this.#kind.name))
    const { store, access } = reading
    const ids = await store.indexes.all(this.#kind.name, this.#narrowed(access, query))
    for (const batch of slicesOf(ids, BATCH)) yield* await this.#summaries(reading, batch, query.live)
  }

  /** Adds an entry, with the schema's defaults for the fields that are not given. */
  create(input: EntryInput<Plain<Fields>>, user?: User): Promise<Entry<Fields>> {
    return this.write("add", user, async (operation) => {
      if (isPerSite(this.#collection)) operation.access.requireSite()
      if (await this.#lockSingleton(operation.store)) {
        throw new Refusal(409, msg`“${term(nameOf(this.#collection))}” has its one entry already.`)
      }
      const id = await this.#add(operation, check("NewEntry", input as EntryInput))
      return describe(operation, this.#kind, id)
    })
  }

  /** An entry and its translations, the original first. */
  translations(id: string): Promise<EntryTranslation[]> {
    return this.read(undefined, async (reading) => {
      this.#assertTranslatable()
      const { draft } = await load(reading, this.#kind, id)
      const group = groupOf({ id, ...draft })
      return (await translationsOf(reading, this.#collection, [group])).get(group) ?? []
    })
  }

  /** Copies an entry's original into another language, as a draft. */
  translate(id: string, options: { readonly language: string }, user?: User): Promise<Entry<Fields>> {
    return this.write("add", user, async (operation) => {
      this.#assertTranslatable()
      const { language } = check("NewTranslation", options)
      const copy = await translateEntry(
        await onSiteOfId(operation, id),
        this.#collection,
        this.#kind as Kind as Kind<EntryDraft>,
        id,
        language,
      )
      return describe(operation, this.#kind, copy)
    })
  }

  /** The entry of a singleton. It is made when first asked for. */
  async single(): Promise<Entry<Fields>> {
    const { name, singleton } = this.#collection
    if (!singleton) throw new Refusal(400, msg`“${name}” is no singleton.`)
    const known = await this.read(undefined, ({ store }) => this.#firstId(store))
    if (known) return this.get(known)
    const make = async (operation: Operation) =>
      (await this.#lockSingleton(operation.store)) ?? this.#add(operation, {})
    return this.get(await this.#operations.as(undefined).write(permissionTo("write", name), undefined, make))
  }

  #narrowed(access: Access, { search, live = false, ...query }: EntryQuery<Fields, Index>): IndexQuery {
    const asked = indexQuery(this.#collection, query as Query, live)
    return access.narrow(this.#collection, { ...asked, search: search?.slice(0, 1000).trim() })
  }

  async #summaries(reading: Reading, ids: readonly string[], live = false): Promise<EntrySummary<Fields>[]> {
    const { site, store } = reading
    const { documents } = store
    const records = new Map((await documents.find(ids)).map((record) => [record.id, record]))
    const drafts = await (live
      ? documents.live<Entry<Fields>>(this.#kind.name, ids)
      : documents.drafts<Entry<Fields>>(ids))
    const released = await releaseTimes(reading, [...records.values()])
    return ids.flatMap((id) => {
      const record = records.get(id)
      const draft = drafts.get(id)
      if (!record || !draft) return []
      const { type } = draft as StarterDraft
      const { language, translationOf } = standingOf(site, this.#collection, draft as EntryDraft) ?? {}
      const own = { ...(type && { type }), ...(language && { language, translationOf }) }
      return { ...summarize(record), ...released.get(id), title: draft.title, fields: unmarked(draft).fields, ...own }
    })
  }

  async #inDetail(reading: Reading, entries: readonly EntrySummary<Fields>[]): Promise<EntrySummary<Fields>[]> {
    const collection = this.#collection
    const addresses = await liveAddresses(reading, collection, entries)
    const details = await listDetailsOf(
      reading,
      entries.map(({ id }) => id),
    )
    const placed = entries.map((entry) => ({ ...entry, ...addresses.get(entry.id), ...details.get(entry.id) }))
    if (!collection.translatable) return placed
    const groups = await translationsOf(reading, collection, [...new Set(entries.map(groupOf))])
    return placed.map((entry) => {
      const group = groups.get(groupOf(entry)) ?? []
      const outdated = group.some(({ id, outdated }) => id === entry.id && outdated)
      return { ...entry, outdated, translations: group.filter(({ id }) => id !== entry.id) }
    })
  }

  #assertTranslatable(): void {
    if (this.#collection.translatable) return
    throw new Refusal(400, msg`The entries of “${term(nameOf(this.#collection))}” have no translations.`)
  }

  async #firstId(store: Store): Promise<string | undefined> {
    const { ids } = await store.indexes.find(this.#kind.name, indexQuery(this.#collection, {}, false), 0, 1)
    return ids[0]
  }

  /** The id of a singleton's entry. If it has none, nobody else adds one meanwhile. */
  async #lockSingleton(store: Store): Promise<string | undefined> {
    if (!this.#collection.singleton) return undefined
    await store.lock(locks.singleton(this.#kind.name))
    return this.#firstId(store)
  }

  async #add(operation: Operation, input: EntryInput): Promise<string> {
    const { site } = operation
    const schema = site.fieldsSchema(this.#collection)
    const defaults = defaultsOf(schema, schema)
    const { type } = this.#collection === STARTERS ? check("NewStarter", input) : { type: undefined }
    if (type !== undefined) assertPageType(site, type)
    const fields = { ...(isObject(defaults) && defaults), ...input.fields }
    const standing = standingOf(site, this.#collection, {
      title: "",
      fields,
      content: {},
      language: site.languages.find((code) => code === fields.language) ?? site.languages[0],
    })
    const base: StarterDraft = { title: "", fields: {}, content: {}, ...standing, ...(type && { type }) }
    const revised = await reviseEntry(operation, this.#collection, { draft: base }, { ...input, fields })
    await assertStanding(operation, this.#collection, revised)
    const draft = await accept(operation, site.shapeOf(this.#kind.name, base), { base, revised }, input.content)
    const id = await insert(operation, this.#kind, draft)
    if (this.#collection.inbox) await operation.store.inbox.mark([id], true)
    return id
  }
}
