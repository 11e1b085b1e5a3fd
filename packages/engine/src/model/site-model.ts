import {
  createModels,
  type Draft,
  findFormat,
  type JsonSchema,
  MAIN_SITE,
  type PageDraft,
  type PageType,
  type Plugin,
  type Plugins,
  QuoinError,
  type Validators,
} from "@quoin/core"
import { compilePlugins } from "@quoin/core/compile"
import { forLanguages, mapFormat, upgradeSchema } from "@quoin/core/forms"
import { STOCK_LANGUAGES, stockWords, Translator, type Words } from "@quoin/core/words"
import type { Formats } from "@quoin/images"
import type { Routed } from "./application.ts"
import { type CollectionModel, indexesOf, LANGUAGE_INDEXES } from "./collection.ts"
import { ImageFields } from "./image-fields.ts"
import { entryModel, entrySchema, pageSchema, type Shape, shapeOf } from "./shapes.ts"
import { STARTERS } from "./stock-collections.ts"

/** What sets a site apart from the main one. It may replace any other member too. */
interface FurtherSite {
  readonly key: string
  readonly name: string
  readonly url: string | undefined
  readonly frontEnd: string | undefined
  readonly staticFolder: string | undefined
  readonly rootFolder: string | undefined
  readonly languages: readonly [string, ...string[]]
}

/** What a site stores, and where it is. How it looks is none of the engine's business. */
export interface SiteDefinition {
  readonly name: string
  readonly url?: string
  readonly adminUrl?: string
  /** The URL of a separate front end, without a final slash. */
  readonly frontEnd?: string
  /** The path of the folder that is served under `/static/`. */
  readonly staticFolder?: string
  /** The path of the folder whose files are served at the root. */
  readonly rootFolder?: string
  readonly languages: readonly [string, ...string[]]
  /** The sites beside the main one. */
  readonly sites?: readonly FurtherSite[]
  readonly menus: readonly { readonly key: string; readonly title?: string }[]
  /** Whether visitors can sign in, and whether only those who have been added. */
  readonly visitors: boolean | "invited"
  readonly plugins: readonly Plugin[]
  /** The first is the default. */
  readonly pageTypes: readonly PageType[]
  readonly applications: ReadonlyMap<string, Routed>
  readonly collections: ReadonlyMap<string, CollectionModel>
  readonly imageFormats?: { readonly [field: string]: Formats }
  readonly slugs: (text: string) => string
  readonly search?: boolean
  /** Later ones replace earlier ones, and all replace Quoin's own. */
  readonly words: readonly (readonly [language: string, Words])[]
}

/**
 * A definition that has been checked, with what follows from it. Every mistake in it is thrown here, at start-up. It stands
 * for one site. Further sites inherit from the main one as their prototype, so its members are never `#private`.
 */
export class SiteModel {
  readonly key: string = MAIN_SITE
  /** All sites of the installation by their keys, the main one first. */
  readonly sites = new Map<string, this>([[MAIN_SITE, this]])
  /** The languages of all sites, those of the main one first. */
  readonly allLanguages: SiteDefinition["languages"]
  readonly name: string
  /** Missing unless it has been configured. */
  readonly url: string | undefined
  readonly frontEnd: string | undefined
  readonly staticFolder: string | undefined
  readonly rootFolder: string | undefined
  /** Where this process serves the site, once it does. */
  servedAt: string | undefined
  readonly languages: SiteDefinition["languages"]
  readonly menus: SiteDefinition["menus"]
  readonly visitors: SiteDefinition["visitors"]
  readonly plugins: Plugins
  readonly validators: Validators
  readonly pageTypes: readonly PageType[]
  readonly defaultType: PageType
  readonly applications: SiteDefinition["applications"]
  readonly collections: SiteDefinition["collections"]
  readonly imageFields: ImageFields
  readonly shapes = new Map<string, Shape>()
  /** The keys of the regions that any page type inherits. */
  readonly inherited: readonly string[]
  /** Whether any page type or collection requires approval. */
  readonly requiresApprovals: boolean
  /** Whether any schema has a translated field. */
  readonly translatesFields: boolean
  /** Whether what is live is indexed for visitors to search. */
  readonly hasSearch: boolean
  readonly slugs: (text: string) => string
  /** For each language that the admin speaks, and each of the site's. */
  private readonly translators = new Map<string, Translator>()

