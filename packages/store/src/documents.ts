import { randomUUID } from "node:crypto"
import { type Draft, MAIN_SITE } from "@quoin/core"
import { isPostgres } from "./dialect.ts"
import { converterFor, type DraftForm } from "./draft-form.ts"
import { parseJson, stringifyJson } from "./json.ts"
import { type Db, inBatches, now, type Tables } from "./tables.ts"

/** How far a document has come. */
export interface DocumentState {
  readonly version: number
  readonly liveVersion: number | null
  /** The version at which the draft was last the same as the live one. */
  readonly cleanVersion: number | null
  readonly publishedAt: string | null
  readonly publishAt: string | null
  readonly unpublishAt: string | null
  readonly reviewState: Tables["documents"]["review_state"]
  readonly reviewVersion: number | null
  readonly updatedAt: string
}

export interface DocumentRecord extends DocumentState {
  readonly id: string
  readonly kind: string
  /** The key of the site that it was made on. */
  readonly site: string
  readonly title: string
  readonly scheduledVersion: number | null
  readonly scheduledBy: string | null
  readonly scheduleFailure: string | null
  readonly trashId: string | null
}

export const STATE = [
  "documents.version",
  "live_version as liveVersion",
  "clean_version as cleanVersion",
  "documents.published_at as publishedAt",
  "publish_at as publishAt",
  "unpublish_at as unpublishAt",
  "review_state as reviewState",
  "review_version as reviewVersion",
  "updated_at as updatedAt",
] as const

const SETTABLE = {
  liveVersion: "live_version",
  cleanVersion: "clean_version",
  publishedAt: "published_at",
  publishAt: "publish_at",
  unpublishAt: "unpublish_at",
  scheduledVersion: "scheduled_version",
  scheduledBy: "scheduled_by",
  reviewState: "review_state",
  reviewVersion: "review_version",
  scheduleFailure: "schedule_failure",
} as const

/** The drafts and states of documents of every kind. */
export class Documents {
  constructor(
    private readonly db: Db,
    private readonly form?: DraftForm,
  ) {}

  /** Stores a first draft, at version 1, and returns its id. */
  async create(kind: string, draft: Draft, site = MAIN_SITE): Promise<string> {
    const id = randomUUID()
    await this.db
      .insertInto("documents")
      .values({ id, kind, site, version: 1, ...(await columns(this.form?.written(kind, draft) ?? draft)) })
      .execute()
    return id
  }

  /** Those of the documents that exist, in the trash or not. */
  find(ids: Iterable<string>): Promise<DocumentRecord[]> {
    return inBatches(ids, (batch) => this.#records().where("id", "in", batch))
  }

  /** The same, and no other transaction changes them until this one ends. */
  lock(ids: Iterable<string>): Promise<DocumentRecord[]> {
    if (!isPostgres(this.db)) return this.find(ids)
    const locked = (batch: string[]) => this.#records().where("id", "in", batch).orderBy("id").forNoKeyUpdate()
    return inBatches([...ids].sort(), locked)
  }

  async unpublishCount(id: string): Promise<number | undefined> {
    const row = await this.db.selectFrom("documents").select("unpublish_count").where("id", "=", id).executeTakeFirst()
    return row?.unpublish_count
  }

  async countUnpublish(id: string): Promise<void> {
    await this.db
      .updateTable("documents")
      .set((eb) => ({ unpublish_count: eb("unpublish_count", "+", 1) }))
      .where("id", "=", id)
      .execute()
  }

  async draft<D extends Draft>(id: string): Promise<D> {
    const row = await this.db
      .selectFrom("documents")
      .select(["kind", "draft"])
      .where("id", "=", id)
      .executeTakeFirstOrThrow()
    return this.#read(row.kind, row.draft)
  }

  /** The drafts of those of the documents that exist, by id. */
  async drafts<D extends Draft>(ids: Iterable<string>): Promise<Map<string, D>> {
    const rows = await inBatches(ids, (batch) =>
      this.db.selectFrom("documents").select(["id", "kind", "draft"]).where("id", "in", batch),
    )
    const drafts = new Map<string, D>()
    for (const { id, kind, draft } of rows) drafts.set(id, await this.#read(kind, draft))
    return drafts
  }

  /** The live versions of those of the documents of a kind that have one, by id. */
  async live<D extends Draft>(kind: string, ids: Iterable<string>): Promise<Map<string, D>> {
    const rows = await inBatches(ids, (batch) =>
      this.db
        .selectFrom("documents")
        .innerJoin("revisions", (join) =>
          join.onRef("document_id", "=", "id").onRef("revisions.version", "=", "live_version"),
        )
        .select(["id", "kind", "data"])
        .where("id", "in", batch)
        .where("trash_id", "is", null),
    )
    const drafts = new Map<string, D>()
    for (const row of rows) if (row.kind === kind) drafts.set(row.id, await this.#read(kind, row.data as string))
    return drafts
  }

  /** Replaces the draft and counts the version up. */
  async save(id: string, draft: Draft): Promise<void> {
    const written = await converterFor(this.db, this.form, "written", id)
    const values = await columns(written(draft))
    await this.db
      .updateTable("documents")
      .set((eb) => ({ ...values, version: eb("version", "+", 1) }))
      .where("id", "=", id)
      .execute()
  }

  /** Stores the draft in another form that means the same. It counts as no edit. */
  async rewrite(id: string, draft: Draft): Promise<void> {
    const written = await converterFor(this.db, this.form, "written", id)
    await this.db
      .updateTable("documents")
      .set({ draft: await stringifyJson(written(draft)) })
      .where("id", "=", id)
      .execute()
  }

  async set(id: string, state: Partial<Pick<DocumentRecord, keyof typeof SETTABLE>>): Promise<void> {
    const values = Object.entries(state).map(([name, value]) => [SETTABLE[name as keyof typeof SETTABLE], value])
    await this.db.updateTable("documents").set(Object.fromEntries(values)).where("id", "=", id).execute()
  }

  /** Every document, or every one of a kind, in the trash or not, read a few at a time. */
  async *all(kind?: string): AsyncGenerator<DocumentRecord> {
    const records = kind ? this.#records().where("kind", "=", kind) : this.#records()
    const behind = (id = "") => records.where("id", ">", id).orderBy("id").limit(200).execute()
    for (let some = await behind(); some.length; some = await behind(some.at(-1)?.id)) yield* some
  }

  async count(): Promise<number> {
    const row = await this.db
      .selectFrom("documents")
      .select((eb) => eb.fn.countAll().as("n"))
      .executeTakeFirstOrThrow()
    return Number(row.n)
  }

  async #read<D extends Draft>(kind: string, json: string): Promise<D> {
    const stored = await parseJson<D>(json)
    return this.form?.read(kind, stored) ?? stored
  }

  #records() {
    return this.db
      .selectFrom("documents")
      .select(["id", "kind", "site", "title", ...STATE, "trash_id as trashId"])
      .select([
        "scheduled_version as scheduledVersion",
        "scheduled_by as scheduledBy",
        "schedule_failure as scheduleFailure",
      ])
  }
}

async function columns(draft: Draft) {
  return { title: draft.title, draft: await stringifyJson(draft), updated_at: now() }
}
