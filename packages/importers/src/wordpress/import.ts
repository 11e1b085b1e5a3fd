import { own, QuoinError } from "@quoin/core"
import type { SiteModel } from "@quoin/engine"
import schema from "../../../../schemas/wordpress-map.schema.json"
import { type ImportedBlock, regionOf } from "../blocks.ts"
import { OldFiles } from "../files.ts"
import { type ImportReport, type ImportRun, runImport } from "../import-run.ts"
import { destinationOf, type Filling, type ImportTarget, type Incoming } from "../incoming.ts"
import { assertAmong, assertMap } from "../maps.ts"
import { textField } from "../rich-text.ts"
import { reportChannel, reportUnread, unreadIn } from "./accounting.ts"
import { Reader } from "./content.ts"
import { PostFields } from "./fields.ts"
import { Languages } from "./languages.ts"
import type { WordPressOptions } from "./options.ts"
import type { Post } from "./post.ts"
import { keepOneLanguage } from "./qtranslate.ts"
import { isNoindex } from "./seo.ts"
import { type Source, surroundingsOf } from "./surroundings.ts"
import { Survey } from "./survey.ts"
import { Tree } from "./tree.ts"
import { blank, type Item, itemsIn, metaOf } from "./wxr.ts"

const SUBPAGES: ImportedBlock = { type: "subpages" }

/** It reads the file twice, first for all but the content, so that only one post's content is in memory at a time. */
export function importWordPress(target: ImportTarget, file: string, options: WordPressOptions): Promise<ImportReport> {
  textField(target.site)
  assertOptions(target.site, options)
  return runImport(target, options, async (run) => {
    const { report } = run
    const mapped = Object.keys(options.map?.types ?? {})
    const old = await Survey.of(file, ["page", "post", ...mapped], target.site, report)
    const posts = [...old.posts.values()]
    for (const type of mapped.filter((one) => !posts.some((post) => post.type === one)))
      report.warn(`The map names the post type “${type}”, which is not in the file.`)
    const files = await OldFiles.open(run, `wordpress ${old.site.name}`)
    const languages = new Languages(target.site, old, report)
    const tree = await Tree.of(run, old, languages, options)
    const itemsOf = (arePages: boolean) =>
      [...tree.items].flatMap(([{ type }, item]) => ((type === "page") === arePages ? item : []))
    await run.place([...itemsOf(true), ...tree.added, ...itemsOf(false)])
    for (const [key, title] of old.trashed) await run.withdraw(key, title)
    for (const item of tree.added) await run.fill(item.key, async () => listOfPosts(run, item))

    const source = {
      run,
      old,
      files,
      mappings: options.mappings,
      isPage: (post: Post) => !tree.items.get(post)?.collection,
    }
    let [index, done] = [0, 0]
    for await (const item of itemsIn(file, blank(), () => {})) {
      const post = old.posts.get(index++)
      if (!post) continue
      keepOneLanguage(item, target.site)
      await run.fill(post.key, () => readPost({ ...source, tree, languages, options }, post, item))
      options.onProgress?.(++done, old.posts.size)
    }
    report.skip("items", "attachments that nothing shows", old.unused.size)
    for (const item of old.others) reportUnread(report, "media, menus and reusable blocks", unreadIn(item))
    reportChannel(report, old.channel)
    return run.finish({ pages: itemsOf(true).map(({ key }) => key), posts: itemsOf(false).map(({ key }) => key) })
  })
}

function assertOptions(site: SiteModel, { map = {}, collection: forPosts }: WordPressOptions): void {
  assertMap(schema, map)
  const menus = site.menus.map(({ key }) => key)
  for (const key of Object.values(map.menus ?? {})) assertAmong("menu", key, menus)
  for (const [type, { collection: named, fields }] of Object.entries({ post: {}, ...map.types } as Types)) {
    const collection = (type === "post" ? forPosts : undefined) ?? named
    if (type === "page" && collection) throw new QuoinError("The map gives pages a collection, but they stay pages.")
    if (type !== "page" && type !== "post" && !collection)
      throw new QuoinError(`The map gives the post type “${type}” no collection to go into.`)
    const { properties = {} } = destinationOf(site, { collection }).schema
    for (const name of Object.keys(fields ?? {})) assertAmong("new field", name, Object.keys(properties))
  }
}

