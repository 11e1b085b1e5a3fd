// The live site as it would be after some changes, none of which is written. Only what visitors' pages read is covered.
import type { Draft } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import { sql } from "kysely"
import { isPostgres } from "./dialect.ts"
import { Documents } from "./documents.ts"
import type { DraftForm } from "./draft-form.ts"
import { Indexes, type IndexRows, keysOf } from "./indexes.ts"
import { pathKey } from "./keys.ts"
import { type RedirectRecord, Redirects } from "./redirects.ts"
import type { Db, Tables } from "./tables.ts"
import { isId, Tree, type TreeNode } from "./tree.ts"

export interface Overlay {
  /** The versions that would be live, by id. Those of entries come with the values that they would be found by. */
  readonly documents: ReadonlyMap<string, { kind: string; draft: Draft; indexed?: Record<string, unknown> }>
  /** The pages that would be other than they are, by id. None has another parent or position. */
  readonly nodes: ReadonlyMap<string, TreeNode>
  readonly redirects: readonly (RedirectRecord & { readonly site: string })[]
}

/** The parts of a store that answer otherwise. */
export function overlaidParts(db: Db, site: string, overlay: Overlay, form: DraftForm | undefined) {
  return {
    documents: new OverlaidDocuments(db, form, overlay.documents),
    tree: new OverlaidTree(db, site, overlay.nodes),
    redirects: new OverlaidRedirects(
      db,
      site,
      overlay.redirects.filter((redirect) => redirect.site === site),
    ),
    indexes: new Indexes(db, site, (kind) => indexRows(db, overlay.documents, kind)),
  }
}

class OverlaidDocuments extends Documents {
  constructor(
    db: Db,
    form: DraftForm | undefined,
    private readonly versions: Overlay["documents"],
  ) {
    super(db, form)
  }

  override async live<D extends Draft>(kind: string, given: Iterable<string>): Promise<Map<string, D>> {
    const ids = [...given]
    const others = ids.filter((id) => !this.versions.has(id))
    const drafts = await super.live<D>(kind, others)
    for (const id of ids) {
      const version = this.versions.get(id)
      if (version?.kind === kind) drafts.set(id, version.draft as D)
    }
    return drafts
  }
}

type Column = Parameters<Tree["withAncestors"]>[0]

function valueIn(node: TreeNode, column: Column): string | null {
  if (column === "path_key") return pathKey(node.path)
  return column === "original" ? node.translationOf : node[column]
}

class OverlaidTree extends Tree {
  constructor(
    db: Db,
    site: string,
    private readonly changed: Overlay["nodes"],
  ) {
    super(db, site)
  }

  override async withAncestors(
    by: Column,
    values: Iterable<string>,
    { everySite = isId(by) } = {},
  ): Promise<TreeNode[]> {
    const ids = by === "id" ? values : (await this.#matching(by, values, everySite)).map(({ id }) => id)
    return this.#overlaid(await super.withAncestors("id", ids))
  }

  override find(by: Column, values: Iterable<string>): Promise<TreeNode[]> {
    return this.#matching(by, values)
  }

  override async children(...query: Parameters<Tree["children"]>): Promise<TreeNode[]> {
    return this.#overlaid(await super.children(...query))
  }

  async #matching(by: Column, values: Iterable<string>, everySite = isId(by)): Promise<TreeNode[]> {
    const wanted = new Set(values)
    const stored = await super.withAncestors(by, wanted, { everySite })
    const candidates = [...stored.filter(({ id }) => !this.changed.has(id)), ...this.changed.values()]
    return candidates.filter((node) => (everySite || node.site === this.site) && wanted.has(valueIn(node, by) ?? ""))
  }

  #overlaid(nodes: readonly TreeNode[]): TreeNode[] {
    return nodes.map((node) => this.changed.get(node.id) ?? node)
  }
}

class OverlaidRedirects extends Redirects {
  constructor(
    db: Db,
    site: string,
    private readonly added: Overlay["redirects"],
  ) {
    super(db, site)
  }

  override async fromAnyCase(path: string): Promise<RedirectRecord[]> {
    const added = this.added.filter((redirect) => foldCase(redirect.path) === foldCase(path))
    return [...added, ...(await super.fromAnyCase(path))]
  }

  override async to(links: readonly string[]): Promise<RedirectRecord[]> {
    return [...this.added.filter(({ link }) => links.includes(link)), ...(await super.to(links))]
  }
}

/** The live rows of a collection. The new ones travel as JSON, since they may be more than a query takes parameters. */
function indexRows(db: Db, documents: Overlay["documents"], kind: string): IndexRows {
  const entries = [...documents].filter(([, version]) => version.kind === kind)
  if (!entries.length) return sql`indexes`
  const rows = entries.flatMap(([id, { indexed = {} }]) => keysOf(indexed).map(({ name, value }) => [id, name, value]))
  const json = JSON.stringify(rows)
  const added = isPostgres(db)
    ? sql`json_array_elements(${json}::json) as added(value)`
    : sql`json_each(${json}) as added`
  return sql<Tables["indexes"]>`(
    select document_id, name, value, kind, live from indexes
    where kind = ${kind} and live = 1 and document_id not in (${sql.join(entries.map(([id]) => id))})
    union all select added.value ->> 0, added.value ->> 1, added.value ->> 2, cast(${kind} as text), 1 from ${added}
  )`
}
