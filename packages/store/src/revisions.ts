import type { Block, Draft, Revision } from "@quoin/core"
import { applyPatch, type Patch, patchBetween } from "@quoin/core/changes"
import { converterFor, type DraftForm } from "./draft-form.ts"
import { parseJson, stringifyJson } from "./json.ts"
import { type Db, inBatches, now } from "./tables.ts"

const MINUTE = 60_000
/** A stretch of editing ends after this pause, and at the latest after this long. */
const [PAUSE, LONGEST] = [10 * MINUTE, 60 * MINUTE]
/** How far back a save may be based and still be merged, besides on a revision. */
const STEPS = 2000
export const STEP_AGE = 7 * 24 * 60 * MINUTE

/**
 * The past of documents. A revision is a whole copy, kept for good: one for each stretch of editing and each publish.
 * The saves in between are kept for a while, as patches, so that autosaving stores little. Use it within a transaction.
 */
export class Revisions {
  constructor(
    private readonly db: Db,
    private readonly form?: DraftForm,
  ) {}

  /** Starts a stretch of editing at a version. */
  async begin(id: string, version: number, author: string | undefined): Promise<void> {
    const authors = JSON.stringify(author ? [author] : [])
    await this.db
      .insertInto("revisions")
      .values({ document_id: id, version, started_at: now(), saved_at: now(), authors })
      .execute()
  }

  /** Records a save that is about to replace `before`, the draft at `version`. With `apart`, it starts a new stretch. */
  async record(
    id: string,
    version: number,
    before: Draft,
    after: Draft,
    author: string | undefined,
    apart = false,
  ): Promise<void> {
    const open = await this.#of(id)
      .select(["authors", "started_at", "saved_at"])
      .where("version", "=", version)
      .where("data", "is", null)
      .executeTakeFirst()
    const authors: string[] = JSON.parse(open?.authors ?? "[]")
    // A newcomer starts a stretch. People who take turns share one, or each of their saves would make a copy.
    const isKnown = async () =>
      (author ? authors.includes(author) : !authors.length) ||
      (
        await this.#of(id)
          .select("authors")
          .where("version", "<", version)
          .where("saved_at", ">", now(-PAUSE))
          .orderBy("version", "desc")
          .limit(5)
          .execute()
      ).some((recent) => JSON.parse(recent.authors).includes(author))
    if (open && !apart && open.saved_at > now(-PAUSE) && open.started_at > now(-LONGEST) && (await isKnown())) {
      const all = JSON.stringify([...new Set([...authors, ...(author ? [author] : [])])])
      await this.#update(id, version)
        .set({ version: version + 1, saved_at: now(), authors: all })
        .execute()
    } else {
      await this.seal(id, version)
      await this.begin(id, version + 1, author)
    }
    const written = await converterFor(this.db, this.form, "written", id)
    const patch = await stringifyJson(patchBetween(written(after), written(before)))
    await this.db.insertInto("steps").values({ document_id: id, version, saved_at: now(), author, patch }).execute()
    await this.db
      .deleteFrom("steps")
      .where("document_id", "=", id)
      .where((eb) => eb.or([eb("version", "<=", version - STEPS), eb("saved_at", "<", now(-STEP_AGE))]))
      .execute()
  }

  /** Those of the stretch of editing, if one is going on at this version. */
  async authorsOfOpen(id: string, version: number): Promise<string[]> {
    const open = await this.#at(id, version).select("authors").where("data", "is", null).executeTakeFirst()
    return JSON.parse(open?.authors ?? "[]")
  }

  /** What leads back from each save that these authors have made in that stretch. */
  async patchesOfOpen(id: string, version: number, authors: readonly string[]): Promise<Patch[]> {
    const start = this.#at(id, version).select("started_at")
    const steps = await this.#steps(id).where("author", "in", authors).where("saved_at", ">=", start).execute()
    return steps.map(({ patch }) => JSON.parse(patch))
  }

  /** Counts someone among the authors of a version. */
  async credit(id: string, version: number, author: string): Promise<void> {
    const revision = await this.#at(id, version).select("authors").executeTakeFirst()
    const authors = JSON.stringify([...new Set([...JSON.parse(revision?.authors ?? "[]"), author])])
    await this.#update(id, version).set({ authors }).execute()
  }

