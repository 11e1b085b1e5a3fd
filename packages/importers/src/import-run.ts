import { type Document, type JsonObject, type JsonSchema, messageOf, QuoinError } from "@quoin/core"
import {
  type CollectionModel,
  type ContentInput,
  cleanPath,
  type Data,
  type Delivery,
  encodePath,
  freeSlug,
  invalidate,
  locks,
  type PageInput,
  Refusal,
  type Repository,
  tags,
  urlOfEntry,
} from "@quoin/engine"
import type { Store } from "@quoin/store"

/** The site that is imported into. */
export interface ImportTarget extends Repository {
  readonly data: Data
  readonly delivery: Delivery
}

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

/** A page or an entry of another system, without its content. */
export interface Incoming {
  /** Tells it from all others, in this import and the next. */
  readonly key: string
  readonly parent?: string
  readonly collection?: string
  readonly title: string
  readonly slug: string
  readonly live: boolean
  readonly oldPaths: readonly string[]
  readonly settings?: Pick<PageInput, "type" | "language" | "menu" | "staticPath">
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
  readonly #warnings = new Map<string, Set<string>>()
  readonly #items: Incoming[] = []
  readonly #slugs = new Set<string>()

  constructor(
    readonly target: ImportTarget,
    readonly options: ImportOptions,
  ) {}

  /** One that comes up in several places is given once, with their titles. */
  readonly warn = (warning: string, where?: string): void => {
    const places = this.#warnings.get(warning) ?? new Set()
    this.#warnings.set(warning, where ? places.add(where) : places)
  }

  /** The region that content goes to unless it says otherwise, all the regions, and the schemas of the fields. */
  shapeOf({ collection: name, settings }: Pick<Incoming, "collection" | "settings">) {
    const { site } = this.target
    const collection = name === undefined ? undefined : this.#collection(name)
    const type = site.typeOf(settings?.type ?? "")
    const regions = ((collection ?? type).regions ?? []).map(({ key }) => key)
    if (!regions[0]) throw new QuoinError(`“${name ?? type.key}” has no region to put the content in.`)
    const schema = collection ? site.fieldsSchema(collection) : site.pageShape(type.key).schema.properties?.fields
    const fields = ((schema as JsonSchema | undefined)?.properties ?? {}) as Record<string, JsonSchema>
    return { main: regions.includes("main") ? "main" : regions[0], regions, fields }
  }

  /** Siblings keep the order of the list. A parent may come after its children. */
  async place(items: readonly Incoming[]): Promise<void> {
    const keys = new Set([...items.map(({ key }) => key), ...this.ids.keys()])
    const below = new Map<string | undefined, Incoming[]>()
    for (const item of items) {
      const parent = keys.has(item.parent ?? "") ? item.parent : undefined
      if (item.parent && !parent) this.warn("The parent is not in the file, so it is at the top level", item.title)
      const siblings = below.get(parent) ?? []
      siblings.push(item)
      below.set(parent, siblings)
    }
    const placed = new Set<Incoming>()
    const visit = async (siblings: readonly Incoming[] = []) => {
      const wanted = new Set(siblings.filter(({ live }) => live).map(({ slug }) => slug))
      for (const item of siblings) {
        if (placed.has(item)) continue
        placed.add(item)
        this.#items.push(item)
        const slug = !item.live && wanted.has(item.slug) ? `${item.slug}-draft` : item.slug
        if (!item.collection) await this.#add({ ...item, slug })
        await visit(below.get(item.key))
      }
    }
    for (const parent of [undefined, ...this.ids.keys()]) await visit(below.get(parent))
    // What is left are pages that are each other's ancestors.
    await visit(items)
  }

