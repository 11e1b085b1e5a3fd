import { type JsonObject, type JsonSchema, own, QuoinError } from "@quoin/core"
import { compileSchema } from "@quoin/core/compile"
import { parsePpoi } from "@quoin/images"
import schema from "../../../schemas/django-map.schema.json"
import { type ImportedBlock, paragraph, regionOf, textField } from "./blocks.ts"
import { type DjangoMap, type Fields, isPlugin, type Models, pluginOf, readDump, type Source } from "./django-dump.ts"
import { OldFiles } from "./files.ts"
import {
  type ImportOptions,
  type ImportReport,
  type ImportRun,
  type ImportTarget,
  type Incoming,
  runImport,
} from "./import-run.ts"
import { all, blocksIn, type Origin, parse } from "./markup.ts"
import { decoded } from "./text.ts"

export function importDjango(
  target: ImportTarget,
  file: string,
  map: DjangoMap,
  options: ImportOptions,
): Promise<ImportReport> {
  const { site } = target
  const [problem] = compileSchema(schema)(map)
  if (problem) throw new QuoinError(`The map is invalid at ${problem.pointer || "its top"}: ${problem.detail}.`)
  const stray = Object.values(map.plugins).find((one) => one && !site.plugins.has(one.type))
  if (stray)
    throw new QuoinError(`The map names the plugin “${stray.type}”. There are: ${[...site.plugins.keys()].join(", ")}.`)
  textField(site)
  return runImport(target, options, async (run) => {
    const models = await readDump(file, run.warn)
    const rows = models.get(map.model)
    if (!rows) throw new QuoinError(`${file} has no model “${map.model}”. There are: ${[...models.keys()].join(", ")}.`)
    const converter = new Converter(run, await OldFiles.open(run, "django"), models, map)
    const sorted = [...rows].sort(([, a], [, b]) => Number(a.position ?? a.lft ?? 0) - Number(b.position ?? b.lft ?? 0))
    const items = sorted.map(([pk, row]) => ({ pk, row, item: converter.incoming(pk, row) }))
    await run.place(items.map(({ item }) => item))
    for (const [index, { pk, row, item }] of items.entries()) {
      await run.fill(item, () => converter.page(pk, row, item))
      options.onProgress?.(index + 1, items.length)
    }
    const count = run.ids.size
    return run.finish(map.collection ? { pages: 0, posts: count } : { pages: count, posts: 0 })
  })
}

class Converter {
  /** The plugin rows of each page, in their order. */
  readonly #plugins = new Map<string, ReturnType<typeof pluginOf>[]>()
  readonly #byPath: Map<string, string>

