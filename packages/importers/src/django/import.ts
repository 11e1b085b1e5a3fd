import { type JsonObject, own, QuoinError } from "@quoin/core"
import { linkedTargets } from "@quoin/prose/editing"
import { html } from "@quoin/render"
import { type ImportedBlock, regionOf, text } from "../blocks.ts"
import { OldFiles } from "../files.ts"
import { hasTags, wordsIn } from "../html.ts"
import { type ImportOptions, type ImportReport, runImport } from "../import-run.ts"
import { destinationOf, type Filling, type ImportTarget, type Incoming, languageFor } from "../incoming.ts"
import { blocksIn } from "../markup.ts"
import { textField } from "../rich-text.ts"
import { Tracked } from "../tracked.ts"
import { readDump } from "./dump.ts"
import { assertDjangoMap, type DjangoMap } from "./map.ts"
import { byPosition, incomingOf, isAbsolute } from "./pages.ts"
import { PluginReader, type PluginRow, pluginRowsOf } from "./plugins.ts"
import { markupOf, ownTextsOf } from "./prose.ts"
import { type Dump, RowReader } from "./rows.ts"

export function importDjango(
  target: ImportTarget,
  file: string,
  map: DjangoMap,
  options: ImportOptions,
): Promise<ImportReport> {
  assertDjangoMap(target.site, map)
  textField(target.site)
  return runImport(target, options, async (run) => {
    const models = await readDump(file, run.report.warn)
    const rows = models.get(map.model)
    if (!rows) throw new QuoinError(`${file} has no model “${map.model}”. There are: ${[...models.keys()].join(", ")}.`)
    assertFieldsExist(map, [...rows.values()])
    const pages = [...rows]
      .sort(([, a], [, b]) => byPosition(a, b))
      .map(([pk, values]) => {
        const row = Tracked.of(values)
        return { pk, values, item: incomingOf(run, map, pk, row), unread: row.unread() }
      })
    // A page that was public has the first claim to its path.
    const claims = pages.toSorted((a, b) => Number(a.item.live) - Number(b.item.live))
    const dump: Dump = {
      ...{ run, models, map, reached: new Map() },
      files: await OldFiles.open(run, "django"),
      byPath: new Map(claims.flatMap(({ pk, item }) => (item.path ? [[item.path, pk] as const] : []))),
      linked: linkedTargets([...models.values()].map((all) => [...all.values()])),
    }
    const plugins = pluginRowsOf(dump)

    await run.place(pages.map(({ item }) => item))
    for (const [index, { pk, values, item, unread }] of pages.entries()) {
      await run.fill(item.key, async () => {
        const row = Tracked.of(values)
        // In FeinCMS 1, a page may show the content of another.
        const filling = await readPage(dump, item, row, plugins.get(String(row.get("symlinked_page") ?? pk)) ?? [])
        for (const name of row.unread()) if (unread.includes(name)) run.report.skip(`fields of ${map.model}`, name)
        return filling
      })
      options.onProgress?.(index + 1, pages.length)
    }
    reportOtherModels(dump)
    const keys = pages.map(({ item }) => item.key)
    return run.finish(map.collection ? { pages: [], posts: keys } : { pages: keys, posts: [] })
  })
}

/** A mistyped name in `live` would publish what was not public. */
function assertFieldsExist({ model, live = {}, text = [] }: DjangoMap, rows: readonly JsonObject[]): void {
  const stray = [...Object.keys(live), ...text].find((name) => !rows.some((row) => name in row))
  if (stray)
    throw new QuoinError(`The map names the field “${stray}”. ${model} has: ${Object.keys(rows[0] ?? {}).join(", ")}.`)
}

