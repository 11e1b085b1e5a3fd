import type { Credential, ReleaseSummary, ReviewStep, User } from "@quoin/core"
import type { Generated, Kysely } from "kysely"
import { slicesOf } from "./yielding.ts"

/** The tables as the latest migration leaves them. Times are ISO 8601 in UTC, and people are named by their address. */
export interface Tables {
  migrations: { version: number; applied_at: string }
  settings: { key: string; value: string }
  users: {
    id: string
    email: string
    name: string | null
    role: User["role"]
    active: number
    subtree: string | null
    /** The keys of the sites that the user is limited to, with commas between them. */
    sites: string | null
    language: string | null
    created_at: string
  }
  credentials: {
    id: string
    hash: string
    kind: Credential["kind"]
    email: string
    label: string
    created_at: string
    expires_at: string
  }
  visitor_groups: { id: string; name: string }
  group_members: { user_id: string; group_id: string }
  attempts: { key: string; count: number; until: string }
  log: { seq: Generated<number>; entry: string }
  /** One that has been given up has no `due_at`. */
  jobs: {
    id: Generated<number>
    name: string
    key: string | null
    origin: string | null
    due_at: string | null
    attempts: number
    created_at: string
    title: string
    error: string | null
    failed_at: string | null
    payload: string
  }
  preview_links: {
    id: string
    document_id: string
    email: string
    role: User["role"]
    subtree: string | null
    sites: string | null
    created_at: string
    expires_at: string
  }
  /** `state` is how the import left its target, which tells whether anyone has worked on that since. */
  imports: { source: string; target: string; state: string }
  documents: {
    id: string
    /** The site that it was made on. An entry belongs to that only if its collection is kept per site. */
    site: string
    kind: string
    title: string
    version: number
    /** The version that visitors see. */
    live_version: number | null
    /** The version at which the draft was last the same as that. */
    clean_version: number | null
    /** When it was last published. It stays when the document is unpublished. */
    published_at: string | null
    scheduled_version: number | null
    publish_at: string | null
    unpublish_at: string | null
    scheduled_by: string | null
    schedule_failure: string | null
    /** The entry of the trash that it is in. */
    trash_id: string | null
    updated_at: string
    draft: string
    /** How often someone has asked to unpublish it. A publish that has had to wait can tell that it is too late. */
    unpublish_count: Generated<number>
    /** Where its review stands, and the version of the last step in that. */
    review_state: "waiting" | "approved" | "sentBack" | null
    review_version: number | null
  }
  /** The stretch of editing that is still going on has no `data`: that is the draft. */
  revisions: {
    document_id: string
    version: number
    started_at: string
    saved_at: string
    authors: string
    published_at: string | null
    published_by: string | null
    data: string | null
  }
  /** For each recent save, the patch that leads back to `version`. */
  steps: { document_id: string; version: number; saved_at: string; author: string | null; patch: string }
  review_steps: {
    document_id: string
    position: number
    action: ReviewStep["action"]
    version: number
    email: string | null
    note: string
    made_at: string
  }
  /** Those who wrote what a version has taken over by a restore or a copy. */
  copied_writers: { document_id: string; version: number; email: string }
  /** `anchor` is JSON, and null for a thread about the whole document. */
  comment_threads: {
    id: string
    document_id: string
    anchor: string | null
    created_at: string
    resolved_at: string | null
    resolved_by: string | null
  }
  thread_comments: {
    id: string
    thread_id: string
    position: number
    author: string
    text: string
    created_at: string
    edited_at: string | null
  }
  comment_mentions: { comment_id: string; email: string }
  /** The documents and media that a document names. A version that a release has fixed goes by that release's id. */
  refs: { document_id: string; state: "draft" | "live" | "scheduled" | `release ${string}`; target: string }
  releases: {
    id: string
    title: string
    status: ReleaseSummary["status"]
    created_at: string
    created_by: string | null
    publish_at: string | null
    published_by: string | null
    failure: string | null
  }
  /** Without a `version`, an item follows its draft. */
  release_items: { release_id: string; document_id: string; version: number | null; withdrawn: number }
  /** The links in a live version, as JSON. A row is made when it is first needed, and anew for another version. */
  live_links: { document_id: string; version: number; links: string }
  /** What entries are found by: in their live version if `live` is 1, and in their draft if it is 0. */
  indexes: { document_id: string; live: number; name: string; value: string; kind: string }
  /** A document's place in the tree. While it is published, these columns follow that version, not its draft. */
  pages: {
    id: string
    site: string
    parent_id: string | null
    position: number
    path: string
    /** The path, whatever its letter case. */
    path_key: Generated<string>
    slug: string
    static_path: string | null
    title: string
    menu: string | null
    redirect: string | null
    type: string
    language: string
    /** The page that it is a translation of. */
    original: string | null
    noindex: Generated<number>
    /** JSON. It is no part of a version, and holds from the moment that it is set. */
    access_rule: string | null
  }
  /** `path` may end in a query. Then `pattern` is `path_key` without the query's values. `words` are for searching. */
  redirects: {
    id: string
    site: string
    path: string
    link: string
    created_at: string
    path_key: Generated<string>
    pattern: string | null
    words: Generated<string>
  }
  /** `places` are the rows that the pages in it had in the tree. */
  trash: { id: string; trashed_at: string; trashed_by: string | null; count: number; places: string }
  presence: { document_id: string; client: string; email: string; seen_at: string }
  broadcasts: { seq: Generated<number>; origin: string; document_id: string; made_at: string; message: string }
  /** For a rich text that was lately edited, what Yjs needs to merge further edits. The text itself is in the draft. */
  shared_texts: {
    document_id: string
    field: string
    seed: string
    version: number
    saved_at: string
    authors: string
    state: string
  }
  /** The full-text index needs an integer for each document. */
  search_keys: { key: Generated<number>; document_id: string }
  search: { rowid: number; title: string; text: string }
  /** What visitors search: a row of each of these three for a live document in one language. */
  live_keys: { key: number; document_id: string; kind: string; language: string; gate: string | null }
  live_texts: { key: number; title: string; text: string }
  live_words: { rowid: number; words: string }
  changes: { seq: Generated<number>; origin: string; made_at: string; tags: string }
  /** The private files of entries. Their bytes are among the originals. */
  attachments: { id: string; document_id: string; position: number; name: string; hash: string; size: number }
  /** What the inbox knows of a submission beyond its answers. `questions` and `replies` are JSON. */
  inbox: { document_id: string; unread: number; questions: string; replies: string }
  /** How long a form's submissions are kept. The row without a form is for all others, and no `days` is for ever. */
  inbox_periods: { form: string | null; days: number | null }
  /** Folders that stay although they may be empty. Others exist through the items in them. */
  media_folders: { name: string }
  /** What an item of the library was before its file was replaced. `details` are as in `media`. */
  media_versions: {
    id: string
    media_id: string
    position: number
    name: string
    hash: string
    size: number
    replaced_at: string
    replaced_by: string | null
    details: string
  }
  media: {
    id: string
    kind: "image" | "file"
    name: string
    folder: string
    hash: string
    size: number
    /** What it can be found by. */
    words: string
    created_at: string
    /** JSON: the defaults, and what is known of the picture. */
    details: string
  }
}

export type Db = Kysely<Tables>

/** The time now, or so many milliseconds from now. */
export const now = (offset = 0): string => new Date(Date.now() + offset).toISOString()

/** Splits a list into parts that stay well below any database's limit on parameters. */
export function batches<Item>(items: Iterable<Item>): Item[][] {
  return slicesOf([...items], 2000)
}

/** Runs a query for each of a list's batches, and joins the rows. */
export async function inBatches<Item, Row>(
  items: Iterable<Item>,
  query: (batch: Item[]) => { execute(): Promise<Row[]> },
): Promise<Row[]> {
  const rows: Row[][] = []
  for (const batch of batches(items)) rows.push(await query(batch).execute())
  return rows.flat()
}
