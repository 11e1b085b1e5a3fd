import {
  type Block,
  type Draft,
  type DraftField,
  type EntryDraft,
  type JsonObject,
  type LinkedItem,
  mapDraft,
  migrateContent,
  type PageDraft,
  resolveLink,
} from "@quoin/core"
import { chooseLanguage } from "@quoin/core/forms"
import type { ImageFormat, PlannedFormat, Rendition } from "@quoin/images"
import { type Heading, type RichText, renderRichText } from "@quoin/prose"
import { alongLineage, jsonPieces, mapYielding, slicesOf } from "@quoin/store"
import { logFailedSteps } from "../documents/failed-steps.ts"
import { unmarked } from "../documents/field-versions.ts"
import { isShown, problemAt } from "../documents/problems.ts"
import { publicPartOf } from "../documents/public-fields.ts"
import { idsOf, type Reference, referencesIn } from "../documents/references.ts"
import { filesOf, type ImageUse } from "../documents/renditions.ts"
import { downloadOf } from "../media/files.ts"
import type { CollectionModel } from "../model/collection.ts"
import { languageOf } from "../model/entry-language.ts"
import type { Shape } from "../model/shapes.ts"
import { tags } from "../operations/tags.ts"
import { pageUrl as urlOfPage } from "../pages/mounts.ts"
import { urlOfEntry } from "./applications.ts"
import { mayReadEntry } from "./entry-readers.ts"
import { follow, isAskedFor, keyOfTrail, startAt, type Trail, withIncluded } from "./included.ts"
import { listedAmong } from "./readers.ts"
import type { View } from "./view.ts"

/** A document with its fields in the form that renderers receive. */
export type Prepared<D extends Draft = PageDraft> = D & {
  readonly model: Shape["model"]
  /** It may, and still have no `redirect`: one to a page that is not live has no URL. */
  readonly redirects: boolean
  /** By the list of blocks that they are in, since that list may be inherited by another page. */
  readonly headings: ReadonlyMap<readonly Block[], readonly Heading[]>
  /** The ids of the headings and jump targets in all its texts. */
  readonly anchors: ReadonlySet<string>
  /** How much memory it takes, roughly. */
  readonly size: number
}

/** How a draft is prepared for a preview. */
export interface Previewing {
  readonly sharedDrafts: boolean
  /** Gets each rich text, and returns what the renderers receive. */
  readonly markText?: (text: RichText, field: DraftField, isShared: boolean) => RichText
}

/** Where a draft is shown in the one that is being prepared. */
interface Place {
  readonly trail: Trail
  /** For an included draft: the region that it is shown in. An entry's fields are in none that a page can have. */
  readonly host?: string
  /** The ids of the included drafts around it. */
  readonly within: readonly string[]
}

/** Shared blocks that include others many times over could otherwise make a page of any size. */
const MAX_SHARED_BLOCKS = 20_000
const BLOCKS_AT_ONCE = 50

