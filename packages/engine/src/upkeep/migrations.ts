import { messageOf, QuoinError } from "@quoin/core"
import type { Kysely, Store } from "@quoin/store"

export type Migration = (db: Kysely<unknown>) => Promise<unknown>

/** Each in a transaction with the note that it has run, so that processes which start together run it once. */
export async function migrateExtensions(store: Store, migrations: ReadonlyMap<string, Migration>): Promise<void> {
  for (const [id, migrate] of migrations) {
    if (await store.settings.get(id)) continue
    await store.transaction(async () => {
      if (await store.settings.get(id)) return
      try {
        await store.dump.noteTables(() => migrate(store.query()))
      } catch (cause) {
        throw new QuoinError(`The migration "${id}" failed, and has been undone: ${messageOf(cause)}`, { cause })
      }
      await store.settings.set(id, new Date().toISOString())
    })
  }
}
