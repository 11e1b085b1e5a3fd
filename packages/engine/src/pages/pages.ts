import type { AccessRule, Page, PageDraft, PageSummary, Translation, User } from "@quoin/core"
import { Documents } from "../documents/documents.ts"
import { describe, findRecord, lockRecord } from "../documents/drafts.ts"
import type { Renditions } from "../documents/renditions.ts"
import { check, type NewPage, type PageInput, type PageMove } from "../model/inputs.ts"
import type { Operation, Operations } from "../operations/operation.ts"
import { type Listed, paged } from "../operations/paging.ts"
import { onSiteOfId } from "../operations/sites.ts"
import { restrict } from "./access-rules.ts"
import { createPage, duplicatePage, translatePage } from "./creating.ts"
import { PAGE } from "./kind.ts"
import { lineageOf, move } from "./placing.ts"
import { searchPages } from "./search.ts"
import { listedFor } from "./summaries.ts"
import { translationsOf } from "./translations.ts"

/** The site's pages: documents with a place in the tree. */
export class Pages extends Documents<PageDraft, Page, PageInput> {
  /** @internal */
  constructor(operations: Operations, renditions: Renditions) {
    super(operations, PAGE, renditions)
  }

  /**
   * All pages by path; with `parent`, its children in their order (`null` for the top level, which for a limited user is
   * their page); or with `id`, that page if there is one.
   */
  list(
    { parent, id, cursor }: { parent?: string | null; id?: string; cursor?: string } = {},
    user?: User,
  ): Promise<Listed<PageSummary>> {
    return this.read(user, async (reading) => {
      const { tree } = reading.store
      const { subtree } = reading.access
      const only = id ?? (parent === null && typeof subtree === "string" ? subtree : undefined)
      if (only !== undefined) return { items: await listedFor(reading, await tree.find("id", [only])), next: null }
      const all = (after: string, limit: number) => tree.all(after, limit, subtree)
      const level = (after: string, limit: number) => tree.children(parent ?? null, Number(after), limit, subtree)
      const { items, next } = await (parent === undefined
        ? paged(cursor, /^\//, all, ({ path }) => path)
        : paged(cursor, /^\d{1,9}$/, level, ({ position }) => position))
      return { items: await listedFor(reading, items), next }
    })
  }

  /** The pages whose drafts have these words, matches in the title first; or after a `/`, those whose path starts so. */
  search(text: string, user?: User): Promise<PageSummary[]> {
    return this.read(user, async (reading) => {
      return listedFor(reading, await searchPages(reading.store, text, reading.access.subtree))
    })
  }

  /** A page and its translations, the original first. */
  translations(id: string): Promise<Translation[]> {
    return this.read(undefined, async (reading) => {
      await findRecord(reading, PAGE, id)
      return translationsOf(reading, (await lineageOf(reading.store, id)).node)
    })
  }

  /** Copies a page's original into another language, as a draft under the translation of its parent. */
  translate(id: string, options: { readonly language: string }, user?: User): Promise<Page> {
    return this.#add(user, async (operation) =>
      translatePage(await onSiteOfId(operation, id), id, check("NewTranslation", options).language),
    )
  }

  /** Adds a page as a draft, behind its siblings. With a parent, it is on the site of that. */
  create(input: NewPage, user?: User): Promise<Page> {
    return this.#add(user, async (operation) => {
      const page = check("NewPage", input)
      return createPage(await onSiteOfId(operation, page.parent ?? page.translationOf), page)
    })
  }

  /** Moves a page with all below it. Visitors see the new addresses at once, and the old ones redirect. */
  move(id: string, target: PageMove, user?: User): Promise<Page> {
    return this.change("publish", id, user, async (operation) => {
      await lockRecord(operation, PAGE, id)
      await move(await onSiteOfId(operation, id), id, check("PageMove", target))
    })
  }

  /** Keeps a page and all below it for some visitors, or with `null` lifts its rule. That holds at once, without publishing. */
  restrict(id: string, rule: AccessRule | null, user?: User): Promise<Page> {
    return this.change("publish", id, user, async (operation) => {
      const { title } = await lockRecord(operation, PAGE, id)
      await restrict(operation, id, title, rule)
    })
  }

  /** Copies a page to just behind it, as a draft; with `children`, all the pages below it too. */
  duplicate(id: string, options: { readonly children?: boolean } = {}, user?: User): Promise<Page> {
    return this.#add(user, async (operation) =>
      duplicatePage(await onSiteOfId(operation, id), id, check("PageCopy", options).children ?? false),
    )
  }

  #add(user: User | undefined, add: (operation: Operation) => Promise<string>): Promise<Page> {
    return this.write("write", user, async (operation) => describe(operation, PAGE, await add(operation)))
  }
}
