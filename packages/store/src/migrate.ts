import { QuoinError } from "@quoin/core"
import { first } from "./migrations/001-first.ts"
import { jobs } from "./migrations/002-jobs.ts"
import { live } from "./migrations/003-live.ts"
import { names } from "./migrations/004-names.ts"
import { inboxAndMedia } from "./migrations/005-inbox-and-media.ts"
import { reviews } from "./migrations/006-reviews.ts"
import { comments } from "./migrations/007-comments.ts"
import { releases } from "./migrations/008-releases.ts"
import { overview } from "./migrations/009-overview.ts"
import { members } from "./migrations/010-members.ts"
import { noindex } from "./migrations/011-noindex.ts"
import { sites } from "./migrations/012-sites.ts"
import { liveSearch } from "./migrations/013-live-search.ts"
import { type Db, now } from "./tables.ts"

export type Migration = (db: Db) => Promise<void>

/** A migration's number is its position. Once released, none is changed or reordered. */
export const MIGRATIONS: readonly Migration[] = [
  first,
  jobs,
  live,
  names,
  inboxAndMedia,
  reviews,
  comments,
  releases,
  overview,
  members,
  noindex,
  sites,
  liveSearch,
]

/** Brings a database up to date in one transaction, so that it is never left between two formats. */
export async function migrate(db: Db, migrations = MIGRATIONS): Promise<void> {
  // With nothing to do it takes no lock, so that a process can start beside a long transaction.
  if ((await formatOf(db).catch(() => 0)) === migrations.length) return
  await db.transaction().execute(async (tx) => {
    await tx.schema
      .createTable("migrations")
      .ifNotExists()
      .addColumn("version", "integer", (column) => column.primaryKey())
      .addColumn("applied_at", "text", (column) => column.notNull())
      .execute()
    const current = await formatOf(tx)
    if (current > migrations.length) {
      throw new QuoinError(
        `a newer version of Quoin wrote it. It has format ${current}, and this version reads up to ` +
          `${migrations.length}. Upgrade Quoin; the database has not been changed`,
      )
    }
    for (const [index, migration] of migrations.slice(current).entries()) {
      await migration(tx)
      await tx
        .insertInto("migrations")
        .values({ version: current + index + 1, applied_at: now() })
        .execute()
    }
  })
}

async function formatOf(db: Db): Promise<number> {
  const latest = await db.selectFrom("migrations").select("version").orderBy("version", "desc").executeTakeFirst()
  return latest?.version ?? 0
}
