import { type Document, isObject, type JsonObject } from "@quoin/core"
import { defaultsOf } from "@quoin/core/forms"
import type { Documents } from "@quoin/engine"
import { settleAddresses } from "./addresses.ts"
import { findImported, remembering } from "./imported.ts"
import { collectionOf, destinationOf, type Filling, type ImportTarget, type Incoming } from "./incoming.ts"
import { Placer } from "./placing.ts"
import { Report } from "./report.ts"

export interface ImportOptions {
  /** Reports what it would do, and changes nothing. Other writes wait while it runs. */
  readonly dryRun?: boolean
  /** A folder with the old site's uploads. */
  readonly media?: string
  /** Fetches the files that are not in that folder from where they were. */
  readonly download?: boolean
  readonly onProgress?: (done: number, total: number) => void
}

export interface ImportReport {
  readonly pages: number
  /** Posts, or whatever else has gone into a collection. */
  readonly posts: number
  /** Those that are live now. */
  readonly paths: string[]
  readonly warnings: string[]
}

const UNDO = Symbol()

/** Runs an import. A dry run does all of it in a transaction, and then undoes that. */
export async function runImport(
  target: ImportTarget,
  options: ImportOptions,
  importer: (run: ImportRun) => Promise<ImportReport>,
): Promise<ImportReport> {
  if (!options.dryRun) return importer(new ImportRun(target, options))
  let report: ImportReport | undefined
  await target.store
    .transaction(async () => {
      report = await importer(new ImportRun(target, options))
      throw UNDO
    })
    .catch((error) => error === UNDO || Promise.reject(error))
  return report as ImportReport
}

/**
 * Stores what an importer has read. All pages get their places first, so that content can link to any of them. Importing
 * again updates what nobody has worked on since, and leaves the rest alone.
 */
export class ImportRun {
  /** By key. */
  readonly ids = new Map<string, string>()
  readonly report = new Report()
  readonly #placer: Placer
  readonly #items = new Map<string, Incoming>()
  readonly #titles = new Map<string, string>()
  readonly #entrySlugs = new Map<string, string>()
  /** Those that refer to an entry which was not stored yet, each with its reader. */
  readonly #postponed = new Map<Incoming, () => Promise<Filling>>()
  #hasMissed = false

  constructor(
    readonly target: ImportTarget,
    readonly options: ImportOptions,
  ) {
    this.#placer = new Placer(target, this.report, this.ids)
  }

  async place(items: readonly Incoming[]): Promise<void> {
    const taken = new Set<string>()
    for (const item of await this.#placer.place(items)) {
      const { key, title, collection } = item
      this.#items.set(key, item)
      this.#titles.set(`page:${this.ids.get(key)}`, title)
      if (!collection) continue
      const base = this.target.site.slugs(item.slug) || "entry"
      let slug = base
      for (let n = 2; taken.has(`${collection} ${slug}`); n++) slug = `${base}-${n}`
      taken.add(`${collection} ${slug}`)
      this.#entrySlugs.set(key, slug)
    }
  }

