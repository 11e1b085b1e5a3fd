import { randomUUID } from "node:crypto"
import type { ReleaseSummary } from "@quoin/core"
import { sql } from "kysely"
import { type Db, inBatches, now } from "./tables.ts"

export type ReleaseRecord = Omit<ReleaseSummary, "failureI18n" | "count" | "isPartial" | "item">

export interface ReleaseItemRecord {
  readonly release: string
  /** The document's. */
  readonly id: string
  readonly kind: string
  /** Null while the release follows the draft. */
  readonly version: number | null
  readonly isWithdrawn: boolean
}

export interface ReleaseQuery {
  readonly statuses: readonly ReleaseRecord["status"][]
  /** Only those that hold this document. */
  readonly document?: string
}

type Settable = Pick<ReleaseRecord, "title" | "status" | "publishAt" | "publishedBy" | "failure">

/** Groups of documents that go live together. */
export class Releases {
  constructor(private readonly db: Db) {}

  async create(title: string, by: string | undefined): Promise<string> {
    const id = randomUUID()
    await this.db
      .insertInto("releases")
      .values({ id, title, status: "open", created_at: now(), created_by: by })
      .execute()
    return id
  }

  find(id: string): Promise<ReleaseRecord | undefined> {
    return this.#records().where("id", "=", id).executeTakeFirst()
  }

  /** Those that have failed, the scheduled ones by their time, and then the open and the published ones, the latest first. */
  list({ statuses, document }: ReleaseQuery, offset: number, limit: number): Promise<ReleaseRecord[]> {
    let found = this.#records().where("status", "in", statuses)
    if (document !== undefined) {
      const holding = this.db.selectFrom("release_items").select("release_id").where("document_id", "=", document)
      found = found.where("id", "in", holding)
    }
    return found
      .orderBy(sql`case status when 'failed' then 0 when 'scheduled' then 1 when 'open' then 2 else 3 end`)
      .orderBy(sql`case status when 'scheduled' then publish_at end`)
      .orderBy(sql`coalesce(publish_at, created_at)`, "desc")
      .orderBy("id")
      .offset(offset)
      .limit(limit)
      .execute()
  }

  async set(id: string, { publishAt, publishedBy, ...same }: Partial<Settable>): Promise<void> {
    const values = { ...same, publish_at: publishAt, published_by: publishedBy }
    await this.db.updateTable("releases").set(values).where("id", "=", id).execute()
  }

  async delete(id: string): Promise<void> {
    await this.db.deleteFrom("releases").where("id", "=", id).execute()
  }

  async deleteAll(): Promise<void> {
    await this.db.deleteFrom("releases").execute()
  }

  async itemsOf(releases: readonly string[]): Promise<ReleaseItemRecord[]> {
    const rows = await inBatches(releases, (batch) =>
      this.db
        .selectFrom("release_items")
        .innerJoin("documents", "documents.id", "document_id")
        .select(["release_id as release", "id", "kind", "release_items.version", "withdrawn"])
        .where("release_id", "in", batch),
    )
    return rows.map(({ withdrawn, ...item }) => ({ ...item, isWithdrawn: Boolean(withdrawn) }))
  }

  /** The versions of a document that releases are still to publish. */
  async fixedVersions(id: string): Promise<number[]> {
    const items = this.db.selectFrom("release_items").select("version").where("document_id", "=", id)
    const rows = await items.where("release_id", "in", this.#withFixedVersions()).execute()
    return rows.flatMap(({ version }) => version ?? [])
  }

  /** Those of some documents that a release is still to publish a fixed version of. */
  async withFixedVersion(documents: Iterable<string>): Promise<Set<string>> {
    const items = this.db.selectFrom("release_items").select("document_id")
    const fixed = items.where("release_id", "in", this.#withFixedVersions())
    const rows = await inBatches(documents, (batch) => fixed.where("document_id", "in", batch))
    return new Set(rows.map((row) => row.document_id))
  }

  /** The scheduled releases that hold any of some documents, once for each, with the version that is to go live. */
  scheduledWith(documents: Iterable<string>) {
    const items = this.#records()
      .innerJoin("release_items", "release_id", "id")
      .select(["document_id as document", "version"])
    return inBatches(documents, (batch) => items.where("status", "=", "scheduled").where("document_id", "in", batch))
  }

  /** Adds an item, or replaces it. */
  async setItem(release: string, id: string, version: number | null): Promise<void> {
    const state = { version, withdrawn: 0 }
    await this.db
      .insertInto("release_items")
      .values({ release_id: release, document_id: id, ...state })
      .onConflict((conflict) => conflict.columns(["release_id", "document_id"]).doUpdateSet(state))
      .execute()
  }

  async removeItem(release: string, id: string): Promise<void> {
    await this.db.deleteFrom("release_items").where("release_id", "=", release).where("document_id", "=", id).execute()
  }

  /** Notes that a document was unpublished by hand, in the releases that are still to publish a fixed version of it. */
  async withdraw(id: string): Promise<void> {
    const items = this.db.updateTable("release_items").where("document_id", "=", id)
    await items.where("release_id", "in", this.#withFixedVersions()).set({ withdrawn: 1 }).execute()
  }

  /** Whether two documents are in one release that is still to be published. */
  async areTogether(one: string, other: string): Promise<boolean> {
    const found = this.db
      .selectFrom("releases")
      .innerJoin("release_items as one", "one.release_id", "id")
      .innerJoin("release_items as other", "other.release_id", "id")
      .select("id")
      .where("one.document_id", "=", one)
      .where("other.document_id", "=", other)
      .where("status", "!=", "published")
    return Boolean(await found.executeTakeFirst())
  }

  #withFixedVersions() {
    return this.db.selectFrom("releases").select("id").where("status", "in", ["scheduled", "failed"])
  }

  #records() {
    return this.db
      .selectFrom("releases")
      .select(["id", "title", "status", "created_at as createdAt", "created_by as createdBy"])
      .select(["publish_at as publishAt", "published_by as publishedBy", "failure"])
  }
}
