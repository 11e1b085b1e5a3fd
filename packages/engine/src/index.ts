// For Quoin's own packages. What of this is public, `@quoin/server` exports again.
export { startBackground } from "./background.ts"
export { hasAddresses } from "./collections/addresses.ts"
export type { Entries, Entry, EntryQuery, EntrySummary } from "./collections/entries.ts"
export { Comments } from "./comments/comments.ts"
export { type Data, dataOf } from "./data.ts"
export { mountsOf, respellings, reverser, urlOfEntry } from "./delivery/applications.ts"
export type { TaggedCache } from "./delivery/cache.ts"
export type { ChangedUrls } from "./delivery/changed-urls.ts"
export { guardsOfDownload } from "./delivery/downloads.ts"
export { findLive, keyedUrl, liveEntry } from "./delivery/entries.ts"
export { entryLanguageLinks } from "./delivery/entry-languages.ts"
export { directionOf, homeFor, type LanguageLink, languageLinks } from "./delivery/languages.ts"
export {
  childrenOf,
  isHome,
  lineageAt,
  linkTo,
  type MenuNode,
  menuOf,
  type PageLink,
  unguardedLineageAt,
} from "./delivery/live.ts"
export { type Prepared, prepare } from "./delivery/prepare.ts"
export { isBehind } from "./delivery/purging.ts"
export { closedTo, mayRead, readerFor, readerKey } from "./delivery/readers.ts"
export {
  redirectBelowMount,
  redirectedNames,
  redirectFromFormerMount,
  redirectFromPath,
  redirectFromQuery,
} from "./delivery/redirects.ts"
export { inheritableAt, snapshotOf } from "./delivery/snapshots.ts"
export type { Delivery, Reader, View } from "./delivery/view.ts"
export type { Documents } from "./documents/documents.ts"
export { formatsOf } from "./documents/renditions.ts"
export type { OfferedStarter } from "./documents/starters.ts"
export type { Trash } from "./documents/trash.ts"
export { migrated } from "./documents/versions.ts"
export type { Channels, Listener } from "./editing/channels.ts"
export { Editing, type Presence, type Preview } from "./editing/editing.ts"
export { type PreviewLink, PreviewLinks } from "./editing/preview-links.ts"
export { type Engine, openEngine } from "./engine.ts"
export { listEntries, publicCollection, publicEntry } from "./headless/entries.ts"
export { queryIn } from "./headless/filters.ts"
export { listPages } from "./headless/page-lists.ts"
export { listRedirects, redirectAt } from "./headless/redirects.ts"
export type { Webhook } from "./headless/webhooks.ts"
export type { Inbox, InboxQuery } from "./inbox/inbox.ts"
export { inboxOf } from "./inbox/submissions.ts"
export type { Attachments } from "./media/attachments.ts"
export { downloadOf, type Files, previewsOf, publicKeyOf, renditionReader } from "./media/files.ts"
export { findMedia, findVersion, type Library, tooLarge, type Upload } from "./media/library.ts"
export type { ProcessOptions, ProcessReport } from "./media/upkeep.ts"
export type { Reverse } from "./model/application.ts"
export {
  type CollectionModel,
  type CollectionSettings,
  type Groupable,
  indexesOf,
  isPerSite,
  type LiveEntry,
  nameOf,
  type Plain,
  type Query,
  type Totalling,
  type Totals,
  type Where,
} from "./model/collection.ts"
export { languageOf } from "./model/entry-language.ts"
export {
  type ContentInput,
  check,
  type DraftInput,
  type Inputs,
  type MediaChange,
  type NewPage,
  type NewVisitor,
  type PageInput,
  type PageMove,
  SCHEMAS,
  type Schedule,
  type UserChange,
  type VisitorChange,
} from "./model/inputs.ts"
export { fieldRefusal, Refusal } from "./model/refusal.ts"
export { rootFileAt } from "./model/root-files.ts"
export { SiteModel } from "./model/site-model.ts"
export { KEYED_URLS, SHARED, STARTERS } from "./model/stock-collections.ts"
export type { Repository } from "./operations/access.ts"
export type { Job, Jobs } from "./operations/job-list.ts"
export { invalidate, locks } from "./operations/operation.ts"
export { type Listed, type Paging, pagedByCount } from "./operations/paging.ts"
export {
  type Permission,
  Policy,
  permissionTo,
  type Requirement,
  type RoleDefinition,
} from "./operations/policy.ts"
export { baseFrom, onEachSite, onSite, onSiteOfId, ownerOf } from "./operations/sites.ts"
export { type CacheTag, cacheTag, tags } from "./operations/tags.ts"
export { SERVED_AT, urlsOf } from "./operations/urls.ts"
export { LinkCheck } from "./overview/link-check.ts"
export { hasWords, Overview } from "./overview/overview.ts"
export type { Ruled } from "./pages/access-rules.ts"
export { type Address, addressIn, sourceOf, withQuery } from "./pages/addresses.ts"
export { type AnchorLink, anchorLinks } from "./pages/anchor-links.ts"
export { BLANK_PAGE } from "./pages/creating.ts"
export { baseOf, pageUrl, withoutOrigin } from "./pages/mounts.ts"
export type { Pages } from "./pages/pages.ts"
export { cleanPath, decode, encodePath, freeSlug, pathInUrl } from "./pages/paths.ts"
export { urlOfEntryLink } from "./pages/redirect-lookup.ts"
export type { Redirects } from "./pages/redirects.ts"
export { matchRoute, type RouteMatch } from "./pages/routes.ts"
export { previewOfRelease } from "./releases/outlook.ts"
export type { ReleaseFilter, Releases } from "./releases/releases.ts"
export type { Reviews } from "./reviews/reviews.ts"
export { type SearchOptions, type SearchResult, type SearchResults, searchLive } from "./search/search.ts"
export { Archives } from "./upkeep/archives.ts"
export { bytesOf } from "./upkeep/input-files.ts"
export type { Finding, MigrationReport, Upkeep } from "./upkeep/upkeep.ts"
export { SIGN_IN_MAIL } from "./users/sign-in-mail.ts"
export type { Users } from "./users/users.ts"
export type { VisitorGroups } from "./users/visitor-groups.ts"
export type { Visitors } from "./users/visitors.ts"
