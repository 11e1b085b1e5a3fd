import { randomUUID } from "node:crypto"
import type { MediaVersion } from "@quoin/core"
import type { MediaRecord } from "./media.ts"
import { type Db, now } from "./tables.ts"

export interface MediaVersionRecord extends MediaVersion, Pick<MediaRecord, "picture"> {}

/** The earlier files of the library's items. The rows go when their item does. */
export class MediaVersions {
  constructor(private readonly db: Db) {}

  /** Keeps an item as it is now, and returns the id of that version. The item must be locked. */
  async add(item: MediaRecord, by: string | undefined): Promise<string> {
    const { name, hash, size, kind, width, height, alt, ppoi, credit, picture } = item
    const latest = await this.#of(item.id).select("position").executeTakeFirst()
    const id = randomUUID()
    const place = { id, media_id: item.id, position: (latest?.position ?? 0) + 1 }
    const details = JSON.stringify({ kind, width, height, alt, ppoi, credit, picture })
    await this.db
      .insertInto("media_versions")
      .values({ ...place, name, hash, size, replaced_at: now(), replaced_by: by, details })
      .execute()
    return id
  }

  /** The latest first. */
  async of(mediaId: string): Promise<MediaVersionRecord[]> {
    const rows = await this.#of(mediaId)
      .select(["id", "name", "hash", "size", "replaced_at as replacedAt", "replaced_by as replacedBy", "details"])
      .execute()
    return rows.map(({ details, ...columns }) => ({ ...columns, ...JSON.parse(details) }))
  }

  async delete(id: string): Promise<void> {
    await this.db.deleteFrom("media_versions").where("id", "=", id).execute()
  }

  async has(hash: string): Promise<boolean> {
    const found = this.db.selectFrom("media_versions").select("id").where("hash", "=", hash).limit(1)
    return Boolean(await found.executeTakeFirst())
  }

  #of(mediaId: string) {
    return this.db.selectFrom("media_versions").where("media_id", "=", mediaId).orderBy("position", "desc")
  }
}
