import type { User } from "@quoin/core"
import type { Data } from "@quoin/engine"
import type { TransactionOptions } from "@quoin/store"
import type { Transfer } from "./transfer.ts"

/** What an extension can contribute. Whoever defines a category adds it by augmenting this interface, as Quoin does. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface Provides {}

/** One contribution to a category. */
export type Contribution<Category extends keyof Provides> = Provides[Category] extends readonly (infer Item)[]
  ? Item
  : NonNullable<Provides[Category][keyof Provides[Category]]>

/** All that a site keeps, for scripts and extensions. It checks no roles, unless it comes from `as()`. */
export interface SiteData extends Data {
  readonly transfer: Transfer
  /** The same data, with a user's permissions enforced as in the admin. `db()` and `mail()` have none to enforce. */
  as(user: User): SiteData
  /** The same data for the site with this key: its pages, its redirects, and its entries of collections that are kept per site. */
  forSite(key: string): SiteData
  /** What the site and its extensions contribute to a category, by name. */
  provided<Category extends keyof Provides>(category: Category): ReadonlyMap<string, Contribution<Category>>
  /** All that is called inside `work` happens, or none of it. */
  transaction<Result>(work: (quoin: SiteData) => Promise<Result>, options?: TransactionOptions): Promise<Result>
}