/** The number of queries does not depend on the number of blocks. */
export async function prepare<D extends Draft>(
  view: View,
  kind: string,
  page: D,
  preview?: Previewing,
): Promise<Prepared<D>> {
  const { delivery, base, reads } = view
  const { site, store, renditions, log } = delivery
  const shape = site.shapeOf(kind, page)
  const own = await referencesIn(shape, page)
  const { includedAt, references } = await withIncluded(view, kind, own, preview?.sharedDrafts ?? false)
  const nodes = await store.tree.withAncestors("id", idsOf(references, "page"))
  const pages = alongLineage(nodes)
  const listed = listedAmong(view, nodes)
  const library = await store.media.find(idsOf(references, "image", "file"))
  const { entries, entryUrls } = await entriesOf(view, references)
  for (const { id } of nodes) reads?.add(tags.place(id))
  for (const { id, to } of references) reads?.add(to === "page" ? tags.place(id) : tags.content(id))

  // A front end shows the pages, and leaves the files to Quoin.
  const filesBase = base === site.frontEnd ? site.urls().site.href.slice(0, -1) : base
  const linkOf = (id: string) => {
    const node = pages.get(id)
    const url = node && urlOfPage(site, base, node)
    return url ? { id, title: node.title, url } : undefined
  }
  const pageUrl = (id: string) => linkOf(id)?.url
  const fileOf = (id: string) => {
    const record = library.get(id)
    return record?.kind === "file" ? downloadOf(record, filesBase) : undefined
  }
  const itemUrl = ({ kind, id }: LinkedItem) => (kind === "file" ? fileOf(id)?.url : entryUrls.get(id))
  // Only publishing waits for renditions. A bucket cannot make one that is missing, as the site can.
  const kinds = [kind, ...references.filter(({ field }) => field.schema.fields).map(({ to }) => to)]
  const isPlain = kinds.some((one) => site.collections.get(one)?.drafts === false)
  const areMade = renditions.isComplete && !preview && !delivery.isPreview && !isPlain
  const urlOf = ({ name }: Rendition) => (areMade && delivery.pipeline.publicUrl(name)) || `${filesBase}/media/${name}`
  const anchors = new Set<string>()
  const headings = new Map(Object.keys(page.content).map((region): [string, Heading[]] => [region, []]))
  let size = (await jsonPieces(page)).reduce((sum, { length }) => sum + length, 0)
  let room = MAX_SHARED_BLOCKS

  const resolvedFields = new Map<string, JsonObject>()

  /** An entry that is asked for in the same way many times is resolved once. */
  function entryAt(id: string, trail: Trail | undefined) {
    const entry = entries.get(id)
    if (!entry || !trail) return entry
    const draft = includedAt(trail, id) as EntryDraft | undefined
    if (!draft) return undefined
    const key = keyOfTrail(id, trail)
    if (!resolvedFields.has(key)) {
      const { fields } = resolve(site.shapeOf(trail.kind, draft), draft, draft, { trail, host: "_entry", within: [id] })
      const asked = Object.entries(fields).filter(([name]) => trail.names?.includes(name) ?? true)
      resolvedFields.set(key, Object.fromEntries(asked))
      size += JSON.stringify(draft).length
    }
    const language = languageOf(site, site.collections.get(trail.kind) as CollectionModel, draft)
    return { ...entry, ...(language && { language }), fields: resolvedFields.get(key) }
  }

  /** `part` is the draft, or a slice of it. */
  function resolve<D extends Draft>(
    shape: Shape,
    draft: D,
    part: D,
    place: Place = { trail: startAt(kind), within: [] },
  ): D {
    const { trail, host, within } = place
    // Migrating again finds the blocks that reading had to leave as they were.
    logFailedSteps(log, "block", migrateContent(site.plugins, part.content).problems)
    const shown = (read: (field: DraftField, region: string) => unknown) => (field: DraftField) => {
      try {
        const isWanted = isAskedFor(trail, field) && isShown(shape, draft, problemAt(field, ""))
        return isWanted ? read(field, host ?? field.region ?? "") : undefined
      } catch (err) {
        log.error({ err, page: page.title, block: field.block?.id }, "A field could not be read")
        return undefined
      }
    }
    const include = (id: string, region: string, trail: Trail) => {
      const inner = includedAt(trail, id)
      room -= inner?.content.main?.length ?? 0
      if (!inner || within.includes(id) || room < 0) return undefined
      size += JSON.stringify(inner).length
      const place = { trail, host: region, within: [...within, id] }
      const { main: blocks = [] } = resolve(site.shapeOf("shared", inner), inner, inner, place).content
      return { id, title: inner.title, blocks }
    }
    const inLanguage = (draft: D, pick: (field: DraftField) => unknown) =>
      site.translatesFields ? mapDraft(site.plugins, shape.schema, draft, { translated: pick }) : draft
    // The other languages go first, and the one that is left is unwrapped last: only there does the schema describe it.
    const narrowed = inLanguage(
      view.isPublic ? publicPartOf(shape, unmarked(part)) : unmarked(part),
      ({ schema, value }) => {
        const code = chooseLanguage(schema, value, view.language)
        return code && { [code]: (value as JsonObject)[code] }
      },
    )
    const resolved = mapDraft(site.plugins, shape.schema, narrowed, {
      "rich-text": shown((field, region) => {
        // Regions of one page may come from different snapshots. The prefix keeps their anchors apart.
        const text = renderRichText(field, {
          ids: anchors,
          pageUrl,
          itemUrl,
          prefix: region === "main" ? "" : `${region || "page"}-`,
        })
        headings.get(region)?.push(...text.headings)
        return preview?.markText?.(text, field, within.length > 0) ?? text
      }),
      link: shown(({ value, pointer }) => {
        // Like any redirect, that of a page takes a path to be one on the site.
        const link = pointer === "/redirect" ? String(value).replace(/^\/(?!\/)/, `${base}/`) : String(value)
        return resolveLink(link, pageUrl, itemUrl)
      }),
      reference: shown(({ value, schema }, region) => {
        const next = follow(view, trail, schema)
        if (next?.kind === "shared") return include(String(value), region, next)
        if (schema.to && schema.to !== "page") return entryAt(String(value), next)
        reads?.add(tags.title(String(value)))
        // A link that an editor has worded leads to signing in. A reference would tell the title.
        return listed.has(String(value)) ? linkOf(String(value)) : undefined
      }),
      image: shown((field) => {
        size += 1000
        return imageOf(renditions.useOf(field, library), urlOf)
      }),
      file: shown(({ value }) => fileOf(String(value))),
    })
    return inLanguage(resolved, ({ value }) => Object.values(value as JsonObject)[0])
  }

  const properties = resolve(shape, page, { ...page, content: {} })
  const regions: [string, Block[]][] = []
  for (const [region, blocks] of Object.entries(page.content)) {
    const resolveSlice = (slice: Block[]) =>
      resolve<Draft>({ ...shape, schema: {} }, page, { title: "", content: { [region]: slice } }).content[region] ?? []
    regions.push([region, (await mapYielding(slicesOf(blocks, BLOCKS_AT_ONCE), resolveSlice)).flat()])
  }
  const resolved = { ...properties, content: Object.fromEntries(regions) }
  const byBlocks = Object.entries(resolved.content).map(([key, blocks]) => [blocks, headings.get(key) ?? []] as const)
  return {
    ...resolved,
    model: shape.model,
    redirects: "redirect" in page && Boolean(page.redirect),
    headings: new Map(byBlocks),
    anchors,
    size: size * 3,
  }
}

