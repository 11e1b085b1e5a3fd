import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { basename, dirname, join, resolve, sep } from "node:path"
import { MAIN_SITE, QuoinError } from "@quoin/core"
import type { Quoin, SiteConfig } from "@quoin/server"
import { decodeHTML } from "entities"
import { MARK } from "./build-mark.ts"
import { count } from "./output.ts"
import { addCachingRules, addRules, copyFolders, filesWithoutType, hashedNamesIn } from "./static-files.ts"
import { NumberedPages } from "./static-lists.ts"
import { forwardingPage, hasRule, type Moved, redirectRules } from "./static-redirects.ts"
import { entryPathsOf, fixedViewsOf } from "./static-views.ts"

/** The configuration with another URL for one of its sites. */
export function servedAt(config: SiteConfig, key: string, url: string | undefined): SiteConfig {
  if (!url) return config
  if (key === MAIN_SITE) return { ...config, url }
  return { ...config, sites: config.sites?.map((site) => (site.key === key ? { ...site, url } : site)) }
}

/** Writes the live site as files. The folder is replaced only once all of it is there, so nothing old stays behind. */
export async function build(quoin: Quoin, whole: SiteConfig, folder: string, key = MAIN_SITE): Promise<string> {
  if (whole.sites?.length && !whole.url) {
    throw new QuoinError("Links between the sites need their addresses. Give each site its url in the configuration.")
  }
  const own = whole.sites?.find((site) => site.key === key)
  const config = { ...whole, ...Object.fromEntries(Object.entries(own ?? {}).filter(([, value]) => value)) }
  const target = resolve(folder)
  if (existsSync(target) && readdirSync(target).length && !existsSync(join(target, MARK))) {
    throw new QuoinError(`${folder} holds files that “quoin build” did not write. Name a new or an empty folder.`)
  }
  mkdirSync(dirname(target), { recursive: true })
  const scratch = mkdtempSync(join(dirname(target), `.${basename(target)}-`))
  try {
    const fresh = join(scratch, "new")
    mkdirSync(fresh)
    writeFileSync(join(fresh, MARK), "")
    copyFolders(config, fresh)
    const written = await crawl(quoin, config, fresh, key)
    if (existsSync(target)) renameSync(target, join(scratch, "old"))
    renameSync(fresh, target)
    return `Wrote ${count(written, "file")} to ${folder}.`
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

async function* everyItemOf<Item>(list: {
  list(options: { cursor?: string }): Promise<{ items: readonly Item[]; next: string | null }>
}): AsyncGenerator<Item> {
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const { items, next } = await list.list({ cursor })
    yield* items
    cursor = next
  }
}

/** Asks the site itself for all that its tree, its entries, its redirects and its sitemap name, and for all that those lead to. */
async function crawl(quoin: Quoin, config: SiteConfig, folder: string, key: string): Promise<number> {
  const data = quoin.forSite(key)
  // Nothing listens there. The name chooses the site, and shows which pages have used the request's host.
  const local = new URL(
    new URL(config.url ?? "http://localhost").pathname.replace(/\/?$/, "/"),
    `http://${key}.localhost:1`,
  )
  const origins = [local.origin, config.url && new URL(config.url).origin]
  const queue = new Set([local.pathname, `${local.pathname}sitemap.xml`])
  // Without the site's address there is no sitemap for the stock one to name.
  if (config.url) queue.add(`${local.pathname}robots.txt`)
  const enqueue = (address: string) => {
    const [path = "", query] = address.split("?")
    const search = query ? new URL(`?${query}`, local).search : ""
    // In `_redirects` a bare star would match, and so hide, every page below it.
    const encoded = path.slice(1).split("/").map(encodeURIComponent).join("/").replaceAll("*", "%2A")
    queue.add(local.pathname + encoded + search)
  }
  for await (const page of everyItemOf(data.pages)) {
    for (const path of [page.path, ...(await fixedViewsOf(data, page.id))]) enqueue(path)
  }
  for await (const { from } of everyItemOf(data.redirects)) enqueue(from)
  for await (const path of entryPathsOf(data)) enqueue(path)
  const moved: Moved[] = []
  const notes = new Set<string>()
  const lists = new NumberedPages(origins)
  /** The pages that may link to those of a list, which are all known only at the end. */
  const linking = new Map<string, string>()
  /** The `Cache-Control` of the files whose names hold a hash. */
  const kept = new Map<string, string>()
  let written = 0
  const fileAt = (path: string) =>
    join(folder, decodeURIComponent(path.slice(local.pathname.length)), path.endsWith("/") ? "index.html" : "")
  const write = (path: string, body: string | Buffer, isForward = false) => {
    const file = fileAt(path)
    // Where file names ignore letter case, a page that forwards must not replace the one that it leads to.
    if (!file.startsWith(folder + sep) || (isForward && existsSync(file))) return
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, body)
    written++
  }
  const frontEnd = config.frontEnd && new URL(config.frontEnd.url).href.replace(/\/?$/, "/")
  const follow = (given: string, from: string) => {
    // The sitemap of a site with a front end names its pages there.
    const link = frontEnd && given.startsWith(frontEnd) ? local.pathname + given.slice(frontEnd.length) : given
    const url = URL.canParse(link, local.origin + from) && new URL(link, local.origin + from)
    const rest =
      url &&
      origins.includes(url.origin) &&
      url.pathname.startsWith(local.pathname) &&
      url.pathname.slice(local.pathname.length)
    if (!url || !rest || /^(admin|_auth)\//.test(rest)) return
    // The other static files have been copied.
    if (!rest.startsWith("static/") || hashedNamesIn(rest).length) queue.add(url.pathname)
  }
  async function read(path: string) {
    const response = await quoin.fetch(new Request(local.origin + path))
    if (response.status >= 500) throw new QuoinError(`${path} could not be rendered, so nothing has been written.`)
    const body = Buffer.from(await response.arrayBuffer())
    const type = response.headers.get("content-type") ?? ""
    const text = /html|xml/.test(type) ? body.toString() : ""
    for (const name of hashedNamesIn(/css|javascript/.test(type) ? body.toString() : text)) follow(name, path)
    for (const [, name, value = "", loc] of text.matchAll(/\s(href|src|srcset|poster)="([^"]*)"|<loc>([^<]*)/g)) {
      for (const link of name === "srcset" ? value.split(",").map((one) => one.trim().split(" ")[0]) : [loc ?? value])
        follow(decodeHTML(link ?? ""), path)
    }
    for (const [, image = ""] of text.matchAll(/"og:image" content="([^"]*)"/g)) follow(decodeHTML(image), path)
    if (text.includes('name="_block"')) notes.add(`${path} has a form, which needs a server.`)
    return { response, body, text }
  }

  const missing = await read(`${local.pathname}${MARK}/`)
  write(`${local.pathname}404.html`, missing.body)
  // A set visits what is added while it is iterated.
  for (const path of queue) {
    const { response, body, text } = await read(path)
    const location = response.headers.get("location")
    if (response.status === 403 || location?.startsWith(`${local.pathname}_auth/`)) {
      notes.add("What is only for members needs a server, and is left out.")
      continue
    }
    const control = response.headers.get("cache-control")
    if (path.startsWith(`${local.pathname}static/`) && control?.includes("immutable")) kept.set(path, control)
    // A redirect from a query may lead to a page that is not live. Then what is at its path has answered.
    if (path.includes("?") && !lists.has(path) && (!location || location.endsWith(path.slice(path.indexOf("?")))))
      continue
    if (location) follow(location, path)
    if (location && location !== `${path}/`) {
      moved.push({ from: path, location, status: response.status })
    } else if (response.ok && text.includes(local.origin)) {
      notes.add(`${path} needs the site’s address, and is left out. Set url in the configuration, or pass --url.`)
    } else if (response.ok && text.includes("?page=")) {
      linking.set(path, text)
      const next = lists.noteNext(path, text)
      if (next) queue.add(next)
    } else if (response.ok) write(lists.pathOf(path), body)
  }
  for (const [path, text] of linking) {
    const place = lists.pathOf(path)
    if (place !== path && existsSync(fileAt(place))) {
      throw new QuoinError(`${path} would be written to ${place}, which is another page. Give that another address.`)
    }
    write(place, lists.relink(path, text))
  }
  for (const redirect of moved) {
    const { from } = redirect
    if (!hasRule(redirect)) notes.add(`The redirect from ${from} is left out, since _redirects cannot say its query.`)
    else if (from.includes("?")) notes.add("Some redirects start from a query. They need a host that reads _redirects.")
    else write(/\.\w+$|\/$/.test(from) ? from : `${from}/`, forwardingPage(redirect), true)
  }
  if (moved.length) addRules(join(folder, "_redirects"), redirectRules(moved))
  for (const path of filesWithoutType(config).map((name) => local.pathname + name)) {
    const { ok, headers } = await quoin.fetch(new Request(local.origin + path, { method: "HEAD" }))
    if (ok) addRules(join(folder, "_headers"), `${path}\n  Content-Type: ${headers.get("content-type")}\n`)
  }
  const leftOut = addCachingRules(join(folder, "_headers"), kept)
  if (leftOut) notes.add(`_headers is full, so browsers will check ${count(leftOut, "hashed file")} for changes.`)
  for (const note of notes) console.error(note)
  return written
}
