import type { Mailer, MailTemplate, Pattern, Provider } from "@quoin/auth"
import type { Declaration, DeclaredBy, Declaring, JsonObject, PageType, Region, RoleName } from "@quoin/core"
import type { ChangedUrls, Webhook } from "@quoin/engine"
import type { Formats, Processors, S3Options, Storage } from "@quoin/images"
import type { Html, RenderablePlugin, Renderer } from "@quoin/render"
import type { Request } from "express"
import type { Static, TSchema } from "typebox"
import type { Collection } from "./collection.ts"
import type { PageContext, SiteContext, TemplateContextFor } from "./contexts.ts"
import type { Provides } from "./data.ts"
import type { Application } from "./extensions/application.ts"
import type { Extension } from "./extensions/extension.ts"
import type { FrontEnd } from "./front-end.ts"

/** `RegionKey` is the union of its regions' keys. */
export interface SitePageType<Fields = JsonObject, RegionKey extends string = string> extends PageType {
  readonly regions: readonly (Region & { readonly key: RegionKey })[]
  /** Makes the whole HTML document. */
  template(context: TemplateContextFor<NoInfer<RegionKey>, Fields>): Html | Promise<Html>
}

/** Page types whose templates each know the keys of their own regions. */
type PageTypes<RegionKeys extends readonly string[]> = {
  readonly [Index in keyof RegionKeys]: SitePageType<JsonObject, RegionKeys[Index]>
}

export interface NamedServices {
  /** Makes a slug of a title, or of what was typed as one. */
  readonly slugs: (text: string) => string
  /** It rejects while no mail server is set. */
  readonly mail: Mailer
  readonly storage: Storage
}

export interface OwnUser {
  readonly email: string
  /** What colleagues see in place of the address. */
  readonly name?: string
  readonly role: RoleName
  /** The id of the page that the user is limited to. */
  readonly subtree?: string
  /** The keys of the sites that the user is limited to. */
  readonly sites?: readonly string[]
}

/** A site beside the main one. What it leaves out is as on the main site. */
export interface FurtherSite
  extends Pick<
    SiteConfig,
    "name" | "languages" | "staticFolder" | "rootFolder" | "notFound" | "forbidden" | "serverError"
  > {
  /** Its pages are stored under this, so it must never change. Lower-case letters, digits and hyphens. */
  readonly key: string
  /** Its host name decides which requests it answers. While no site has a `url`, it is at `KEY.localhost`. */
  readonly url?: string
  /** Further host names that it answers at, such as `www.shop.example`. */
  readonly hosts?: readonly string[]
  /** These two are the site's own: it takes neither from the main site. */
  readonly frontEnd?: FrontEnd
  readonly webhooks?: readonly Webhook[]
  /** By the key of a page type: what replaces its template on this site, also for the applications that are like it. */
  readonly templates?: { readonly [pageType: string]: SitePageType["template"] }
}

