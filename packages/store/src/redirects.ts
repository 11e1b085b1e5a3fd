import { randomUUID } from "node:crypto"
import { MAIN_SITE } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import { sql } from "kysely"
import { addressWords, pathKey, redirectKeys } from "./keys.ts"
import { type Db, inBatches, now } from "./tables.ts"

export interface RedirectRecord {
  readonly id: string
  /** It ends in a slash, or in a query after that. */
  readonly path: string
  /** `page:ID` follows its page and `entry:ID` its entry, so a redirect never goes through another. */
  readonly link: string
}

/** The redirects of one site. */
export class Redirects {
  constructor(
    private readonly db: Db,
    private readonly site = MAIN_SITE,
  ) {}

  /** Adds redirects, in place of any from the same paths. */
  async set(redirects: readonly Omit<RedirectRecord, "id">[]): Promise<void> {
    const rows = redirects.map(({ path, link }) => ({ site: this.site, path, link, ...redirectKeys({ path, link }) }))
    await inBatches(rows, (batch) =>
      this.db
        .insertInto("redirects")
        .values(batch.map((row) => ({ ...row, id: randomUUID(), created_at: now() })))
        .onConflict((conflict) =>
          conflict
            .columns(["path", "site"])
            .doUpdateSet((eb) => ({ link: eb.ref("excluded.link"), words: eb.ref("excluded.words") })),
        ),
    )
  }

  find(by: "id" | "path", value: string): Promise<RedirectRecord | undefined> {
    return this.#all().where(by, "=", value).executeTakeFirst()
  }

  /** Those that lead from any of the paths. */
  from(paths: readonly string[]): Promise<RedirectRecord[]> {
    return inBatches(paths, (batch) => this.#all().where("path", "in", batch))
  }

  /** Those that lead from a path in any letter case, lower case first. */
  async fromAnyCase(path: string): Promise<RedirectRecord[]> {
    const alike = this.#all().where((eb) => eb.or([eb("path", "=", path), eb("path_key", "=", pathKey(path))]))
    const found = await alike.orderBy("path", "desc").execute()
    return found.filter((redirect) => foldCase(redirect.path) === foldCase(path))
  }

  /** The queries that redirects start from, without values and letter case: `/products/?cat&id`. All, or those of a path. */
  async patterns(path?: string): Promise<string[]> {
    let rows = this.#ofSite().select("pattern").distinct().where("pattern", "is not", null)
    // The at sign comes right after the question mark.
    if (path) rows = rows.where("pattern", ">", `${foldCase(path)}?`).where("pattern", "<", `${foldCase(path)}@`)
    return (await rows.execute()).flatMap(({ pattern }) => pattern ?? [])
  }

  /** Those that lead to any of the links. */
  to(links: readonly string[]): Promise<RedirectRecord[]> {
    return inBatches(links, (batch) => this.#all().where("link", "in", batch))
  }

  /** The links that are a path with a query. */
  async linksWithQuery(): Promise<string[]> {
    const rows = await this.#ofSite().select("link").distinct().where("link", "like", "/%?%").execute()
    return rows.map(({ link }) => link)
  }

  /** Those to a link go on every site. */
  async delete(by: "path" | "link", values: readonly string[]): Promise<void> {
    const all = this.db.deleteFrom("redirects")
    const rows = by === "path" ? all.where("site", "=", this.site) : all
    await inBatches(values, (batch) => rows.where(by, "in", batch))
  }

  /** By path, behind one; only those whose path or link holds a text. */
  list(text: string, after: string, limit: number): Promise<RedirectRecord[]> {
    const pattern = `%${addressWords(text).replace(/[!%_]/g, "!$&")}%`
    const matches = sql<boolean>`words like ${pattern} escape '!'`
    return this.#all().where(matches).where("path", ">", after).orderBy("path").limit(limit).execute()
  }

  #all() {
    return this.#ofSite().select(["id", "path", "link"])
  }

  #ofSite() {
    return this.db.selectFrom("redirects").where("site", "=", this.site)
  }
}