async function readPage(dump: Dump, item: Incoming, row: Tracked, plugins: readonly PluginRow[]): Promise<Filling> {
  const { map, run } = dump
  const { site } = run.target
  const { main, regions, schema } = destinationOf(site, item)
  const language = languageFor(site, String(row.peek("language_code") ?? row.peek("language"))) ?? site.languages[0]
  const reader = new RowReader(dump, item.title, language)
  const { origin } = reader
  const fields = await reader.data(schema, map.fields, row)
  for (const name of Object.keys(fields).filter((one) => !own(schema.properties, one)))
    origin.warn(`The map names the new field “${name}”, which its type does not have, so nothing shows that`)
  const settings = !item.collection && (await settingsOf(reader, row, plugins.length > 0))
  if (!main) {
    for (const { name } of plugins) origin.skip(`plugins, since “${item.collection}” has no region`, name)
    return { content: {}, fields, ...settings }
  }

  const byRegion = new Map<string, PluginRow[]>()
  for (const plugin of plugins) if (!byRegion.get(plugin.region)?.push(plugin)) byRegion.set(plugin.region, [plugin])
  const blocks = new Map([[main, await ownText(reader, row, map, item.title)]])
  const regionFor = (old: string) => own(map.regions, old) ?? old
  // What has lost its region comes after what belongs there.
  const isLost = (old: string) => Number(!regions.includes(regionFor(old)))
  for (const [old, rows] of [...byRegion].sort(([a], [b]) => isLost(a) - isLost(b))) {
    if (isLost(old)) origin.warn(`There is no region “${regionFor(old)}”, so its blocks are in “${main}”`)
    const key = isLost(old) ? main : regionFor(old)
    blocks.set(key, [...(blocks.get(key) ?? []), ...(await new PluginReader(dump, reader).blocks(rows))])
  }
  const content = Object.fromEntries([...blocks].map(([key, list]) => [key, regionOf(site, key, list, origin)]))
  return { content, fields, ...settings }
}

/** The text in the row's own fields, except what a new field has taken. */
async function ownText(reader: RowReader, row: Tracked, map: DjangoMap, title: string): Promise<ImportedBlock[]> {
  // In FeinCMS 1, the first line replaces the title above the content, and the others follow it.
  const [heading = "", ...subtitle] = String(row.get("_content_title") ?? "")
    .trim()
    .split(/\r?\n/)
  const blocks = [
    ...text(heading && heading !== title && html`<h2>${heading}</h2>`),
    ...text(subtitle.length > 0 && markupOf(subtitle.join("\n"), reader.origin)),
  ]
  const unread = row.unread()
  const names = map.text ?? ownTextsOf(Object.fromEntries(row))
  for (const name of names.filter((one) => unread.includes(one)))
    blocks.push(...(await blocksIn(markupOf(String(row.get(name)), reader.origin), reader.origin)))
  return blocks
}

async function settingsOf(reader: RowReader, row: Tracked, hasPlugins: boolean): Promise<Filling> {
  // Beside other content, these sum it up. Alone, they are the content.
  const hasContent = hasPlugins || ["body", "content", "text"].some((name) => row.peek(name))
  const summaries = ["description", "summary", "teaser"].filter(
    (name) => hasContent && !hasTags(String(row.peek(name))),
  )
  const field = ["meta_image", "og_image", "share_image", "image"].find((name) => row.peek(name))
  const image = field && (await reader.media("image", reader.cell(row, field)))
  return {
    description: wordsIn(
      String(row.first("meta_description", "seo_description", "og_description", "excerpt", ...summaries) ?? ""),
    ),
    image: (image || null) as Filling["image"],
    redirect: (await redirectOf(reader, row)) ?? null,
  }
}

/** FeinCMS 1 has one field for an address, a primary key, or `page.page:PK`. */
async function redirectOf(reader: RowReader, row: Tracked): Promise<string | undefined> {
  const override = row.peek("override_url")
  const written =
    row.first("redirect_to_page", "redirect_to_url", "redirect_to") ?? (isAbsolute(override) ? override : "")
  const [isKey, model = "page", pk] = /^(?:\w+\.(\w+):)?(\d+)$/.exec(String(written).trim()) ?? []
  const page = reader.pageLink(isKey ? model.endsWith("page") && pk : written)
  if (page || !written) return page
  if (!isKey) return reader.origin.link(String(written))
  reader.origin.warn("It redirected to something that is not among the pages, and does not redirect now")
  return undefined
}

function reportOtherModels({ run: { report }, models, map, reached }: Dump): void {
  const named = new Set([map.model, ...Object.keys(map.plugins).map((name) => name.split(":")[0])])
  for (const [model, rows] of models) {
    if (named.has(model)) continue
    const used = reached.get(model) ?? new Map<string, Tracked>()
    report.skip("rows of models that the map does not name", model, rows.size - used.size)
    for (const row of used.values()) report.skipUnread(`fields of ${model}`, row)
  }
}
