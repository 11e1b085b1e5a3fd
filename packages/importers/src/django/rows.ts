// Follows what the rows of one page refer to: links, files and foreign keys.
import { isObject, type JsonObject, type JsonSchema, own } from "@quoin/core"
import { downloadOf } from "@quoin/engine"
import { parsePpoi } from "@quoin/images"
import type { OldFiles } from "../files.ts"
import type { ImportRun } from "../import-run.ts"
import { blocksIn } from "../markup.ts"
import type { Origin } from "../origin.ts"
import { isEmpty, Tracked } from "../tracked.ts"
import { type Lookup, plainSchema, valueFor } from "../values.ts"
import { type Models, modelsNamed, parsed } from "./dump.ts"
import { type DjangoMap, type Fields, guessFields, type Source } from "./map.ts"
import { keyOf, pathOf } from "./pages.ts"
import { markupOf } from "./prose.ts"

/** What is the same for all pages. */
export interface Dump {
  readonly run: ImportRun
  readonly files: OldFiles
  readonly models: Models
  readonly map: DjangoMap
  /** The primary key of the page at each old path. */
  readonly byPath: ReadonlyMap<string, string>
  readonly linked: ReadonlySet<string>
  /** The rows of other models that foreign keys have led to, by model and primary key. */
  readonly reached: Map<string, Map<string, Tracked>>
}

/** A field of a row. */
export interface Cell {
  readonly row: Tracked
  readonly field: string
  readonly value: unknown
}

/** Where FeinCMS 1, django-cabinet and django-filer keep files, and in which fields. */
const LIBRARIES = ["medialibrary.mediafile", "cabinet.file", "filer.file"]
const FILE_FIELDS = ["file", "image", "image_file", "download_file"]

const USER = /^(author|user|owner|created_by)$/

export class RowReader {
  readonly origin: Origin

  constructor(
    private readonly dump: Dump,
    private readonly title: string,
    private readonly language: string,
  ) {
    const { run, files, linked } = dump
    this.origin = {
      warn: (warning) => run.report.warn(warning, title),
      skip: run.report.skip,
      titleOf: run.titleOf,
      isLinked: (id) => linked.has(id),
      showsPicture: (link, picture) => link.split("?")[0] === picture.split("?")[0],
      image: async (url) => (await files.get("image", [url], title))?.id,
      file: async (url) => (await files.get("file", [url], title))?.id,
      link: (url) => this.#link(url),
    }
  }

  pageLink(pk: unknown): string | undefined {
    const { map, run } = this.dump
    const id = !map.collection && run.ids.get(keyOf(map.model, pk))
    return id ? `page:${id}` : undefined
  }

