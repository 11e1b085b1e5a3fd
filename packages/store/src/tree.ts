import { type AccessRule, MAIN_SITE } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import { sql } from "kysely"
import { type DocumentState, STATE } from "./documents.ts"
import { pathKey } from "./keys.ts"
import { isLive, isOutside, isWithin, type Subtree } from "./lineage.ts"
import { batches, type Db, inBatches } from "./tables.ts"

/** What the tree keeps of a page's draft or live version. */
export interface Listing {
  readonly slug: string
  readonly staticPath: string | null
  readonly title: string
  readonly menu: string | null
  readonly redirect: string | null
  readonly type: string
  readonly language: string
  readonly translationOf: string | null
  readonly noindex?: boolean
}

export interface Place extends Listing {
  readonly id: string
  readonly parent: string | null
  readonly position: number
  readonly path: string
  /** Its own. Those of the pages above hold for it too. */
  readonly accessRule?: AccessRule
  /** Only in the trash, for the top of an entry: the nearest rule that held for it, in case its parent is gone for good. */
  readonly formerRule?: AccessRule
}

/** A page in the tree, with the state of its document. */
export interface TreeNode extends Place, DocumentState {
  /** The key of its site. */
  readonly site: string
  readonly draftTitle: string
  readonly hasChildren: boolean
}

interface PageListing {
  /** `null` stands for the top level. */
  readonly parent?: string | null
  readonly type?: string
  readonly language?: string
  /** The pages to leave out, with all below them. */
  readonly outside: readonly string[]
}

export const isPublished = (node: TreeNode): boolean => node.liveVersion !== null

/** The nodes for which a test holds, as it does for all above them. `nodes` must hold the ancestors of each. */
export function alongLineage(nodes: readonly TreeNode[], test = isPublished): Map<string, TreeNode> {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const holds = (node?: TreeNode): boolean =>
    Boolean(node && test(node) && (!node.parent || holds(byId.get(node.parent))))
  return new Map([...byId].filter(([, node]) => holds(node)))
}

/**
 * The places of one site's pages. An id finds its page on any site. It keeps what it is told; the rules for paths are the
 * engine's.
 */
export class Tree {
  constructor(
    private readonly db: Db,
    protected readonly site = MAIN_SITE,
  ) {}

  /** The page with this id or path, after its ancestors from the root down. Empty if there is none. */
  async lineage(by: "id" | "path", value: string): Promise<TreeNode[]> {
    const nodes = await this.withAncestors(by, [value])
    const line: TreeNode[] = []
    for (let node = nodes.find((node) => node[by] === value); node; ) {
      line.unshift(node)
      node = nodes.find(({ id }) => id === line[0]?.parent)
    }
    return line
  }

  /** The matching pages and all their ancestors, in no order. */
  async withAncestors(
    by: "id" | "path" | "path_key" | "menu" | "type" | "original",
    values: Iterable<string>,
    { everySite = isId(by) } = {},
  ): Promise<TreeNode[]> {
    const onSite = everySite ? sql`` : sql`and site = ${this.site}`
    const rows = await inBatches(values, (batch) => {
      const ids = sql<string>`(with recursive up(id, parent_id) as (
        select id, parent_id from pages where ${sql.ref(by)} in (${sql.join(batch)}) ${onSite}
        union select pages.id, pages.parent_id from pages join up on pages.id = up.parent_id
      ) select id from up)`
      return this.#nodes().where("pages.id", "in", ids)
    })
    return [...new Map(rows.map((row) => [row.id, nodeOf(row)])).values()]
  }

  /** Those of the pages and their ancestors that are live, by id. It takes one query, and none for no pages. */
  async liveAmong(ids: Iterable<string>): Promise<Map<string, TreeNode>> {
    return alongLineage(await this.withAncestors("id", ids))
  }

  /** The live pages whose path is this one in any letter case. */
  async liveInAnyCase(path: string): Promise<TreeNode[]> {
    const live = alongLineage(await this.withAncestors("path_key", [pathKey(path)]))
    return [...live.values()].filter((node) => foldCase(node.path) === foldCase(path))
  }

  /** Those of the pages that are `root`, or below it. */
  async within(root: Subtree, ids: Iterable<string>): Promise<string[]> {
    const pages = this.db.selectFrom("pages").select("id").where(isWithin("pages.id", root))
    return (await inBatches(ids, (batch) => pages.where("id", "in", batch))).map(({ id }) => id)
  }