  constructor(private readonly definition: SiteDefinition) {
    this.name = definition.name
    this.url = definition.url
    this.frontEnd = definition.frontEnd
    this.staticFolder = definition.staticFolder
    this.rootFolder = definition.rootFolder
    this.languages = definition.languages
    const further = definition.sites ?? []
    const added = further.flatMap(({ languages }) => languages).filter((code) => !this.languages.includes(code))
    this.allLanguages = [...this.languages, ...new Set(added)]
    this.menus = definition.menus
    this.visitors = definition.visitors
    this.collections = definition.collections
    this.applications = definition.applications
    this.slugs = definition.slugs
    this.hasSearch = definition.search !== false
    this.pageTypes = definition.pageTypes
    this.defaultType = definition.pageTypes[0] as PageType
    this.imageFields = new ImageFields(definition.imageFormats)

    const plugins = definition.plugins.map((plugin) => ({
      ...plugin,
      schema: this.#settle(plugin.type, plugin.schema),
    }))
    for (const [key, model] of createModels(plugins, this.pageTypes)) {
      const schema = this.#settle("page", pageSchema(this.typeOf(key)))
      this.shapes.set(`/page/${key}`, shapeOf(`/page/${key}`, model, schema, `page type "${key}"`, this.typeOf(key)))
    }
    for (const [name, collection] of this.collections) {
      if (collection !== STARTERS) assertCollection(collection)
      const schema = this.#settle(name, entrySchema(collection))
      const model = entryModel(plugins, collection)
      this.shapes.set(`/${name}`, shapeOf(`/${name}`, model, schema, `collection "${name}"`, collection))
    }
    this.plugins = this.pageShape(this.defaultType.key).model.plugins
    this.validators = compilePlugins(plugins)
    const regions = this.pageTypes.flatMap((type) => type.regions)
    this.inherited = [...new Set(regions.filter((region) => region.inherited).map(({ key }) => key))]
    const schemas = [...plugins, ...this.shapes.values()].map(({ schema }) => schema)
    this.translatesFields = schemas.some((schema) => findFormat(schema, "translated").length)
    this.requiresApprovals = [...this.pageTypes, ...this.collections.values()].some((one) => one.requiresApproval)
    this.#assertReferences()
    for (const own of further) this.sites.set(own.key, Object.assign(Object.create(this), own))
  }

  get main(): this {
    return this.sites.get(MAIN_SITE) as this
  }

  /** Documents of a collection that has been removed stay stored. */
  hasKind(kind: string): boolean {
    return kind === "page" || this.collections.has(kind)
  }

  /** A page whose type has been removed is edited and shown as one of the default type. */
  typeOf(key: string): PageType {
    return this.pageTypes.find((type) => type.key === key) ?? this.defaultType
  }

  fieldsSchema({ name }: CollectionModel): JsonSchema {
    return (this.shapes.get(`/${name}`)?.schema.properties?.fields ?? {}) as JsonSchema
  }

  pageShape(type: string): Shape {
    return this.shapes.get(`/page/${this.typeOf(type).key}`) as Shape
  }

  shapeOf(kind: string, draft: Draft): Shape {
    const { type } = draft as PageDraft
    const isLikePage = kind === "page" || (kind === STARTERS.name && type)
    return isLikePage ? this.pageShape(type) : (this.shapes.get(`/${kind}`) as Shape)
  }

  /**
   * The site's URL and that of its part of the admin, each with a final slash. `served` stands in if the configuration has
   * none: it is where the main site is, and the others are on the same port of `KEY.localhost`.
   */
  urls(served = "http://127.0.0.1:3000/"): { site: URL; admin: URL } {
    const folder = (url: string) => (url.endsWith("/") ? url : `${url}/`)
    const main = new URL(folder(this.definition.url ?? served))
    const admin = new URL(folder(this.definition.adminUrl ?? "admin"), main)
    if (this.key === MAIN_SITE) return { site: main, admin }
    const site = this.url ? new URL(folder(this.url)) : Object.assign(main, { hostname: `${this.key}.localhost` })
    return { site, admin: new URL(`sites/${this.key}/`, admin) }
  }

  async loadWords(): Promise<void> {
    const provided = this.definition.words
    for (const code of new Set([...STOCK_LANGUAGES, ...provided.map(([language]) => language), ...this.allLanguages])) {
      const own = provided.filter(([language]) => language === code || code.startsWith(`${language}-`))
      const words = Object.assign({}, await stockWords(code), ...own.map(([, words]) => words))
      this.translators.set(code, new Translator(code, words))
    }
  }

  get adminLanguages(): string[] {
    return [...this.translators.values()]
      .filter(({ language, words }) => language === "en" || Object.keys(words).length)
      .map(({ language }) => language)
  }

