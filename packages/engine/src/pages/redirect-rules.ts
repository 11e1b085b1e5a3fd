import { msg, pageLink } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import { isPublished } from "@quoin/store"
import { fieldRefusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import type { Reading } from "../operations/operation.ts"
import { type Address, addressIn, addressOfSource, parametersOf } from "./addresses.ts"
import { baseOf, pageUrl } from "./mounts.ts"
import { follow, liveUrlOf, type Match, namesByPath, pathMatches, queryMatches } from "./redirect-lookup.ts"

/** Refuses, pointing at `pointer`, if visitors who ask for a path or a redirect's source could be sent round in a circle. */
export async function assertNoLoop(repository: Repository, source: string, pointer: string): Promise<void> {
  const { site, store } = repository
  const base = baseOf(site)
  const reached = new Set<string>()
  async function walk(asked: Address, before: readonly string[]): Promise<void> {
    for (const { source, url } of await stepsFrom(repository, base, asked)) {
      const way = [...before, source]
      if (before.includes(source)) throw fieldRefusal(pointer, msg`This would redirect in a loop: ${way.join(" → ")}`)
      const next = addressIn(url, base)
      if (!next) continue
      reached.add(next.path)
      await walk(next, way)
    }
  }
  await walk(addressOfSource(source), [])

  // A parameter that another redirect adds goes along, and may turn visitors off this way and back to its start.
  const turns: string[] = []
  for (const path of reached) turns.push(...[...(await namesByPath(store, path)).values()].flat(2))
  for (const link of turns.length ? await store.redirects.linksWithQuery() : []) {
    const start = addressIn(link)
    if (start && parametersOf(start.query).some(({ name }) => turns.includes(foldCase(name)))) await walk(start, [])
  }
}

/** A published page under one that is not may go live at any time. Until then the stored redirect holds. */
async function stepsFrom(repository: Repository, base: string, asked: Address) {
  const { store } = repository
  const { path, query } = asked
  const first = async (matches: readonly Match[]) => {
    const step = await follow(matches, asked, base, (link) => publishedUrlOf(repository, base, link))
    return step ? [step] : []
  }
  const to = (link: string): Match => ({ source: path, link, isExact: true, rest: query })

  if (query) {
    // Thousands may start from one path. One that names the whole query comes first, and is found without reading those.
    const whole = await first(await queryMatches(store, asked, [parametersOf(query).map(({ name }) => foldCase(name))]))
    if (whole.length) return whole
    const sets = (await namesByPath(store, path)).get(foldCase(path)) ?? []
    const part = await first(await queryMatches(store, asked, sets))
    if (part.length) return part
  }
  const line = await store.tree.lineage("path", path)
  const page = line.at(-1)
  const own = await first(page?.redirect && isPublished(page) ? [to(page.redirect)] : [])
  if (page && line.every(isPublished)) return own
  const stored = (await pathMatches(store, asked)).filter(({ link }) => link !== `page:${page?.id}`)
  const namesakes = (await store.tree.liveInAnyCase(path)).map(({ id }) => to(`page:${id}`))
  return [...own, ...(await first([...stored.filter(({ isExact }) => isExact), ...namesakes, ...stored]))]
}

async function publishedUrlOf(repository: Repository, base: string, link: string): Promise<string | undefined> {
  const id = pageLink(link)?.id
  if (!id) return liveUrlOf(repository, base, link)
  const [page] = await repository.store.tree.find("id", [id])
  return page && isPublished(page) ? pageUrl(repository.site, base, page) : undefined
}

/** A limited user's page may take the place of a redirect only if that leads to one of their pages. */
export async function assertMayDisplace(
  { store, access }: Reading,
  paths: readonly string[],
  pointer: string,
): Promise<void> {
  if (access.hasSite()) return
  const displaced = await store.redirects.from(paths)
  const targets = displaced.map(({ link }) => pageLink(link)?.id ?? "")
  const own = await access.inScope("page", targets)
  const foreign = displaced.find(({ link }) => !own.has(pageLink(link)?.id ?? ""))
  if (!foreign) return
  throw fieldRefusal(
    pointer,
    msg`The site has a redirect from ${foreign.path}, which you may not replace. Choose another address`,
    403,
  )
}
