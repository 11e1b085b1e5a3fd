import { link, translated } from "@quoin/core"
import type { CollectionModel } from "./collection.ts"

export const SHARED: CollectionModel = {
  name: "shared",
  title: "Shared blocks",
  regions: [{ key: "main", title: "Blocks" }],
}

export const KEYED_URLS: CollectionModel<{ key: string; link?: string }> = {
  name: "keyed-urls",
  title: "Keyed URLs",
  label: "{key}",
  drafts: false,
  schema: {
    required: ["key"],
    properties: {
      key: {
        type: "string",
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
