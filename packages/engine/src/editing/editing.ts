import type { Document, DocumentSummary, Draft, Original, PageDraft, User } from "@quoin/core"
import { alongLineage, type TreeNode } from "@quoin/store"
import { describe, findRecord, load, revise } from "../documents/drafts.ts"
import { revisionOf } from "../documents/history.ts"
import type { Kind, Kinds } from "../documents/kind.ts"
import { assertMayPreview, type OfferedStarter, offeredStarters } from "../documents/starters.ts"
import { summarize } from "../documents/summary.ts"
import { check, type DraftInput, type Inputs } from "../model/inputs.ts"
import { STARTERS } from "../model/stock-collections.ts"
import type { Operations, Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { ownerOf } from "../operations/sites.ts"
import { BLANK_PAGE } from "../pages/creating.ts"
import { type Inherited, inheritedFrom } from "../pages/inheritance.ts"
import { pathOf } from "../pages/paths.ts"
import { originalOf } from "./original.ts"
import { Together } from "./together.ts"

export type Presence = DocumentSummary & { readonly others: readonly string[] }

/** A draft to show as visitors would get it, with what of its surroundings its reader may see. */
export interface Preview {
  readonly id: string
  readonly kind: string
  readonly draft: Draft
  /** For a page: its ancestors, and then the page itself. */
  readonly line: readonly TreeNode[]
  /** Where a page would be. */
  readonly path: string
  /** Whether shared blocks that are not published show too. */
  readonly sharedDrafts: boolean
}

/** What the admin needs for one user, beyond what scripts can do. */
export class Editing {
  readonly #operations: Operations

  constructor(
    operations: Operations,
    private readonly kinds: Kinds,
    private readonly user: User,
  ) {
    this.#operations = operations.as(user)
  }

  /** A document with all that its screen shows of others. */
  open(
    kind: string,
    id: string,
  ): Promise<{ document: Document; ancestors: { id: string; title: string }[]; inherited: Inherited }> {
    return this.#read(kind, async (reading, kind) => {
      const document = await describe(reading, kind, id)
      const above = (await reading.store.tree.lineage("id", id)).slice(0, -1)
      const own = await reading.access.inScope(
        "page",
        above.map(({ id }) => id),
      )
      const ancestors = above.filter(({ id }) => own.has(id)).map(({ id, draftTitle }) => ({ id, title: draftTitle }))
      return { document, ancestors, inherited: await inheritedFrom(reading, await knownAmong(reading, above)) }
    })
  }

  /** The key of the site that a document is edited on. For one that all share, that is this one if it is the user's. */
  async siteOf(kind: string, id: string): Promise<string> {
    const { site, access } = this.#operations.authorise("account")
    if (site.sites.size === 1) return site.key
    const record = await this.#read(kind, (reading, kind) => findRecord(reading, kind, id))
    const usable = [site.key, ...site.sites.keys()].find((key) => !access.sites || access.sites.includes(key))
    return ownerOf(site, record) ?? usable ?? site.key
  }

  /** What a translation is made from, to show beside it. */
  original(kind: string, id: string): Promise<Original | null> {
    return this.#read(kind, (reading, kind) => originalOf(reading, kind, id))
  }

  /** Refuses ids that are not the user's to read. */
  assertReadable(kind: string, ids: readonly string[]): Promise<void> {
    return this.#read(kind, async (reading, kind) => {
      for (const id of ids) await findRecord(reading, kind, id)
    })
  }

  together(kind: string, id: string): Together {
    return new Together(this.#operations, this.user, this.kinds.get(kind) as Kind, id)
  }

  /** Notes that a browser tab has the document open, or no longer, and tells it what others are doing. */
  async visit(kind: string, id: string, visit: Inputs["Visit"]): Promise<Presence> {
    const reading = this.#operations.authorise(permissionTo("read", kind))
    const { presence } = reading.store
    const summary = summarize(await findRecord(reading, this.kinds.get(kind) as Kind, id))
    const { client, leaving } = check("Visit", visit)
    const others = await (leaving ? presence.leave(id, client) : presence.visit(id, client, this.user.email))
    return { ...summary, others: others ?? [] }
  }

  /** A change is previewed on the latest draft, whatever version it is based on: nothing is stored. `at` names an earlier version. */
  preview(kind: string, id: string, change?: DraftInput, at?: number): Promise<Preview> {
    return this.#read(kind, async (reading, kind) => {
      const stored = await load(reading, kind, id)
      if (change) reading.access.require(permissionTo("write", kind.name))
      const { version } = stored.record
      const saved = at === undefined ? stored.draft : await revisionOf(reading, id, at)
      const draft = change ? await revise(reading, kind, stored, { ...change, version }) : saved
      if (kind.name === STARTERS.name) await assertMayPreview(reading, draft)
      const line = await reading.store.tree.lineage("id", id)
      // What is no page has no place in the tree, and is shown as if at its top.
      const path = kind.name === "page" ? pathOf(draft as PageDraft, line.at(-2)?.path) : "/"
      const sharedDrafts = reading.access.holds(permissionTo("read", "shared"))
      const preview = { id, kind: kind.name, draft, path, line: await knownAmong(reading, line), sharedDrafts }
      const isPageStarter = kind.name === STARTERS.name && "type" in draft
      if (!isPageStarter) return preview
      return { ...preview, kind: "page", draft: { ...BLANK_PAGE, language: reading.site.languages[0], ...draft } }
    })
  }

  /** The starters that the user can use: those for a page type, or without one those that are a selection of blocks. */
  starters(type?: string): Promise<OfferedStarter[]> {
    return this.#read(STARTERS.name, (reading) => offeredStarters(reading, type))
  }

  #read<Result>(kind: string, work: (reading: Reading, kind: Kind) => Promise<Result>): Promise<Result> {
    return this.#operations.read(permissionTo("read", kind), undefined, (reading) =>
      work(reading, this.kinds.get(kind) as Kind),
    )
  }
}

/** Those in a line of pages that are the user's own, or live. */
async function knownAmong({ access }: Reading, line: readonly TreeNode[]): Promise<TreeNode[]> {
  const own = await access.inScope(
    "page",
    line.map(({ id }) => id),
  )
  const live = alongLineage(line)
  return line.filter(({ id }) => own.has(id) || live.has(id))
}
