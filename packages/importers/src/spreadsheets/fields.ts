// The fields of a collection as columns, with the titles that they go by.
import { isObject, type JsonSchema, type Message, msg, pointerTo } from "@quoin/core"
import { alternativesOf, humanize, partOf, resolveSchema, type Subschema, typesOf } from "@quoin/core/forms"
import { inEnglish, term } from "@quoin/core/words"
import type { SiteModel } from "@quoin/engine"
import { keyword } from "./keyword.ts"
import type { Table } from "./table.ts"

/** What an entry has beside its fields. */
export const OWN_COLUMNS = ["id", "title", "status", "updatedAt"]

const MAX_DEPTH = 4

export interface FieldColumn {
  readonly name: string
  readonly steps: readonly string[]
  readonly schema: JsonSchema
  /** Those of its groups, and its own. */
  readonly titles: readonly string[]
  /** For a part of a translated field: the field's titles, and the part's language. */
  readonly translates?: { readonly titles: readonly string[]; readonly language: string }
}

/** A field may have the name of one of an entry's own columns. */
export function columnName(steps: readonly string[]): string {
  const name = steps.join(".")
  return OWN_COLUMNS.includes(name) ? `fields.${name}` : name
}

export const titleOf = ({ titles }: Pick<FieldColumn, "titles">): Message =>
  titles.map(term).reduce((group, own) => msg`${group} › ${own}`)

/** A field that may be `null` is read as what else it may be. */
export function settled(schema: Subschema | undefined, root: JsonSchema): JsonSchema {
  const resolved = resolveSchema(schema, undefined, root)
  if (!(resolved.oneOf ?? resolved.anyOf)) return resolved
  const [only, ...others] = alternativesOf(resolved, undefined, root).filter(({ type }) => type !== "null")
  return only && !others.length ? only : resolved
}

export class FieldColumns {
  readonly listed: readonly FieldColumn[]
  readonly #byKeyword = new Map<string, FieldColumn>()

  constructor(
    site: SiteModel,
    readonly root: JsonSchema,
  ) {
    this.listed = this.#below([], [], settled(root, root))
    // Names come last, and so win over another field's title.
    for (const column of this.listed) {
      for (const title of [...titlesIn(site, column), ...titlesWithLanguage(site, column)])
        this.#byKeyword.set(keyword(title), column)
    }
    for (const column of this.listed) {
      for (const name of [column.name, column.steps.join(".")]) this.#byKeyword.set(keyword(name), column)
    }
  }

  /** A title may end in a unit or a hint, as in “Price (EUR)”. */
  titled(title: string): FieldColumn | undefined {
    const known = (text: string) => this.#byKeyword.get(keyword(text))
    const exact = this.listed.find(({ name }) => name === title)
    const bare = known(title.split(/[([（]/)[0] ?? "")
    // After a translated field, the brackets name a language, and it is none of the site's.
    return exact ?? known(title) ?? (bare?.translates ? undefined : bare) ?? this.#unlisted(title)
  }

  named(name: string): FieldColumn | undefined {
    return this.listed.find((column) => column.name === name) ?? this.#unlisted(name)
  }

  /** What to call the field that a problem points at: by its column if it has one. */
  titleAt(pointer: string, table: Table): string | Message | undefined {
    const isAt = ({ steps }: FieldColumn) => {
      const own = `${pointerTo("fields", ...steps)}/`
      return `${pointer}/`.startsWith(own) || own.startsWith(`${pointer}/`)
    }
    const column = pointer.startsWith("/fields/") ? this.listed.find(isAt) : undefined
    return column && (table.columns.find(({ field }) => field === column.name)?.title ?? titleOf(column))
  }

  /** What an export has that no list of properties names: a key of a map, or a field that only some entries have. */
  #unlisted(name: string): FieldColumn | undefined {
    const steps = name.split(".")
    const part = this.#at(steps)
    if (!part || steps.includes("__proto__")) return undefined
    return { name, steps, schema: part, titles: [name] }
  }

  #at(steps: readonly string[]): JsonSchema | undefined {
    let schema = settled(this.root, this.root)
    for (const [depth, step] of steps.entries()) {
      const branches = [schema, schema.then, schema.else, ...(schema.oneOf ?? schema.anyOf ?? [])]
      const parts = branches.map((branch) => partOf(settled(branch, this.root), step))
      const isOpen = depth > 0 && !schema.properties && typesOf(schema).every((type) => type === "object")
      const part = parts.find(Boolean) ?? isOpen
      if (!part) return undefined
      schema = settled(part, this.root)
    }
    return schema
  }

  #below(above: readonly string[], groups: readonly string[], group: JsonSchema): FieldColumn[] {
    return Object.entries(group.properties ?? {}).flatMap(([name, part]) => {
      const schema = settled(part, this.root)
      const steps = [...above, name]
      const titles = [...groups, (isObject(part) && part.title) || schema.title || humanize(name)]
      const isGroup = schema.properties && schema.format !== "rich-text" && steps.length < MAX_DEPTH
      if (!isGroup) return [{ name: columnName(steps), steps, schema, titles }]
      return this.#below(steps, titles, schema).map((column) => standingFor(column, schema, titles))
    })
  }
}

/** “Image” alone means the picture, and a translated field's title its first language. */
function standingFor(column: FieldColumn, group: JsonSchema, titles: readonly string[]): FieldColumn {
  const step = column.steps.at(-1) ?? ""
  const isFirst = step === Object.keys(group.properties ?? {})[0]
  if (group.format === "image" && isFirst) return { ...column, titles, schema: { ...column.schema, format: "image" } }
  if (group.format !== "translated") return column
  return { ...column, titles: isFirst ? titles : column.titles, translates: { titles, language: step } }
}

/** Such as “Motto (de)”, “Motto German” and “Motto (Deutsch)”. */
function titlesWithLanguage(site: SiteModel, { translates }: FieldColumn): string[] {
  if (!translates) return []
  const { language } = translates
  const nameIn = (speaker: string) => new Intl.DisplayNames(speaker, { type: "language" }).of(language)
  const names = [language, ...[language, ...site.adminLanguages].map(nameIn)]
  return titlesIn(site, translates).flatMap((title) => names.map((name) => `${title} ${name}`))
}

/** In English, and in every language that the site has words for. */
export function titlesIn(site: SiteModel, column: Pick<FieldColumn, "titles">): string[] {
  const title = titleOf(column)
  return [inEnglish(title), ...site.adminLanguages.map((language) => site.translator(language).message(title))]
}
