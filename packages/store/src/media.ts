import { randomUUID } from "node:crypto"
import type { MediaItem } from "@quoin/core"
import { mediaWords } from "./keys.ts"
import { type Db, inBatches, now, type Tables } from "./tables.ts"
import { wordsOf } from "./words.ts"

export interface MediaRecord extends MediaItem {
  /** What else the image pipeline knows of an image. */
  readonly picture?: {
    readonly type: string
    readonly transparent: boolean
    readonly animated: boolean
    readonly color: string
  }
  /** The hash of its first file, once that has been replaced. Its public address is made of this. */
  readonly firstHash?: string
}

export interface MediaQuery {
  readonly kind?: MediaItem["kind"]
  readonly folder?: string
  readonly search?: string
}

/** `words` starts with a key for the name, folded alike in both databases. */
const ORDERS = {
  newest: ["created_at", "desc"],
  oldest: ["created_at", "asc"],
  name: ["words", "asc"],
  largest: ["size", "desc"],
} as const

export type MediaOrder = keyof typeof ORDERS

export const MEDIA_ORDERS = Object.keys(ORDERS) as MediaOrder[]

/** The library's images and downloads. */
export class Media {
  constructor(private readonly db: Db) {}

  async add(item: Omit<MediaRecord, "id" | "createdAt">): Promise<MediaRecord> {
    const record = { ...item, id: randomUUID(), createdAt: now() }
    await this.db.insertInto("media").values(rowOf(record)).execute()
    return record
  }

  async update(record: MediaRecord): Promise<void> {
    await this.db.updateTable("media").set(rowOf(record)).where("id", "=", record.id).execute()
  }

  async delete(id: string): Promise<void> {
    await this.db.deleteFrom("media").where("id", "=", id).execute()
  }

  /** Those of the items that exist, by id. */
  async find(ids: Iterable<string>): Promise<Map<string, MediaRecord>> {
    const rows = await inBatches(ids, (batch) => this.#all().where("id", "in", batch))
    return new Map(rows.map((row) => [row.id, recordOf(row)]))
  }

  /** The items whose hash starts with these hexadecimal digits. */
  async withHash(start: string): Promise<MediaRecord[]> {
    return (await this.#all().where("hash", ">=", start).where("hash", "<", `${start}g`).execute()).map(recordOf)
  }

  /** The newest first, behind an item. */
  async list(
    query: MediaQuery,
    after: Pick<MediaItem, "createdAt" | "id"> | undefined,
    limit: number,
  ): Promise<MediaRecord[]> {
    let sorted = this.#sorted(query, "newest")
    if (after)
      sorted = sorted.where((eb) => eb(eb.refTuple("created_at", "id"), "<", eb.tuple(after.createdAt, after.id)))
    return (await sorted.limit(limit).execute()).map(recordOf)
  }

  async listInOrder(query: MediaQuery, order: MediaOrder, offset: number, limit: number): Promise<MediaRecord[]> {
    return (await this.#sorted(query, order).offset(offset).limit(limit).execute()).map(recordOf)
  }

  /** Those that something is in, and those that are kept. */
  async folders(): Promise<string[]> {
    const rows = await this.db
      .selectFrom("media")
      .select("folder")
      .where("folder", "!=", "")
      .union(this.db.selectFrom("media_folders").select("name as folder"))
      .orderBy("folder")
      .execute()
    return rows.map(({ folder }) => folder)
  }

  /** Lets a folder exist while nothing is in it. */
  async keepFolder(name: string): Promise<void> {
    if (!name) return
    await this.db
      .insertInto("media_folders")
      .values({ name })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }

  async forgetFolder(name: string): Promise<void> {
    await this.db.deleteFrom("media_folders").where("name", "=", name).execute()
  }

  #sorted({ kind, folder, search = "" }: MediaQuery, order: MediaOrder) {
    let query = this.#all()
    if (kind) query = query.where("kind", "=", kind)
    if (folder !== undefined) query = query.where("folder", "=", folder)
    for (const word of wordsOf(search).slice(0, 20)) query = query.where("words", "like", `%${word}%`)
    const [column, direction] = ORDERS[order]
    return query.orderBy(column, direction).orderBy("id", direction)
  }

  #all() {
    return this.db.selectFrom("media").selectAll()
  }
}

function rowOf({ id, kind, name, folder, hash, size, createdAt, ...details }: MediaRecord): Tables["media"] {
  const words = mediaWords({ name, folder, ...details })
  return { id, kind, name, folder, hash, size, words, created_at: createdAt, details: JSON.stringify(details) }
}

function recordOf({ words: _, created_at, details, ...columns }: Tables["media"]): MediaRecord {
  return { ...columns, createdAt: created_at, credit: "", ...JSON.parse(details) }
}
