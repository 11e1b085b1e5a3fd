// Turns the plugin rows of a page into blocks.
import { isObject, type JsonObject, own, type Plugin } from "@quoin/core"
import { defaultsOf } from "@quoin/core/forms"
import { html } from "@quoin/render"
import { hide, type ImportedBlock, paragraph } from "../blocks.ts"
import { embedded, pictureOf } from "../embeds.ts"
import { blocksIn } from "../markup.ts"
import { Tracked } from "../tracked.ts"
import { isPlugin, parsed, pluginOf } from "./dump.ts"
import { isPicture, isProse, isShown, markupOf } from "./prose.ts"
import type { Cell, Dump, RowReader } from "./rows.ts"
import { visibilityOfPlugin } from "./visibility.ts"

export interface PluginRow {
  /** As the map names it. */
  readonly name: string
  readonly values: JsonObject
  readonly region: string
  /** How many containers it is in, where the dump has those and no closing plugins. */
  readonly depth: number | undefined
}

/** The rows of the models that the map names, in their order, by the primary key of their page. */
export function pluginRowsOf({ models, map, run }: Pick<Dump, "models" | "map" | "run">): Map<string, PluginRow[]> {
  const named = new Set(Object.keys(map.plugins).map((name) => name.split(":")[0] as string))
  const rows = [...named].flatMap((model) => {
    const all = [...(models.get(model)?.values() ?? [])]
    const plugins = all.filter(isPlugin)
    run.report.skip("rows without a parent, a region and an ordering", model, all.length - plugins.length)
    return plugins.map((row) => ({ model, row }))
  })
  const hasDepths = rows.some(({ row }) => Number(row.depth) > 0)
  const byPage = new Map<string, PluginRow[]>()
  for (const { model, row } of rows.sort((a, b) => Number(a.row.ordering) - Number(b.row.ordering))) {
    const { parent, region, ordering: _, depth, ...rest } = row
    const plugin = {
      ...pluginOf(model, rest),
      region: String(region),
      depth: hasDepths ? Number(depth) || 0 : undefined,
    }
    if (!models.get(map.model)?.has(String(parent)))
      run.report.skip("plugins of pages that are not in the file", `page ${parent}`)
    else if (!byPage.get(String(parent))?.push(plugin)) byPage.set(String(parent), [plugin])
  }
  return byPage
}

/** A section that is open. */
interface Frame {
  readonly blocks: ImportedBlock[]
  readonly depth: number
}

const MAX_JSON_DEPTH = 10
const FILE_FIELD = /(^|_)(mediafile|file|image|picture|photo|download|document|attachment)$/

export class PluginReader {
  constructor(
    private readonly dump: Dump,
    private readonly reader: RowReader,
  ) {}

  /** The rows of one region. */
  async blocks(rows: readonly PluginRow[]): Promise<ImportedBlock[]> {
    const { map, run } = this.dump
    const root: Frame = { blocks: [], depth: -1 }
    const open: Frame[] = []
    let hiddenAt = Infinity
    for (const { name, values, depth } of rows) {
      const plugin = run.target.site.plugins.get(own(map.plugins, name)?.type ?? "")
      if (plugin?.sections === -1) open.pop()
      if (plugin?.sections === -1) continue
      while (depth !== undefined && (open.at(-1)?.depth ?? -1) >= depth) open.pop()
      if ((depth ?? 0) <= hiddenAt) hiddenAt = Infinity

      const row = Tracked.of(values)
      const { reason, until } = visibilityOfPlugin(row)
      if (reason) this.reader.origin.warn(`A block is hidden, since ${reason}`)
      else if (until) this.reader.origin.warn(`A block was to be shown only until ${until}, but stays`)
      if (reason && depth !== undefined) hiddenAt = Math.min(hiddenAt, depth)
      const children: ImportedBlock[] = []
      const blocks = await this.#blocksOf(name, row, plugin, children)
      const parent = open.at(-1) ?? root
      parent.blocks.push(...(reason || hiddenAt < Infinity ? hide(blocks) : blocks))
      if (plugin?.sections) open.push({ blocks: children, depth: depth ?? 0 })
      run.report.skipUnread(`fields of ${name}`, row)
    }
    return root.blocks
  }

