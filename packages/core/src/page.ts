import type { Document, DocumentSummary, Draft, ListDetails } from "./document.ts"
import type { JsonObject } from "./json.ts"
import type { AccessRule } from "./members.ts"

export interface PageDraft extends Draft {
  readonly slug: string
  /** A path that replaces the one made of the parent's path and the slug. */
  readonly staticPath: string | null
  /** The key of its page type. */
  readonly type: string
  readonly language: string
  /** The id of the page that it is a translation of, and the version of that page that it is up to date with. */
  readonly translationOf: string | null
  readonly translatedVersion: number | null
  /** The key of the menu that lists it. */
  readonly menu: string | null
  /** For search engines and link previews, as is the image. */
  readonly description: string
  readonly image: JsonObject | null
  /** Asks search engines not to list the page, and keeps it out of the sitemap. Missing unless it is set. */
  readonly noindex?: boolean
  /** A link that visitors are sent to, instead of being shown the page. */
  readonly redirect: string | null
  /** What the schema of its page type describes. */
  readonly fields: JsonObject
}

export interface PageSummary extends DocumentSummary, ListDetails {
  /** The key of its site. */
  readonly site: string
  readonly parent: string | null
  readonly path: string
  readonly hasChildren: boolean
  /**
   * The nearest page above that is not published, and so keeps this one from visitors. Outside the pages that the user is
   * limited to, it has no id and no title.
   */
  readonly hiddenBy?: { readonly id?: string; readonly title?: string }
  /** Its own, which holds for the pages below it too. */
  readonly accessRule?: AccessRule
  /** The nearest page above that has an access rule. It is named as in `hiddenBy`. */
  readonly restrictedBy?: { readonly id?: string; readonly title?: string }
  readonly language: string
}

/** A page's draft with its place in the tree. `path` is where the draft will be once published. */
export interface Page extends PageSummary, Document<PageDraft> {
  /** Where visitors find the page now; null unless it and all its ancestors are published. */
  readonly livePath: string | null
}

/** One of the pages that say the same in different languages. */
export interface Translation extends PageSummary {
  /** Whether the original has changed since. */
  readonly outdated: boolean
  /** It is beyond the pages that the user is limited to, and so is described only as visitors know it. */
  readonly outside?: true
}

export interface Redirect {
  readonly id: string
  /** A path, which may have a query. */
  readonly from: string
  /** A link: `page:ID`, a path on the site, or a URL. */
  readonly to: string
  /** Where that leads now; null for a page or an entry in the trash. */
  readonly target: string | null
}
