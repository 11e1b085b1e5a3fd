import { createHash } from "node:crypto"
import type { JsonObject, JsonSchema } from "@quoin/core"
import { downloadOf } from "@quoin/engine"
import { regionOf, textField } from "../blocks.ts"
import { OldFiles } from "../files.ts"
import {
  type ImportOptions,
  type ImportReport,
  type ImportRun,
  type ImportTarget,
  type Incoming,
  runImport,
} from "../import-run.ts"
import { wordsIn } from "../markup.ts"
import { decoded } from "../text.ts"
import { Reader, type Surroundings, type WordPressMapping } from "./content.ts"
import { type Post, type Survey, survey } from "./survey.ts"
import { blank, type Item, itemsIn } from "./wxr.ts"

type Options = ImportOptions & {
  readonly blog?: string
  readonly collection?: string
  readonly mappings: ReadonlyMap<string, WordPressMapping>
}

/** It reads the file twice, first for all but the content, so that only one post's content is in memory at a time. */
export function importWordPress(target: ImportTarget, file: string, options: Options): Promise<ImportReport> {
  textField(target.site)
  return runImport(target, options, async (run) => {
    const { collection, onProgress } = options
    run.shapeOf({ collection })
    const old = await survey(file, run.warn)
    const files = await OldFiles.open(run, `wordpress ${old.name}`)
    const [pages, posts] = ["page", "post"].map((type) =>
      [...old.posts.values()].filter((post) => post.type === type),
    ) as [Post[], Post[]]
    pages.sort((a, b) => a.order - b.order || a.title.localeCompare(b.title))
    posts.sort((a, b) => b.date.localeCompare(a.date))
    const blog = posts.length && !collection ? await blogPage(run, pages, options.blog ?? "blog") : undefined
    const incoming = (post: Post): Incoming =>
      post.type === "page" ? post : { ...post, collection, parent: blog?.key }
    await run.place([...pages, ...(blog?.added ?? []), ...posts.map(incoming)])

    const region = (item: Incoming, blocks: Parameters<typeof regionOf>[2]) => {
      const { main } = run.shapeOf(item)
      const all = item.key === blog?.key ? [...blocks, { type: "subpages" }] : blocks
      return { [main]: regionOf(target.site, main, all, (warning) => run.warn(warning, item.title)) }
    }
    for (const item of blog?.added ?? []) await run.fill(item, async () => ({ content: region(item, []) }))
    let [index, done] = [0, 0]
    for await (const item of itemsIn(file, blank(), () => {})) {
      const post = old.posts.get(index++)
      if (!post) continue
      await run.fill(incoming(post), async () => {
        const around = surroundings(run, old, files, post)
        const content = region(
          incoming(post),
          await new Reader(around).content(item.fields.get("content:encoded") ?? ""),
        )
        const [featured] = around.attachments([item.meta.get("_thumbnail_id") ?? ""])
        const id = featured && (await around.image(featured.url))
        const image = id ? { id, alt: featured.alt } : undefined
        const description = wordsIn(item.fields.get("excerpt:encoded") ?? "")
        const fields = fieldsOf(run, run.shapeOf(incoming(post)).fields, post, item, image)
        return { content, description, fields, ...(image && { image }) }
      })
      onProgress?.(++done, old.posts.size)
    }
    const count = (some: readonly Post[]) => some.filter(({ key }) => run.ids.has(key)).length
    return run.finish({ pages: count(pages), posts: count(posts) })
  })
}

