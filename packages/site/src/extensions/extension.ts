import type { DeclaredBy, Declaring, Role, SiteEvent, User } from "@quoin/core"
import type { Permission, RoleDefinition } from "@quoin/engine"
import type { Processors } from "@quoin/images"
import type { WordPressMapping } from "@quoin/importers"
import type { Html, RenderablePlugin } from "@quoin/render"
import type { Kysely } from "@quoin/store"
import type { Request } from "express"
import type { Collection } from "../collection.ts"
import type { PageContext, Posted } from "../contexts.ts"
import type { Provides, SiteData } from "../data.ts"
import type { Application } from "./application.ts"

type Named<Value> = { readonly [name: string]: Value }
type Soon<Value> = Value | Promise<Value>

export interface Offered {
  readonly title: string
  /** `editor` unless given. Users who are limited to a subtree get none of these. */
  readonly role?: Role
  /** It takes the place of `role`. */
  readonly permission?: string
}

/** A screen of the admin at `/screens/NAME`, with an entry in its menu. */
export interface AdminScreen extends Offered {
  /** `posted` is there when a form on the screen has been sent. */
  render(call: {
    readonly quoin: SiteData
    readonly user: User
    readonly request: Request
    readonly posted?: Posted
  }): Soon<Html>
}

/** In a document's menu it gets one id, and on a list those that are selected. */
export interface Action extends Offered {
  /** `page`, or names of collections. */
  readonly kinds: readonly string[]
  /** It may give a message to show, or a URL to go to. */
  run(call: {
    readonly quoin: SiteData
    readonly user: User
    readonly kind: string
    readonly ids: readonly string[]
  }): Soon<{ readonly message?: string; readonly url?: string } | undefined>
}

export interface Command {
  readonly description: string
  /** What it gives is printed. */
  run(quoin: SiteData, args: readonly string[]): Soon<string | undefined>
}

declare module "../data.ts" {
  interface Provides {
    readonly plugins: readonly RenderablePlugin<unknown, PageContext>[]
    readonly collections: readonly Collection[]
    readonly applications: readonly Application[]
    readonly processors: Processors
    readonly widgets: Named<string | URL>
    readonly screens: Named<AdminScreen>
    readonly menuItems: Named<Offered & { readonly url: string }>
    readonly toolbarActions: Named<Action>
    readonly bulkActions: Named<Action>
    readonly commands: Named<Command>
    /** They run after the commit, at least once. One that fails undoes nothing, and is tried again. */
    readonly events: { readonly [Name in SiteEvent["action"]]?: (event: SiteEvent, quoin: SiteData) => unknown }
    /** What `quoin.may()` and `permission` can name, besides Quoin's own. */
    readonly permissions: Named<Permission>
    /** Further roles to give users. */
    readonly roles: Named<RoleDefinition>
    /** For tables of its own. Each runs once, in this order and in a transaction. */
    readonly migrations: Named<(db: Kysely<unknown>) => Promise<unknown>>
    /** Per language, translations by their English text. */
    readonly words: Named<Named<string>>
    /** For importing: by the name of a block, such as `acme/notice`, or of a shortcode, such as `[notice]`. */
    readonly wordpress: Named<WordPressMapping>
  }
}

export interface Extension {
  readonly name: string
  /** Categories of its own, for others to contribute to. It reads them with `quoin.provided()`. */
  readonly categories?: readonly string[]
  readonly provides: Partial<Provides>
}

/** Gives an extension its types. Those of its plugins and collections reach `quoin/client` through the site's. */
export function defineExtension<
  const Plugins extends Provides["plugins"] = Provides["plugins"],
  const Collections extends Provides["collections"] = Provides["collections"],
>(
  extension: Extension & { readonly provides: { readonly plugins?: Plugins; readonly collections?: Collections } },
): Extension & Declaring<DeclaredBy<Plugins[number] | Collections[number]>> {
  return extension
}
