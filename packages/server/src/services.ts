import type { Accounts, Mailer, SignIn } from "@quoin/auth"
import type { Happening, User } from "@quoin/core"
import type { ImagePipeline } from "@quoin/images"
import type { Store } from "@quoin/store"
import type { Logger } from "pino"
import type { SiteData } from "./data.ts"
import type { Kind } from "./documents/kind.ts"
import type { Renditions } from "./media/renditions.ts"
import type { Site } from "./site.ts"
import type { TaggedCache } from "./visitors/cache.ts"

/** The parts of a running site that its rules and its handlers are written against. */
export interface Services {
  readonly site: Site
  readonly store: Store
  readonly kinds: ReadonlyMap<string, Kind>
  readonly pipeline: ImagePipeline
  readonly renditions: Renditions
  readonly cache: TaggedCache
  readonly accounts: Accounts
  readonly signIn: { readonly staff: SignIn; readonly visitors: SignIn | undefined }
  /** Missing while the site has no way to send mail. */
  readonly send: Mailer | undefined
  /** The data folder. */
  readonly folder: string
  readonly secret: string
  readonly log: Logger
  /** The site's data outside any transaction. */
  data(): SiteData
  /** Runs something that nobody waits for but `close()`. Its failure is logged. In a transaction, it waits for the commit. */
  later(action: (outside: Services) => unknown): void
}

/** One transaction. Without a user it is a script's, which may do anything. */
export interface Work extends Services {
  readonly user: User | undefined
}

/** Within a transaction, it becomes a part of that one. */
export async function transact<Result>(
  services: Services,
  user: User | undefined,
  run: (work: Work) => Promise<Result>,
): Promise<Result> {
  if ("user" in services) return run({ ...services, user })
  const actions: ((outside: Services) => unknown)[] = []
  const result = await services.store.transaction(() =>
    run({ ...services, user, later: (action) => actions.push(action) }),
  )
  for (const action of actions) services.store.afterCommit(() => services.later(action))
  return result
}

/** Writes to the log, and tells the extensions once the transaction has been committed. */
export async function happened(
  { site, store, user, later, data }: Work,
  action: Happening["action"],
  { kind, id, title }: Pick<Happening, "kind" | "id" | "title">,
  { detail, by = user?.email ?? null }: Partial<Pick<Happening, "detail" | "by">> = {},
): Promise<void> {
  const event = await store.log.add({ action, kind, id, title, detail, by })
  for (const { name, value: handle } of site.registry.of("events"))
    if (name === action) later(() => handle(event, data()))
}
