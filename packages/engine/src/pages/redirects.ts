import { isSafeUrl, msg, pageLink, type Redirect, resolveLink, TIDY, type User } from "@quoin/core"
import { normalized } from "@quoin/core/words"
import { isPublished, type RedirectRecord, type Store } from "@quoin/store"
import { check } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import { invalidate, locks, type Operations, recordEvent } from "../operations/operation.ts"
import { type Listed, paged } from "../operations/paging.ts"
import { tags } from "../operations/tags.ts"
import { urlsOf } from "../operations/urls.ts"
import { cleanPath, pathInUrl } from "./paths.ts"
import { assertNoLoop, isPath } from "./redirect-rules.ts"

/** Permanent redirects: those that moves and renames leave behind, and those that editors add. */
export class Redirects {
  readonly #operations: Operations

  /** @internal */
  constructor(operations: Operations) {
    this.#operations = operations
  }

  /** By the path that they lead from. */
  list({ search = "", cursor }: { search?: string; cursor?: string } = {}): Promise<Listed<Redirect>> {
    return this.#operations.read("redirects.manage", undefined, async ({ store }) => {
      const read = (after: string, limit: number) => store.redirects.list(normalized(search.trim()), after, limit)
      const { items, next } = await paged(cursor, /^\//, read, ({ path }) => path)
      return { items: await describe(store, items), next }
    })
  }

  /** Adds a redirect, in place of any from the same path. Either end may be a full URL of this site. */
  set(redirect: { readonly from: string; readonly to: string }, user?: User): Promise<Redirect> {
    return this.#operations.write("redirects.manage", user, async (operation) => {
      const { store } = operation
      await store.lock(locks.tree)
      const { from, to } = check("NewRedirect", redirect)
      const root = (await urlsOf(operation)).site.href
      const local = (link: string) => (`${link}/`.startsWith(root) ? `/${link.slice(root.length)}` : link)
      const path = cleanPath(local(from.trim()), "/from") as string
      const held = await store.tree.lineage("path", path)
      if (held.length && held.every(isPublished))
        throw fieldRefusal("/from", msg`The page “${held.at(-1)?.title ?? ""}” is there`)

      const link = await followable(store, local(TIDY.link?.(to) ?? to))
      if (Buffer.byteLength(link) > 2000) throw fieldRefusal("/to", msg`This address is too long`)
      await store.redirects.set([{ path, link }])
      await assertNoLoop(store, path, "/to")
      invalidate(store, [tags.url(path)])
      const record = (await store.redirects.find("path", path)) as RedirectRecord
      await recordEvent(operation, "created", { kind: "redirect", id: record.id, title: path })
      return (await describe(store, [record]))[0] as Redirect
    })
  }

  delete(id: string, user?: User): Promise<void> {
    return this.#operations.write("redirects.manage", user, async (operation) => {
      const { store } = operation
      await store.lock(locks.tree)
      const redirect = await store.redirects.find("id", id)
      if (!redirect) throw new Refusal(404, msg`There is no redirect with the id “${id}”.`)
      await store.redirects.delete("path", [redirect.path])
      invalidate(store, [tags.url(redirect.path)])
      await recordEvent(operation, "deleted", { kind: "redirect", id, title: redirect.path })
    })
  }
}

/** Checks a link. The path of a page becomes a link to that page, so that it follows moves. */
async function followable(store: Store, link: string): Promise<string> {
  const id = pageLink(link)?.id
  if (id && (await store.tree.find("id", [id])).length) return link
  const isWebAddress = /^https?:/i.test(link) && URL.canParse(link)
  if (isSafeUrl(link) && (isPath(link) || isWebAddress)) {
    const path = /[?#]/.test(link) ? undefined : pathInUrl(link)
    const [page] = await store.tree.find("path", path ? [path] : [])
    return page ? `page:${page.id}` : link
  }
  throw fieldRefusal("/to", msg`Choose a page, or enter a web address or a path such as /about/`)
}

async function describe(store: Store, records: readonly RedirectRecord[]): Promise<Redirect[]> {
  const ids = records.flatMap(({ link }) => pageLink(link)?.id ?? [])
  const paths = new Map((await store.tree.find("id", ids)).map(({ id, path }) => [id, path]))
  return records.map(({ id, path, link }) => ({
    id,
    from: path.replace(/(\.\w{2,5})\/$/, "$1"),
    to: link,
    target: resolveLink(link, (id) => paths.get(id)) ?? null,
  }))
}
