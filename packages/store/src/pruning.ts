import { STEP_AGE } from "./revisions.ts"
import { SHARED_TEXT_AGE } from "./shared-texts.ts"
import { type Db, now } from "./tables.ts"

const DAY = 86_400_000
const FAILED_JOB_AGE = 30 * DAY
/** A quiet site keeps its whole log, however old. */
const LOG_ENTRIES_KEPT = 10_000
const BATCH = 500

/** Deletes the rows that nothing needs any more, in batches that each hold the write lock briefly. */
export async function prune(db: Db, logDays: number): Promise<void> {
  await db.deleteFrom("credentials").where("expires_at", "<=", now()).execute()
  await db.deleteFrom("attempts").where("until", "<=", now()).execute()
  await db.deleteFrom("preview_links").where("expires_at", "<=", now()).execute()
  await db.deleteFrom("presence").where("seen_at", "<", now(-DAY)).execute()
  await db.deleteFrom("shared_texts").where("saved_at", "<", now(-SHARED_TEXT_AGE)).execute()
  await db.deleteFrom("broadcasts").where("made_at", "<", now(-DAY)).execute()
  await db.deleteFrom("jobs").where("due_at", "is", null).where("failed_at", "<", now(-FAILED_JOB_AGE)).execute()
  await pruneSteps(db)
  await pruneLog(db, logDays)
}

async function pruneSteps(db: Db): Promise<void> {
  for (;;) {
    const before = now(-STEP_AGE)
    const old = await db.selectFrom("steps").select("document_id").where("saved_at", "<", before).limit(BATCH).execute()
    if (!old.length) return
    const ids = [...new Set(old.map(({ document_id }) => document_id))]
    await db.deleteFrom("steps").where("document_id", "in", ids).where("saved_at", "<", before).execute()
  }
}

async function pruneLog(db: Db, days: number): Promise<void> {
  const log = db.selectFrom("log").selectAll()
  const newest = await log.orderBy("seq", "desc").offset(LOG_ENTRIES_KEPT).limit(1).executeTakeFirst()
  if (!newest || !Number.isFinite(days)) return
  for (;;) {
    const oldest = await log.where("seq", "<=", newest.seq).orderBy("seq").limit(BATCH).execute()
    const expired = oldest.filter(({ entry }) => JSON.parse(entry).at < now(-days * DAY)).map(({ seq }) => seq)
    if (!expired.length) return
    await db.deleteFrom("log").where("seq", "in", expired).execute()
  }
}
