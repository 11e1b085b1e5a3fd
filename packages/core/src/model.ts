import { QuoinError } from "./errors.ts"
import { assertMigrations } from "./migrations.ts"
import { assertName, type Filter, type Limits, type Migration, type Plugin, type Plugins } from "./plugin.ts"
import { humanize } from "./schema/schema.ts"

/** A named list of blocks. `allow` and `deny` hold at any depth; `min` and `max` count the top level. */
export interface Region extends Filter, Limits {
  readonly key: string
  /** Made from `key` if absent. */
  readonly title?: string
  /** While empty, the region shows the blocks of the nearest ancestor that has some. */
  readonly inherited?: boolean
}

/** A kind of page, with the regions that it has. */
export interface PageType {
  readonly key: string
  /** Made from `key` if absent. */
  readonly title?: string
  readonly regions: readonly Region[]
  /** The JSON Schema of the page's own `fields`. */
  readonly schema?: object
  /** Count it up whenever stored fields have to change to fit the schema. 1 if absent. */
  readonly version?: number
  /** For each version after the first, the function that turns the fields of the version before into it. */
  readonly migrations?: { readonly [version: number]: Migration }
  /** A page of this type goes live only in a version that someone other than its writer has approved. */
  readonly requiresApproval?: boolean
}

/** The plugins and regions that one document is edited and checked against. */
export interface ContentModel {
  readonly plugins: Plugins
  readonly regions: ReadonlyMap<string, Region>
}

/** What content managers call a region or a page type. */
export function titleOf({ key, title }: { readonly key: string; readonly title?: string }): string {
  return title ?? humanize(key)
}

/** Indexes plugins and regions, and throws a {@link QuoinError} if they do not fit together. */
export function createModel(plugins: readonly Plugin[], regions: readonly Region[]): ContentModel {
  const model = {
    plugins: indexBy(plugins, "type", "plugins"),
    regions: indexBy(regions, "key", "regions"),
  }
  const opener = plugins.find((plugin) => plugin.sections > 0)
  if (opener && !plugins.some((plugin) => plugin.sections < 0)) {
    throw new QuoinError(`Plugin "${opener.type}" opens a section that nothing closes. Add a plugin with sections: -1.`)
  }
  for (const plugin of plugins) {
    assertRules(model, `Plugin "${plugin.type}"`, plugin)
    assertRules(model, `Plugin "${plugin.type}"`, plugin.children ?? {})
  }
  for (const region of regions) {
    assertName("a region's key", region.key)
    assertRules(model, `Region "${region.key}"`, region)
  }
  return model
}

/** The model of each page type, by key. Also catches a rule that names a region which no page type has. */
export function createModels(plugins: readonly Plugin[], types: readonly PageType[]): Map<string, ContentModel> {
  assertMigrations(plugins)
  const regions = new Set(types.flatMap((type) => type.regions.map((region) => region.key)))
  for (const plugin of plugins) {
    const unknown = named(plugin.regions).find((key) => !regions.has(key))
    if (unknown) throw new QuoinError(`Plugin "${plugin.type}" names the region "${unknown}", which no page type has.`)
  }
  const models = new Map<string, ContentModel>()
  for (const [key, type] of indexBy(types, "key", "page types")) {
    assertName("a page type's key", key)
    models.set(key, createModel(plugins, type.regions))
  }
  return models
}

function indexBy<Key extends string, Item extends Record<Key, string>>(items: readonly Item[], key: Key, what: string) {
  const index = new Map<string, Item>()
  for (const item of items) {
    if (index.has(item[key])) throw new QuoinError(`Two ${what} have the ${key} "${item[key]}". Rename one.`)
    index.set(item[key], item)
  }
  return index
}

function assertRules(model: ContentModel, owner: string, rules: Filter & Limits): void {
  const unknown = named(rules).find((type) => !model.plugins.has(type))
  if (unknown) throw new QuoinError(`${owner} names the plugin "${unknown}", which is not among the plugins.`)
  if ((rules.min ?? 0) > (rules.max ?? Infinity)) {
    throw new QuoinError(`${owner} has a min of ${rules.min}, above its max of ${rules.max}.`)
  }
}

function named(filter: Filter = {}): string[] {
  return [...(filter.allow ?? []), ...(filter.deny ?? [])]
}
