// What `quoin/store` offers. The rest of the store is the engine's own.
import { openStore as open, type Store } from "./store.ts"

export { type Kysely, sql } from "kysely"

/** Keeps users and their credentials for `quoin/auth`, in a SQLite file or at a `postgres://` URL. */
export const openStore: (location: string) => Promise<Pick<Store, "users" | "close">> = open
