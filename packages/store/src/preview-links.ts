import { randomUUID } from "node:crypto"
import type { User } from "@quoin/core"
import { type Db, now } from "./tables.ts"
import { readSites, storedSites } from "./users.ts"

/** The maker's role and limits are kept for a site with its own sign-in, whose users have no account to look up. */
export interface PreviewLinkRecord extends Pick<User, "email" | "role" | "subtree" | "sites"> {
  readonly id: string
  readonly documentId: string
  readonly createdAt: string
  readonly expiresAt: string
}

export class PreviewLinks {
  constructor(private readonly db: Db) {}

  async add(documentId: string, { email, role, subtree, sites }: User, lifetime: number): Promise<PreviewLinkRecord> {
    const link = { id: randomUUID(), email, role, subtree }
    const [createdAt, expiresAt] = [now(), now(lifetime)]
    await this.db
      .insertInto("preview_links")
      .values({
        ...link,
        sites: storedSites(sites),
        document_id: documentId,
        created_at: createdAt,
        expires_at: expiresAt,
      })
      .execute()
    return { ...link, sites, documentId, createdAt, expiresAt }
  }

  /** Those that have not expired, the newest first. */
  async find(by: "id" | "document_id", value: string): Promise<PreviewLinkRecord[]> {
    const rows = await this.db
      .selectFrom("preview_links")
      .select(["id", "email", "role", "subtree", "sites", "document_id as documentId"])
      .select(["created_at as createdAt", "expires_at as expiresAt"])
      .where(by, "=", value)
      .where("expires_at", ">", now())
      .orderBy("created_at", "desc")
      .execute()
    return rows.map(({ sites, ...link }) => ({ ...link, ...readSites(sites) }))
  }

  async delete(by: "id" | "email", value: string): Promise<void> {
    await this.db.deleteFrom("preview_links").where(by, "=", value).execute()
  }
}