export interface SiteConfig<RegionKeys extends readonly string[] = readonly string[]> {
  /** Shown in the admin. */
  readonly name?: string
  /** Where visitors reach the site, with its prefix. Unless given, links use the address that Quoin last served on. */
  readonly url?: string
  /** Further sites, each with its own host name, tree, redirects and settings. This one is then the site `main`. */
  readonly sites?: readonly FurtherSite[]
  /** Where the admin is mounted, as a URL or relative to `url`. `admin/` unless given. */
  readonly adminUrl?: string
  /** Express's `trust proxy` setting, for `listen()`. Behind one proxy, `1` lets rate limits tell visitors apart. */
  readonly trustProxy?: boolean | number | string
  /** With `false`, staff get no “Edit this page” on the site, and pages no script for it. */
  readonly editLink?: boolean
  /** The languages of the pages. The first is the default. `["en"]` unless given. */
  readonly languages?: readonly string[]
  /** Per language, translations by their English text: of the site's own words, or of the whole admin. */
  readonly words?: { readonly [language: string]: { readonly [english: string]: string } }
  /** Lets editors keep a URL or a page per key and language. */
  readonly keyedUrls?: boolean
  /** With `false`, nothing is served under `/_api`. The admin's API stays. */
  readonly api?: boolean
  /** With `false`, visitors cannot search, and publishing keeps no index for that. */
  readonly search?: boolean
  readonly plugins: readonly RenderablePlugin<unknown, PageContext>[]
  /** Holds the renderers of the plugins that bring none, and any replacements. */
  readonly renderer?: Renderer<PageContext>
  /** New pages get the first, unless they name another. */
  readonly pageTypes: PageTypes<RegionKeys>
  readonly menus?: readonly { readonly key: string; readonly title?: string }[]
  /** Per schema `format`, the file of an ES module whose default export is the custom element that edits such fields. */
  readonly widgets?: { readonly [format: string]: string | URL }
  /** A folder of style sheets and the like, served under `/static/`. */
  readonly staticFolder?: string | URL
  /** A folder whose files are served at the root, such as `favicon.ico`, `robots.txt` and `.well-known/security.txt`. */
  readonly rootFolder?: string | URL
  /** Makes the HTML document for an address that has no page. */
  readonly notFound?: (context: SiteContext) => Html | Promise<Html>
  /** Makes the HTML document for a visitor who may not see a page. */
  readonly forbidden?: (context: SiteContext) => Html | Promise<Html>
  /** Makes the HTML document for a page that could not be rendered. In development the error is shown instead. */
  readonly serverError?: (context: SiteContext) => Html | Promise<Html>
  readonly collections?: readonly Collection[]
  readonly applications?: readonly Application[]
  readonly extensions?: readonly Extension[]
  /** How `quoin import wordpress` reads further blocks and shortcodes. */
  readonly wordpress?: Provides["wordpress"]
  /** Contributions of extensions to leave out, by the ids that `quoin check` lists. */
  readonly block?: readonly string[]
  /** Each function gets the stock service, and returns the one to use. */
  readonly services?: { readonly [Name in keyof NamedServices]?: (stock: NamedServices[Name]) => NamedServices[Name] }
  /** Whom mail is from. `MAIL_FROM`, or else `noreply@` the site's host, unless given. */
  readonly mailFrom?: string
  /** For how many days the log keeps an entry. 365 unless given. The latest 10,000 stay in any case. */
  readonly logDays?: number
  /** For a site that another application shows to visitors. */
  readonly frontEnd?: FrontEnd
  /** Each gets a signed request with the changed URLs, after every change to what visitors see. */
  readonly webhooks?: readonly Webhook[]
  readonly signIn?: {
    readonly providers?: readonly Provider[]
    /** Lead from the address that a provider gave to a staff account. They are tried in order. */
    readonly patterns?: readonly Pattern[]
    readonly template?: MailTemplate
    /** Lets visitors register and sign in, at `/_auth/sign-in`. With `"invited"`, only those whom an admin has added. */
    readonly visitors?: boolean | "invited"
    /** For a site with a sign-in of its own, which then replaces Quoin's. API tokens still work. */
    readonly currentUser?: (request: Request) => OwnUser | undefined | Promise<OwnUser | undefined>
    /** With `currentUser`: where to send those who are not signed in. */
    readonly url?: (next: string) => string
  }
  readonly images?: {
    /** Replaces or adds formats of a field, which is named like `"teaser.image"` or `"page.image"`. */
    readonly formats?: { readonly [field: string]: Formats }
    /** A bucket, in place of the folder `media` in the data folder. */
    readonly s3?: S3Options
    /** The site's own processors. One with the name of a stock processor replaces it. */
    readonly processors?: Processors
  }
  readonly cache?: {
    /** How much memory it may take, roughly. 64 unless given. */
    readonly megabytes?: number
    /** The `Cache-Control` header of pages that may be cached. `no-cache` unless given: browsers ask, and get a 304. */
    readonly control?: string
    /** For purging a CDN. It is called a second after each change, by any process, and again if it fails. */
    readonly onChange?: (changed: ChangedUrls) => unknown
  }
}

/** No page type fits it. It only has `Type` inferred, which an intersection would do at the cost of the templates' contexts. */
type InferringOnly<Type> = readonly (Type & { readonly "~never": never })[]

/** Gives a site's configuration its types. Make the result the default export of `quoin.config.ts`. */
export function defineSite<
  const RegionKeys extends readonly string[] = readonly string[],
  const Plugins extends SiteConfig["plugins"] = SiteConfig["plugins"],
  const Collections extends readonly Collection[] = readonly Collection[],
  const Extensions extends readonly Extension[] = readonly Extension[],
  Type = never,
>(
  config: Omit<SiteConfig<RegionKeys>, "pageTypes"> & {
    readonly plugins: Plugins
    readonly pageTypes: PageTypes<RegionKeys> | InferringOnly<Type>
    readonly collections?: Collections
    readonly extensions?: Extensions
  },
): SiteConfig & Declaring<DeclaredBy<Plugins[number] | Collections[number] | Extensions[number] | Type>> {
  return config as SiteConfig
}

type FieldsFor<Schema extends TSchema> = [Schema] extends [never] ? JsonObject : Static<Schema>

/** Gives the template of a page type the keys of its `regions`, and the type of its `page.fields` from its schema. `quoin/client` gets that too. */
export function definePageType<
  const Schema extends TSchema = never,
  const RegionKey extends string = string,
  const Key extends string = string,
>(
  type: SitePageType<FieldsFor<Schema>, RegionKey> & { readonly key: Key; readonly schema?: Schema },
): SitePageType & Declaring<NoInfer<Declaration<`page ${Key}`, { fields: FieldsFor<Schema> }>>> {
  return type as object as SitePageType
}
