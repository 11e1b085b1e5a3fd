export { type Kysely, sql } from "kysely"
export type { Attachment } from "./attachments.ts"
export type { Broadcast } from "./broadcasts.ts"
export type { ThreadRecord } from "./comments.ts"
export { outageOf } from "./dialect.ts"
export type { DocumentRecord, DocumentState } from "./documents.ts"
export type { DraftForm } from "./draft-form.ts"
export type { Row } from "./dump.ts"
export {
  type Comparison,
  type IndexCondition,
  type IndexQuery,
  isKeyOf,
  keyOf,
  roughValueOf,
  type Tally,
} from "./indexes.ts"
export type { ClaimedJob, JobRecord } from "./jobs.ts"
export { jsonPieces, parseJson, stringifyJson } from "./json.ts"
export type { Subtree } from "./lineage.ts"
export type { Hit, Match } from "./live-matches.ts"
export type { SearchRecord } from "./live-search.ts"
export { MEDIA_ORDERS, type MediaOrder, type MediaQuery, type MediaRecord } from "./media.ts"
export type { MediaVersionRecord } from "./media-versions.ts"
export type { Overlay } from "./overlay.ts"
export type { PreviewLinkRecord } from "./preview-links.ts"
export type { RedirectRecord } from "./redirects.ts"
export type { ReleaseItemRecord, ReleaseQuery, ReleaseRecord } from "./releases.ts"
export { openStore, type Store, type TransactionHandle } from "./store.ts"
export type { TransactionOptions } from "./transactions.ts"
export type { TrashEntry } from "./trash.ts"
export { alongLineage, isPublished, type Listing, type Place, type TreeNode } from "./tree.ts"
export type { VisitorQuery } from "./visitors.ts"
export { wordsOf } from "./words.ts"
export { mapYielding, slicesOf, yieldIfDue } from "./yielding.ts"
