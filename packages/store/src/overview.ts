import { sql } from "kysely"
import { type Db, now } from "./tables.ts"
import { mapYielding } from "./yielding.ts"

interface Found {
  readonly id: string
  readonly kind: string
}

/** Queries across all documents, for the start screen. None of them finds what is in the trash. */
export class Overview {
  constructor(private readonly db: Db) {}

  /** What someone has saved within so many milliseconds, the latest first. A document comes once for each revision. */
  editedBy(email: string, period: number, limit: number): Promise<(Found & { editedAt: string })[]> {
    const pattern = `%${JSON.stringify(email).replace(/[!%_]/g, "!$&")}%`
    return this.db
      .selectFrom("revisions")
      .innerJoin("documents", "documents.id", "document_id")
      .select(["id", "kind", "saved_at as editedAt"])
      .where("saved_at", ">", now(-period))
      .where(sql<boolean>`authors like ${pattern} escape '!'`)
      .where("trash_id", "is", null)
      .orderBy("saved_at", "desc")
      .limit(limit)
      .execute()
  }

  /** Those whose schedule has failed, and then the scheduled ones by their next time. */
  scheduled(): Promise<Found[]> {
    const next = sql`case when schedule_failure is not null then ''
      when publish_at is null or unpublish_at < publish_at then unpublish_at else publish_at end`
    return this.db
      .selectFrom("documents")
      .select(["id", "kind"])
      .where(sql<boolean>`coalesce(publish_at, unpublish_at, schedule_failure) is not null`)
      .where("trash_id", "is", null)
      .orderBy(next)
      .orderBy("id")
      .execute()
  }

  /** The comments in open threads, the newest first. */
  openComments(limit: number): Promise<(Found & { thread: string; title: string; text: string })[]> {
    return this.db
      .selectFrom("thread_comments as comment")
      .innerJoin("comment_threads as thread", "thread.id", "thread_id")
      .innerJoin("documents", "documents.id", "document_id")
      .select(["documents.id", "kind", "thread.id as thread", "title", "text"])
      .where("resolved_at", "is", null)
      .where("trash_id", "is", null)
      .orderBy("comment.created_at", "desc")
      .limit(limit)
      .execute()
  }

  /** Published documents of these kinds whose live version's links have not been noted. */
  withoutLinks(kinds: readonly string[], limit: number): Promise<(Found & { version: number })[]> {
    return this.db
      .selectFrom("documents")
      .leftJoin("live_links", "document_id", "id")
      .select(["id", "kind", sql<number>`live_version`.as("version")])
      .where("kind", "in", kinds)
      .where("trash_id", "is", null)
      .where(sql<boolean>`live_version <> coalesce(live_links.version, 0)`)
      .limit(limit)
      .execute()
  }

  /** Within a transaction. Documents that have been deleted meanwhile are passed over. */
  async noteLinks(id: string, version: number, links: readonly string[]): Promise<void> {
    await sql`insert into live_links (document_id, version, links)
      select id, cast(${version} as integer), cast(${JSON.stringify(links)} as text) from documents where id = ${id}
      on conflict (document_id) do update set version = excluded.version, links = excluded.links`.execute(this.db)
  }

  /** The noted links of the published documents that have any, the one that was last published first. */
  async links(): Promise<(Found & { links: string[] })[]> {
    const rows = await this.db
      .selectFrom("live_links")
      .innerJoin("documents", "id", "document_id")
      .select(["id", "kind", "links"])
      .whereRef("live_links.version", "=", "live_version")
      .where("trash_id", "is", null)
      .where("links", "!=", "[]")
      .orderBy("published_at", "desc")
      .execute()
    return mapYielding(rows, (row) => ({ ...row, links: JSON.parse(row.links) }))
  }

  /** The path of each page of a site that is published, as all above it are, by id. */
  async livePaths(site: string): Promise<Map<string, string>> {
    const published = sql`join documents on documents.id = pages.id and live_version is not null`
    const { rows } = await sql<{ id: string; path: string }>`with recursive live(id, path) as (
      select pages.id, path from pages ${published} where parent_id is null and pages.site = ${site}
      union all select pages.id, pages.path from live join pages on parent_id = live.id ${published}
    ) select id, path from live`.execute(this.db)
    return new Map(rows.map(({ id, path }) => [id, path]))
  }
}