/** A public page of that slug in the file, or else one on the site, or else a new one. */
async function blogPage(
  run: ImportRun,
  pages: readonly Post[],
  typed: string,
): Promise<{ key: string; added?: Incoming[] }> {
  const { site, store } = run.target
  const slug = site.slugs(typed) || "blog"
  const own = pages.find((page) => page.slug === slug && page.live && !page.parent)
  if (own) return own
  const key = `wordpress blog ${createHash("sha1").update(slug).digest("hex")}`
  const [there] = await store.tree.find("path", [`/${slug}/`])
  if (there && there.id !== (await store.imports.find(key))?.target) {
    run.ids.set(key, there.id)
    return { key }
  }
  return {
    key,
    added: [{ key, title: slug.replace(/^./u, (first) => first.toUpperCase()), slug, live: true, oldPaths: [] }],
  }
}

function surroundings(run: ImportRun, old: Survey, files: OldFiles, post: Post): Surroundings {
  const warn = (warning: string) => run.warn(warning, post.title)
  const absolute = (url: string) => (URL.canParse(url.trim(), post.url) ? new URL(url.trim(), post.url) : undefined)
  // WordPress writes the address of a smaller copy into the text.
  const places = (url: string) => {
    const { href = url } = absolute(url) ?? {}
    return [...new Set([href.replace(/\?.*/, "").replace(/-\d+x\d+(?=\.\w+$)/, ""), href])]
  }
  return {
    warn,
    mappings: (run.options as Options).mappings,
    reusable: (id) => old.reusable.get(id),
    attachments: (ids) => (ids ?? old.attached.get(post.id) ?? []).flatMap((id) => old.attachments.get(id) ?? []),
    image: async (url) => (await files.get("image", places(url), post.title))?.id,
    file: async (url) => (await files.get("file", [absolute(url)?.href ?? url], post.title))?.id,
    async link(given) {
      const url = given.startsWith("#") ? undefined : absolute(given)
      if (!url || !/^https?:$/.test(url.protocol)) return given
      const isUpload =
        old.uploads.has(decoded(url.host + url.pathname)) ||
        (old.isOwn(url) && url.pathname.includes("/wp-content/uploads/"))
      const file = isUpload && (await files.get("file", [url.href], post.title))
      if (file) return downloadOf(file, "").url
      if (isUpload || !old.isOwn(url)) return url.href
      const target = old.find(url)
      const id = target && !(target.type === "post" && (run.options as Options).collection) && run.ids.get(target.key)
      if (id) return `page:${id}${url.hash}`
      if (!target && old.pathOf(url) !== "/") warn("A link leads to a part of the old site that is not in the file")
      return target || old.pathOf(url) === "/" ? encodeURI(target?.oldPaths[0] ?? "/") + url.hash : url.href
    },
  }
}

/** What a post has besides its content goes to the fields of those names, where the page type or the collection has them. */
function fieldsOf(
  run: ImportRun,
  schemas: Record<string, JsonSchema>,
  post: Post,
  item: Item,
  image: unknown,
): JsonObject {
  const terms = (domain: string) => item.terms.filter((term) => term.domain === domain).map(({ name }) => wordsIn(name))
  const start = wordsIn((item.fields.get("content:encoded") ?? "").replace(/\[\/?[a-z][^[\]]*\]/g, " "))
  const excerpt =
    wordsIn(item.fields.get("excerpt:encoded") ?? "") ||
    start.replace(/^(.{0,200})\s.*/su, (all, some) => (all.length > 200 ? `${some}…` : all)) ||
    post.title
  const date = schemas.date?.format === "date" ? (item.fields.get("wp:post_date") || post.date).slice(0, 10) : post.date
  const facts = { date, author: item.fields.get("dc:creator"), categories: terms("category"), tags: terms("post_tag") }
  for (const [name, value] of Object.entries(facts)) {
    if (post.type === "post" && value?.length && !schemas[name])
      run.warn(`Not imported: the ${name} of posts. To keep that, give their type a field “${name}”.`)
  }
  const values = { ...facts, excerpt, lead: excerpt, image }
  const defaults = Object.entries(schemas).map(([name, schema]) => [name, values[name as "date"] || schema.default])
  return Object.fromEntries(defaults.filter(([, value]) => value !== undefined))
}
