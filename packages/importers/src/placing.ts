// Gives every page its place in the tree and its settings, before any has content.
import type { PageDraft } from "@quoin/core"
import { type Documents, freeSlug, locks, type PageInput } from "@quoin/engine"
import { dropRedirects } from "./addresses.ts"
import { findImported, remembering } from "./imported.ts"
import type { ImportTarget, Incoming } from "./incoming.ts"
import { type Report, refusalOf } from "./report.ts"

export class Placer {
  constructor(
    private readonly target: ImportTarget,
    private readonly report: Report,
    /** By key. It has those of the site's own pages that are parents, and gains the others. */
    private readonly ids: Map<string, string>,
  ) {}

  /** Gives the items as they have been placed, parents first. Siblings keep the order of the list. */
  async place(items: readonly Incoming[]): Promise<Incoming[]> {
    const ordered = this.#inOrder(items)
    const vacated = new Map<Incoming, string | undefined>()
    for (const item of ordered.toReversed()) vacated.set(item, await this.#retire(item))
    const placed: Incoming[] = []
    const hidden = new Set<string>()
    for (const item of ordered) {
      // Where the parent is a page, that being a draft is what hides it.
      const isLeftHidden = hidden.has(item.parent ?? "") && (item.collection || !this.ids.has(item.parent ?? ""))
      if (!item.live || hidden.has(item.parent ?? "")) hidden.add(item.key)
      if (item.live && isLeftHidden)
        this.report.warn("It is a draft, since what is above it was not public", item.title)
      const formerPaths = [...(item.formerPaths ?? []), vacated.get(item) ?? []].flat()
      placed.push({ ...item, formerPaths, live: item.live && !isLeftHidden })
      await this.#add(item)
    }
    for (const item of placed) {
      if (!item.collection) await this.settle(item, { translationOf: this.ids.get(item.original ?? "") ?? null })
    }
    return placed
  }

  /** Changes settings one by one, so that a refusal costs only that one. */
  async settle({ key, title }: Incoming, settings: PageInput): Promise<void> {
    const { store, data } = this.target
    const known = await findImported(store, key)
    if (!known || known.isTouched) return
    const draft = await store.documents.draft<PageDraft>(known.id)
    let { version } = known
    for (const [name, value] of Object.entries(settings)) {
      if (value === undefined || value === draft[name as keyof PageDraft]) continue
      await this.report.attempt(`Its setting “${name}” could not be kept`, title, async () => {
        const saved = await remembering(store, key, () => data.pages.update(known.id, { [name]: value, version }))
        version = saved.version
      })
    }
  }

  /** A parent may come after its children. What was public has the first claim to an address. */
  #inOrder(items: readonly Incoming[]): Incoming[] {
    const keys = new Set([...items.map(({ key }) => key), ...this.ids.keys()])
    const below = new Map<string | undefined, Incoming[]>()
    for (const item of items) {
      const parent = keys.has(item.parent ?? "") ? item.parent : undefined
      if (item.parent && !parent)
        this.report.warn("The parent is not in the file, so it is at the top level", item.title)
      if (!below.get(parent)?.push(item)) below.set(parent, [item])
    }
    const live = items.filter(({ live }) => live)
    const slotOf = ({ collection, parent, slug }: Incoming) => `${collection ?? parent} ${slug}`
    const slots = new Set(live.filter(({ settings }) => !settings?.staticPath).map(slotOf))
    const paths = new Set(live.flatMap(({ path, settings }) => settings?.staticPath ?? path ?? []))
    const givingWay = (item: Incoming): Incoming => ({
      ...item,
      ...(slots.has(slotOf(item)) && { slug: `${item.slug}-draft` }),
      ...(paths.has(item.settings?.staticPath ?? "") && { settings: { ...item.settings, staticPath: null } }),
    })

    const ordered = new Map<Incoming, Incoming>()
    // Those that the roots do not lead to are each other's ancestors.
    const roots = [undefined, ...this.ids.keys()].flatMap((parent) => below.get(parent) ?? [])
    const pending = [...roots, ...items].reverse()
    for (let item = pending.pop(); item; item = pending.pop()) {
      if (ordered.has(item)) continue
      ordered.set(item, item.live ? item : givingWay(item))
      for (const child of below.get(item.key)?.toReversed() ?? []) pending.push(child)
    }
    return [...ordered.values()]
  }

  /**
   * Clears away what an earlier run has made of an item that now goes elsewhere, such as a page that is to be an entry.
   * Gives the path at which such a page was live.
   */
  async #retire(item: Incoming): Promise<string | undefined> {
    const { site, store, data } = this.target
    const known = await findImported(store, item.key)
    if (!known || known.kind === (item.collection ?? "page") || known.trashId || !site.hasKind(known.kind)) return
    const warn = (outcome: string) => this.report.warn(`What an earlier run made of it ${outcome}`, item.title)
    const documents: Documents = known.kind === "page" ? data.pages : data.collection(known.kind)
    let path: string | undefined
    const work = async () => {
      await store.lock(locks.tree)
      if (known.isTouched) return warn("has been worked on, and stays beside it")
      if ((await store.tree.children(known.id, 0, 1)).length) return warn("has pages below it, and stays beside it")
      path = (await store.tree.liveAmong([known.id])).get(known.id)?.path
      await dropRedirects(this.target, item, known.id)
      if (!(await refusalOf(() => documents.delete(known.id)))) return warn("is in the trash now")
      await remembering(store, item.key, () => documents.unpublish(known.id))
      warn("is a draft now, since other pages link to it")
    }
    const retire = () => store.transaction(work, { locks: [] })
    return (await this.report.attempt("What an earlier run made of it stays", item.title, retire)) ? path : undefined
  }

  async #add(item: Incoming): Promise<void> {
    const { key, title, collection, settings: given } = item
    const { site, store, data } = this.target
    const known = await findImported(store, key)
    if (known?.kind === (collection ?? "page")) this.ids.set(key, known.id)
    if (collection) return
    const { type = site.defaultType.key, language, staticPath = null, menu = null } = given ?? {}
    const settings = { ...(language && { language }), type, staticPath, menu }
    if (this.ids.has(key)) return this.settle(item, settings)

    const create = async (settings: PageInput) => {
      const { id } = await remembering(store, key, async () => {
        await store.lock(locks.tree)
        const [parent] = await store.tree.find("id", [this.ids.get(item.parent ?? "") ?? ""])
        const ownSlug = settings.staticPath && site.slugs(item.slug)
        const slug = ownSlug || (await freeSlug(this.target, item.slug, parent?.path))
        return data.pages.create({ ...settings, title, slug, parent: parent?.id })
      })
      this.ids.set(key, id)
    }
    if (!(await refusalOf(() => create(settings)))) return
    if (await this.report.attempt("It could not be added", title, () => create({}))) await this.settle(item, settings)
  }
}
