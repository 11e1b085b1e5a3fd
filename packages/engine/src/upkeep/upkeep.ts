import { type Draft, migrateContent, newViolations, type PageDraft, type Problem, QuoinError } from "@quoin/core"
import type { DocumentRecord, Store } from "@quoin/store"
import { reindex } from "../collections/indexing.ts"
import { violationInDraft } from "../documents/accept.ts"
import { migrateStoredFields } from "../documents/field-versions.ts"
import type { Kind, Kinds } from "../documents/kind.ts"
import { inDraft, problemsOf } from "../documents/problems.ts"
import { idsOf, referencesIn } from "../documents/references.ts"
import { type State, statesOf } from "../documents/versions.ts"
import type { Files } from "../media/files.ts"
import { type ProcessOptions, type ProcessReport, processDocuments, prune } from "../media/upkeep.ts"
import type { SiteModel } from "../model/site-model.ts"
import { STARTERS } from "../model/stock-collections.ts"
import type { Repository } from "../operations/access.ts"
import type { Operations } from "../operations/operation.ts"
import { ownerOf } from "../operations/sites.ts"

/** What is wrong in one version of a document. */
export interface Finding {
  /** One that is no page has no path. */
  readonly page: { readonly id: string; readonly title: string; readonly path: string | null }
  /** A number is a revision in the history. */
  readonly version: "draft" | "live" | "scheduled" | number
  readonly problems: readonly Problem[]
}

export interface MigrationReport {
  /** How many stored blocks were brought up to date, in how many documents. */
  readonly blocks: number
  readonly pages: number
  /** How many stored versions had their own fields brought up to date. Missing if none. */
  readonly fields?: number
  /** The blocks and fields that were left as they are, because a step failed. */
  readonly failures: readonly Finding[]
}

/** Keeps what is stored in step with the site's code. All jobs go document by document, beside a running server. */
export class Upkeep {
  readonly #operations: Operations
  readonly #files: Files
  readonly #kinds: Kinds
  readonly #contributions: readonly { id: string; blocked: boolean }[]

  /** @internal */
  constructor(
    operations: Operations,
    files: Files,
    kinds: Kinds,
    contributions: readonly { id: string; blocked: boolean }[],
  ) {
    this.#operations = operations
    this.#files = files
    this.#kinds = kinds
    this.#contributions = contributions
  }

  /** The id of everything that the site and its extensions provide. */
  contributions(): { id: string; blocked: boolean }[] {
    return [...this.#contributions]
  }

  /** Finds the blocks in drafts and live versions that no longer fit their plugin, their region or their schema. */
  async *check(): AsyncGenerator<Finding> {
    const repository = this.#operations.authorise("site.manage")
    for await (const record of repository.store.documents.all()) {
      if (record.trashId) continue
      const kind = this.#kinds.get(record.kind) as Kind
      for await (const state of statesOf(repository, record)) {
        const problems = [
          // A starter is meant to have gaps.
          ...(record.kind === STARTERS.name ? [] : await problemsOf(repository, kind, record.id, state.draft)),
          ...orphans(repository.site, record, state),
        ]
        if (problems.length) yield { page: await pageOf(repository.store, record), version: state.state, problems }
      }
    }
  }

  /** Stores every draft and revision with its blocks and fields at their latest versions, so that old steps need not run again. */
  async migrate({ dryRun = false } = {}): Promise<MigrationReport> {
    const report = { blocks: 0, fields: 0, pages: 0, failures: [] as Finding[] }
    const { store } = this.#operations.authorise("site.manage")
    for await (const record of store.documents.all()) {
      const { blocks, fields, failures } = await this.#operations.write("site.manage", undefined, (operation) =>
        migrate(operation, record.id, dryRun),
      )
      report.blocks += blocks
      report.failures.push(...failures)
      report.fields += fields
      if (!blocks && !fields) continue
      report.pages++
      if (!dryRun) await processDocuments(this.#files, [record])
    }
    const { fields, ...rest } = report
    return fields ? report : rest
  }

  /** Makes the renditions that drafts and live versions lack. */
  async processImages(options: ProcessOptions = {}): Promise<ProcessReport> {
    const { site, store } = this.#operations.authorise("site.manage")
    const names = [...site.imageFields.formats].flatMap(([field, all]) =>
      all.flatMap((formats) => Object.keys(formats).map((format) => `${field}.${format}`)),
    )
    if (options.only && !names.some((name) => `${name}.`.startsWith(`${options.only}.`))) {
      throw new QuoinError(`“${options.only}” names no image format. There are: ${[...new Set(names)].join(", ")}.`)
    }
    return processDocuments(this.#files, store.documents.all(), options)
  }

  /** Removes the renditions that no draft, live version or revision needs, and the originals of replaced files. */
  async pruneImages({ dryRun = false } = {}): Promise<{ renditions: string[]; originals: string[] }> {
    this.#operations.authorise("site.manage")
    return prune(this.#files, dryRun)
  }
}

async function migrate(repository: Repository, id: string, dryRun: boolean) {
  const { site } = repository
  const store = repository.store.withDraftForm(undefined)
  const result = { blocks: 0, fields: 0, failures: [] as Finding[] }
  const [record] = await store.documents.lock([id])
  if (!record || !site.hasKind(record.kind)) return result
  for (const at of ["draft", ...(await store.revisions.sealed(id))] as const) {
    const old = (await (at === "draft" ? store.documents.draft(id) : store.revisions.at(id, at))) as Draft
    const shape = site.shapeOf(record.kind, old)
    const blocks = migrateContent(site.plugins, old.content)
    const own = migrateStoredFields(shape, old)
    const version = at === record.liveVersion ? "live" : at === record.scheduledVersion ? "scheduled" : at
    const problems = [...own.problems, ...blocks.problems.map(inDraft)]
    if (problems.length) result.failures.push({ page: await pageOf(store, record), version, problems })
    result.blocks += blocks.changed
    if (own.draft !== old) result.fields++
    if (dryRun || (!blocks.changed && own.draft === old)) continue
    const draft = { ...own.draft, content: blocks.content }
    await (at === "draft" ? store.documents.rewrite(id, draft) : store.revisions.rewrite(id, at, draft))
    if (typeof version === "number") continue
    await store.references.set(id, version, idsOf(await referencesIn(shape, draft)))
    if (at === "draft") await store.search.indexDraft(id, await repository.store.documents.draft(id))
  }
  const collection = site.collections.get(record.kind)
  if (collection && result.fields && !dryRun) await reindex(repository, collection, id)
  return result
}

/** What is kept but never shown. It stops no publishing, so it is not among a document's problems. */
function orphans(site: SiteModel, record: DocumentRecord, { shape, draft }: State): Problem[] {
  const { kind } = record
  const owner = ownerOf(site, record)
  if (owner && !site.sites.has(owner)) return [{ pointer: "", detail: `There is no site “${owner}”` }]
  const { type } = draft as PageDraft
  const isLost = (kind === "page" || (kind === STARTERS.name && type)) && site.typeOf(type).key !== type
  const blocks = newViolations(shape.model, {}, draft.content)
    .filter(({ kind }) => kind === "orphaned")
    .map(violationInDraft)
  return [...(isLost ? [{ pointer: "/type", detail: `There is no page type “${type}”` }] : []), ...blocks]
}

async function pageOf(store: Store, { id, title }: DocumentRecord): Promise<Finding["page"]> {
  return { id, title, path: (await store.tree.find("id", [id]))[0]?.path ?? null }
}