  /** Ends the stretch of editing, if one is going on at this version, with a copy of the draft. */
  async seal(id: string, version: number): Promise<void> {
    const data = this.db.selectFrom("documents").select("draft").where("id", "=", id)
    await this.#update(id, version).set({ data }).where("data", "is", null).execute()
  }

  async markPublished(id: string, version: number, by: string | undefined): Promise<void> {
    await this.#update(id, version)
      .set({ published_at: now(), published_by: by ?? null })
      .execute()
  }

  /** The newest first. */
  async list(id: string): Promise<Omit<Revision, "live">[]> {
    const columns = [
      "version",
      "saved_at as savedAt",
      "authors",
      "published_at as publishedAt",
      "published_by as publishedBy",
    ] as const
    const rows = await this.#of(id).select(columns).orderBy("version", "desc").execute()
    return rows.map((row) => ({ ...row, authors: JSON.parse(row.authors) }))
  }

  /** Who saved each of some documents last, by id. Once the saves are forgotten, the last to join that stretch stands in. */
  async lastAuthors(ids: Iterable<string>): Promise<Map<string, string | undefined>> {
    const rows = await inBatches(ids, (batch) =>
      this.db
        .selectFrom("documents")
        .innerJoin("revisions", (join) =>
          join.onRef("revisions.document_id", "=", "documents.id").onRef("revisions.version", "=", "documents.version"),
        )
        .leftJoin("steps", (join) =>
          join
            .onRef("steps.document_id", "=", "documents.id")
            .on((eb) => eb("steps.version", "=", eb("documents.version", "-", 1))),
        )
        .select(["documents.id", "revisions.authors", "steps.author"])
        .where("documents.id", "in", batch),
    )
    return new Map(rows.map(({ id, authors, author }) => [id, author ?? JSON.parse(authors).at(-1)]))
  }

  /** The draft as it was at a version, unless that is no longer known. */
  async at<D extends Draft>(id: string, version: number): Promise<D | undefined> {
    const stored = await this.#storedAt<D>(id, version)
    const read = await converterFor(this.db, this.form, "read", id)
    return stored && read(stored)
  }

  async #storedAt<D extends Draft>(id: string, version: number): Promise<D | undefined> {
    if (Math.abs(version) >= 2 ** 31) return undefined
    const revision = await this.#of(id).select("data").where("version", "=", version).executeTakeFirst()
    if (revision?.data) return parseJson(revision.data)
    const current = await this.db
      .selectFrom("documents")
      .select(["version", "draft"])
      .where("id", "=", id)
      .executeTakeFirst()
    if (!current) return undefined
    const steps = await this.#steps(id).where("version", ">=", version).where("version", "<", current.version).execute()
    if (steps.length !== current.version - version) return undefined
    return steps.reduce<D>((draft, { patch }) => applyPatch(draft, JSON.parse(patch)), await parseJson(current.draft))
  }

  /** Keeps no revision from before a version. */
  async forget(id: string, version: number): Promise<void> {
    await this.db.deleteFrom("revisions").where("document_id", "=", id).where("version", "<", version).execute()
  }

  /** Stores a revision in another form that means the same. */
  async rewrite(id: string, version: number, draft: Draft): Promise<void> {
    const written = await converterFor(this.db, this.form, "written", id)
    await this.#update(id, version)
      .set({ data: await stringifyJson(written(draft)) })
      .execute()
  }

  /** The versions that have a copy of their own, the oldest first. */
  async sealed(id: string): Promise<number[]> {
    const rows = await this.#of(id).select("version").where("data", "is not", null).orderBy("version").execute()
    return rows.map(({ version }) => version)
  }

  /** The blocks that someone's own recent saves have changed or removed, as they were. Undoing brings them back. */
  async replacedBy(id: string, author: string): Promise<Block[]> {
    const steps = await this.#steps(id).where("author", "=", author).execute()
    return steps.flatMap(({ patch }) => (JSON.parse(patch) as Patch).blocks)
  }

  #of(id: string) {
    return this.db.selectFrom("revisions").where("document_id", "=", id)
  }

  #at(id: string, version: number) {
    return this.#of(id).where("version", "=", version)
  }

  #update(id: string, version: number) {
    return this.db.updateTable("revisions").where("document_id", "=", id).where("version", "=", version)
  }

  #steps(id: string) {
    return this.db.selectFrom("steps").select("patch").where("document_id", "=", id).orderBy("version", "desc")
  }
}
