import { msg, pageLink, type Redirect, resolveLink, type User } from "@quoin/core"
import { isPublished, type RedirectRecord, type TreeNode } from "@quoin/store"
import { entryLink } from "../model/entry-links.ts"
import { check } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import { invalidate, locks, type Operations, recordEvent } from "../operations/operation.ts"
import { type Listed, paged } from "../operations/paging.ts"
import { tags } from "../operations/tags.ts"
import { urlsOf } from "../operations/urls.ts"
import { pageUrl } from "./mounts.ts"
import { readSource, readTarget } from "./redirect-input.ts"
import { urlOfEntryLink } from "./redirect-lookup.ts"
import { assertNoLoop } from "./redirect-rules.ts"

/** Permanent redirects: those that moves and renames leave behind, and those that editors add. */
export class Redirects {
  readonly #operations: Operations

  /** @internal */
  constructor(operations: Operations) {
    this.#operations = operations
  }

  /** By the path that they lead from. */
  list({ search = "", cursor }: { search?: string; cursor?: string } = {}): Promise<Listed<Redirect>> {
    return this.#operations.read("redirects.manage", undefined, async (reading) => {
      const { store, access } = reading
      access.requireSite()
      const read = (after: string, limit: number) => store.redirects.list(search.slice(0, 1000).trim(), after, limit)
      const { items, next } = await paged(cursor, /^\//, read, ({ path }) => path)
      return { items: await describe(reading, items), next }
    })
  }

  /** Adds a redirect, in place of any from the same path and query. Either end may be a full URL of this site. */
  set(redirect: { readonly from: string; readonly to: string }, user?: User): Promise<Redirect> {
    return this.#operations.write("redirects.manage", user, async (operation) => {
      const { store, access } = operation
      access.requireSite()
      await store.lock(locks.tree)
      const { from, to } = check("NewRedirect", redirect)
      const root = (await urlsOf(operation)).site
      const path = readSource(from, root)
      const held = await store.tree.lineage("path", path)
      if (held.length && held.every(isPublished))
        throw fieldRefusal("/from", msg`The page “${held.at(-1)?.title ?? ""}” is there`)

      const known = await store.redirects.find("path", path)
      // One that is sent back as it was listed goes on following its entry.
      const isKept = known && entryLink(known.link) && to === (await describe(operation, [known]))[0]?.to
      await store.redirects.set([{ path, link: isKept ? known.link : await readTarget(operation, to, root) }])
      await assertNoLoop(operation, path, "/to")
      invalidate(store, [tags.url(path)])
      const record = (await store.redirects.find("path", path)) as RedirectRecord
      await recordEvent(operation, "created", { kind: "redirect", id: record.id, title: path })
      return (await describe(operation, [record]))[0] as Redirect
    })
  }

  delete(id: string, user?: User): Promise<void> {
    return this.#operations.write("redirects.manage", user, async (operation) => {
      const { store, access } = operation
      access.requireSite()
      await store.lock(locks.tree)
      const redirect = await store.redirects.find("id", id)
      if (!redirect) throw new Refusal(404, msg`There is no redirect with the id “${id}”.`)
      await store.redirects.delete("path", [redirect.path])
      invalidate(store, [tags.url(redirect.path)])
      await recordEvent(operation, "deleted", { kind: "redirect", id, title: redirect.path })
    })
  }
}

async function describe(repository: Repository, records: readonly RedirectRecord[]): Promise<Redirect[]> {
  const ids = records.flatMap(({ link }) => pageLink(link)?.id ?? [])
  const { site, store } = repository
  const pathOf = (node: TreeNode) => (node.site === site.key ? node.path : pageUrl(site, "", node))
  const paths = new Map((await store.tree.find("id", ids)).map((node) => [node.id, pathOf(node)]))
  const redirects: Redirect[] = []
  for (const { id, path, link } of records) {
    const from = path.replace(/(\.\w{2,5})\/(?=\?|$)/, "$1")
    if (entryLink(link)) {
      const url = await urlOfEntryLink(repository, "", link, true)
      redirects.push({ id, from, to: url ?? link, target: url ?? null })
    } else redirects.push({ id, from, to: link, target: resolveLink(link, (id) => paths.get(id)) ?? null })
  }
  return redirects
}