  async #blocksOf(
    name: string,
    row: Tracked,
    plugin: Plugin | undefined,
    children: ImportedBlock[],
  ): Promise<ImportedBlock[]> {
    const { reader, dump } = this
    const { origin } = reader
    const fields = own(dump.map.plugins, name)?.data
    if (!plugin) {
      origin.warn(`${name} has no mapping, so only its text and pictures are kept`)
      return this.#remains(row)
    }
    if (plugin.type === "text") {
      const source = fields?.text ?? "text"
      if (typeof source === "string" && !row.has(source.replace(/^data\./, "").split(".")[0] as string))
        return this.#remains(row)
      return blocksIn(markupOf(String(reader.cell(row, source).value ?? ""), origin), origin)
    }
    // One plugin of FeinCMS 1's shows any kind of file.
    const file = row.has("mediafile") && reader.fileIn(reader.cell(row, "mediafile"))
    if (file && plugin.type === "image" && !isPicture(file.value)) return this.#remains(row)

    const { schema, type } = plugin
    const caption = file && own(schema.properties, "caption") && reader.captionOf(row.get("mediafile"))
    const defaults = defaultsOf(schema, schema)
    const data = {
      ...(isObject(defaults) && defaults),
      ...(caption && { caption }),
      ...(await reader.data(schema, fields, row)),
    }
    const [problem] = dump.run.target.site.validators.get(type)?.(data) ?? []
    if (!problem) return [{ type, data, ...(plugin.sections && { children }) }]
    // A missing file has been reported already.
    const formatOf = (field: string) => (own(schema.properties, field) as JsonObject | undefined)?.format
    const lacksFile = schema.required?.some(
      (field) => /^(image|file)$/.test(String(formatOf(field))) && !(field in data),
    )
    const hadFile = [...row.keys()].some((field) => FILE_FIELD.test(field) && row.peek(field))
    if (!lacksFile || !hadFile)
      origin.warn(
        `A row of ${name} does not fit “${type}”, so only its text and pictures are kept (${problem.pointer}: ${problem.detail})`,
      )
    const otherwise = await this.#remains(row)
    // Its contents still need a place, and `regionOf` gives them one.
    return plugin.sections ? [{ type, data, otherwise, children }] : otherwise
  }

  /** What visitors would have read and seen of a row, whatever its plugin made of it. */
  async #remains(row: Tracked, level = 0): Promise<ImportedBlock[]> {
    const { origin } = this.reader
    const blocks: ImportedBlock[] = []
    const addresses = [...row.keys()].filter((name) => /(^|_)(url|link|video)$/.test(name) && isAddress(row.peek(name)))
    let link = addresses.find((name) => !isPicture(row.peek(name)))
    for (const field of row.keys()) {
      const value = parsed(row.peek(field))
      const isFile = Boolean(value) && typeof value !== "object" && (FILE_FIELD.test(field) || isPicture(value))
      const file = isFile && typeof value !== "boolean" && this.reader.fileIn({ row, field, value })
      if (file && /\.\w{2,5}$/.test(String(file.value))) {
        const around = link && isPicture(file.value) ? String(row.get(link)) : undefined
        blocks.push(...(await this.#file({ row, field, value: row.get(field) }, file, around)))
        if (around) link = undefined
      } else if (isProse(field, value))
        blocks.push(...(await blocksIn(markupOf(String(row.get(field)), origin), origin)))
      else if (value && typeof value === "object" && level < MAX_JSON_DEPTH && holdsContent(row, field)) {
        row.get(field)
        for (const item of [value].flat()) {
          const parts = Tracked.of(isObject(item) ? item : { [field]: item })
          const inner = visibilityOfPlugin(parts).reason ? [] : await this.#remains(parts, level + 1)
          blocks.push(...inner)
          for (const name of parts.unread()) origin.skip("parts of values that have no field", `${field}.${name}`)
        }
      }
    }
    return link ? [...blocks, ...(await embedded(String(row.get(link)), origin))] : blocks
  }

  async #file(cell: Cell, file: Cell, link: string | undefined): Promise<ImportedBlock[]> {
    const { reader } = this
    const url = String(file.value)
    const words = cell.field === "mediafile" ? reader.captionOf(cell.value) : ""
    if (isPicture(url)) {
      const alt = reader.altOf(cell) || reader.altOf(file)
      return pictureOf({ url, alt, link, caption: String(html`${words}`) }, reader.origin)
    }
    const id = await reader.origin.file(url)
    const otherwise = paragraph(words)
    return id ? [{ type: "download", data: { file: id, label: words }, otherwise }] : otherwise
  }
}

const isAddress = (value: unknown) => typeof value === "string" && /^(https?:\/|mailto:|\/)\S*$/.test(value)

/** FeinCMS 1 keeps a table's cells in `data`, and shows the `html` that it has made of them. */
function holdsContent(row: Tracked, field: string): boolean {
  return field === "data" ? !row.peek("html") : isShown(field) || /(^|_)(json|files?)$/.test(field)
}