  /** The pages that have any of these ids or paths, in no order. */
  async find(by: "id" | "path" | "type" | "original", values: Iterable<string>): Promise<TreeNode[]> {
    const nodes = isId(by) ? this.#nodes() : this.#ofSite()
    return (await inBatches(values, (batch) => nodes.where(`pages.${by}`, "in", batch))).map(nodeOf)
  }

  /** A page and all below it: parents before their children, and siblings in their order. */
  async subtree(id: string): Promise<TreeNode[]> {
    const ids = sql<string>`(with recursive down(id) as (
      select id from pages where id = ${id}
      union all select pages.id from pages join down on pages.parent_id = down.id
    ) select id from down)`
    const nodes = await read(this.#nodes().where("pages.id", "in", ids).orderBy("position"))
    const children = new Map<string | null, TreeNode[]>()
    for (const node of nodes) {
      const siblings = children.get(node.parent) ?? []
      siblings.push(node)
      children.set(node.parent, siblings)
    }
    const ordered = nodes.filter((node) => node.id === id)
    // The loop visits what it appends.
    for (const node of ordered) for (const child of children.get(node.id) ?? []) ordered.push(child)
    return ordered
  }

  /** The children of a page, or the top level for `null`, behind a position. With `subtree`, as {@link all}. */
  children(parent: string | null, after: number, limit: number, subtree?: Subtree): Promise<TreeNode[]> {
    const nodes = this.#liveOrWithin(subtree, parent === null ? this.#ofSite() : this.#nodes())
    const siblings = nodes.where("parent_id", parent === null ? "is" : "=", parent)
    return read(siblings.where("position", ">", after).orderBy("position").limit(limit))
  }

  /** All pages by path, behind one. With `subtree`, only the live ones among those outside it. */
  all(after: string, limit: number, subtree?: Subtree): Promise<TreeNode[]> {
    return read(this.#liveOrWithin(subtree).where("path", ">", after).orderBy("path").limit(limit))
  }

  /** The pages whose path starts so, folded for searching. With `subtree`, as {@link all}. */
  startingWith(start: string, limit: number, subtree?: Subtree): Promise<TreeNode[]> {
    const key = pathKey(start)
    const nodes = this.#liveOrWithin(subtree).where("path_key", ">=", key).where("path_key", "<", `${key}\u{10ffff}`)
    return read(nodes.orderBy("path_key").limit(limit))
  }

  /** The pages that have an access rule of their own, in no order. */
  restricted(): Promise<TreeNode[]> {
    return read(this.#nodes().where("access_rule", "is not", null))
  }

  /** Live pages: with a `parent` behind a position, and without one behind a path. */
  listed({ parent, type, language, outside }: PageListing, after: string, limit: number): Promise<TreeNode[]> {
    let nodes = this.#ofSite().where(isLive("pages.id")).where(isOutside("pages.id", outside)).limit(limit)
    if (type) nodes = nodes.where("type", "=", type)
    if (language) nodes = nodes.where("language", "=", language)
    if (parent === undefined) return read(nodes.where("path", ">", after).orderBy("path"))
    const children = nodes.where("parent_id", parent === null ? "is" : "=", parent)
    return read(children.where("position", ">", Number(after)).orderBy("position"))
  }

  /** The live pages whose draft is not what visitors see. */
  liveAndChanged(): Promise<TreeNode[]> {
    return read(this.#ofSite().whereRef("clean_version", "!=", "version").where(isLive("pages.id")))
  }

  /** The pages that are published, as all above them are, that are open to everyone, may be indexed and do not redirect. By path. */
  async live(offset: number, limit: number): Promise<{ path: string; publishedAt: string }[]> {
    const published = sql`join documents on documents.id = pages.id and live_version is not null and access_rule is null`
    const { rows } = await sql<{
      path: string
      publishedAt: string
    }>`with recursive live(id, path, redirect, noindex, at) as (
      select pages.id, path, redirect, noindex, published_at from pages ${published}
      where parent_id is null and pages.site = ${this.site}
      union all select pages.id, pages.path, pages.redirect, pages.noindex, published_at from live join pages on parent_id = live.id ${published}
    ) select path, at as "publishedAt" from live where redirect is null and noindex = 0 order by path limit ${limit} offset ${offset}`.execute(
      this.db,
    )
    return rows
  }

  /** Gives documents their places. Parents come before their children. */
  async add(places: readonly Place[]): Promise<void> {
    const rows = places.map(({ id, parent, position, path, accessRule, ...listing }) => ({
      id,
      site: this.site,
      parent_id: parent,
      position,
      path,
      path_key: pathKey(path),
      access_rule: storedRule(accessRule),
      ...columns(listing),
    }))
    await inBatches(rows, (batch) => this.db.insertInto("pages").values(batch))
  }

  /** Takes a subtree out. Parents come before their children. */
  async remove(ids: readonly string[]): Promise<void> {
    await inBatches(ids.toReversed(), (batch) => this.db.deleteFrom("pages").where("id", "in", batch))
  }

  async relist(id: string, listing: Listing): Promise<void> {
    await this.db.updateTable("pages").set(columns(listing)).where("id", "=", id).execute()
  }

  async restrict(id: string, rule: AccessRule | undefined): Promise<void> {
    await this.db
      .updateTable("pages")
      .set({ access_rule: storedRule(rule) })
      .where("id", "=", id)
      .execute()
  }

  /** Frees a position among the children of a page, or else finds the one behind the last. */
  async makeRoom(parent: string | null, position?: number): Promise<number> {
    const isSibling =
      parent === null ? sql<boolean>`parent_id is null and site = ${this.site}` : sql<boolean>`parent_id = ${parent}`
    if (position === undefined) {
      const siblings = this.db.selectFrom("pages").select("position").where(isSibling)
      return ((await siblings.orderBy("position", "desc").limit(1).executeTakeFirst())?.position ?? 0) + 1
    }
    const shift = this.db.updateTable("pages").set((eb) => ({ position: eb("position", "+", 1) }))
    await shift.where(isSibling).where("position", ">=", position).execute()
    return position
  }

  async move(id: string, parent: string | null, position: number): Promise<void> {
    await this.db.updateTable("pages").set({ parent_id: parent, position }).where("id", "=", id).execute()
  }

  /** Sets paths, by page id. Call it within a transaction. */
  async setPaths(paths: ReadonlyMap<string, string>): Promise<void> {
    // One page may be given the path that another gives up, so all let go of theirs first.
    await inBatches(paths.keys(), (ids) =>
      this.db
        .updateTable("pages")
        .set({ path: sql.ref("id") })
        .where("id", "in", ids),
    )
    for (const batch of batches(paths)) {
      const values = sql.join(batch.map(([id, path]) => sql`(${id}, ${path}, ${pathKey(path)})`))
      await sql`with next(id, path, path_key) as (values ${values})
        update pages set path = next.path, path_key = next.path_key from next where pages.id = next.id`.execute(this.db)
    }
  }

  #liveOrWithin(subtree: Subtree | undefined, nodes = this.#ofSite()) {
    if (subtree === undefined) return nodes
    return nodes.where((eb) => eb.or([isWithin("pages.id", subtree), isLive("pages.id")]))
  }

  #ofSite() {
    return this.#nodes().where("pages.site", "=", this.site)
  }

  #nodes() {
    return this.db
      .selectFrom("pages")
      .innerJoin("documents", "documents.id", "pages.id")
      .select([
        "pages.id",
        "pages.site",
        "parent_id as parent",
        "position",
        "path",
        "slug",
        "static_path as staticPath",
        "menu",
        "redirect",
        "type",
        "language",
        "original as translationOf",
        "noindex",
        "access_rule as accessRule",
      ])
      .select(["pages.title", "documents.title as draftTitle", ...STATE])
      .select(sql<unknown>`exists (select 1 from pages child where child.parent_id = pages.id)`.as("hasChildren"))
  }
}

type Row = Omit<TreeNode, "hasChildren" | "noindex" | "accessRule"> & {
  hasChildren: unknown
  noindex: number
  accessRule: string | null
}

export const isId = (column: string): boolean => column === "id" || column === "original"

const nodeOf = (row: Row): TreeNode => ({
  ...row,
  hasChildren: Boolean(row.hasChildren),
  noindex: Boolean(row.noindex),
  accessRule: row.accessRule === null ? undefined : JSON.parse(row.accessRule),
})

const storedRule = (rule: AccessRule | undefined) => (rule ? JSON.stringify(rule) : null)

const read = async (query: { execute(): Promise<Row[]> }) => (await query.execute()).map(nodeOf)

function columns({ slug, staticPath, title, menu, redirect, type, language, translationOf, noindex }: Listing) {
  return {
    slug,
    static_path: staticPath,
    title,
    menu,
    redirect,
    type,
    language,
    original: translationOf,
    noindex: noindex ? 1 : 0,
  }
}