/** The live entries that references lead to, with one query for each collection. Of one for members, others get only the URL. */
async function entriesOf(view: View, references: readonly Reference[]) {
  const { site, store } = view.delivery
  const entries = new Map<string, { id: string; title: string; url?: string }>()
  const entryUrls = new Map<string, string | undefined>()
  for (const collection of site.collections.values()) {
    if (collection.private || collection.name === "shared") continue
    for (const [id, draft] of await store.documents.live<EntryDraft>(
      collection.name,
      idsOf(references, collection.name, "entry"),
    )) {
      const url = await urlOfEntry(view, collection, id, draft)
      entryUrls.set(id, url)
      if (await mayReadEntry(view, collection, id, draft)) entries.set(id, { id, title: draft.title, url })
    }
  }
  return { entries, entryUrls }
}

function imageOf(use: ImageUse | undefined, url: (rendition: Rendition) => string): object | undefined {
  if (!use) return undefined
  const { id, ppoi, alt, decorative, credit, source, formats, failure } = use
  if (failure) throw failure
  const formatOf = (planned: PlannedFormat): ImageFormat => {
    const files = filesOf(planned)
    const srcsetOf = (type: string) =>
      files
        .filter((file) => file.type === type)
        .sort((a, b) => a.width - b.width)
        .map((file) => `${url(file)} ${file.width}w`)
    const [own, ...others] = [...new Set(files.map(({ type }) => type))] as [string, ...string[]]
    return Object.freeze({
      ...{ url: url(planned), width: planned.width, height: planned.height, alt, ppoi: planned.ppoi },
      ...(!source.transparent && { color: source.color }),
      ...(srcsetOf(own).length > 1 && { srcset: srcsetOf(own).join(", ") }),
      sources: others.map((type) => ({ type: `image/${type}`, srcset: srcsetOf(type).join(", ") })),
    })
  }
  const named = Object.fromEntries(formats.map(([name, planned]) => [name, formatOf(planned)]))
  return { id, ppoi, alt, decorative, ...(credit && { credit }), width: source.width, height: source.height, ...named }
}
