import type { Block, Document, JsonSchema, PageSummary, Plugin, Region, Release, Role, User } from "@quoin/core"

interface Named {
  readonly key: string
  readonly title?: string
}

export interface MenuEntry {
  readonly url: string
  readonly title: string
  readonly group: "content" | "site" | "people"
  /** How many things there need attention. */
  readonly count?: number
}

/** What the server writes into the admin's HTML, so that a screen can be drawn without asking for anything first. */
export interface Boot<Shown = Screen> {
  /** The path that the admin is mounted on, and that of this site's part of it. Neither has a final slash. */
  readonly root: string
  readonly base: string
  readonly site: {
    readonly key: string
    readonly name: string
    /** It has no final slash either. */
    readonly url: string
    readonly languages: readonly string[]
    /** With a path after it, it leads there in a way that brings “Edit this page” along. */
    readonly visit?: string
  }
  /** The sites that this user may work on. */
  readonly sites: readonly { readonly key: string; readonly name: string; readonly base: string }[]
  readonly user: User
  /** What this user may do, such as `pages.publish`. */
  readonly permissions: readonly string[]
  /** The one of Quoin's own roles that the user's amounts to. */
  readonly rank: Role | "visitor"
  /** The roles that users can be given, with their titles in this user's language. */
  readonly roles: readonly Required<Named>[]
  /** False if the site has a sign-in of its own. */
  readonly signsOut: boolean
  /** Whether visitors can sign in to the site, and whether only those who have been added. */
  readonly visitors: boolean | "invited"
  /** The language that the admin speaks to this user, its words, and the others that it could. */
  readonly language: string
  readonly words: { readonly [english: string]: string }
  /** Where visitors see the site, if another application shows it. */
  readonly frontEnd?: string
  readonly adminLanguages: readonly string[]
  /** What the languages call themselves. A browser takes 20 ms to find that out. */
  readonly languageNames: { readonly [code: string]: string }
  /** The screens that this user can go to. */
  readonly navigation: readonly MenuEntry[]
  readonly pageTypes: readonly Named[]
  readonly menus: readonly Named[]
  /** The URL of the module with the validators of the plugins and the forms. */
  readonly validators: string
  /** The URLs of the scripts that the screen loads on demand. */
  readonly laterScripts: readonly string[]
  /** The URL of the module with the site's own widget, by format. */
  readonly widgets: { readonly [format: string]: string }
  readonly screen: Shown
}

export type Screen =
  | {
      readonly name:
        | "media"
        | "releases"
        | "redirects"
        | "trash"
        | "users"
        | "visitors"
        | "visitorGroups"
        | "log"
        | "jobs"
        | "account"
    }
  | TreeScreen
  | ReleaseScreen
  | StartScreen
  | CustomScreen
  | CollectionScreen
  | InboxScreen
  | DocumentScreen

export interface ReleaseScreen {
  readonly name: "release" | "releasePreview"
  readonly release: Release
  /** The kinds of documents that a release can hold, as far as the user may read them. */
  readonly kinds: readonly Pick<KindFacts, "kind" | "title" | "mayWrite">[]
}

export interface StartScreen {
  readonly name: "start"
  /** The kinds of document that this user may read. */
  readonly kinds: { readonly [kind: string]: { readonly title: string; readonly goesLive: boolean } }
  readonly mayReview: boolean
  /** The collection of submissions, if the site has one and this user may read it. */
  readonly inbox?: string
}

export interface CustomScreen {
  readonly name: "custom"
  readonly title: string
  readonly html: string
}

/** What a draft is edited against: for a page, that depends on its type. */
export interface Form {
  /** The key of its validator. A page's ends with the key of its type. */
  readonly type: string
  readonly regions: readonly Region[]
  /** Describes the draft's other properties. */
  readonly schema: JsonSchema
}

/** A kind of document, as it is for this user. */
export interface KindFacts {
  readonly kind: string
  readonly title: string
  /** It has no drafts, history or preview. */
  readonly plain: boolean
  readonly singleton: boolean
  /** Its documents have a language, and the site has several. */
  readonly translatable: boolean
  /** Whether a title is filled in, rather than made. */
  readonly titled: boolean
  readonly mayWrite: boolean
  readonly mayPublish: boolean
  readonly forms: readonly Form[]
  /** What extensions can do with one, or on a list with several. */
  readonly actions: readonly Required<Named>[]
}

export interface TreeScreen extends Pick<KindFacts, "actions"> {
  readonly name: "pages"
}

export interface CollectionScreen extends KindFacts {
  readonly name: "collection"
  readonly columns: readonly string[]
  readonly filters: readonly string[]
  readonly indexes: readonly string[]
  readonly sort: string
}

export interface InboxScreen {
  readonly name: "inbox"
  /** The collection that holds the submissions. */
  readonly kind: string
  /** The id of the one to show. */
  readonly opened?: string
  /** What extensions can do with one, and with several. */
  readonly toolbarActions: KindFacts["actions"]
  readonly bulkActions: KindFacts["actions"]
}

export interface DocumentScreen extends KindFacts {
  readonly name: "document"
  readonly document: Document
  readonly ancestors: readonly Pick<PageSummary, "id" | "title">[]
  /** What each region would inherit while it is empty. */
  readonly inherited: {
    readonly [region: string]: { readonly id: string; readonly title: string; readonly blocks: readonly Block[] }
  }
  readonly plugins: readonly Plugin[]
  /** The panel that “Preview” opens. */
  readonly preview: "preview" | "frontEnd"
  /** Shown in place of the form. */
  readonly details?: readonly { readonly label: string; readonly value: unknown }[]
  readonly attachments: readonly { readonly id: string; readonly name: string; readonly size: number }[]
}

/** Something that the admin's search has found. */
export interface SearchResult {
  /** What sort of thing it is, in the user's language: “Pages”, “Media” or the title of a collection. */
  readonly group: string
  readonly title: string
  /** Such as a page's address. */
  readonly detail: string
  /** Where it is opened, below the admin's own path. */
  readonly path: string
}

/** The kind of document that a starter is. */
export const STARTERS = "_starters"

/** Where the documents of a kind are, in the admin and in the API alike. */
export function rootOf(kind: string): `/${string}` {
  if (kind === STARTERS) return "/starters"
  if (kind === "_releases") return "/releases"
  return kind === "page" ? "/pages" : kind === "shared" ? "/shared" : `/collections/${kind}`
}