type Types = NonNullable<NonNullable<WordPressOptions["map"]>["types"]>

function listOfPosts({ target: { site }, report }: ImportRun, item: Incoming): Filling {
  const { main } = destinationOf(site, item)
  const origin = {
    warn: (warning: string) => report.warn(warning, item.title),
    skip: report.skip,
    isLinked: () => false,
  }
  return { content: main ? { [main]: regionOf(site, main, [SUBPAGES], origin) } : {} }
}

interface Context extends Source {
  readonly tree: Tree
  readonly languages: Languages
  readonly options: WordPressOptions
}

async function readPost(context: Context, post: Post, item: Item): Promise<Filling> {
  const { run, tree, languages, options } = context
  const { site } = run.target
  const incoming = tree.items.get(post) as Incoming
  const { main, schema } = destinationOf(site, incoming)
  const around = surroundingsOf(context, post, item)
  const values = new PostFields(context, post, item, around, languages)
  const map = own(options.map?.types, post.type)?.fields
  const fields = await values.values(schema, map)

  const hasContent = main && !values.hasTakenContent
  const blocks = hasContent ? await new Reader(around).read(item.fields.get("content:encoded") ?? "", true) : []
  if (tree.blogs.has(post.key)) blocks.push(SUBPAGES)
  const content = main ? { [main]: regionOf(site, main, blocks, around) } : {}
  const redirect = !incoming.collection && metaOf(item, "_links_to", "_yoast_wpseo_redirect")
  const settings = !incoming.collection && {
    description: values.description(),
    image: (await values.shareImage()) ?? null,
    redirect: redirect ? await around.link(redirect) : null,
  }

  const isEmpty = !blocks.length && !values.hasTakenContent && !redirect
  reportPost(context, post, item, isEmpty)
  return { content, fields, ...settings }
}

/** Shorter values are settings, and not what a page builder has stored. */
const LONG_VALUE = 300
const BUILDERS =
  /^(_elementor_data|_fl_builder_data|panels_data|_bricks_page_content_2|_?ct_builder_(json|shortcodes))$/

function reportPost({ run, old, tree, languages, options }: Context, post: Post, item: Item, isEmpty: boolean): void {
  const { report, target } = run
  const incoming = tree.items.get(post) as Incoming
  const owner = post.type === "page" || post.type === "post" ? `${post.type}s` : `“${post.type}”`
  const unread = [...unreadIn(item)].filter((one) => old.unread.get(post)?.has(one))
  reportUnread(report, owner, unread)

  if (
    post.type === "post" &&
    unread.some((one) => /^(fields (wp:post_date|dc:creator)|taxonomies (category|post_tag))$/.test(one))
  )
    report.warn("Posts keep their date, author, categories and tags only where their type has fields of those names.")
  if (unread.includes("fields content:encoded"))
    report.warn(`“${incoming.collection}” has no region, and no field takes the content`, post.title)
  const keys = item.meta.unread()
  const holder =
    keys.find((key) => BUILDERS.test(key)) ?? keys.find((key) => String(item.meta.peek(key)).length > LONG_VALUE)
  if (isEmpty && holder) report.warn(`It is empty. Its content may be in the meta key “${holder}”`, post.title)
  if (post.live && isNoindex(item))
    report.warn("It was hidden from search engines (noindex), but they may list it now", post.title)

  // An entry has these only as fields.
  const ofPages = { language: languages.isStated(post), translationOf: incoming.original, parent: post.parent }
  const { properties } = destinationOf(target.site, incoming).schema
  const sources = Object.values(own(options.map?.types, post.type)?.fields ?? {})
  for (const [name, value] of Object.entries(incoming.collection ? ofPages : {}))
    if (value && !own(properties, name) && !sources.includes(name)) report.skip(`fields of ${owner}`, name)
}
