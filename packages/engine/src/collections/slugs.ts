import type { EntryDraft, JsonObject } from "@quoin/core"
import { type CollectionModel, slugFieldsOf } from "../model/collection.ts"
import { inLanguage, languageOf } from "../model/entry-language.ts"
import { indexQuery } from "../model/queries.ts"
import type { Repository } from "../operations/access.ts"

/** What an entry was before a change. A new one has nothing of this. */
export interface Before {
  readonly id?: string
  readonly draft?: EntryDraft
  /** Whether a slug that was made of the title is made anew when that changes. */
  readonly follows?: boolean
}

/** The fields of a draft with their slugs cleaned. An empty one is made of the title. */
export async function withSlugs(
  repository: Repository,
  collection: CollectionModel,
  draft: EntryDraft,
  before: Before,
): Promise<JsonObject> {
  const { site } = repository
  const slugify = (text: unknown) => site.slugs(String(text)) || "entry"
  const fields = { ...draft.fields }
  for (const name of slugFieldsOf(site.fieldsSchema(collection))) {
    const given = fields[name]
    const old = before.draft?.fields[name]
    const isRetitled = before.follows && before.draft?.title !== draft.title
    const follows = isRetitled && given === old && isMadeOf(old, slugify(before.draft?.title))
    const isTyped = given && !follows
    fields[name] = isTyped
      ? slugify(given)
      : await freeSlug(repository, collection, draft, name, slugify(draft.title), before)
  }
  return fields
}

function isMadeOf(slug: unknown, base: string): slug is string {
  return typeof slug === "string" && [slug, slug.replace(/-\d+$/, "")].includes(base)
}

/** `base`, with a number behind it if the field is unique and another entry in the draft's language has it. */
export async function freeSlug(
  { site, store }: Repository,
  collection: CollectionModel,
  draft: EntryDraft,
  field: string,
  base: string,
  before: Before = {},
): Promise<string> {
  const language = languageOf(site, collection, draft)
  const isFree = async (slug: string) => {
    for (const live of [false, true]) {
      const query = indexQuery(collection, { where: { [field]: slug, ...inLanguage(language) } }, live)
      const { ids } = await store.indexes.find(collection.name, query, 0, 3)
      if (ids.some((id) => id !== before.id)) return false
    }
    return true
  }
  if (!collection.unique?.includes(field) || (await isFree(base))) return base
  const old = before.draft?.fields[field]
  if (isMadeOf(old, base) && (await isFree(old))) return old

  // Doubling and then halving takes a few queries, even where thousands of entries have one title.
  let taken = 1
  let free = 2
  while (!(await isFree(`${base}-${free}`))) {
    taken = free
    free *= 2
  }
  while (free - taken > 1) {
    const middle = (taken + free) >> 1
    if (await isFree(`${base}-${middle}`)) free = middle
    else taken = middle
  }
  return `${base}-${free}`
}