  /** Gives a document its content, and publishes it if it was public. */
  async fill(item: Incoming, read: () => Promise<PageInput & { content: ContentInput }>): Promise<void> {
    const { key, title, collection } = item
    const known = await this.#known(key)
    if (known?.isTouched) return this.warn("It has been worked on since the last import, and is left as it is", title)
    if (!known && !collection) return
    if (!item.live && collection && this.#collection(collection).drafts === false) {
      return this.warn(`It is not public, and “${collection}” has no drafts, so it is left out`, title)
    }
    const { data, store } = this.target
    const documents = collection ? data.collection(collection) : data.pages
    const input = await read()
    const fields = { ...input.fields, ...(collection && this.#slugFields(item)) }
    const change = { ...(collection ? { content: input.content } : input), title, fields } as never
    await this.#attempt("It could not be stored", title, async () => {
      const saved = await this.#atomically(async () => {
        const document: Document = await (known
          ? documents.update(known.id, { ...(change as object), version: known.version })
          : documents.create(change))
        await remember(store, key, document.id)
        return document
      })
      this.ids.set(key, saved.id)
      await this.#attempt("It stays a draft", title, async () => {
        if (item.live && saved.status !== "published") await documents.publish(saved.id)
        if (!item.live && saved.status !== "draft") await documents.unpublish(saved.id)
      })
      await remember(store, key, saved.id)
    })
  }

  /** Leaves redirects on the old addresses. */
  async finish(counts: Pick<ImportReport, "pages" | "posts">): Promise<ImportReport> {
    const { site, store } = this.target
    const paths: string[] = []
    for (const { key, title, collection, live, oldPaths } of this.#items) {
      const id = this.ids.get(key)
      if (!id) continue
      const draft =
        collection && (await store.documents.live<Document & { fields: JsonObject }>(collection, [id])).get(id)
      const view = { delivery: this.target.delivery, base: "", language: site.languages[0] }
      const url = draft && (await urlOfEntry(view, this.#collection(collection), id, draft))
      const path = collection ? url && decodeURI(url) : (await store.tree.liveAmong([id])).get(id)?.path
      if (path) paths.push(path)
      else if (draft) this.warn("It has no address on this site yet, so its old one does not redirect", title)
      else if (live && (await store.documents.find([id]))[0]?.liveVersion)
        this.warn("It is not live, since a page above it is not", title)
      const link = collection ? path && encodePath(path) : `page:${id}`
      for (const old of link ? oldPaths : []) await this.#redirect(old, link as string, path, title)
    }
    const warnings = [...this.#warnings].map(([warning, places]) => {
      const named = [...places].slice(0, 5).map((title) => `“${title}”`)
      const others = places.size > 5 ? ` and ${places.size - 5} more` : ""
      return places.size ? `${warning}: ${named.join(", ")}${others}.` : warning
    })
    return { ...counts, paths, warnings }
  }

  async #add({ key, parent: above, title, slug: wanted, settings }: Incoming): Promise<void> {
    const known = await this.#known(key)
    if (known) return void this.ids.set(key, known.id)
    const { store, data } = this.target
    const create = (settings: Incoming["settings"]) =>
      this.#atomically(async () => {
        await store.lock(locks.tree)
        const [parent] = await store.tree.find("id", [this.ids.get(above ?? "") ?? ""])
        const slug = await freeSlug(this.target, wanted, parent?.path)
        const { id } = await data.pages.create({ ...settings, title, slug, parent: parent?.id })
        await remember(store, key, id)
        this.ids.set(key, id)
      })
    if (settings) await this.#attempt("It has been added without its settings", title, () => create(settings))
    if (!this.ids.has(key)) await this.#attempt("It could not be added", title, () => create(undefined))
  }

  async #known(key: string) {
    const { store } = this.target
    const entry = await store.imports.find(key)
    const [record] = await store.documents.find(entry ? [entry.target] : [])
    if (record) this.ids.set(key, record.id)
    return record && { ...record, isTouched: Boolean(record.trashId) || stateOf(record) !== entry?.state }
  }

  #slugFields(item: Incoming): JsonObject {
    const base = this.target.site.slugs(item.slug) || "entry"
    let slug = base
    for (let n = 2; this.#slugs.has(slug); n++) slug = `${base}-${n}`
    this.#slugs.add(slug)
    const fields = Object.entries(this.shapeOf(item).fields).filter(([, { format }]) => format === "slug")
    return Object.fromEntries(fields.map(([name]) => [name, slug]))
  }

  /** It gives way to a page, and to a redirect that is there already. */
  #redirect(old: string, link: string, own: string | undefined, title: string): Promise<void> {
    return this.#attempt(`There is no redirect from ${old}`, title, () =>
      this.#atomically(async () => {
        const { store } = this.target
        await store.lock(locks.tree)
        const path = old.startsWith("/?") ? old : (cleanPath(old, "") as string)
        const [holder] = await store.tree.find("path", [path])
        if (path === own || path === "/" || link === `page:${holder?.id}` || (await store.redirects.find("path", path)))
          return
        if (holder?.liveVersion) throw new Refusal(409, `the page “${holder.title}” is there`)
        await store.redirects.set([{ path, link }])
        invalidate(store, [tags.url(path)])
      }),
    )
  }

  #collection(name: string): CollectionModel {
    // This throws for one that is not there, and lists those that are.
    this.target.data.collection(name)
    return this.target.site.collections.get(name) as CollectionModel
  }

  #atomically<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.target.store.transaction(work, { locks: [] })
  }

  /** What one document is refused for stops no other. */
  async #attempt(outcome: string, title: string, action: () => Promise<void>): Promise<void> {
    await action().catch((error: unknown) => {
      if (!(error instanceof Refusal) || error.status >= 500) throw error
      this.warn(`${outcome} (${messageOf(error).replace(/\.$/, "")})`, title)
    })
  }
}

const stateOf = (record: { version: number; liveVersion: number | null }) => `${record.version} ${record.liveVersion}`

async function remember(store: Store, key: string, id: string): Promise<void> {
  for (const record of await store.documents.find([id])) await store.imports.set(key, id, stateOf(record))
}