  /** Without `fields`, they keep their names. */
  async data(root: JsonSchema, fields: Fields | undefined, row: Tracked): Promise<JsonObject> {
    const data: Record<string, unknown> = {}
    for (const [target, source] of Object.entries(fields ?? guessFields(root, row))) {
      const schema = own(root.properties, target)
      const cell = this.cell(row, source)
      const given = this.#prepared(plainSchema(schema, root), root, cell)
      const value = await valueFor(root, target, given, this.#lookup(cell))
      if (value !== undefined) data[target] = value
    }
    return data
  }

  cell(row: Tracked, source: Source): Cell {
    if (typeof source !== "string") {
      const keys = this.cell(row, source.key).value
      const cellOf = (pk: unknown) =>
        this.cell(this.#row(source.model, pk) ?? this.#lacking(source.model, pk), source.field)
      // A many-to-many field is a list of keys.
      if (Array.isArray(keys)) return { row, field: source.key, value: keys.map((pk) => cellOf(pk).value) }
      return cellOf(keys)
    }
    // The fields of a JSON plugin's `data` are the row's own by now.
    const [first = "", ...steps] = (row.has("data") ? source : source.replace(/^data\./, "")).split(".")
    const value = steps.reduce((part, step) => own(parsed(part) as JsonObject, step), row.get(first))
    return { row, field: source, value }
  }

  /** The cell with the file's path: this one, or that of the library's row which it is the key of. */
  fileIn(cell: Cell): Cell | undefined {
    const { models, map } = this.dump
    if (typeof cell.value === "string" && !/^\d+$/.test(cell.value)) return cell
    for (const model of [...modelsNamed(models, cell.field, map.model), ...LIBRARIES]) {
      const found = models.get(model)?.get(String(cell.value))
      const field = FILE_FIELDS.find((name) => typeof found?.[name] === "string" && found[name])
      if (field) return this.cell(this.#row(model, cell.value) as Tracked, field)
    }
    return undefined
  }

  /** The value of an image field or a file field. */
  async media(kind: "image" | "file", cell: Cell): Promise<unknown> {
    const file = this.fileIn(cell)
    if (!file) this.origin.warn(`The file that “${cell.field}” is the key of is not in the dump`)
    if (!file) return undefined
    const id = await this.origin[kind](String(file.value))
    if (kind === "file") return id
    const { row, field } = file
    const ppoi = parsePpoi(row.first(`${field}_ppoi`, "image_ppoi", "ppoi"))
    const alt = this.altOf(cell) || this.altOf(file)
    for (const name of ["width", "height", `${field}_width`, `${field}_height`]) row.get(name)
    return id && { id, ...(ppoi && { ppoi }), ...(alt && { alt }) }
  }

  altOf({ row, field }: Cell): string {
    return String(
      row.first(`${field}_alt`, `${field}_alt_text`, "image_alt_text", "alternative_text", "alt_text", "alt") ?? "",
    )
  }

  /** FeinCMS 1 keeps a file's caption in a row of its own for each language. */
  captionOf(mediafile: unknown): string {
    const model = "medialibrary.mediafiletranslation"
    const rows = [...(this.dump.models.get(model) ?? [])].filter(([, { parent }]) => parent === mediafile)
    const [pk] = rows.find(([, row]) => row.language_code === this.language) ?? rows[0] ?? []
    const row = this.#row(model, pk)
    for (const name of ["parent", "language_code"]) row?.get(name)
    return String(row?.get("caption") ?? "")
  }

  /** JSON may be dumped as a string. And where words are wanted, a foreign key stands for the name of its row. */
  #prepared(schema: JsonSchema, root: JsonSchema, { field, value }: Cell): unknown {
    const { models, map } = this.dump
    const item = schema.type === "array" ? plainSchema(schema.items, root) : schema
    const isKey = [value].flat().every(Number.isInteger)
    if (!isKey || item.type !== "string" || item.format)
      return item === schema && item.type !== "object" ? value : parsed(value)
    const [model] = [...modelsNamed(models, field, map.model), ...(USER.test(field) ? ["auth.user"] : [])]
    if (!model && !Array.isArray(value) && !/^category$|_id$/.test(field)) return value
    return [value].flat().map((pk) => {
      const row = this.#row(model ?? "", pk) ?? this.#lacking(model ?? field, pk)
      return row.first("title", "name") ?? [row.get("first_name"), row.get("last_name")].filter(Boolean).join(" ")
    })
  }

  #row(model: string, pk: unknown): Tracked | undefined {
    const { models, reached } = this.dump
    const values = models.get(model)?.get(String(pk))
    if (!values) return undefined
    const rows = reached.get(model) ?? new Map<string, Tracked>()
    const row = rows.get(String(pk)) ?? Tracked.of(values)
    reached.set(model, rows.set(String(pk), row))
    return row
  }

  #lacking(model: string, pk: unknown): Tracked {
    if (!isEmpty(pk)) this.origin.warn(`A row of ${model} that it refers to is not in the dump`)
    return new Tracked()
  }

  #lookup(cell: Cell): Lookup {
    const { run, models, map } = this.dump
    return {
      ...this.origin,
      language: this.language,
      blocks: (text) => blocksIn(markupOf(text, this.origin), this.origin),
      media: (kind, value) =>
        isObject(value) ? this.#mediaInJson(kind, cell, value) : this.media(kind, { ...cell, value }),
      reference(pk, kind) {
        const isOwn = kind === (map.collection ?? "page")
        const [model = ""] = isOwn ? [map.model] : modelsNamed(models, kind === "page" ? kind : cell.field, map.model)
        return run.referenceTo(keyOf(model, pk), kind)
      },
    }
  }

  #mediaInJson(kind: "image" | "file", { field }: Cell, value: JsonObject): Promise<unknown> {
    const row = Tracked.of(value)
    return this.media(kind, { row, field, value: row.first("url", "src", ...FILE_FIELDS) })
  }

  async #link(url: string): Promise<string> {
    const [, path = "", anchor = ""] = /^(\/(?!\/)[^?#]*)(#.*)?$/.exec(url.trim()) ?? []
    const page = path && this.pageLink(this.dump.byPath.get(pathOf(path)))
    if (page) return page + anchor
    const isUpload = /^\/(media|uploads)\//.test(path) && /\.\w{2,5}$/.test(path)
    const file = isUpload && (await this.dump.files.get("file", [path], this.title))
    return file ? downloadOf(file, "").url + anchor : url
  }
}