  translator(language: string): Translator {
    const known = this.translators
    return (known.get(language) ?? known.get(language.split("-")[0] ?? "") ?? known.get("en")) as Translator
  }

  #settle(owner: string, schema: JsonSchema): JsonSchema {
    const withLanguages = mapFormat(schema, "translated", (field) => forLanguages(field, this.allLanguages))
    return upgradeSchema(this.imageFields.add(owner, withLanguages))
  }

  #assertReferences(): void {
    const kinds = ["page", ...this.collections.keys()].filter((kind) => kind !== STARTERS.name)
    const owners = [
      ...[...this.plugins.values()].map(({ type, schema }) => [`Plugin "${type}"`, schema] as const),
      ...this.pageTypes.map(({ key, schema }) => [`Page type "${key}"`, schema] as const),
      ...[...this.collections].map(([name, { schema }]) => [`Collection "${name}"`, schema] as const),
    ]
    for (const [owner, schema] of owners) {
      const stray = findFormat(schema, "reference").find((field) => !kinds.includes(String(field.schema.to ?? "page")))
      if (stray)
        throw new QuoinError(
          `${owner} refers to "${stray.schema.to}" at ${stray.path}. Choose from: ${kinds.join(", ")}.`,
        )
      for (const field of findFormat(schema, "reference")) {
        const target = this.collections.get(String(field.schema.to))
        assertAskedFields(`${owner} asks for fields at ${field.path}`, field.schema.fields, target)
      }
    }
  }
}

function assertAskedFields(lead: string, asked: unknown, target: CollectionModel | undefined): void {
  if (!asked) return
  if (!target?.schema) throw new QuoinError(`${lead}, which only a reference to a collection with a schema can.`)
  if (target.private) throw new QuoinError(`${lead}, but pages cannot read "${target.name}": it is private.`)
  if (asked === true) return
  if (!Array.isArray(asked)) throw new QuoinError(`${lead}. Write fields: true, or a list of their names.`)
  const known = Object.keys((target.schema as JsonSchema).properties ?? {})
  const stray = asked.find((name) => !known.includes(name))
  if (stray !== undefined)
    throw new QuoinError(`${lead}, but "${target.name}" has no field "${stray}". Choose from: ${known.join(", ")}.`)
}

function assertTranslatable({ name, drafts, singleton }: CollectionModel, fields: readonly string[]): void {
  if (singleton || drafts === false) {
    throw new QuoinError(
      `Collection "${name}" cannot be translatable, since it ${singleton ? "is a singleton" : "has no drafts"}. Wrap its fields in translated() instead.`,
    )
  }
  const own = LANGUAGE_INDEXES.find((index) => fields.includes(index))
  if (own) {
    throw new QuoinError(
      `Collection "${name}" is translatable, so its entries have a "${own}" of their own. Remove that field from its schema.`,
    )
  }
}

function assertCollection(collection: CollectionModel): void {
  const { name, schema, indexes = [], columns = [], unique = [], filters = [], sort = "title" } = collection
  if (!/^[a-z][a-z\d-]*$/.test(name) || /^(page|image|file|media|user|redirect)$/.test(name)) {
    throw new QuoinError(
      `A collection cannot be named "${name}". Use lower-case letters, digits and "-", and a word that Quoin does not.`,
    )
  }
  if (collection.requiresApproval && collection.drafts === false) {
    throw new QuoinError(
      `Collection "${name}" requires approval, but has no drafts to approve. Remove "drafts: false".`,
    )
  }
  if (collection.api && collection.private) {
    throw new QuoinError(`Collection "${name}" is private, and has api: true, which shows it to anyone. Remove one.`)
  }
  if (collection.searchable && collection.private) {
    throw new QuoinError(`Collection "${name}" is private, so visitors cannot search it. Remove "searchable".`)
  }
  if (collection.searchable && !collection.url) {
    throw new QuoinError(`Collection "${name}" is searchable, but a result would lead nowhere. Give it a "url".`)
  }
  const fields = Object.keys((schema as JsonSchema | undefined)?.properties ?? {})
  if (collection.translatable) assertTranslatable(collection, fields)
  const field = [...indexes, ...columns].find((one) => !fields.includes(one))
  if (field) throw new QuoinError(`Collection "${name}" lists "${field}", which is not a property of its schema.`)
  const index = [...unique, ...filters, sort.replace(/^-/, "")].find((one) => !indexesOf(collection).includes(one))
  if (index) throw new QuoinError(`Collection "${name}" needs "${index}" among its indexes.`)
}