  /** Unpublishes what an earlier run has made of something that is in the old site's trash now. */
  async withdraw(key: string, title: string): Promise<void> {
    const { site, data, store } = this.target
    const known = await findImported(store, key)
    if (this.#items.has(key) || !known?.liveVersion || known.trashId || !site.hasKind(known.kind)) return
    const start = "It is in the old site's trash"
    if (known.isTouched) return this.report.warn(`${start}, but has been worked on here, and stays published`, title)
    const documents: Documents = known.kind === "page" ? data.pages : data.collection(known.kind)
    const unpublish = () => remembering(store, key, () => documents.unpublish(known.id))
    if (await this.report.attempt(`${start}, but stays published`, title, unpublish))
      this.report.warn(`${start}, and is a draft now`, title)
  }

  /** The title of the imported page that a link leads to. */
  readonly titleOf = (link: string): string | undefined => this.#titles.get(link.split("#")[0] as string)

  /** The id for a reference, if this run or an earlier one makes a document of that kind of the item. */
  async referenceTo(key: string, kind: string): Promise<string | undefined> {
    const known = await findImported(this.target.store, key)
    if (known?.kind === kind && !known.trashId) return known.id
    this.#hasMissed ||= this.#items.get(key)?.collection === kind
    return undefined
  }

  /** Gives a document its content, and publishes it if it was public. */
  async fill(key: string, read: () => Promise<Filling>): Promise<void> {
    const { site, store } = this.target
    const item = this.#items.get(key) as Incoming
    const { title, collection } = item
    if (!this.ids.has(key) && !collection) return
    if (this.ids.has(key) && (await findImported(store, key))?.isTouched)
      return this.report.warn("It has been worked on since the last import, and is left as it is", title)
    if (!item.live && collection && collectionOf(site, collection).drafts === false) {
      const outcome = this.ids.has(key) ? "delete it by hand" : "it is left out"
      return this.report.warn(`It is not public, and “${collection}” has no drafts, so ${outcome}`, title)
    }
    this.#hasMissed = false
    const filling = await read()
    if (!this.#hasMissed) return this.#store(item, filling)
    // Others may refer to this one in turn, so it needs its id now.
    this.#postponed.set(item, read)
    await this.report.muted(() => this.#store(item, filling))
  }

  /** Leaves redirects on the old addresses. The keys are those to count. */
  async finish(keys: { pages: readonly string[]; posts: readonly string[] }): Promise<ImportReport> {
    for (const [item, read] of this.#postponed) await this.#store(item, await this.report.muted(read))
    const stored = new Map<Incoming, string>()
    for (const [key, item] of this.#items) if (this.ids.has(key)) stored.set(item, this.ids.get(key) as string)
    const paths = await settleAddresses(this.target, this.report, stored)
    const count = (some: readonly string[]) => some.filter((key) => this.ids.has(key)).length
    return { pages: count(keys.pages), posts: count(keys.posts), paths, warnings: this.report.lines() }
  }

  async #store(item: Incoming, { redirect = null, ...filling }: Filling): Promise<void> {
    const { key, title, collection, live, until } = item
    const { data, store } = this.target
    const documents = collection ? data.collection(collection) : data.pages
    if (!collection) await this.#placer.settle(item, { redirect })
    const known = this.ids.has(key) ? await findImported(store, key) : undefined
    if (known?.isTouched) return
    const fields = this.#fieldsOf(item, filling.fields)
    const change = { ...(collection ? { content: filling.content, keepSlug: true } : filling), title, fields }
    const save = (): Promise<Document> =>
      known ? documents.update(known.id, { ...change, version: known.version }) : documents.create(change)

    await this.report.attempt("It could not be stored", title, async () => {
      const saved = await remembering(store, key, save, live)
      this.ids.set(key, saved.id)
      await this.report.attempt("It stays a draft", title, async () => {
        if (live && saved.status !== "published") await documents.publish(saved.id, { version: saved.version })
        if (!live && saved.status !== "draft") await documents.unpublish(saved.id)
      })
      await remembering(store, key, async () => saved)
      if (!live || !until || until === known?.unpublishAt) return
      await this.report.attempt(`It will not be unpublished on ${until}`, title, () =>
        documents.schedule(saved.id, { unpublishAt: until }),
      )
    })
  }

  #fieldsOf(item: Incoming, given: JsonObject = {}): JsonObject {
    const { schema } = destinationOf(this.target.site, item)
    const defaults = defaultsOf(schema, schema)
    const slug = this.#entrySlugs.get(item.key)
    const slugs = Object.entries(slug ? (schema.properties ?? {}) : {})
      .filter(([, field]) => isObject(field) && field.format === "slug")
      .map(([name]) => [name, slug])
    return { ...(isObject(defaults) && defaults), ...given, ...Object.fromEntries(slugs) }
  }
}