  constructor(
    private readonly run: ImportRun,
    private readonly files: OldFiles,
    private readonly models: Models,
    private readonly map: DjangoMap,
  ) {
    const mapped = new Set(Object.keys(map.plugins).map((name) => name.split(":")[0]))
    const rows = [...models].flatMap(([model, rows]) => {
      const plugins = [...rows.values()].filter(isPlugin)
      if (plugins.length && !mapped.has(model))
        run.warn(`Not imported: rows of ${model}, which the map does not name (${plugins.length}).`)
      return mapped.has(model) ? plugins.map((row) => ({ row, ...pluginOf(model, row) })) : []
    })
    for (const { row, name, values } of rows.sort((a, b) => Number(a.row.ordering) - Number(b.row.ordering))) {
      const plugin = { name, values: { ...values, region: row.region } }
      if (!this.#plugins.get(String(row.parent))?.push(plugin)) this.#plugins.set(String(row.parent), [plugin])
    }
    for (const [pk, { length }] of this.#plugins) {
      if (!models.get(map.model)?.has(pk))
        run.warn(`Not imported: plugins of the page ${pk}, which is not in the file (${length}).`)
    }
    this.#byPath = new Map([...(models.get(map.model) ?? [])].map(([pk, { path }]) => [String(path), pk]))
  }

  incoming(pk: string, row: JsonObject): Incoming {
    const { site } = this.run.target
    const title = [...String(row.title || row.name || row.slug || "Untitled").trim()].slice(0, 500).join("")
    const known = (what: string, value: unknown, among: readonly string[]) => {
      if (among.includes(String(value))) return String(value)
      if (value) this.run.warn(`This site has no ${what} “${value}”`, title)
      return undefined
    }
    const keys = (list: readonly { key: string }[] = []) => list.map(({ key }) => key)
    const type = String(row.page_type ?? row.template_key ?? "")
    const settings = {
      type: known("page type", own(this.map.types, type) ?? type, keys(site.pageTypes)),
      language: known("language", row.language_code, site.languages),
      menu: known("menu", row.menu, keys(site.menus)),
      staticPath: row.static_path ? String(row.path) : undefined,
    }
    return {
      ...{ key: this.#keyOf(pk), title, settings, collection: this.map.collection, slug: String(row.slug || title) },
      parent: (row.parent ?? null) === null ? undefined : this.#keyOf(row.parent),
      live: row.is_active !== false && !(Date.parse(String(row.publication_date)) > Date.now()),
      oldPaths: row.path ? [String(row.path)] : [],
    }
  }

  async page(pk: string, row: JsonObject, item: Incoming) {
    const { site } = this.run.target
    const origin = this.#origin(item.title)
    const { main, regions, fields } = this.run.shapeOf(item)
    // For each region, the lists of its open sections, after its own.
    const stacks = new Map<string, ImportedBlock[][]>()
    for (const { name, values } of this.#plugins.get(pk) ?? []) {
      const wanted = own(this.map.regions, String(values.region)) ?? String(values.region)
      if (!regions.includes(wanted)) origin.warn(`There is no region “${wanted}”, so its blocks are in “${main}”`)
      const key = regions.includes(wanted) ? wanted : main
      const stack = stacks.get(key) ?? [[]]
      stacks.set(key, stack)
      const target = own(this.map.plugins, name)
      const sections = site.plugins.get(target?.type ?? "")?.sections
      const children: ImportedBlock[] = []
      if (sections === -1 && stack.length > 1) stack.pop()
      if (sections === -1) continue
      stack.at(-1)?.push(
        ...(await this.#blocks(name, values, item.title, origin)).map((block) => ({
          ...block,
          ...(sections && { children }),
        })),
      )
      if (sections) stack.push(children)
    }
    const content = [...stacks].map(([key, [blocks = []]]) => [key, regionOf(site, key, blocks, origin.warn)])
    const [redirect, original] = [this.#idOf(row.redirect_to_page), this.#idOf(row.translation_of)]
    return {
      content: Object.fromEntries(content),
      fields: await this.#data(fields, this.map.fields, row, item.title),
      description: String(row.meta_description ?? ""),
      redirect: redirect ? `page:${redirect}` : String(row.redirect_to_url ?? "") || null,
      ...(original && item.settings?.language && { translationOf: original }),
    }
  }

  async #blocks(name: string, values: JsonObject, title: string, origin: Origin): Promise<ImportedBlock[]> {
    const target = own(this.map.plugins, name)
    const words = Object.entries(values).filter(
      ([field, value]) => typeof value === "string" && !/^(region|type|data|parent|.*ppoi)$/.test(field),
    )
    const asText = async () =>
      (
        await Promise.all(
          words.map(([, value]) =>
            /^\s*</.test(value as string) ? blocksIn(value as string, origin) : paragraph(value as string),
          ),
        )
      ).flat()
    if (!target) origin.warn(`${name} has no mapping, so only its text is kept`)
    const plugin = this.run.target.site.plugins.get(target?.type ?? "")
    if (!target || !plugin) return asText()
    const schemas = (plugin.schema.properties ?? {}) as Record<string, JsonSchema>
    if (plugin.type === "text")
      return blocksIn(String(this.#read(values, target.data?.text ?? "text").value ?? ""), origin)
    const data = await this.#data(schemas, target.data, values, title)
    const lacksFile = plugin.schema.required?.some(
      (field) => /^(image|file)$/.test(schemas[field]?.format ?? "") && !data[field],
    )
    return lacksFile && !plugin.sections ? asText() : [{ type: plugin.type, data }]
  }

  /** Each value is read as the schema of its target asks. */
  async #data(
    schemas: Record<string, JsonSchema>,
    fields: Fields | undefined,
    values: JsonObject,
    title: string,
  ): Promise<JsonObject> {
    const data: Record<string, unknown> = {}
    for (const [target, source] of Object.entries(
      fields ?? Object.fromEntries(Object.keys(schemas).map((name) => [name, name])),
    )) {
      const { value, row, field } = this.#read(values, source)
      if (value === undefined || value === null || value === "") continue
      const format = own(schemas, target)?.format
      const page = this.#idOf(value)
      if (format === "image" || format === "file") {
        const { id } = (await this.files.get(format, [String(value)], title)) ?? {}
        const [ppoi, alt] = [
          parsePpoi(row[`${field}_ppoi`] ?? row.ppoi),
          row.alternative_text || row.alt_text || row.alt,
        ]
        if (id) data[target] = format === "file" ? id : { id, ...(ppoi && { ppoi }), ...(Boolean(alt) && { alt }) }
      } else if (format === "link") data[target] = page ? `page:${page}` : await this.#origin(title).link(String(value))
      else if (format === "rich-text") data[target] = await this.#relinked(String(value), title)
      else if (format === "date") data[target] = String(value).slice(0, 10)
      else data[target] = format === "reference" ? page : value
    }
    return data
  }

  #read(values: JsonObject, source: Source): { value: unknown; row: JsonObject; field: string } {
    if (typeof source !== "string") {
      return this.#read(
        this.models.get(source.model)?.get(String(this.#read(values, source.key).value)) ?? {},
        source.field,
      )
    }
    return {
      value: source.split(".").reduce<unknown>((part, step) => own(part as JsonObject, step), values),
      row: values,
      field: source,
    }
  }

  async #relinked(markup: string, title: string): Promise<string> {
    const body = parse(markup)
    for (const link of all(body, "a[href]"))
      link.setAttribute("href", await this.#origin(title).link(link.getAttribute("href") as string))
    return body.innerHTML
  }

  #origin(title: string): Origin {
    return {
      warn: (warning) => this.run.warn(warning, title),
      image: async (url) => (await this.files.get("image", [url], title))?.id,
      link: async (url) => {
        const [, path = "", anchor = ""] = /^(\/[^?#]*)(#.*)?$/.exec(url.trim()) ?? []
        const id = path && this.#idOf(this.#byPath.get(decoded(path).replace(/\/?$/, "/")))
        return id ? `page:${id}${anchor}` : url
      },
    }
  }

  #keyOf(pk: unknown): string {
    return `django ${this.map.model} ${pk}`
  }

  #idOf(pk: unknown): string | undefined {
    return this.map.collection ? undefined : this.run.ids.get(this.#keyOf(pk))
  }
}
