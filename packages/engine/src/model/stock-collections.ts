import { type EntryDraft, link, translated } from "@quoin/core"
import type { CollectionModel } from "./collection.ts"

export const SHARED: CollectionModel = {
  name: "shared",
  title: "Shared blocks",
  regions: [{ key: "main", title: "Blocks" }],
}

/** A site cannot give a collection such a name, so this one clashes with none of theirs. */
export const STARTERS: CollectionModel = {
  name: "_starters",
  title: "Starters",
  regions: [{ key: "main", title: "Blocks" }],
  private: true,
  indexes: ["type"],
  access: { write: "editor" },
}

/** With a page type, it has that type's regions and fields. Without one it is a selection of blocks, in `main`. */
export interface StarterDraft extends EntryDraft {
  readonly type?: string
}

export const KEYED_URLS: CollectionModel<{ key: string; link?: string }> = {
  name: "keyed-urls",
  title: "Named links",
  label: "{key}",
  perSite: true,
  drafts: false,
  schema: {
    required: ["key"],
    properties: {
      key: {
        type: "string",
        title: "Name",
        description: "The site’s templates find the link by this name. Change it only together with your developer.",
        pattern: "^[\\w.-]+$",
        messages: { pattern: "Use only letters, digits, “-”, “_” and “.”" },
      },
      link: translated(link(), { required: [] }),
    },
  },
  indexes: ["key"],
  unique: ["key"],
  columns: ["link"],
}

/** What releases go by among the kinds of documents, in the log and in consequences. No collection can have this name. */
export const RELEASES = "_releases"
