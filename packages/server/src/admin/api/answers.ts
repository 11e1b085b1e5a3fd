import type { SearchResult } from "@quoin/admin"
import type {
  ChangeSummary,
  Consequence,
  Credential,
  Document,
  Draft,
  EntryTranslation,
  InboxOverview,
  LinkTarget,
  MediaItem,
  MediaVersion,
  Original,
  Page,
  PageSummary,
  Problem,
  Redirect,
  Release,
  ReleaseCheck,
  ReleaseSummary,
  Review,
  ReviewRequest,
  Revision,
  SiteEvent,
  SiteSummary,
  SpreadsheetReport,
  Submission,
  SubmissionSummary,
  Translation,
  Use,
  User,
  Visitor,
  VisitorGroup,
} from "@quoin/core"
import type { Mention, Person, Thread } from "@quoin/core/comments"
import type { EntrySummary, Job, Listed, OfferedStarter, Overview, Presence, Upload } from "@quoin/engine"
import type { Attachment, TrashEntry } from "@quoin/store"

type Items<Item> = { readonly items: readonly Item[] }

export interface ShareLink {
  readonly id: string
  readonly url: string
  readonly token: string
  readonly createdBy: string
  readonly expiresAt: string
}

/** What the API answers, by the name of the definition in `api.schema.json` that describes it. */
export interface Answers {
  Attachments: Items<Attachment>
  ChangeSummary: ChangeSummary
  Consequences: Items<Consequence>
  BrokenLinks: Awaited<ReturnType<Overview["brokenLinks"]>>
  RecentWork: Items<Awaited<ReturnType<Overview["recent"]>>[number]>
  ScheduledDocuments: Awaited<ReturnType<Overview["scheduled"]>>
  SearchResults: Items<SearchResult>
  Credentials: Items<Credential>
  Document: Document
  Draft: Draft
  Entries: Listed<EntrySummary> & { readonly total: number }
  Expired: { readonly expired: number }
  EntryTranslations: Items<EntryTranslation>
  Formats: { readonly [field: string]: { readonly [format: string]: readonly unknown[] } }
  InboxOverview: InboxOverview
  Jobs: Listed<Job>
  Library: Listed<MediaItem> & { readonly folders: readonly string[] }
  Sites: { readonly items: readonly SiteSummary[] }
  LinkTargets: Items<LinkTarget>
  Log: Listed<SiteEvent>
  Marked: { readonly changed: readonly string[] }
  Media: Upload
  Mentions: Items<Mention>
  MediaAddress: { readonly url: string }
  MediaReach: { readonly pages: number; readonly entries: number }
  MediaVersions: Items<MediaVersion>
  NewFolder: { readonly name: string }
  OfferedStarters: Items<OfferedStarter>
  Original: { readonly original: Original | null }
  Outcome: { readonly message?: string; readonly url?: string }
  Page: Page
  Pages: Listed<PageSummary>
  Presence: Presence
  Preview: { readonly html: string }
  Readers: Items<Person>
  Redirect: Redirect
  Redirects: Listed<Redirect>
  Review: Review
  ReviewRequests: Items<ReviewRequest>
  Release: Release
  ReleaseCheck: ReleaseCheck
  Releases: Listed<ReleaseSummary>
  Revisions: Items<Revision>
  ShareLink: ShareLink
  ShareLinks: Items<ShareLink>
  SpreadsheetReport: SpreadsheetReport
  Submission: Submission
  Submissions: Listed<SubmissionSummary> & { readonly total: number }
  Thread: Thread
  Threads: Items<Thread>
  Token: { readonly token: string }
  Translations: Items<Translation>
  Trash: Listed<TrashEntry>
  User: User
  Names: Items<{ readonly email: string; readonly name: string }>
  Users: Items<User>
  Uses: Items<Use>
  Visitor: Visitor
  Visitors: Listed<Visitor>
  VisitorGroup: VisitorGroup
  VisitorGroups: Items<VisitorGroup>
  Warnings: Items<Problem>
}
