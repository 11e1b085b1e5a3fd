import { randomUUID } from "node:crypto"
import { sql } from "kysely"
import { type Db, inBatches, now } from "./tables.ts"

export interface RedirectRecord {
  readonly id: string
  readonly path: string
  /** `page:ID` follows its page, so a redirect never goes through another. */
  readonly link: string
}

export class Redirects {
  constructor(private readonly db: Db) {}

  /** Adds redirects, in place of any from the same paths. */
  async set(redirects: readonly Omit<RedirectRecord, "id">[]): Promise<void> {
    await inBatches(redirects, (batch) =>
      this.db
        .insertInto("redirects")
        .values(batch.map(({ path, link }) => ({ id: randomUUID(), path, link, created_at: now() })))
        .onConflict((conflict) => conflict.column("path").doUpdateSet((eb) => ({ link: eb.ref("excluded.link") }))),
    )
  }

  find(by: "id" | "path", value: string): Promise<RedirectRecord | undefined> {
    return this.#all().where(by, "=", value).executeTakeFirst()
  }

  /** Those that lead from any of the paths. */
  from(paths: readonly string[]): Promise<RedirectRecord[]> {
    return inBatches(paths, (batch) => this.#all().where("path", "in", batch))
  }

  /** Those that lead to any of the links. */
  to(links: readonly string[]): Promise<RedirectRecord[]> {
    return inBatches(links, (batch) => this.#all().where("link", "in", batch))
  }

  async delete(by: "path" | "link", values: readonly string[]): Promise<void> {
    await inBatches(values, (batch) => this.db.deleteFrom("redirects").where(by, "in", batch))
  }

  /** By path, behind one; only those whose path or link holds a text. */
  list(text: string, after: string, limit: number): Promise<RedirectRecord[]> {
    const pattern = `%${text.replace(/[!%_]/g, "!$&")}%`
    const matches = sql<boolean>`lower(path || ' ' || link) like lower(${pattern}) escape '!'`
    return this.#all().where(matches).where("path", ">", after).orderBy("path").limit(limit).execute()
  }

  #all() {
    return this.db.selectFrom("redirects").select(["id", "path", "link"])
  }
}
